#pragma once

#include <memory>

#include "printers/dialogue.hpp"

namespace platen::brother_ql {

std::unique_ptr<Dialogue> make_dialogue(const DialogueSetup& setup);

}  // namespace platen::brother_ql
