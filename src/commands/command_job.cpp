#include "commands/command_job.hpp"

#include "commands/test_label.hpp"

namespace platen::commands {

Bytes encode_requests(const Job& job, std::span<const Request> requests, const Warn& warn) {
  const Upkeep upkeep = upkeep_of(job.model);
  const Layout layout = job.model.driver->layout(job.settings, {job.stock, {}});
  const int usual_pin = job.settings.choice("CashDrawer").starts_with("Pin5") ? 5 : 2;
  Bytes out;
  for (const Request& request : requests) {
    switch (request.verb) {
      case Verb::test_page:
        print_test_label(
            job, [&](ByteView bytes) { append(out, bytes); }, warn);
        break;
      case Verb::clean:
        append(out, upkeep.clean(job.settings, layout));
        break;
      case Verb::feed:
        append(out, upkeep.feed(job.settings, layout));
        break;
      case Verb::cut:
        append(out, upkeep.cut(job.settings, layout));
        break;
      case Verb::open_drawer:
        append(out, upkeep.open_drawer(request.pin.value_or(usual_pin)));
        break;
      case Verb::status:
      case Verb::levels:
      case Verb::configure:
        break;
    }
  }
  return out;
}

}  // namespace platen::commands
