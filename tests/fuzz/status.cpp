// What printers say. The input is a model, a part, and the text or how to garble a virtual
// printer's replies.

#include "commands/status_report.hpp"
#include "cups/status_messages.hpp"
#include "delivery/simulated_link.hpp"
#include "link/snmp.hpp"
#include "peers.hpp"
#include "setup/identify.hpp"
#include "setup/names.hpp"

namespace platen::fuzz {
namespace {

void require_one_line(std::string_view text) {
  require(text.find_first_of("\r\n") == std::string::npos, "a device's text stays on one line");
}

void show_reports(const Heard& heard, cups::JobObserver& observer) {
  for (const Report& report : heard.reports) {
    observer.show(report.status);
    require_one_line(commands::report_text(commands::report_of(report.status), 1));
    for (const Supply& supply : report.status.supplies) {
      require(supply.level >= -3 && supply.level <= 100, "a level is a percentage");
    }
  }
}

void converse(const Model& model, Input& input) {
  SmallTray tray;
  Instant now;
  const auto printer = make_virtual_printer({{model}}, tray, now);
  const auto dialogue = model.family->make_dialogue({model, input.one_of(model.stocks)});
  cups::JobObserver observer([](auto, std::string_view text) { require_one_line(text); }, "");
  for (int turn = 0; turn < 16 && !input.empty(); ++turn) {
    change_fault(*printer, input);
    printer->receive(dialogue->request());
    printer->advance(now += 100ms);
    Bytes reply = printer->take_replies();
    input.garble(reply);
    Input pieces(reply);
    show_reports(dialogue->hear(pieces.take(input.byte())), observer);
    show_reports(dialogue->hear(pieces.rest()), observer);
  }
}

void overhear(const Model& model, ByteView bytes) {
  const auto dialogue = model.family->make_dialogue({model, {}});
  cups::JobObserver observer([](auto, std::string_view text) { require_one_line(text); }, "");
  dialogue->request();
  show_reports(dialogue->hear(bytes), observer);
  model.family->identification->read(bytes);
}

void interview(const Model& model, Input& input) {
  SmallTray tray;
  test::SimulatedClock clock;
  const auto printer = make_virtual_printer({{model}}, tray, clock.now());
  const auto connect = [&](const LinkDefaults&) {
    auto link = std::make_unique<test::SimulatedLink>(*printer, clock, test::kNetwork);
    link->garble = [&](Bytes& reply) {
      if (!reply.empty()) input.garble(reply);
    };
    clock.on_tick = [&, wire = link.get()] {
      printer->advance(clock.now());
      wire->carry();
    };
    return link;
  };
  if (const auto identity = setup::identify(connect, clock, &model)) {
    require_one_line(identity->product);
    if (identity->loaded.empty()) return;
    require(accepts([&] { identity->model->stock(identity->loaded); }), "loaded paper is a size");
  }
}

void read_texts(std::string_view text) {
  setup::model_named(setup::product_in_device_id(text));
  setup::model_named(text);
  if (const auto report = commands::read_report(text, 1)) commands::sentences_of(*report);
}

}  // namespace

void run(Input& input) {
  const Model& model = input.model();
  const int part = input.below(5);
  if (part == 0) converse(model, input);
  if (part == 1) overhear(model, input.rest());
  if (part == 2) interview(model, input);
  if (part == 3) snmp::answer_to({"pub", "1.3.6.1.4.1.2435.0.0", 0x80}, input.rest());
  if (part == 4) read_texts(as_text(input.rest()));
}

}  // namespace platen::fuzz
