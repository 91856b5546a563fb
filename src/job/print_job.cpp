#include "job/print_job.hpp"

#include "base/error.hpp"
#include "job/page_builder.hpp"

namespace platen {

void print_job(const Job& job, PageSource& source, const Sink& sink, const Warn& warn) {
  const std::unique_ptr<Encoder> encoder = job.model.driver->make_encoder(job.settings, sink);
  const auto read_page = [&]() -> std::optional<Page> {
    if (!source.next_page()) return std::nullopt;
    Page page = build_page(job, source, warn);
    source.finish_page();
    return page;
  };

  std::optional<Page> page = read_page();
  if (!page) throw Error("The document has no pages");
  while (page) {
    encoder->start_page(*page, source.copies());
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
