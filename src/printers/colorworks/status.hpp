#pragma once

#include "printers/dialogue.hpp"

// The ~H(S and ~H(Q queries, and Appendix B.
namespace platen::colorworks {

// The values in the replies to one request; empty where none came.
struct StatusReplies {
  std::string state;
  std::string error;
  std::string fatal_error;
  std::string paused;
  std::string panel;
  std::string warnings;
  std::string inks;
  std::string maintenance_box;
  std::string counter;
};

// The state is asked first and the counter last, so that a count is never older than an idle state.
Bytes request_status();

// Files the text between an STX and an ETX. A state begins a new set; a counter completes it, and
// then the result is true.
bool file_reply(StatusReplies& replies, std::string_view text);

// Nothing if a reply that matters is missing or damaged.
std::optional<Report> decode_status(const StatusReplies& replies);

}  // namespace platen::colorworks
