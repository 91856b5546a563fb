#pragma once

#include "cups/invocation.hpp"
#include "fit/plan.hpp"

// What the filters that fit documents share.
namespace platen::cups {

// Nothing if the job's options leave the layout to the application or to CUPS.
std::optional<fit::Wishes> read_wishes(const Job& job, const std::string& options);

// Writes what `rewrite` makes of the input. If that is nothing, or it fails, the input goes on
// unchanged: a later filter may cope with it, or else reports what is wrong. Only a document
// that is past a limit, or too large for the memory, is refused.
void filter_document(const Invocation& invocation,
                     const std::function<std::optional<Bytes>(ByteView)>& rewrite);

}  // namespace platen::cups
