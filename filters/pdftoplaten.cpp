// Runs before pdftopdf, and fits each page to the paper.
#include "cups/job_options.hpp"
#include "cups/messages.hpp"
#include "cups/pdf_filter.hpp"
#include "fit/pdf/fit_pdf.hpp"

using namespace platen;

int main(int argc, char** argv) {
  return cups::run_reporting([&] {
    const cups::Invocation invocation("pdftoplaten", std::span(argv, argc));
    cups::filter_pdf(invocation, [&](ByteView pdf) -> std::optional<Bytes> {
      const Job job = cups::read_job(invocation.options);
      const std::optional<fit::Wishes> wishes = cups::read_wishes(job, invocation.options);
      if (!wishes) return std::nullopt;
      return fit::fit_pdf(pdf, fit::paper_of(job), *wishes,
                          [](const std::string& text) { cups::send_message("NOTICE", text); });
    });
    return 0;
  });
}
