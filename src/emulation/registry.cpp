#include "emulation/registry.hpp"

#include <array>

#include "base/error.hpp"
#include "printers/b_sp2d/emulator/emulator.hpp"
#include "printers/b_sp2d/emulator/firmware.hpp"
#include "printers/brother_pj/emulator/emulator.hpp"
#include "printers/brother_pj/emulator/firmware.hpp"
#include "printers/brother_ql/emulator/emulator.hpp"
#include "printers/brother_ql/emulator/firmware.hpp"
#include "printers/colorworks/emulator/emulator.hpp"
#include "printers/colorworks/emulator/firmware.hpp"
#include "printers/pp7mx/emulator/emulator.hpp"
#include "printers/pp7mx/emulator/firmware.hpp"
#include "printers/registry.hpp"

namespace platen {
namespace {

// Apart from the families' registry, so that no filter links an emulator.
struct EmulatedFamily {
  std::string_view name;
  std::unique_ptr<Emulator> (*make_emulator)(const EmulatorSetup&, Tray&);
  device::Chassis::MakeFirmware make_firmware;
};

constexpr std::array kFamilies{
    EmulatedFamily{"brother-ql", brother_ql::make_emulator, brother_ql::make_firmware},
    EmulatedFamily{"brother-pj", brother_pj::make_emulator, brother_pj::make_firmware},
    EmulatedFamily{"pp7mx", pp7mx::make_emulator, pp7mx::make_firmware},
    EmulatedFamily{"colorworks", colorworks::make_emulator, colorworks::make_firmware},
    EmulatedFamily{"b-sp2d", b_sp2d::make_emulator, b_sp2d::make_firmware},
};

const EmulatedFamily& family_of(const Model& model) {
  for (const EmulatedFamily& family : kFamilies) {
    if (family.name == model.family->name) return family;
  }
  throw Error("The ", model.product, " has no emulator");
}

}  // namespace

std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray) {
  return family_of(setup.model).make_emulator(setup, tray);
}

std::unique_ptr<VirtualPrinter> make_virtual_printer(const VirtualPrinterSetup& setup, Tray& tray,
                                                     Instant now) {
  const EmulatedFamily& family = family_of(setup.emulator.model);
  return std::make_unique<device::Chassis>(family.make_emulator, family.make_firmware, setup, tray,
                                           now);
}

}  // namespace platen
