#include "setup/identify.hpp"

#include <algorithm>
#include <cmath>

#include "printers/registry.hpp"
#include "setup/names.hpp"

namespace platen::setup {
namespace {

constexpr Duration kTick = 20ms;
constexpr Duration kConnectTime = 10s;
constexpr Duration kAsideTime = 500ms;
constexpr Duration kCloseTime = 1s;
// 5.15.1 of the B-SP2D's manual wants 20 ms between requests.
constexpr Duration kPause = 50ms;
constexpr std::size_t kLongestAnswer = 4096;
constexpr double kSameSizeMillimetres = 0.5;

const Identification& way_of(const Model& model) { return *model.family->identification; }

// A model for each question, in turn, whose link settings it is asked with.
std::vector<const Model*> candidates(const Model* expected, bool infrared) {
  std::vector<const Model*> all;
  for (const Model& model : all_models()) {
    if (infrared && !model.infrared) continue;
    if (!infrared && expected != nullptr && way_of(model).turn > way_of(*expected).turn) continue;
    const auto same = [&](const Model* other) { return &way_of(*other) == &way_of(model); };
    if (std::none_of(all.begin(), all.end(), same)) all.push_back(&model);
  }
  std::sort(all.begin(), all.end(),
            [](const Model* a, const Model* b) { return way_of(*a).turn < way_of(*b).turn; });
  return all;
}

std::string page_size_of(const Model& model, const Stock& paper) {
  const auto same = [](Millimetres a, Millimetres b) {
    return std::abs(a.value - b.value) <= kSameSizeMillimetres;
  };
  const bool is_roll = paper.form == Form::roll;
  for (const Stock& stock : model.stocks) {
    if (stock.form != paper.form || !same(stock.width, paper.width)) continue;
    if (is_roll || same(stock.length, paper.length)) return stock.keyword;
  }
  const CustomSizes& limits = model.custom_sizes;
  if (is_roll || paper.width < limits.min_width || paper.width > limits.max_width ||
      paper.length < limits.min_length || paper.length > limits.max_length) {
    return "";
  }
  return concat(kCustomStock, '.', paper.width.value, 'x', paper.length.value, "mm");
}

Identity identity_of(const Claim& claim, const Identification& way, ByteView heard) {
  Identity identity{one_line(claim.product), model_named(claim.product)};
  if (identity.model != nullptr && &way_of(*identity.model) != &way) identity.model = nullptr;
  if (identity.model == nullptr) return identity;
  const Model& model = *identity.model;
  if (claim.paper) identity.loaded = page_size_of(model, *claim.paper);
  // The answer may be a whole status, which names the paper.
  const auto dialogue = model.family->make_dialogue({model, {}});
  for (const Report& report : dialogue->hear(heard).reports) {
    if (!report.status.loaded.empty()) identity.loaded = report.status.loaded;
  }
  return identity;
}

// One connection to a printer.
class Interview {
 public:
  Interview(std::unique_ptr<Link> link, Clock& clock) : link_(std::move(link)), clock_(clock) {
    const Instant deadline = clock_.now() + kConnectTime;
    while (!link_->open(kTick)) {
      if (clock_.now() > deadline) throw LinkDown("The printer cannot be reached.");
    }
  }

  std::optional<Identity> ask_aside(const Identification& way) {
    if (!link_->ask_aside()) return std::nullopt;
    for (const Instant end = clock_.now() + kAsideTime; clock_.now() < end;) {
      const Bytes heard = link_->exchange({}, kTick).aside;
      if (const auto claim = way.read(heard)) return identity_of(*claim, way, heard);
    }
    return std::nullopt;
  }

  std::optional<Identity> ask(const Identification& way) {
    Bytes heard;
    std::optional<Claim> claim;
    const auto converse = [&](std::string_view question, const auto& is_answered) {
      ByteView unsent = as_bytes(question);
      const Instant end = clock_.now() + way.patience;
      while (clock_.now() < end && heard.size() < kLongestAnswer && !is_answered()) {
        const Exchange exchange = link_->exchange(unsent, kTick);
        unsent = unsent.subspan(exchange.written);
        append(heard, exchange.received);
        if (unsent.empty()) claim = way.read(heard);
      }
      clock_.sleep(kPause);
    };
    converse(way.question, [&] { return claim.has_value(); });
    if (claim) converse(claim->follow_up, [&] { return !claim || claim->follow_up.empty(); });
    if (!claim) return std::nullopt;
    return identity_of(*claim, way, heard);
  }

  bool is_serial() const { return link_->is_connectionless(); }

  void end() {
    try {
      for (const Instant end = clock_.now() + kCloseTime; clock_.now() < end;) {
        if (link_->finish(kTick)) break;
      }
    } catch (const LinkDown&) {
      link_->close();  // only a question can be lost
    }
  }

 private:
  std::unique_ptr<Link> link_;
  Clock& clock_;
};

std::optional<Identity> ask_in_turn(const MakeLink& make_link, Clock& clock,
                                    const std::vector<const Model*>& models) {
  const ModelList all = all_models();
  const auto networked = std::find_if(all.begin(), all.end(),
                                      [](const Model& each) { return !each.status_oid.empty(); });
  const std::string_view oid = networked != all.end() ? networked->get().status_oid : "";

  std::unique_ptr<Interview> interview;
  std::optional<Identity> identity;
  for (const Model* model : models) {
    // A serial port is opened again with each family's settings.
    if (!interview || interview->is_serial()) {
      if (interview) interview->end();
      interview.reset();
      interview = std::make_unique<Interview>(make_link({model->serial, oid}), clock);
      // SNMP is outside the data stream, and so comes first.
      if (!oid.empty()) identity = interview->ask_aside(way_of(*networked));
    }
    if (!identity) identity = interview->ask(way_of(*model));
    if (identity) break;
  }
  if (interview) interview->end();
  return identity;
}

}  // namespace

std::optional<Identity> identify(const MakeLink& make_link, Clock& clock, const Model* expected) {
  return ask_in_turn(make_link, clock, candidates(expected, false));
}

std::optional<Identity> identify(const DeviceUri& uri, Clock& clock, const Model* expected) {
  const MakeLink make = [&](const LinkDefaults& defaults) {
    DeviceUri tried = uri;
    // A second stop bit is the right even parity bit for each byte of DLE EOT 1.
    if (uri.scheme.ends_with("serial") && defaults.serial.parity == Parity::none) {
      tried.parameters.emplace("stop", "2");
    }
    return make_link(tried, defaults, clock);
  };
  return ask_in_turn(make, clock, candidates(expected, uri.scheme == "platen-irda"));
}

}  // namespace platen::setup
