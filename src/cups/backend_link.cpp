#include "cups/backend_link.hpp"

#include <utility>

namespace platen::cups {
namespace {

Byte state_bits(const Status& status, bool connected) {
  constexpr std::pair<std::string_view, cups_sc_state_t> bits[] = {
      {"media-low", CUPS_SC_STATE_MEDIA_LOW},
      {"media-empty", CUPS_SC_STATE_MEDIA_EMPTY},
      {"marker-supply-low", CUPS_SC_STATE_MARKER_LOW},
      {"marker-supply-empty", CUPS_SC_STATE_MARKER_EMPTY},
  };
  if (!connected) return CUPS_SC_STATE_OFFLINE;
  int state = CUPS_SC_STATE_ONLINE;
  if (status.blocks_printing()) state |= CUPS_SC_STATE_ERROR;
  for (const Condition& condition : status.conditions) {
    for (const auto& [keyword, bit] : bits) {
      if (condition.keyword == keyword) state |= bit;
    }
  }
  return low_byte(state);
}

}  // namespace

BackendLink::BackendLink(std::unique_ptr<Link> link, FilterService service,
                         const BackendObserver& observer)
    : link_(std::move(link)),
      service_(std::move(service)),
      observer_(observer),
      side_(service_.channels) {}

template <typename Call>
auto BackendLink::served(const Call& call) {
  serve();
  try {
    return call();
  } catch (const LinkDown&) {
    connected_ = false;
    throw;
  } catch (const Error&) {
    unusable_ = true;
    throw;
  }
}

bool BackendLink::open(Duration patience) {
  return connected_ = served([&] { return link_->open(patience); });
}

Exchange BackendLink::exchange(ByteView outgoing, Duration patience) {
  Exchange result = served([&] { return link_->exchange(outgoing, patience); });
  if (service_.channels && service_.passes_replies && !result.received.empty()) {
    write_back_channel(result.received);
  }
  return result;
}

bool BackendLink::finish(Duration patience) {
  return served([&] { return link_->finish(patience); });
}

void BackendLink::close() {
  connected_ = false;
  link_->close();
}

// Only input found idle after the request came proves that the data before it was read.
void BackendLink::note_input_idle() {
  serve();
  if (drain_due_ && link_->unsent() == 0) {
    side_.send({CUPS_SC_CMD_DRAIN_OUTPUT, CUPS_SC_STATUS_OK});
    drain_asked_ = false;
  }
  drain_due_ = drain_asked_;
}

void BackendLink::serve() {
  const std::optional<SideMessage> request = side_.receive();
  if (!request) return;
  // A filter that asks anything else has given up on its drain.
  drain_asked_ = request->command == CUPS_SC_CMD_DRAIN_OUTPUT;
  drain_due_ = false;
  if (!drain_asked_) side_.send(answer(request->command));
}

SideMessage BackendLink::answer(cups_sc_command_t command) const {
  Bytes data;
  if (command == CUPS_SC_CMD_GET_BIDI) data = {service_.passes_replies};
  if (command == CUPS_SC_CMD_GET_CONNECTED) data = {connected_};
  if (command == CUPS_SC_CMD_GET_STATE) data = {state_bits(observer_.status(), connected_)};
  if (command == CUPS_SC_CMD_GET_DEVICE_ID) append(data, service_.device_id);
  return {command, data.empty() ? CUPS_SC_STATUS_NOT_IMPLEMENTED : CUPS_SC_STATUS_OK, data};
}

}  // namespace platen::cups
