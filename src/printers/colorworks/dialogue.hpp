#pragma once

#include <memory>

#include "printers/dialogue.hpp"

namespace platen::colorworks {

std::unique_ptr<Dialogue> make_dialogue(const DialogueSetup& setup);

}  // namespace platen::colorworks
