#include "job/print_job.hpp"

#include "base/error.hpp"
#include "job/page_finisher.hpp"

namespace platen {

void print_job(const Job& job, PageSource& source, const Sink& sink, const Warn& warn,
               const SharingSink& share) {
  const std::unique_ptr<Encoder> encoder = job.model.driver->make_encoder(job.settings, sink);
  PageFinisher finisher(job.settings, warn);
  std::optional<Layout> last_layout;
  const auto read_page = [&]() -> std::optional<Page> {
    while (source.next_page()) {
      DrawnPage drawn = build_page(job, source, warn);
      source.finish_page();
      last_layout = drawn.layout;
      if (auto page = finisher.finish(std::move(drawn), source.copies())) return page;
    }
    return std::nullopt;
  };

  std::optional<Page> page = read_page();
  if (!last_layout) throw Error("The document has no pages");
  // People print a blank page to open the cash drawer or to cut.
  if (!page) page = blank_page(*last_layout);
  while (page) {
    if (share) {
      encoder->take_page(std::move(*page), source.copies(), share);
    } else {
      encoder->start_page(*page, source.copies());
    }
    page.reset();
    try {
      page = read_page();
    } catch (const Error&) {
      encoder->finish_page(true);
      throw;
    }
    encoder->finish_page(!page);
  }
}

}  // namespace platen
