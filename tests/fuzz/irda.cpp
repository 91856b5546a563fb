// Infrared frames. The input is a part, and then bytes for the decoders, or how to garble the
// frames between a host and a station. Garbled frames get a right CRC, so that they are read.

#include "delivery/simulated_link.hpp"
#include "emulation/infrared/stations.hpp"
#include "emulation/infrared/tec_frames.hpp"
#include "link/irda/echo_filter.hpp"
#include "link/irda/ircomm/ias.hpp"
#include "link/irda/ircomm/lap_frame.hpp"
#include "link/irda/ircomm/lap_negotiation.hpp"
#include "link/irda/ircomm/lmp.hpp"
#include "link/irda/ircomm/sir.hpp"
#include "link/irda/ircomm/tiny_tp.hpp"
#include "link/irda/ircomm/wires.hpp"
#include "link/irda/irda_link.hpp"
#include "link/irda/tec_packet.hpp"
#include "peers.hpp"

namespace platen::fuzz {
namespace {

using namespace irda;

constexpr const char* kCrc = "kermit";

void decode_layers(const Bytes& bytes) {
  if (const auto frame = lap::decode(bytes)) {
    lap::decode_discovery(frame->information);
    lap::decode_handshake(*frame);
  }
  if (const auto offer = lap::decode_offer(bytes)) lap::negotiate({}, *offer);
  lmp::decode(bytes);
  lmp::decode_hints(bytes);
  ias::decode_answer(bytes);
  wires::decode(bytes);
  TinyTp transport;
  transport.take_greeting(bytes);
  transport.take_message(bytes);

  sir::Unwrapper().feed(bytes);
  const std::vector<Bytes> unwrapped = sir::Unwrapper().feed(sir::wrap(bytes, 1));
  require(unwrapped.empty() || unwrapped == std::vector<Bytes>(1, bytes),
          "a wrapped frame comes back");

  static const std::vector<tec::Checksum> checksums = tec::standard_checksums();
  for (const tec::Checksum& checksum : checksums) tec::reply_body(bytes, checksum);
  infrared::tec::is_unfinished(bytes);
  infrared::tec::Framer(kCrc).read(bytes);

  EchoFilter echo;
  echo.expect(ByteView(bytes).first(bytes.size() / 2), {});
  echo.pass(ByteView(bytes).subspan(bytes.size() / 3), {});
}

// An adapter whose light goes straight to a station, through the input's garbling.
class GarblingAdapter final : public Adapter {
 public:
  GarblingAdapter(const std::string& protocol, VirtualPrinter& printer, Clock& clock, Input& input)
      : station_(infrared::make_station({protocol, 19200, kCrc})),
        printer_(printer),
        clock_(clock),
        input_(input) {}

  void set_speed(int /*baud*/) override {}

  std::size_t write(ByteView bytes) override {
    append(sent_, bytes);
    return bytes.size();
  }

  Bytes read(Duration patience) override {
    clock_.sleep(std::min<Duration>(patience, 10ms));
    printer_.advance(clock_.now());
    const Bytes arrived = garbled(std::exchange(sent_, {}), from_host_);
    return garbled(station_->run(arrived, printer_, clock_.now()), from_station_);
  }

 private:
  Bytes garbled(Bytes bytes, sir::Unwrapper& unwrapper) {
    if (bytes.empty()) return bytes;
    if (station_->frame_end()) {
      Bytes wrapped;
      for (Bytes& frame : unwrapper.feed(bytes)) {
        input_.garble(frame);
        append(wrapped, sir::wrap(frame, 1));
      }
      return wrapped;
    }
    if (bytes.size() < 3 || bytes.front() != tec::kStx) {
      input_.garble(bytes);
      return bytes;
    }
    Bytes body(bytes.begin() + 1, bytes.end() - 2);
    input_.garble(body);
    return infrared::tec::Framer(kCrc).write(body);
  }

  std::unique_ptr<infrared::Station> station_;
  VirtualPrinter& printer_;
  Clock& clock_;
  Input& input_;
  Bytes sent_;
  sir::Unwrapper from_host_;
  sir::Unwrapper from_station_;
};

void carry_job(const std::string& protocol, const std::string& parameters, Input& input) {
  static const Model& model = find_model("toshiba-b-sp2d");
  SmallTray tray;
  test::SimulatedClock clock;
  const auto printer = make_virtual_printer({{model}}, tray, clock.now());
  change_fault(*printer, input);
  Bytes job = input.piece();
  append(job, model.family->make_dialogue({model, {}})->request());
  const auto link = make_irda_link_over(
      DeviceUri("platen-irda:/dev/simulated?" + parameters),
      [&] { return std::make_unique<GarblingAdapter>(protocol, *printer, clock, input); }, clock);

  const Instant end = clock.now() + 15s;
  const auto in_time = [&] { return clock.now() < end; };
  while (!link->open(50ms)) {
    if (!in_time()) return;
  }
  for (ByteView unsent = job; in_time() && (!unsent.empty() || link->unsent() > 0);) {
    const std::size_t written = link->exchange(unsent, 50ms).written;
    require(written <= unsent.size(), "a link writes no more than it is given");
    unsent = unsent.subspan(written);
  }
  link->exchange({}, 100ms);
  while (in_time() && !link->finish(50ms)) continue;
  link->close();
}

}  // namespace

void run(Input& input) {
  const int part = input.below(4);
  if (part == 0) decode_layers(input.rest());
  if (part == 1) carry_job("ircomm", "protocol=ircomm", input);
  if (part == 2) carry_job("tec", concat("protocol=tec&crc=", kCrc), input);
  if (part == 3) carry_job("tec", "protocol=auto", input);
}

}  // namespace platen::fuzz
