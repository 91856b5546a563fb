#pragma once

#include <functional>

#include "base/text.hpp"
#include "emulation/emulator.hpp"
#include "job/job.hpp"

namespace platen {

using PrintLine = std::function<void(const std::string&)>;

// Saves sheets as 001.png, 002.png and so on, and reports each in a line. A cut is a pale red
// line along the bottom, dashed if partial; the PNG's texts "cut" and "printable" say the same
// for programs.
class PaperFolder : public Tray {
 public:
  // Makes the folder, and removes the numbered PNGs of an earlier run.
  PaperFolder(std::string folder, PrintLine report);

  void add_sheet(Sheet sheet) override;
  void add_event(std::string event) override { report_(one_line(event)); }

 private:
  std::string folder_;
  PrintLine report_;
  int sheets_ = 0;
};

// A virtual printer that has the job's head and paper.
EmulatorSetup setup_for(const Job& job);

}  // namespace platen
