#pragma once

#include <optional>

#include "base/bytes.hpp"
#include "base/time.hpp"
#include "printers/stock.hpp"

namespace platen {

// What a printer has said about itself so far.
struct Claim {
  std::string product;  // as it says it, which need not be in the catalogue
  // The paper that it is set up for, without a keyword. A roll has no length.
  std::optional<Stock> paper;
  // What to ask now that its language is known. Empty once all is said.
  std::string_view follow_up;
};

// Each question would upset the printers of an earlier turn, which have answered by then.
// docs/adding-a-printer.md gives the reasons.
enum class Turn { receipt_status, mobile_status, brother_status, printable_text };

// How to find out whether an unknown printer is of a family. Pure, like a Dialogue.
struct Identification {
  Turn turn;
  std::string_view question;
  Duration patience;  // how long nothing else may be sent, unless it is answered
  // Takes all that was heard since the question. Nothing if that is no answer of this family.
  std::optional<Claim> (*read)(ByteView heard);
  // The Model::product of a printer that is sold under several names. May be null.
  std::string (*usual_name)(std::string name) = nullptr;
};

}  // namespace platen
