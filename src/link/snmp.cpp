#include "link/snmp.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace platen::snmp {
namespace {

enum Tag : Byte {
  kInteger = 0x02,
  kOctetString = 0x04,
  kNull = 0x05,
  kObjectIdentifier = 0x06,
  kSequence = 0x30,
  kGetRequest = 0xA0,
  kGetResponse = 0xA2,
};
constexpr Byte kMore = 0x80;  // in a length, and in a digit of an identifier
constexpr std::uint32_t kVersion1 = 0;

Bytes element(Tag tag, std::initializer_list<ByteView> parts) {
  Bytes content;
  for (const ByteView part : parts) append(content, part);
  const int size = static_cast<int>(content.size());
  Bytes bytes{tag};
  if (size >= kMore) append(bytes, {kMore | 2, high_byte(size)});
  bytes.push_back(low_byte(size));
  append(bytes, content);
  return bytes;
}

Bytes integer(std::uint32_t value) {
  Bytes digits;
  do {
    digits.push_back(static_cast<Byte>(value));
    value >>= 8;
  } while (value != 0 || digits.back() >= 0x80);
  std::reverse(digits.begin(), digits.end());
  return element(kInteger, {digits});
}

Bytes identifier_digits(std::string_view oid) {
  std::vector<int> arcs;
  for (const std::string& arc : split(oid.substr(oid.starts_with('.') ? 1 : 0), '.')) {
    arcs.push_back(parse_int(arc).value_or(-1));
  }
  if (arcs.size() < 2 || *std::min_element(arcs.begin(), arcs.end()) < 0) {
    throw Error("\"", oid, "\" is not an SNMP object identifier");
  }
  arcs[1] += 40 * arcs[0];
  Bytes digits;
  for (const int arc : std::span(arcs).subspan(1)) {
    for (int shift = 28; shift > 0; shift -= 7) {
      if (arc >> shift != 0) digits.push_back(kMore | low_byte(arc >> shift));
    }
    digits.push_back(low_byte(arc & 0x7F));
  }
  return digits;
}

// Takes elements off the front of some bytes. After a mismatch they are all empty.
class Reader {
 public:
  explicit Reader(ByteView bytes) : rest_(bytes) {}

  ByteView take(Tag tag) {
    if (rest_.size() < 2 || rest_[0] != tag) return fail();
    std::size_t size = rest_[1];
    std::size_t start = 2;
    if (size >= kMore) {
      start += size - kMore;
      if (start > 6 || start > rest_.size()) return fail();
      size = big_endian(rest_.subspan(2, start - 2));
    }
    if (size > rest_.size() - start) return fail();
    const ByteView content = rest_.subspan(start, size);
    rest_ = rest_.subspan(start + size);
    return content;
  }

  void enter(Tag tag) { rest_ = take(tag); }

  bool take_integer(std::uint32_t expected) {
    const ByteView digits = take(kInteger);
    return !digits.empty() && digits.size() <= 5 && big_endian(digits) == expected;
  }

 private:
  static std::uint64_t big_endian(ByteView digits) {
    std::uint64_t value = 0;
    for (const Byte digit : digits) value = value << 8 | digit;
    return value;
  }

  ByteView fail() { return rest_ = {}; }

  ByteView rest_;
};

}  // namespace

Bytes encode(const Get& request) {
  const Bytes name = element(kObjectIdentifier, {identifier_digits(request.oid)});
  const Bytes bindings = element(kSequence, {element(kSequence, {name, element(kNull, {})})});
  const Bytes no_error = integer(0);
  return element(kSequence,
                 {integer(kVersion1), element(kOctetString, {as_bytes(request.community)}),
                  element(kGetRequest, {integer(request.id), no_error, no_error, bindings})});
}

std::optional<Bytes> answer_to(const Get& request, ByteView datagram) {
  Reader reader(datagram);
  reader.enter(kSequence);
  if (!reader.take_integer(kVersion1)) return std::nullopt;
  if (as_text(reader.take(kOctetString)) != request.community) return std::nullopt;
  reader.enter(kGetResponse);
  if (!reader.take_integer(request.id)) return std::nullopt;
  const bool succeeded = reader.take_integer(0);
  reader.take(kInteger);  // the index of the error
  reader.enter(kSequence);
  reader.enter(kSequence);
  const ByteView name = reader.take(kObjectIdentifier);
  const ByteView value = reader.take(kOctetString);
  if (!succeeded || value.empty() || as_text(name) != as_text(identifier_digits(request.oid))) {
    return std::nullopt;
  }
  return Bytes(value.begin(), value.end());
}

}  // namespace platen::snmp
