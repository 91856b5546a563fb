// Runs before CUPS draws a PNG or a JPEG, and fits it to the paper.
#include "cups/job_options.hpp"
#include "cups/messages.hpp"
#include "cups/pre_filter.hpp"
#include "fit/picture/fit_picture.hpp"

using namespace platen;

int main(int argc, char** argv) {
  return cups::run_reporting([&] {
    const cups::Invocation invocation("imagetoplaten", std::span(argv, argc));
    cups::filter_document(invocation, [&](ByteView file) {
      const Job job = cups::read_job(invocation.options);
      return fit::fit_picture(file, fit::paper_of(job), cups::read_wishes(job, invocation.options),
                              job.model.head_dpi.x, cups::report_warning);
    });
    return 0;
  });
}
