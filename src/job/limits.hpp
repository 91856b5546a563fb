#pragma once

#include <cstddef>

// Bounds on input, far above anything that people print.
namespace platen {

inline constexpr int kMostRasterColumns = 32'768;
inline constexpr int kMostRasterRows = 1'000'000;
inline constexpr int kMostRasterDpi = 4800;
inline constexpr int kMostCopies = 9999;
// Of one page in a printer's language, which is kept until it is printed.
inline constexpr std::size_t kMostPageBytes = std::size_t{256} << 20;

}  // namespace platen
