#pragma once

#include "tools/paper_folder.hpp"
#include "tools/serving/port.hpp"

namespace platen::serving {

// Runs a virtual printer on a port in real time, and obeys control lines from standard input.
class Server {
 public:
  // `status_file`, unless empty, always holds the printer's status_aside() in hex.
  Server(VirtualPrinter& printer, Port& port, const Clock& clock, PrintLine print_line,
         std::string status_file);

  // Announces the port's URI, and returns after "quit", SIGTERM or SIGINT.
  void run();

 private:
  // Returns whether standard input can be read.
  bool sleep(Wakeup wakeup) const;
  void read_controls();
  void obey(const std::string& line);
  void publish_status();

  VirtualPrinter& printer_;
  Port& port_;
  const Clock& clock_;
  PrintLine print_line_;
  std::string status_file_;
  std::optional<Bytes> published_;
  std::string partial_line_;
  bool has_input_ = true;
  bool quitting_ = false;
};

}  // namespace platen::serving
