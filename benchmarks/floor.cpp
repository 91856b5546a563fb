// The least that a CUPS filter can do: read the raster on standard input. It asks for a page at a
// time, because libcups would make a system call for each row that is asked for by itself.

#include <cups/raster.h>
#include <unistd.h>

#include <vector>

int main() {
  cups_raster_t* raster = cupsRasterOpen(STDIN_FILENO, CUPS_RASTER_READ);
  if (raster == nullptr) return 1;
  cups_page_header2_t header;
  std::vector<unsigned char> page;
  while (cupsRasterReadHeader2(raster, &header) != 0) {
    const unsigned size = header.cupsBytesPerLine * header.cupsHeight;
    page.resize(size);
    if (cupsRasterReadPixels(raster, page.data(), size) != size) return 1;
  }
  cupsRasterClose(raster);
  return 0;
}
