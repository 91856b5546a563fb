// Runs before pdftopdf, and fits each page to the paper.
#include "cups/job_options.hpp"
#include "cups/messages.hpp"
#include "cups/pre_filter.hpp"
#include "fit/pdf/fit_pdf.hpp"

using namespace platen;

int main(int argc, char** argv) {
  return cups::run_reporting([&] {
    const cups::Invocation invocation("pdftoplaten", std::span(argv, argc));
    cups::filter_document(invocation, [&](ByteView pdf) -> std::optional<Bytes> {
      const Job job = cups::read_job(invocation.options);
      const std::optional<fit::Wishes> wishes = cups::read_wishes(job, invocation.options);
      if (!wishes) return std::nullopt;
      return fit::fit_pdf(pdf, fit::paper_of(job), *wishes, cups::report_warning);
    });
    return 0;
  });
}
