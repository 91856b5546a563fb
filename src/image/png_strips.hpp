#pragma once

#include "base/units.hpp"
#include "image/row_deflater.hpp"

namespace platen {

// RGB rows, filtered and deflated as in a PNG, that refer to no other rows. Strips join into a file
// without being compressed again.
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
  void deflate_waiting();

  RowDeflater deflater_;
  Bytes previous_row_;
  Bytes filtered_;  // room for the rows of one deflate block
  std::size_t waiting_bytes_ = 0;
  PngStrip strip_;
};

// The strip's rows, one after another.
Bytes strip_pixels(const PngStrip& strip, Dots width);

// Frees the strips as it goes. The result has the capacity to take a command's header in place.
Bytes png_file(Dots width, std::vector<PngStrip> strips);

}  // namespace platen
