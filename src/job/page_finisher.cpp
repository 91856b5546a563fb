#include "job/page_finisher.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace platen {
namespace {

bool holds(Rect outer, Rect inner) {
  return inner.empty() || (inner.left >= outer.left && inner.right() <= outer.right() &&
                           inner.top >= outer.top && inner.bottom() <= outer.bottom());
}

Size size_of(const PageImage& image) {
  return std::visit([](const auto& held) { return held.size(); }, image);
}

Rect ink_of(const PageImage& image) {
  return std::visit([](const auto& held) { return held.ink_bounds(); }, image);
}

Rect whole(const PageImage& image) { return {0, 0, size_of(image).width, size_of(image).height}; }

Page page_of(DrawnPage drawn) {
  Page page{.layout = std::move(drawn.layout), .length = size_of(drawn.image).height};
  if (auto* dots = std::get_if<Bitmap>(&drawn.image)) {
    page.dots = std::move(*dots);
  } else {
    page.png = std::get<ColourImage>(std::move(drawn.image)).png();
  }
  return page;
}

}  // namespace

PageFinisher::PageFinisher(const Settings& settings, Warn warn)
    : settings_(settings), warn_(std::move(warn)), cuts_(settings) {}

std::optional<Page> PageFinisher::finish(DrawnPage drawn, int copies) {
  ++pages_read_;
  if (settings_.is("Rotate180", "On")) {
    std::visit([](auto& image) { image = std::move(image).turned(); }, drawn.image);
  }
  Rect area = whole(drawn.image);
  bool continues = false;
  if (trims(drawn)) {
    const Rect ink = ink_of(drawn.image);
    if (ink.empty()) {
      warn_(concat("Page ", pages_read_, " is blank, so it takes no paper"));
      return std::nullopt;
    }
    area = trimmed(drawn, ink, copies);
    continues = trimmer_.continues();
  }
  area = moved(area, drawn.layout, continues);
  if (area != whole(drawn.image)) {
    if (!holds(area, ink_of(drawn.image))) {
      warn_(concat("The offsets push part of page ", pages_read_, " out of the printable area"));
    }
    std::visit([area](auto& image) { image = std::move(image).cropped(area); }, drawn.image);
  }
  pages_printed_ += copies;
  return page_of(std::move(drawn));
}

bool PageFinisher::trims(const DrawnPage& drawn) const {
  if (drawn.layout.stock.form != Form::roll) return false;
  return settings_.is("Trim", "On") || (settings_.is("Trim", "Auto") && !drawn.dot_for_dot);
}

Rect PageFinisher::trimmed(const DrawnPage& drawn, Rect ink, int copies) {
  const auto* dots = std::get_if<Bitmap>(&drawn.image);
  const bool runs_on = drawn.layout.seamless && dots != nullptr && copies == 1 &&
                       !cuts_.cuts_after(pages_printed_ + 1, false);
  return runs_on ? trimmer_.running_on(drawn.layout, *dots, ink)
                 : trimmer_.alone(drawn.layout, size_of(drawn.image), ink);
}

// On a roll, the page grows or shrinks at the top and keeps its end.
Rect PageFinisher::moved(Rect area, const Layout& layout, bool continues) const {
  const auto offset = [&](std::string_view option, int dpi) {
    return Millimetres{parse_decimal(settings_.choice(option)).value_or(0)}.dots(dpi);
  };
  const Dots down = continues ? 0 : offset("OffsetY", layout.dpi.y);
  area.left -= offset("OffsetX", layout.dpi.x);
  area.top -= down;
  if (layout.stock.form == Form::roll) area.height = std::max(1, area.height + down);
  return area;
}

Page blank_page(const Layout& layout) {
  return {.layout = layout, .dots = Bitmap(layout.printable.width, 1), .length = 1};
}

}  // namespace platen
