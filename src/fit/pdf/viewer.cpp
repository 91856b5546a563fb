#include "fit/pdf/viewer.hpp"

#include <poppler-document.h>
#include <poppler-page-renderer.h>
#include <poppler-page.h>

#include <array>
#include <climits>

#include "base/error.hpp"

namespace platen::fit {
namespace {

std::unique_ptr<poppler::page> open_page(const poppler::document& document, int index) {
  std::unique_ptr<poppler::page> page(document.create_page(index));
  if (!page) throw Error("page ", index + 1, " is damaged");
  return page;
}

}  // namespace

Viewer::Viewer(ByteView pdf) {
  // Its complaints quote the document, and the scheduler would read them.
  poppler::set_debug_error_function([](const std::string&, void*) {}, nullptr);
  if (pdf.size() > INT_MAX) throw Error("it is too large");
  document_.reset(
      poppler::document::load_from_raw_data(as_text(pdf).data(), static_cast<int>(pdf.size())));
  if (!document_ || document_->is_locked()) throw Error("poppler cannot open it");
}

Viewer::~Viewer() = default;

int Viewer::page_count() const { return document_->pages(); }

GreyPage Viewer::picture(int index, double unit, double pixels_per_mm) const {
  poppler::page_renderer renderer;
  renderer.set_render_hints(poppler::page_renderer::antialiasing |
                            poppler::page_renderer::text_antialiasing);
  renderer.set_image_format(poppler::image::format_gray8);
  const double dpi = pixels_per_mm * kMillimetresPerInch * unit;
  const poppler::image image = renderer.render_page(open_page(*document_, index).get(), dpi, dpi);
  if (!image.is_valid()) throw Error("page ", index + 1, " cannot be drawn");

  GreyPage page{{image.width(), image.height()}, pixels_per_mm};
  page.pixels.reserve(static_cast<std::size_t>(image.width()) * image.height());
  for (Dots y = 0; y < image.height(); ++y) {
    const char* row = image.const_data() + static_cast<std::ptrdiff_t>(y) * image.bytes_per_row();
    append(page.pixels, std::string_view(row, image.width()));
  }
  return page;
}

std::optional<Turn> Viewer::upright_turn(int index, double unit, const Box& box) const {
  const auto length = [&](double points) { return Millimetres::from_points(points * unit).value; };
  std::array<std::size_t, 4> letters{};
  for (const poppler::text_box& word : open_page(*document_, index)->text_list()) {
    const poppler::rectf at = word.bbox();
    const Box place{length(at.left()), length(at.top()), length(at.right()), length(at.bottom())};
    // Poppler counts the quarter turns clockwise that the text has had.
    if (box.gap_to(place) < 0) letters.at(word.rotation() % 4) += word.text().size();
  }
  const auto most = std::max_element(letters.begin(), letters.end());
  if (*most == 0) return std::nullopt;
  return static_cast<Turn>(most - letters.begin());
}

}  // namespace platen::fit
