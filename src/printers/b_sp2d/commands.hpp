#pragma once

#include "base/bytes.hpp"
#include "base/units.hpp"

// The commands of TPCL-LE mode, chapter 5 of the manual.
namespace platen::b_sp2d {

inline constexpr Dots kHeadDots = 384;
inline constexpr Dots kMaxGraphicRows = 720;  // 5.11.1, note 3
inline constexpr int kMaxIssueCount = 9999;

// A length in the printer's unit of 0.1 mm.
struct Tenths {
  int value = 0;

  // The shortest length that holds `rows`, at 8 dots a millimetre.
  static constexpr Tenths holding(Dots rows) { return {(rows * 10 + 7) / 8}; }
  static constexpr Tenths of(Millimetres length) { return {nearest_dot(length.value * 10)}; }
  constexpr bool operator==(const Tenths&) const = default;
};

struct LabelSize {
  Tenths pitch;
  Tenths print_length;
  constexpr bool operator==(const LabelSize&) const = default;
};

enum class Sensor : char { none = '0', reflective = '1', transmissive = '2' };

// Frames a command as ESC, text, binary data, LF NUL (5.2.1).
Bytes command(std::string_view text, ByteView data = {});

Bytes select_tpcl_mode();                      // 5.3.3; LABEL and RECEIPT modes take it too
Bytes set_label_size(LabelSize size);          // 5.3.1
Bytes adjust_position(Tenths back);            // 5.4.1
Bytes adjust_density(int steps);               // 5.4.2
Bytes clear_image_buffer();                    // 5.5.1
Bytes issue_labels(int count, Sensor sensor);  // 5.8.1
Bytes feed_label(Sensor sensor);               // 5.8.2
Bytes request_status();                        // 5.15.1; every mode takes it

// 5.11.1. The area starts on a whole byte and has at most kMaxGraphicRows.
Bytes draw_topix_graphic(Rect area, ByteView compressed_rows);
Bytes draw_plain_graphic(Rect area, ByteView rows);

}  // namespace platen::b_sp2d
