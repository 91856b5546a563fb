#include "cups/channels.hpp"
#include "cups/filter_output.hpp"
#include "cups/invocation.hpp"
#include "cups/job_options.hpp"
#include "cups/messages.hpp"
#include "cups/native_note.hpp"
#include "text/plain_file.hpp"

using namespace platen;

int main(int argc, char** argv) {
  const bool channels = cups::has_channels();
  return cups::run_reporting([&] {
    const cups::Invocation invocation("texttoplaten", std::span(argv, argc));
    const Job job = cups::read_job(invocation.options);
    const text::PlainFile file(job, invocation.open_input().get());
    if (file.is_native()) cups::leave_native_note(invocation.job_id);
    const auto print = [&](cups::JobDelivery& delivery) {
      file.print(
          invocation.copies,
          [&](const char* name) { return cups::given_option(invocation.options, name); },
          [&](ByteView bytes) { delivery.send(bytes); }, cups::report_warning);
    };
    cups::deliver_from_filter(job, channels, print, file.is_native());
    return 0;
  });
}
