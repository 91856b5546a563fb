#include "cups/messages.hpp"

#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <new>

#include "base/text.hpp"
#include "os/cancel.hpp"

namespace platen::cups {
namespace {

// cupsd cuts a line at 2047 bytes and reads the rest as a message of its own.
constexpr std::size_t kLongestText = 1000;

volatile std::sig_atomic_t destination = STDERR_FILENO;

std::string_view shortened(std::string_view text) {
  if (text.size() <= kLongestText) return text;
  const auto continues_character = [](char c) { return (c & 0xC0) == 0x80; };
  std::size_t end = kLongestText;
  while (end > 0 && continues_character(text[end])) --end;
  return text.substr(0, end);
}

}  // namespace

void send_message(std::string_view prefix, std::string_view text) {
  const std::string line = concat(prefix, ": ", one_line(shortened(text)), '\n');
  // One write, since all the programs of a job share the pipe.
  while (write(destination, line.data(), line.size()) < 0 && errno == EINTR) continue;
}

int message_descriptor() { return destination; }
void send_messages_to(int descriptor) { destination = descriptor; }

void report_pages(int number, int copies) { send_message("PAGE", concat(number, " ", copies)); }

int run_reporting(const std::function<int()>& body, int failure_status) {
  watch_for_cancel();
  try {
    return body();
  } catch (const Cancelled&) {
    return 0;
  } catch (const std::bad_alloc&) {
    report_no_memory();
  } catch (const std::exception& error) {
    // A cancel also ends the filters before this one, which cuts its input short.
    if (cancel_requested()) return 0;
    report_error(error.what());
  }
  return failure_status;
}

}  // namespace platen::cups
