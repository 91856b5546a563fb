#pragma once

#include "job/job.hpp"
#include "os/file.hpp"

namespace platen::cups {

// Fills the buffer's start with the next bytes, and returns how many: 0 at the end.
using ReadBytes = std::function<std::size_t(std::span<Byte>)>;

// CUPS raster (versions 1 to 3), PWG raster or Apple raster. Each page has the copies its header
// asks for. Throws Error if the stream is none of these.
std::unique_ptr<PageSource> open_raster(ReadBytes read);
std::unique_ptr<PageSource> open_raster(Descriptor file);

}  // namespace platen::cups
