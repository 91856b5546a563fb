#pragma once

#include <memory>

#include "base/bytes.hpp"
#include "base/units.hpp"

struct z_stream_s;

namespace platen {

// Compresses RGB rows into a PNG as they come. Unlike libpng, it needs no height in advance and
// is in every macOS sandbox, since it uses only zlib.
class PngWriter {
 public:
  explicit PngWriter(Dots width);
  ~PngWriter();

  void add_row(ByteView rgb);
  Bytes finish();

 private:
  void compress(ByteView bytes, int flush);

  Size size_;
  std::unique_ptr<z_stream_s> stream_;
  Bytes previous_row_;
  Bytes filtered_row_;
  Bytes chunk_;
  Bytes file_;
};

}  // namespace platen
