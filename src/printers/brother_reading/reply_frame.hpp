#pragma once

#include "base/bytes.hpp"

namespace platen::brother_reading {

// The 32 bytes that a virtual Brother printer sends (QL manual, ESC i S).
struct ReplyFrame {
  enum class Type : Byte { reply = 0, printed = 1, error = 2, notification = 5, phase_change = 6 };

  Byte series = 0;
  Byte model = 0;
  int errors = 0;  // error information 1 in the low byte, 2 in the high one
  Byte media_width = 0;
  Byte media_type = 0;
  Byte media_sensor = 0;
  int media_length = 0;
  Type type = Type::reply;
  bool printing = false;
  Byte notification = 0;

  Bytes bytes() const {
    Bytes frame{0x80, 0x20, 'B', series, model, '0'};
    frame.resize(32);
    frame[8] = low_byte(errors);
    frame[9] = high_byte(errors);
    frame[10] = media_width;
    frame[11] = media_type;
    frame[13] = high_byte(media_length);
    frame[14] = media_sensor;
    frame[17] = low_byte(media_length);
    frame[18] = static_cast<Byte>(type);
    frame[19] = printing ? 1 : 0;
    frame[22] = notification;
    return frame;
  }
};

}  // namespace platen::brother_reading
