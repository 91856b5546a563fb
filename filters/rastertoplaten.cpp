#include <unistd.h>

#include "cups/channels.hpp"
#include "cups/filter_output.hpp"
#include "cups/invocation.hpp"
#include "cups/job_options.hpp"
#include "cups/messages.hpp"
#include "job/copied_pages.hpp"
#include "job/print_job.hpp"
#include "os/memory.hpp"

using namespace platen;

int main(int argc, char** argv) {
  keep_freed_memory();
  widen_pipe(STDIN_FILENO);
  const bool channels = cups::has_channels();
  return cups::run_reporting([&] {
    const cups::Invocation invocation("rastertoplaten", std::span(argv, argc));
    const Job job = cups::read_job(invocation.options);
    // Earlier filters make collated copies. Poppler drops the count of the others from the header.
    const int copies = invocation.file || !job.collate ? invocation.copies : 1;
    cups::deliver_from_filter(job, channels, [&](cups::JobDelivery& delivery) {
      CopiedPages pages([&] { return cups::open_raster(delivery.reader(invocation.open_input())); },
                        copies, job.collate);
      print_job(
          job, pages, [&](ByteView bytes) { delivery.send(bytes); }, cups::report_warning,
          [&](const SharedBytes& command) { delivery.share(command); });
    });
    return 0;
  });
}
