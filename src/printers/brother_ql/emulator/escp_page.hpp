#pragma once

#include "printers/brother_ql/emulator/rolls.hpp"

namespace platen::brother_ql::reading {

inline constexpr Dots kLongestEscpPage = 11999;  // 5.6, ESC ( C

struct Band {
  Bitmap dots;
  Dots left = 0;
  Dots top = 0;
};

// The settings that size a page.
struct PageFormat {
  bool landscape = false;
  Dots length = 0;  // by ESC ( C; 0 makes tape as long as its content
  Dots bottom = 0;  // by ESC ( c; 0 if not set
};

// The room on a page, as its text reads. `roll` is null if it is not known.
Size page_room(const Roll* roll, const PageFormat& format);

// ESC/P does not name its roll. `used` is the room that the page takes, as its text reads.
const Roll& likeliest_roll(const PageFormat& format, Size used);

Sheet compose_page(const Roll& roll, const PageFormat& format, const std::vector<Band>& bands,
                   Size used, bool cut);

}  // namespace platen::brother_ql::reading
