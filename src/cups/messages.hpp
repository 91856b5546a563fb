#pragma once

#include <functional>
#include <string_view>

// The lines on standard error through which filters and backends talk to the scheduler.
namespace platen::cups {

// "PREFIX: text". Whatever `text` holds, the scheduler reads it as this one message.
void send_message(std::string_view prefix, std::string_view text);

// Where the lines go: standard error, unless a LibraryGuard has moved it.
int message_descriptor();
void send_messages_to(int descriptor);

inline void report_error(std::string_view text) { send_message("ERROR", text); }
inline void report_warning(std::string_view text) { send_message("WARNING", text); }

inline void report_no_memory() { report_error("The job needs more memory than there is"); }

void report_pages(int number, int copies);

// Runs the body of a filter or backend and returns its exit status. A failure becomes one ERROR
// line and `failure_status`; a cancel is a success.
int run_reporting(const std::function<int()>& body, int failure_status = 1);

}  // namespace platen::cups
