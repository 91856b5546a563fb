// Rasters, through the image pipeline and an encoder into the emulator. The input is a model, a
// stock, settings, a form and the raster.

#include "cups/raster_reader.hpp"
#include "printing.hpp"

namespace platen::fuzz {
namespace {

// Most of a header is never read, so this form gives only the fields that are.
Bytes from_short_form(Input& input) {
  constexpr std::size_t header_bytes = 1796;
  constexpr std::pair<int, int> fields[] = {{276, 300}, {340, 344}, {352, 360}, {372, 380},
                                            {384, 404}, {420, 424}, {428, 452}};
  Bytes raster;
  append(raster, "RaS2");
  const std::size_t header = raster.size();
  raster.resize(header + header_bytes);
  for (const auto& [from, to] : fields) {
    for (int at = from; at < to; ++at) raster[header + at] = input.byte();
  }
  append(raster, input.rest());
  return raster;
}

}  // namespace

void run(Input& input) {
  const Model& model = input.model();
  const Stock& stock = input.one_of(model.stocks);
  const Job job{model, input.settings(model), stock};
  const Bytes raster = input.below(2) == 0 ? input.rest() : from_short_form(input);
  Input unread(raster);
  const auto source = cups::open_raster([&](std::span<Byte> to) {
    const Bytes piece = unread.take(to.size());
    std::copy(piece.begin(), piece.end(), to.begin());
    return piece.size();
  });
  print_and_check(job, *source);
}

}  // namespace platen::fuzz

// libcups reserves a row, which it does not touch, before Platen sees the header and refuses it.
// This makes that fail as it does under `ulimit -v`. An outsize `new` is still a finding.
extern "C" const char* __asan_default_options() {
  return "allocator_may_return_null=1:max_allocation_size_mb=512";
}
