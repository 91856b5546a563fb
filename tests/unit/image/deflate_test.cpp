#include <zlib.h>

#include <algorithm>
#include <random>

#include "image/huffman.hpp"
#include "image/row_deflater.hpp"
#include "support/fixtures.hpp"

#include "support/check.hpp"

namespace platen::test {
namespace {

// zlib checks the codes, the distances and the checksum. Returns the size of the stream.
std::size_t check_round_trip(ByteView rows, std::size_t row_bytes) {
  const Bytes stream = zlib_stream(rows, row_bytes);
  Bytes back(rows.size());
  uLongf made = back.size();
  uLong used = stream.size();
  assert_int_equal(uncompress2(back.data(), &made, stream.data(), &used), Z_OK);
  assert_int_equal(used, stream.size());
  assert_int_equal(made, rows.size());
  assert_bytes_equal(back, rows);
  return stream.size();
}

Bytes noise(std::size_t size, unsigned seed, unsigned values = 256) {
  std::mt19937 random(seed);
  Bytes bytes(size);
  for (Byte& byte : bytes) byte = static_cast<Byte>(random() % values);
  return bytes;
}

}  // namespace

TEST(zlib_reads_back_bitmaps_of_any_shape) {
  for (unsigned seed = 1; seed <= 150; ++seed) {
    const Bitmap dots = random_bitmap({Dots(1 + seed * seed % 900), Dots(1 + seed * 7 % 60)}, seed);
    check_round_trip(dots.bytes(), dots.row_bytes());
  }
}

TEST(zlib_reads_back_runs_of_every_length) {
  for (std::size_t length = 1; length <= 3 * kLongestMatch + 4; ++length) {
    check_round_trip(Bytes(length, 0xAA), length);
  }
}

TEST(rows_repeat_as_far_back_as_the_window_reaches) {
  for (const std::size_t row_bytes : {2, 5, 97, 4096, 4097, 24'577, 32'768, 32'769, 65'540}) {
    const Bytes row = noise(row_bytes, 1);
    Bytes rows;
    for (int y = 0; y < 3; ++y) append(rows, row);
    const std::size_t size = check_round_trip(rows, row_bytes);
    if (row_bytes <= kFarthestMatch) assert_in_range(size, 1, row_bytes * 11 / 10 + 100);
  }
}

TEST(noise_hardly_grows) {
  assert_in_range(check_round_trip(noise(200'000, 2), 100), 200'000, 200'400);
  for (const unsigned values : {2, 3, 16}) check_round_trip(noise(100'000, 3, values), 100);
}

TEST(codes_are_complete_and_no_longer_than_allowed) {
  std::vector<std::uint32_t> fibonacci{1, 1};
  while (fibonacci.size() < 40) fibonacci.push_back(fibonacci.back() + fibonacci.end()[-2]);
  for (const auto& counts : {fibonacci, {0, 0, 0}, {7, 0, 0}, {0, 0, 7}}) {
    for (const int longest : {7, 15}) {
      const std::vector<HuffmanCode> codes = huffman_codes(counts, longest);
      std::vector<int> uses(1 << longest);
      for (std::size_t symbol = 0; symbol < counts.size(); ++symbol) {
        const auto [bits, length] = codes[symbol];
        assert_in_range(length, counts[symbol] > 0 ? 1 : 0, longest);
        for (std::size_t i = bits; length > 0 && i < uses.size(); i += 1U << length) ++uses[i];
      }
      assert_int_equal(std::count(uses.begin(), uses.end(), 1), uses.size());
    }
  }
}

}  // namespace platen::test
