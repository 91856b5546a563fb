#include "printers/b_sp2d/commands.hpp"

#include "base/text.hpp"

namespace platen::b_sp2d {
namespace {

constexpr Byte kEscape = 0x1B;
constexpr Byte kLineFeed = 0x0A;
constexpr Byte kNul = 0x00;

std::string digits(int number, std::size_t count) {
  std::string text = concat(number);
  if (text.size() < count) text.insert(0, count - text.size(), '0');
  return text;
}

std::string signed_digits(int number, std::size_t count) {
  return number < 0 ? concat('-', digits(-number, count)) : concat('+', digits(number, count));
}

// "D" makes a coordinate count dots: in 0.1 mm only every fourth dot has an exact value.
std::string graphic_origin_and_width(Rect area) {
  return concat("SG;", digits(area.left, 4), "D,", digits(area.top, 4), "D,",
                digits(area.width, 4));
}

}  // namespace

Bytes command(std::string_view text, ByteView data) {
  Bytes bytes{kEscape};
  append(bytes, text);
  append(bytes, data);
  append(bytes, {kLineFeed, kNul});
  return bytes;
}

Bytes select_tpcl_mode() { return command("M;A"); }

Bytes set_label_size(LabelSize size) {
  return command(concat('D', digits(size.pitch.value, 4), ',',
                        digits(Tenths::holding(kHeadDots).value, 4), ',',
                        digits(size.print_length.value, 4)));
}

Bytes adjust_position(Tenths back) {
  constexpr std::string_view reserved = ",+000,+00";
  return command(concat("AX;", signed_digits(back.value, 3), reserved));
}

Bytes adjust_density(int steps) {
  constexpr std::string_view direct_thermal = ",1";
  return command(concat("AY;", signed_digits(steps, 2), direct_thermal));
}

Bytes clear_image_buffer() { return command("C"); }

// The reserved fields of this command and the next are as in the manual's examples.
Bytes issue_labels(int count, Sensor sensor) {
  constexpr char no_status_response = '0';
  return command(concat("XS;I,", digits(count, 4), ",000", static_cast<char>(sensor), "C300",
                        no_status_response));
}

Bytes feed_label(Sensor sensor) { return command(concat('T', static_cast<char>(sensor), "0C30")); }

Bytes request_status() { return command("WS"); }

Bytes draw_topix_graphic(Rect area, ByteView compressed_rows) {
  // Not the head's resolution: 0300 draws dot for dot and 0150 doubles.
  constexpr std::string_view unscaled_topix = ",0300,3,";
  const int length = static_cast<int>(compressed_rows.size());
  Bytes data{high_byte(length), low_byte(length)};
  append(data, compressed_rows);
  return command(concat(graphic_origin_and_width(area), unscaled_topix), data);
}

Bytes draw_plain_graphic(Rect area, ByteView rows) {
  constexpr std::string_view eight_dots_a_byte = ",1,";
  return command(
      concat(graphic_origin_and_width(area), ',', digits(area.height, 4), eight_dots_a_byte), rows);
}

}  // namespace platen::b_sp2d
