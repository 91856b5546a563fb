#include "image/colour_image.hpp"

#include <algorithm>
#include <random>

#include "image/picture.hpp"
#include "support/fixtures.hpp"

#include "support/check.hpp"

namespace platen::test {
namespace {

constexpr Size kSize{61, 300};  // three strips

// Noise, repeated rows and a gradient in `ink`, on white.
Picture artwork(Size size, Rect ink, bool grey = false) {
  Picture picture = Picture::white(size);
  std::mt19937 random(1);
  for (Dots y = ink.top; y < ink.bottom(); ++y) {
    for (Dots x = ink.left; x < ink.right(); ++x) {
      const auto pixel = picture.pixel(x, y);
      for (int channel = 0; channel < 3; ++channel) {
        const int smooth = x * (channel + 1) + (y % 30 < 20 ? y : 0);
        pixel[channel] = static_cast<Byte>(y % 30 < 10 ? random() % 255 : smooth % 255);
      }
      if (grey) pixel[1] = pixel[2] = pixel[0];
    }
  }
  return picture;
}

ColourImage image_of(const Picture& picture) {
  ColourImage::Builder builder(picture.size.width);
  const std::size_t row_bytes = picture.rgb.size() / picture.size.height;
  for (Dots y = 0; y < picture.size.height; ++y) {
    builder.add_row(ByteView(picture.rgb).subspan(y * row_bytes, row_bytes));
  }
  return builder.finish();
}

// As libpng reads it.
bool shows(ColourImage image, const Picture& picture) {
  return decode_png(std::move(image).png()) == picture;
}

bool holds(Size size, Dots x, Dots y) {
  return x >= 0 && x < size.width && y >= 0 && y < size.height;
}

void copy_pixel(std::span<Byte, 3> from, std::span<Byte, 3> to) {
  std::copy(from.begin(), from.end(), to.begin());
}

}  // namespace

TEST(libpng_reads_back_every_pixel) {
  // The last has several deflate blocks in a strip.
  for (const Size size : {Size{1, 1}, {1, 129}, {2, 128}, kSize, {5006, 130}}) {
    const Picture picture = artwork(size, {0, 0, size.width, size.height});
    assert_true(shows(image_of(picture), picture));
  }
}

TEST(colour_ink_bounds_are_exact_to_the_pixel) {
  Picture picture = Picture::white(kSize);
  assert_true(image_of(picture).ink_bounds().empty());
  picture.pixel(30, 5)[2] = 254;
  assert_true((image_of(picture).ink_bounds() == Rect{30, 5, 1, 1}));
  picture.pixel(9, 140)[0] = picture.pixel(60, 141)[1] = picture.pixel(20, 290)[1] = 0;
  assert_true((image_of(picture).ink_bounds() == Rect{9, 5, 52, 286}));
}

TEST(paste_replaces_its_rectangle_and_clips_at_the_edges) {
  const Bitmap dots = random_bitmap({30, 150}, 1);
  for (const auto& [left, top] : {std::pair{10, 120}, {-7, -20}, {50, 250}, {0, 400}}) {
    Picture picture = artwork(kSize, {0, 0, 61, 300}, true);
    ColourImage image = image_of(picture);
    image.paste(dots, left, top);
    for (Dots y = 0; y < dots.height(); ++y) {
      for (Dots x = 0; x < dots.width(); ++x) {
        if (!holds(kSize, left + x, top + y)) continue;
        std::fill_n(picture.pixel(left + x, top + y).begin(), 3, dots.get(x, y) ? kBlack : kWhite);
      }
    }
    assert_true(shows(std::move(image), picture));
  }
}

TEST(paste_changes_nothing_if_it_would_cover_colour) {
  const Picture picture = artwork(kSize, {0, 200, 61, 10});
  ColourImage image = image_of(picture);
  image.paste(frame({30, 150}), 10, 100);
  assert_true((image.ink_bounds() == Rect{0, 200, 61, 10}));
  assert_true(shows(std::move(image), picture));
}

TEST(cropped_keeps_the_area_and_adds_white) {
  Picture picture = artwork(kSize, {3, 2, 55, 295});
  for (const Rect area :
       {Rect{5, 130, 20, 140}, {-4, -9, 70, 320}, {0, 1, 61, 298}, {70, 0, 5, 5}}) {
    Picture part = Picture::white(area.size());
    for (Dots y = area.top; y < area.bottom(); ++y) {
      for (Dots x = area.left; x < area.right(); ++x) {
        if (!holds(kSize, x, y)) continue;
        copy_pixel(picture.pixel(x, y), part.pixel(x - area.left, y - area.top));
      }
    }
    assert_true(shows(image_of(picture).cropped(area), part));
  }
}

TEST(turned_swaps_the_corners) {
  Picture picture = artwork(kSize, {3, 2, 50, 280});
  Picture expected = picture;
  for (Dots y = 0; y < kSize.height; ++y) {
    for (Dots x = 0; x < kSize.width; ++x) {
      copy_pixel(picture.pixel(x, y), expected.pixel(kSize.width - 1 - x, kSize.height - 1 - y));
    }
  }
  ColourImage turned = image_of(picture).turned();
  assert_true((turned.ink_bounds() == Rect{8, 18, 50, 280}));
  assert_true(shows(std::move(turned), expected));
}

}  // namespace platen::test
