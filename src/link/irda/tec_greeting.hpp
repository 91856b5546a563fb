#pragma once

#include "link/irda/tec_channel.hpp"
#include "link/irda/tec_link.hpp"
#include "printers/b_sp2d/tec/replies.hpp"

namespace platen::irda::tec {

// What it takes to be understood by one printer.
struct Peer {
  int id;
  Checksum checksum;
  bool label_form = false;

  Bytes packet(ByteView data, Block block = {}) const;
  Bytes status_request() const;
  std::string how_to_aim() const;
};

// Finds a printer's speed, CRC, form of packet and ID, by status requests alone.
class Greeting {
 public:
  Greeting(Channel& channel, Clock& clock, TecSettings settings);

  // Nothing if it must be called again. Throws LinkDown after a round in which nobody answered,
  // and Error if a printer refuses every CRC.
  std::optional<b_sp2d::tec::PrinterState> run(Instant until);
  void start_over();

  Peer& peer() { return peer_; }

 private:
  enum class Call { eot, pad, request };

  void call();
  void take_call_answer(const Answer& answer);
  void take_search_answer(const Answer& answer);
  void keep_findings(int id);
  void next_checksum();
  [[noreturn]] void give_up();

  Channel& channel_;
  Clock& clock_;
  TecSettings settings_;
  std::vector<int> speeds_;
  std::vector<Checksum> checksums_;
  Peer peer_;
  bool proven_ = false;

  std::size_t calls_ = 0;
  bool searching_ = false;
  std::size_t checksum_index_ = 0;
  int refusals_ = 0;
  int misses_ = 0;
};

}  // namespace platen::irda::tec
