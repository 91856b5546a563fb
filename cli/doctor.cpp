#include "subcommands.hpp"
#include "tools/doctor/examination.hpp"

namespace platen::cli {
namespace {

using doctor::Verdict;

constexpr int kBrokenStatus = 1;
constexpr int kNotReadyStatus = 3;
constexpr int kUsualWaitSeconds = 15;
constexpr int kLongestWaitSeconds = 600;
constexpr std::size_t kVerdictColumn = 9;
constexpr std::size_t kTopicColumn = 11;

std::string_view word_for(Verdict verdict) {
  if (verdict == Verdict::good) return "ok";
  if (verdict == Verdict::unchecked) return "skipped";
  return verdict == Verdict::warning ? "WARNING" : "FAULT";
}

int run(const Arguments& arguments) {
  const std::chrono::seconds patience(
      arguments.number("wait", 1, kLongestWaitSeconds, kUsualWaitSeconds));
  int status = 0;
  doctor::examine(arguments.optional_operand("QUEUE"), patience, [&](const doctor::Finding& found) {
    print_line(concat(padded(word_for(found.verdict), kVerdictColumn),
                      padded(found.topic, kTopicColumn), one_line(found.text)));
    if (!found.cure.empty()) {
      print_line(padded("", kVerdictColumn + kTopicColumn) + one_line(found.cure));
    }
    if (found.verdict == Verdict::broken) status = kBrokenStatus;
    if (found.verdict == Verdict::not_ready && status == 0) status = kNotReadyStatus;
  });
  return status;
}

}  // namespace

Subcommand doctor_command() {
  return {"doctor",
          "[-w SECONDS] [QUEUE]",
          "Find why a queue does not print; exits with 1 for the set-up, 3 for the printer",
          {{'w', "wait", "SECONDS", "how long the printer may take to answer; 15 otherwise"}},
          "platen doctor labels",
          run};
}

}  // namespace platen::cli
