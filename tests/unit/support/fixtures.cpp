#include "support/fixtures.hpp"

#include <algorithm>
#include <random>

namespace platen::test {

Bytes hex(std::string_view digits) {
  Bytes bytes;
  std::string pair;
  for (const char digit : digits) {
    if (digit == ' ') continue;
    pair += digit;
    if (pair.size() < 2) continue;
    bytes.push_back(static_cast<Byte>(std::stoi(pair, nullptr, 16)));
    pair.clear();
  }
  return bytes;
}

Bytes bytes_of(std::string_view text) { return {text.begin(), text.end()}; }

int occurrences(ByteView bytes, ByteView part) {
  int count = 0;
  for (std::size_t at = 0; (at = as_text(bytes).find(as_text(part), at)) != std::string::npos;
       ++at) {
    ++count;
  }
  return count;
}

Bitmap bitmap_of(const std::vector<std::string_view>& rows) {
  Bitmap bitmap(static_cast<Dots>(rows.front().size()), static_cast<Dots>(rows.size()));
  for (Dots y = 0; y < bitmap.height(); ++y) {
    for (Dots x = 0; x < bitmap.width(); ++x) bitmap.set(x, y, rows[y][x] == '#');
  }
  return bitmap;
}

Bitmap random_bitmap(Size size, unsigned seed) {
  std::minstd_rand random(seed + 1);
  const auto below = [&random](int limit) { return static_cast<int>((random() >> 8) % limit); };
  const auto fill_row = [&](std::span<Byte> row) {
    for (std::size_t x = 0; x < row.size();) {
      const int kind = below(4);
      const std::size_t end = std::min<std::size_t>(row.size(), x + 1 + below(24));
      for (; x < end; ++x)
        row[x] = static_cast<Byte>(kind == 0 ? 0 : kind == 1 ? 0xFF : below(256));
    }
  };
  Bitmap padded((size.width + 7) / 8 * 8, size.height);
  for (Dots y = 0; y < size.height; ++y) {
    const int kind = below(40);
    if (kind == 0 && y > 0) {
      y += below(70);
    } else if (kind < 8 && y > 0) {
      std::copy_n(padded.row(y - 1).begin(), padded.row_bytes(), padded.row(y).begin());
    } else {
      fill_row(padded.row(y));
    }
  }
  return padded.cropped({0, 0, size.width, size.height});
}

Bitmap frame(Size size) {
  Bitmap bitmap(size.width, size.height);
  for (Dots x = 0; x < size.width; ++x) {
    bitmap.set(x, 0);
    bitmap.set(x, size.height - 1);
  }
  for (Dots y = 0; y < size.height; ++y) {
    bitmap.set(0, y);
    bitmap.set(size.width - 1, y);
  }
  return bitmap;
}

Page page_of(const Model& model, const Settings& settings, std::string_view page_size,
             const Bitmap& dots, std::optional<Resolution> bilevel_dpi) {
  const Stock stock = model.stock(page_size.empty() ? model.default_stock : page_size);
  const Layout layout = model.driver->layout(settings, {stock, bilevel_dpi});
  const Rect area{0, 0, layout.printable.width, layout.printable.height};
  return {layout, dots.cropped(area), {}, area.height};
}

Bytes encode(const Model& model, const Settings& settings, const std::vector<Page>& pages,
             int copies) {
  Bytes stream;
  const auto encoder =
      model.driver->make_encoder(settings, [&stream](ByteView bytes) { append(stream, bytes); });
  for (const Page& page : pages) {
    encoder->start_page(page, copies);
    encoder->finish_page(&page == &pages.back());
  }
  return stream;
}

Bitmap printed_dots(const Sheet& sheet) {
  return std::get<Bitmap>(sheet.ink).cropped(sheet.printable);
}

}  // namespace platen::test
