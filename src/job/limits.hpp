#pragma once

// Bounds on input, far above anything that people print.
namespace platen {

inline constexpr int kMostRasterColumns = 32'768;
inline constexpr int kMostRasterRows = 1'000'000;
inline constexpr int kMostRasterDpi = 4800;
inline constexpr int kMostCopies = 9999;

}  // namespace platen
