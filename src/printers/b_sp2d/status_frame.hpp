#pragma once

#include <optional>

#include "base/bytes.hpp"

// The two status frames of 3.4.2: 13 bytes in TPCL-LE mode, and 5 in LABEL and RECEIPT modes.
namespace platen::b_sp2d {

struct StatusFrame {
  bool tpcl = false;
  int code = 0;         // each kind of frame has its own codes
  int labels_left = 0;  // TPCL-LE only
  int battery = 0;      // 1 to 5; LABEL and RECEIPT only
  bool requested = false;
};

struct Received {
  std::vector<StatusFrame> frames;
  std::optional<bool> hold;  // the last XOFF or XON that was not part of a printer ID
};

class FrameReader {
 public:
  // The next frame that begins after this call, and is not automatic, answers a request.
  void expect_answer();

  Received read(ByteView bytes);

 private:
  void scan(Received& received);
  void take_frame(Received& received);
  void pass_over_false_start();
  void take_back_false_hold(Byte byte, Received& received);
  void drop(std::size_t count);

  Bytes pending_;  // the start of a frame
  Bytes recent_;   // the last bytes, in a frame or not
  std::optional<int> printer_id_;
  std::size_t older_than_request_ = 0;
  bool answer_due_ = false;
  bool heard_tpcl_ = false;
  bool held_ = false;
  bool held_at_last_frame_ = false;
};

}  // namespace platen::b_sp2d
