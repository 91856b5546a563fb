#pragma once

#include <cstddef>
#include <cstdint>

#include "base/error.hpp"

// Bounds on input, far above anything that people print. docs/limits.md lists them.
namespace platen {

// A refusal that no later stage should be left to cope with.
class PastLimit : public Error {
 public:
  using Error::Error;
};

inline constexpr std::size_t kMegabyte = std::size_t{1} << 20;

inline constexpr int kMostRasterColumns = 32'768;
inline constexpr int kMostRasterRows = 1'000'000;
// A few megabytes of compressed raster could otherwise take minutes to read.
inline constexpr std::uint64_t kMostRasterPixels = 1'000'000'000;
inline constexpr int kMostRasterDpi = 4800;
inline constexpr int kMostCopies = 9999;

// Of one page in a printer's language, which is kept until it is printed.
inline constexpr std::size_t kMostPageBytes = 256 * kMegabyte;
inline constexpr std::size_t kMostPageCommands = 2'000'000;
// A ColorWorks photo is one command.
inline constexpr std::size_t kMostCommandBytes = kMostPageBytes;

// Files that are read whole.
inline constexpr std::size_t kMostDocumentBytes = 256 * kMegabyte;
inline constexpr std::size_t kMostNativeFileBytes = 128 * kMegabyte;
inline constexpr std::size_t kMostTextBytes = 4 * kMegabyte;
inline constexpr std::size_t kMostCommandFileBytes = kMegabyte;

inline constexpr std::size_t kMostDocumentPages = 20'000;
inline constexpr int kLongestPdfPageMetres = 100;
// Above the largest ColorWorks page, 5006 x 14400.
inline constexpr std::uint64_t kMostPicturePixels = 80'000'000;
// Processor time for fitting one page.
inline constexpr int kMostFittingSeconds = 60;

inline constexpr const char* kUnfittedHint = "; -o Fit=None leaves it to CUPS";

}  // namespace platen
