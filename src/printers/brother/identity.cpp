#include "printers/brother/identity.hpp"

#include "base/text.hpp"
#include "printers/brother_pj/models.hpp"
#include "printers/brother_ql/models.hpp"
#include "printers/registry.hpp"

namespace platen::brother {
namespace {

constexpr std::string_view kAskStatus = "\x1BiS";
constexpr std::string_view kFrameStart = "\x80\x20\x42";
constexpr std::size_t kFrameSize = 32;

std::optional<Claim> read(ByteView heard) {
  const std::size_t start = as_text(heard).find(kFrameStart);
  if (start == std::string_view::npos || heard.size() - start < kFrameSize) return std::nullopt;
  const ByteView bytes = heard.subspan(start + kFrameStart.size(), 2);
  const StatusCode code{bytes[0], bytes[1]};
  for (const Model& model : all_models()) {
    if (brother_ql::status_code(model) == code || brother_pj::status_code(model) == code) {
      return Claim{model.product};
    }
  }
  return Claim{concat("Brother model ", to_hex(bytes))};
}

}  // namespace

constexpr Identification kIdentification{Turn::brother_status, kAskStatus, 1s, read};

}  // namespace platen::brother
