#pragma once

#include "emulation/device/firmware.hpp"

// What the virtual printer sends (3.4.2, 5.15, 8.16).
namespace platen::b_sp2d::emulated {

struct State {
  Byte label_code;  // in LABEL and RECEIPT mode
  std::string_view tpcl_code;
};

inline constexpr State kIdle{0x00, "00"};
inline constexpr State kCoverIsOpen{0x01, "01"};
inline constexpr State kOperating{0x0B, "02"};
inline constexpr State kIssueEnded{0x10, "40"};
inline constexpr State kFeedEnded{0x10, "41"};

enum class Noticed { at_once, in_motion, after_label };

struct Trouble {
  std::string_view fault;
  State state;
  Noticed noticed = Noticed::at_once;
  bool resumable = false;  // 8.3.3, 8.3.4
};

inline constexpr std::string_view kSyntaxError = "syntax-error";
inline constexpr std::string_view kCommunicationError = "communication-error";
inline constexpr std::string_view kBatteryEmpty = "battery-empty";
inline constexpr std::string_view kLastLabel = "last-label";

inline constexpr Trouble kTroubles[] = {
    {device::kCoverOpen, {0x05, "15"}, Noticed::in_motion, true},
    {device::kPaperOut, {0x04, "13"}, Noticed::in_motion, true},
    {device::kJam, {0x03, "11"}, Noticed::in_motion},
    {kLastLabel, {0x0D, "09"}, Noticed::after_label, true},
    {kSyntaxError, {0x02, "06"}},
    {"head-broken", {0x06, "17"}},
    {"overheated", {0x07, "18"}},
    {"flash-write-error", {0x08, "50"}},
    {"flash-erase-error", {0x09, "51"}},
    {"flash-full", {0x0E, "54"}},
    {kBatteryEmpty, {0x0A, "36"}},
    {kCommunicationError, {0x0C, "07"}},
};

Bytes label_status(int printer_id, State state, int battery);
Bytes tpcl_status(State state, bool requested, int labels_left);

// The reply to [ESC] WX, WV or IT.
Bytes information(std::string_view command, std::string_view mode);

}  // namespace platen::b_sp2d::emulated
