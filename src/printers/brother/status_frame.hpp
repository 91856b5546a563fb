#pragma once

#include "base/bytes.hpp"
#include "base/units.hpp"

// The 32 bytes with which QL and PocketJet printers answer ESC i S and speak of their own accord.
namespace platen::brother {

// Where a networked printer keeps the same bytes for SNMP.
inline constexpr std::string_view kStatusOid = "1.3.6.1.4.1.2435.3.3.9.1.6.1.0";

enum class StatusType : Byte {
  reply = 0x00,
  page_printed = 0x01,
  error = 0x02,
  switched_off = 0x04,
  notification = 0x05,
  phase_change = 0x06,
};

struct StatusFrame {
  StatusType type = StatusType::reply;
  int errors = 0;  // error information 1, with error information 2 as the high byte
  Byte media_type = 0;
  Size media_mm;
  bool printing = false;  // the phase
  Byte notification = 0;
  bool requested = false;
};

// Finds the frames in what a printer sends. Those that carry a setting and no status are left out.
class FrameReader {
 public:
  // The next reply or error that begins after this call answers a request.
  void expect_answer();

  std::vector<StatusFrame> read(ByteView bytes);

 private:
  void take_frame(std::vector<StatusFrame>& frames);

  Bytes recent_;  // at most one frame
  std::size_t bytes_since_request_ = 0;
  bool answer_due_ = false;
};

}  // namespace platen::brother
