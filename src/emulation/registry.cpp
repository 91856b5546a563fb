#include "emulation/registry.hpp"

#include <array>

#include "base/error.hpp"
#include "printers/b_sp2d/emulator/emulator.hpp"
#include "printers/brother_pj/emulator/emulator.hpp"
#include "printers/brother_ql/emulator/emulator.hpp"
#include "printers/colorworks/emulator/emulator.hpp"
#include "printers/pp7mx/emulator/emulator.hpp"
#include "printers/registry.hpp"

namespace platen {
namespace {

// Apart from the families' registry, so that no filter links an emulator.
struct EmulatedFamily {
  std::string_view name;
  std::unique_ptr<Emulator> (*make_emulator)(const EmulatorSetup&, Tray&);
};

constexpr std::array kFamilies{
    EmulatedFamily{"brother-ql", brother_ql::make_emulator},
    EmulatedFamily{"brother-pj", brother_pj::make_emulator},
    EmulatedFamily{"pp7mx", pp7mx::make_emulator},
    EmulatedFamily{"colorworks", colorworks::make_emulator},
    EmulatedFamily{"b-sp2d", b_sp2d::make_emulator},
};

}  // namespace

std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray) {
  for (const EmulatedFamily& family : kFamilies) {
    if (family.name == setup.model.family->name) return family.make_emulator(setup, tray);
  }
  throw Error("The ", setup.model.product, " has no emulator");
}

}  // namespace platen
