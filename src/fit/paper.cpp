#include "fit/paper.hpp"

namespace platen::fit {
namespace {

Box printable_of(const Layout& layout) {
  const auto across = [&](Dots dots) { return Millimetres::from_dots(dots, layout.dpi.x).value; };
  const auto along = [&](Dots dots) { return Millimetres::from_dots(dots, layout.dpi.y).value; };
  const Rect& area = layout.printable;
  return {across(area.left), along(area.top), across(area.right()), along(area.bottom())};
}

}  // namespace

Paper paper_of(const Job& job) {
  const Model& model = job.model;
  const CustomSizes& custom = model.custom_sizes;
  const Layout layout = model.driver->layout(job.settings, {job.stock, {}});
  const Extent size{job.stock.width.value, job.stock.length.value};
  const auto custom_area = [&](double length) {
    return Box{custom.left.value, custom.top.value, size.width - custom.right.value,
               length - custom.bottom.value};
  };
  const Box rendered = job.stock.keyword == kCustomStock
                           ? custom_area(size.height)
                           : printable_of(model.driver->layout(Settings(model), {job.stock, {}}));

  Paper paper{layout.stock.form, size, printable_of(layout).within(rendered).within(Box::of(size))};
  paper.longest = std::max(size.height, custom.max_length.value);
  paper.long_printable = paper.printable;
  paper.long_printable.bottom += paper.longest - size.height;
  paper.long_printable = paper.long_printable.within(custom_area(paper.longest));
  for (const Stock& stock : model.stocks) {
    paper.named_sizes.push_back({stock.width.value, stock.length.value});
  }
  return paper;
}

}  // namespace platen::fit
