// Obeys a CUPS command file.
#include <algorithm>

#include "commands/command_job.hpp"
#include "cups/channels.hpp"
#include "cups/filter_output.hpp"
#include "cups/invocation.hpp"
#include "cups/job_options.hpp"
#include "cups/messages.hpp"
#include "cups/status_query.hpp"
#include "job/limits.hpp"
#include "os/bounded_read.hpp"

using namespace platen;
using commands::Verb;

int main(int argc, char** argv) {
  const bool channels = cups::has_channels();
  return cups::run_reporting([&] {
    const cups::Invocation invocation("commandtoplaten", std::span(argv, argc));
    const Job job = cups::read_job(invocation.options);
    const Bytes file =
        read_at_most(kMostCommandFileBytes, invocation.open_input().get(), "the command file");
    const std::vector<commands::Request> requests =
        commands::read_command_file(job.model, as_text(file));
    const Bytes native = commands::encode_requests(job, requests, cups::report_warning);
    if (!native.empty()) {
      cups::deliver_from_filter(job, channels,
                                [&](cups::JobDelivery& delivery) { delivery.send(native); });
    }
    const auto asks = [&](Verb verb) {
      return std::any_of(requests.begin(), requests.end(),
                         [verb](const commands::Request& request) { return request.verb == verb; });
    };
    if (asks(Verb::configure) || asks(Verb::status) || asks(Verb::levels)) {
      cups::ask_from_filter(asks(Verb::configure) ? cups::Query::configure : cups::Query::report,
                            job.model, invocation.job_id, channels);
    }
    return 0;
  });
}
