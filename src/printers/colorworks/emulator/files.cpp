#include "printers/colorworks/emulator/files.hpp"

#include <fnmatch.h>

#include <algorithm>

#include "printers/colorworks/emulator/graphic_data.hpp"

namespace platen::colorworks {
namespace {

constexpr int kLargestField = 9'999'999;  // ^GF
// The drives' sizes are not published; these only bound the emulator's memory.
constexpr int kLargestFile = 250'000'000;
constexpr std::size_t kMostStoredBytes = 500'000'000;
constexpr std::size_t kMostFiles = 999;

// Checks "d:name.extension" and returns it. An omitted extension is `extension`.
std::string checked_path(std::string_view path, std::string_view extension = {}) {
  if (path.size() < 2 || path[1] != ':' || path.find_first_of("REBA") != 0) {
    throw Error("\"", excerpt(path), "\" does not start with drive R:, E:, B: or A:");
  }
  const std::size_t dot = std::min(path.find('.'), path.size());
  if (dot < 3 || dot > 10) throw Error("a file name has 1 to 8 characters");
  const std::string_view given = dot < path.size() ? path.substr(dot + 1) : extension;
  if (given.empty() || given.size() > 3 || (!extension.empty() && given != extension)) {
    throw Error("\"", excerpt(path), "\" has a wrong or missing extension");
  }
  return concat(path.substr(0, dot), '.', given);
}

Bytes read_data(std::string_view data, bool binary, std::size_t size, std::size_t row_bytes) {
  if (!binary) return decode_text_data(data, size, row_bytes);
  if (data.size() != size) throw Error("the data has ", data.size(), " bytes, not ", size);
  return {data.begin(), data.end()};
}

Bitmap read_bitmap(std::string_view data, bool binary, int size, int row_bytes) {
  if (size % row_bytes != 0) throw Error("the ", size, " bytes are not whole rows of ", row_bytes);
  const Bytes rows = read_data(data, binary, size, row_bytes);
  Bitmap bitmap(row_bytes * 8, size / row_bytes);
  auto from = rows.begin();
  for (Dots y = 0; y < bitmap.height(); ++y, from += row_bytes) {
    std::copy_n(from, row_bytes, bitmap.row(y).begin());
  }
  return bitmap;
}

std::size_t bytes_in(const Graphic& graphic) {
  const auto* bitmap = std::get_if<Bitmap>(&graphic);
  return bitmap != nullptr ? bitmap->bytes().size() : std::get<Picture>(graphic).rgb.size();
}

}  // namespace

Bitmap field_graphic(const Parameters& parameters) {
  const std::string_view format = parameters.choice(0, "A/B/C");
  if (format == "C") throw Error("the manual does not define the compression of format C");
  const int size = parameters.number(1, 1, kLargestField);
  if (parameters.number(2, 1, kLargestField) != size) {
    throw Error("the data size and the graphic size differ");
  }
  return read_bitmap(parameters.rest(4), format == "B", size, parameters.number(3, 1, size));
}

void Files::save_file(const Parameters& parameters) {
  const bool binary = parameters.choice(1, "A/B/P") == "B";
  const std::string_view type = parameters.choice(2, "E/G/P/T/BGD/UCL");
  const int size = parameters.number(3, 1, kLargestFile);
  const std::string_view data = parameters.rest(5);
  if (type == "P") {
    const std::string path = checked_path(parameters.text(0), "PNG");
    store(path, decode_png(read_data(data, binary, size, 0)));
  } else if (type == "G") {
    const std::string path = checked_path(parameters.text(0), "GRF");
    store(path, read_bitmap(data, binary, size, parameters.number(4, 1, size)));
  } else {
    tray_.add_event(concat("file not kept ", excerpt(parameters.text(0))));
  }
}

void Files::save_graphic(const Parameters& parameters) {
  const std::string path = checked_path(parameters.text(0), "GRF");
  const int size = parameters.number(1, 1, kLargestFile);
  store(path, read_bitmap(parameters.rest(3), false, size, parameters.number(2, 1, size)));
}

void Files::store(const std::string& path, Graphic graphic) {
  graphics_.erase(path);
  std::size_t total = bytes_in(graphic);
  for (const auto& file : graphics_) total += bytes_in(file.second);
  if (total > kMostStoredBytes || graphics_.size() >= kMostFiles)
    throw Error("the drives are full");
  if (path[0] != 'R') tray_.add_event(concat("permanent save ", excerpt(path)));
  graphics_.emplace(path, std::move(graphic));
}

void Files::remove(std::string_view pattern) {
  std::string glob;
  for (const char character : checked_path(pattern)) {
    if (character == '?' || character == '[' || character == '\\') glob += '\\';
    glob += character;
  }
  if (glob.find('*') != std::string::npos) {
    tray_.add_event(concat("wildcard delete ", excerpt(pattern)));
  }
  std::erase_if(graphics_, [&](const auto& file) {
    return fnmatch(glob.c_str(), file.first.c_str(), 0) == 0;
  });
}

void Files::erase_drive(std::string_view drive) {
  std::erase_if(graphics_, [&](const auto& file) { return file.first.starts_with(drive); });
}

const Graphic& Files::find(std::string_view path) const {
  const auto file = graphics_.find(checked_path(path));
  if (file == graphics_.end()) throw Error("no graphic ", excerpt(path), " is stored");
  return file->second;
}

}  // namespace platen::colorworks
