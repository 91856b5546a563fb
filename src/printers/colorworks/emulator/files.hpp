#pragma once

#include <map>

#include "emulation/emulator.hpp"
#include "printers/colorworks/emulator/parameters.hpp"

namespace platen::colorworks {

using Graphic = std::variant<Bitmap, Picture>;

// The graphic in the parameters of ^GF.
Bitmap field_graphic(const Parameters& parameters);

// The graphics on the printer's drives (1.3.4).
class Files {
 public:
  explicit Files(Tray& tray) : tray_(tray) {}

  void save_file(const Parameters& parameters);     // ~DY
  void save_graphic(const Parameters& parameters);  // ~DG
  // `pattern` is "R:NAME.PNG", where an asterisk stands for any text.
  void remove(std::string_view pattern);
  void erase_drive(std::string_view drive);
  const Graphic& find(std::string_view path) const;

 private:
  void store(const std::string& path, Graphic graphic);

  Tray& tray_;
  std::map<std::string, Graphic> graphics_;
};

}  // namespace platen::colorworks
