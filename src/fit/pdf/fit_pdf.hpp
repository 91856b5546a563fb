#pragma once

#include "base/bytes.hpp"
#include "fit/plan.hpp"

// pdftopdf forces every page to the job's paper size, and turns it by rules of its own. So a
// fitted page passes it packed inside a page of that size, and is unpacked behind it.
namespace platen::fit {

// Both return nothing if the document is right as it is, and throw if they cannot read it.
std::optional<Bytes> fit_pdf(ByteView pdf, const Paper& paper, const Wishes& wishes,
                             const Warn& warn);
std::optional<Bytes> unpack_pdf(ByteView pdf);

}  // namespace platen::fit
