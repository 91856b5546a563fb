#include <unistd.h>

#include "cups/invocation.hpp"
#include "cups/job_options.hpp"
#include "cups/messages.hpp"
#include "cups/raster_reader.hpp"
#include "job/copied_pages.hpp"
#include "job/print_job.hpp"
#include "job/stream_writer.hpp"
#include "printers/registry.hpp"

using namespace platen;

int main(int argc, char** argv) {
  return cups::run_reporting([&] {
    const cups::Invocation invocation("rastertoplaten", std::span(argv, argc));
    const Job job = cups::read_job(invocation.options);
    // Earlier filters make collated copies. Poppler drops the count of the others from the header.
    const int copies = invocation.file || !job.collate ? invocation.copies : 1;
    CopiedPages pages([&] { return cups::open_raster(invocation.open_input()); }, copies,
                      job.collate);
    StreamWriter writer(job.model.family->make_parser(), STDOUT_FILENO, cups::report_pages);
    try {
      print_job(
          job, pages, [&](ByteView bytes) { writer.write(bytes); }, cups::report_warning);
    } catch (const Cancelled&) {
      writer.abandon();
    }
    return 0;
  });
}
