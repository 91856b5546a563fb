#pragma once

#include <array>
#include <string_view>

namespace platen::test {

// The widths of bars and spaces, in modules, as zint encodes them.
inline constexpr std::string_view kCode128 = "2112321122321311233311212411121331212331112";
inline constexpr std::string_view kCode93 =
    "1111411311211111232111132112212212111113212111131112131111411";
inline constexpr std::string_view kEan13 =
    "11132111123111414113121122211111141114111411311214112221111";
inline constexpr std::string_view kEan8 = "1113112111414111213111111231321113121132111";
inline constexpr std::string_view kUpcE = "111231121221321221211142221111111";
inline constexpr std::string_view kCode39 =
    "12112121112111121121121111212121121111211212121111121121211";
inline constexpr std::string_view kItf = "1111311311113331311311133113331111311";
inline constexpr std::string_view kCodabar =
    "1122121111211211111112211111221121111211121111211212112";

inline constexpr std::array kExamples = {kCode128, kCode93, kEan13, kEan8,
                                         kUpcE,    kCode39, kItf,   kCodabar};

}  // namespace platen::test
