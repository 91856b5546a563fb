#pragma once

#include <functional>

#include "link/schemes.hpp"
#include "printers/model.hpp"

namespace platen::setup {

struct Identity {
  std::string product;           // as the printer says it, on one line
  const Model* model = nullptr;  // null if the catalogue lacks it
  std::string loaded;            // a PageSize value; empty if it does not say
};

using MakeLink = std::function<std::unique_ptr<Link>(const LinkDefaults&)>;

// Asks each family's question in its turn, until one is answered. Nothing if none is. With an
// `expected` model, no question is asked that would upset it. Throws LinkDown if the printer cannot
// be reached.
std::optional<Identity> identify(const MakeLink& make_link, Clock& clock,
                                 const Model* expected = nullptr);

// The same for the printer at a URI that make_link() understands.
std::optional<Identity> identify(const DeviceUri& uri, Clock& clock,
                                 const Model* expected = nullptr);

}  // namespace platen::setup
