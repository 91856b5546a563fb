#pragma once

#include <memory>

#include "base/bytes.hpp"
#include "base/units.hpp"

struct z_stream_s;

namespace platen {

// RGB rows, filtered and deflated as in a PNG, that refer to no other rows. Strips join into a file
// without being compressed again. Only zlib is needed, which every macOS sandbox has.
struct PngStrip {
  Dots rows = 0;
  Bytes deflated;
  std::uint32_t checksum = 1;  // Adler-32 of the filtered rows
};

class PngStripWriter {
 public:
  explicit PngStripWriter(Dots width);

  void add_row(ByteView rgb);
  Dots rows() const { return strip_.rows; }
  // Ends the strip and starts another.
  PngStrip take();

 private:
  void compress(ByteView bytes, int flush);

  std::unique_ptr<z_stream_s, void (*)(z_stream_s*)> stream_;
  Bytes previous_row_;
  Bytes filtered_row_;
  Bytes output_;
  PngStrip strip_;
};

// The strip's rows, one after another.
Bytes strip_pixels(const PngStrip& strip, Dots width);

Bytes png_file(Dots width, std::vector<PngStrip> strips);

}  // namespace platen
