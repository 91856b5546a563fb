#include <utility>

#include "base/text.hpp"
#include "cups/status_messages.hpp"
#include "printers/conditions.hpp"
#include "tools/status_text.hpp"
// cmocka comes last.
#include "support/check.hpp"

namespace platen::test {
namespace {

struct Scheduler {
  explicit Scheduler(std::string_view reasons = "none")
      : job([this](std::string_view prefix,
                   std::string_view text) { lines += concat(prefix, ": ", text, '\n'); },
            reasons) {}
  std::string take() { return std::exchange(lines, {}); }

  std::string lines;
  cups::JobObserver job;
};

Condition no_paper() { return {reason::kMediaEmpty, Severity::error, "Load paper."}; }
Condition low_ink() { return {reason::kInkLow, Severity::warning, "Ink is low."}; }

}  // namespace

TEST(a_fault_comes_and_goes) {
  Scheduler cups;
  cups.job.show({});
  assert_text_equal(cups.take(), "");
  cups.job.show({{no_paper(), low_ink()}});
  assert_text_equal(cups.take(),
                    "INFO: Load paper.\nSTATE: +marker-supply-low-warning,media-empty-error\n");
  cups.job.warn("Page 2 may repeat.");
  assert_text_equal(cups.take(), "WARNING: Page 2 may repeat.\nINFO: Load paper.\n");
  cups.job.show({{low_ink()}});
  assert_text_equal(cups.take(), "INFO: Ink is low.\nSTATE: -media-empty-error\n");
  cups.job.show({});
  assert_text_equal(cups.take(),
                    "INFO: The printer is ready.\nSTATE: -marker-supply-low-warning\n");
  cups.job.inform("Unconfirmed.");
  cups.job.show({});
  cups.job.count_page(3, 0);
  cups.job.count_page(3, 2);
  assert_text_equal(cups.take(), "INFO: Unconfirmed.\nPAGE: 3 2\n");
}

TEST(only_our_own_stale_reasons_are_cleared) {
  Scheduler cups("paused,cover-open-error,media-empty-error,cups-missing-filter-warning");
  cups.job.show({{no_paper()}});
  assert_text_equal(cups.take(),
                    "INFO: Load paper.\nSTATE: +media-empty-error\nSTATE: -cover-open-error\n");
  cups.job.show({{no_paper()}});
  assert_text_equal(cups.take(), "");
}

TEST(reasons_are_spelt_as_cups_needs) {
  assert_text_equal(state_reason(reason::kOffline, Severity::error), "offline-report");
  assert_text_equal(state_reason(reason::kConnecting, Severity::report), "connecting-to-device");
  for (const Reason& reason : all_reasons()) {
    assert_true(reason.keyword != "paused");
    // The limits of a PPD's option keywords and translation strings.
    assert_in_range(state_reason(reason.keyword, Severity::warning).size(), 1, 40);
    assert_in_range(reason.text.size(), 1, 80);
  }
}

TEST(supplies_become_markers_once) {
  Scheduler cups;
  const Status status{.supplies = {{"Cyan ink", "ink-cartridge", "#00FFFF", 60},
                                   {"Box\"' x=1\n", "waste-ink", "none", -2}}};
  cups.job.show(status);
  assert_text_equal(cups.take(),
                    "ATTR: marker-names='\"Cyan ink\"','\"Box x=1?\"'\n"
                    "ATTR: marker-types=ink-cartridge,waste-ink\n"
                    "ATTR: marker-colors=#00FFFF,none\n"
                    "ATTR: marker-low-levels=10,10\n"
                    "ATTR: marker-high-levels=100,100\n"
                    "ATTR: marker-levels=60,-2\n");
  cups.job.show({});
  cups.job.show(status);
  assert_text_equal(cups.take(), "");
}

TEST(status_as_text) {
  assert_text_equal(status_for_people({}), "State:           ready\n");
  assert_text_equal(status_as_json({}),
                    R"({"ready":true,"conditions":[],"loaded":null,"supplies":[]})"
                    "\n");
  const Status status{{{reason::kCoverOpen, Severity::error, "\"A\\\n"}},
                      {{"Battery", "other", "none", 40}, {"Box", "waste-ink", "none", -2}},
                      "62x29mm"};
  assert_text_equal(status_for_people(status),
                    "State:           cannot print\n"
                    "Error:           \"A\\? (cover-open)\n"
                    "Paper:           62x29mm\n"
                    "Battery:         about 40% left\n"
                    "Box:             level unknown\n");
  assert_text_equal(status_as_json(status),
                    R"({"ready":false,"conditions":[{"keyword":"cover-open","severity":"error",)"
                    R"("message":"\"A\\\u000A"}],"loaded":"62x29mm","supplies":[)"
                    R"({"name":"Battery","type":"other","colour":"none","level":40},)"
                    R"({"name":"Box","type":"waste-ink","colour":"none","level":null}]})"
                    "\n");
}

}  // namespace platen::test
