#include "cups/pre_filter.hpp"

#include <unistd.h>

#include "base/text.hpp"
#include "cups/job_options.hpp"
#include "cups/library_guard.hpp"
#include "cups/messages.hpp"
#include "job/limits.hpp"
#include "os/bounded_read.hpp"
#include "os/cancel.hpp"

namespace platen::cups {
namespace {

bool is_one_of(std::string_view value, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return equal_ignoring_case(value, word); });
}

bool is_off(std::string_view value) { return is_one_of(value, {"false", "no", "off", "none", ""}); }

// Print dialogs send many of these with values that ask for nothing.
bool asks_for_layout(const std::string& options) {
  for (const char* name : {"fit-to-page", "fitplot", "fill", "crop-to-fit", "mirror", "booklet",
                           "page-border", "page-label", "ppi", "scaling", "natural-scaling"}) {
    if (!is_off(given_option(options, name).value_or(""))) return true;
  }
  return !is_one_of(given_option(options, "print-scaling").value_or("auto"),
                    {"auto", "auto-fit"}) ||
         given_option(options, "number-up").value_or("1") != "1" ||
         !is_one_of(given_option(options, "position").value_or("center"), {"center"});
}

std::optional<fit::Turn> requested_turn(const std::string& options) {
  if (!is_off(given_option(options, "landscape").value_or(""))) return fit::Turn::left;
  const std::string orientation = given_option(options, "orientation-requested").value_or("");
  if (orientation == "4") return fit::Turn::left;
  if (orientation == "5") return fit::Turn::right;
  if (orientation == "6") return fit::Turn::half;
  if (orientation == "3" || is_off(given_option(options, "pdfAutoRotate").value_or("true"))) {
    return fit::Turn::none;
  }
  return std::nullopt;
}

}  // namespace

std::optional<fit::Wishes> read_wishes(const Job& job, const std::string& options) {
  if (job.settings.is("Fit", "None") || asks_for_layout(options)) return std::nullopt;
  return fit::Wishes{job.settings.is("Fit", "Page"), requested_turn(options)};
}

void filter_document(const Invocation& invocation,
                     const std::function<std::optional<Bytes>(ByteView)>& rewrite) {
  const Bytes input =
      read_at_most(kMostDocumentBytes, invocation.open_input().get(), "the document");
  std::optional<Bytes> output;
  try {
    const LibraryGuard guard;
    if (cancel_requested()) throw Cancelled();
    output = rewrite(input);
  } catch (const PastLimit&) {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& failure) {
    send_message("INFO", concat("The document was not fitted to the paper: ", failure.what()));
  }
  write_all(STDOUT_FILENO, output ? *output : input, "the next filter");
}

}  // namespace platen::cups
