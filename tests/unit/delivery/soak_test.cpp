#include <algorithm>
#include <cstdlib>
#include <random>

#include "delivery/bench.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::test;

namespace {

constexpr int kPages = 1000;

class Gremlin {
 public:
  Gremlin(Bench& bench, unsigned seed, bool breaks_links)
      : bench_(bench), random_(seed), breaks_links_(breaks_links) {
    for (const std::string& fault : bench.printer->faults()) {
      if (fault == "paper-out" || fault == "cover-open" || fault == "jam") faults_.push_back(fault);
    }
    rest(0s);
  }

  int faults = 0;
  int breaks = 0;

 private:
  Duration between(Duration least, Duration most) {
    return least + Duration(random_() % (most - least).count());
  }
  void rest(Duration after) {
    bench_.at(after + between(100ms, 15s), [this] { strike(); });
  }
  void strike() {
    const unsigned kind = breaks_links_ ? random_() % 4 : 0;
    const Duration length = between(2s, 12s);
    ++(kind < 2 ? faults : breaks);
    if (kind < 2) {
      const std::string& fault = faults_[random_() % faults_.size()];
      bench_.printer->control("set " + fault);
      bench_.control_at(length, "clear " + fault);
    } else if (kind == 2) {
      bench_.link.drop();
    } else {
      bench_.printer->control("power off");
      bench_.control_at(length, "power on");
    }
    rest(length);
  }

  Bench& bench_;
  std::mt19937 random_;
  bool breaks_links_;
  std::vector<std::string> faults_;
};

unsigned seed() {
  const char* given = std::getenv("PLATEN_SEED");
  return given == nullptr ? 1 : parse_int(given).value_or(1);
}

// Every page comes out, first in order, and again only as often as the log says it may.
std::string fault_in_paper(const Bench& bench) {
  std::vector<int> times(kPages + 1);
  int highest = 0;
  for (const int page : bench.paper) {
    if (page == kSpoiled) continue;
    if (page > highest + 1) return concat(bench.model.name, " lost page ", highest + 1);
    highest = std::max(highest, page);
    if (times[page]++ > 0 &&
        times[page] > 1 + bench.warnings_with(concat("Page ", page, " was not confirmed"))) {
      return concat(bench.model.name, " repeated page ", page, " without saying so");
    }
  }
  return highest == kPages ? "" : concat(bench.model.name, " ended at page ", highest);
}

}  // namespace

TEST(faults_alone_repeat_no_page) {
  for (const Kit& kit : kKits) {
    Bench bench(kit);
    Gremlin gremlin(bench, seed(), false);
    bench.deliver(bench.job(1, kPages), 10h);
    assert_text_equal(fault_in_paper(bench), "");
    assert_int_equal(bench.paper.size(), kPages);
    assert_int_equal(bench.counted, kPages);
    assert_true(gremlin.faults >= 20);
  }
}

TEST(dropped_connections_and_power_cuts_lose_no_page) {
  for (const Kit& kit : kKits) {
    Bench bench(kit, {.bytes_per_second = 40'000});
    Gremlin gremlin(bench, seed(), true);
    bench.deliver(bench.job(1, kPages), 10h);
    assert_text_equal(fault_in_paper(bench), "");
    assert_int_equal(bench.counted, kPages);
    assert_true(gremlin.faults >= 10 && gremlin.breaks >= 10);
    const auto spoiled = std::count(bench.paper.begin(), bench.paper.end(), kSpoiled);
    assert_true(spoiled <= gremlin.breaks);
    // At most two pages are ever in flight without a counter to settle them.
    assert_true(static_cast<int>(bench.paper.size() - spoiled) - kPages <= 2 * gremlin.breaks);
    print_message("%s: %d faults, %d breaks, %d repeated, %d spoiled\n", bench.model.name.c_str(),
                  gremlin.faults, gremlin.breaks,
                  static_cast<int>(bench.paper.size() - spoiled - kPages),
                  static_cast<int>(spoiled));
  }
}
