#pragma once

namespace platen {

enum class Parity { none, even, odd };
enum class Flow { none, soft, hard };

struct SerialSettings {
  int baud = 9600;
  Parity parity = Parity::none;
  Flow flow = Flow::none;
};

}  // namespace platen
