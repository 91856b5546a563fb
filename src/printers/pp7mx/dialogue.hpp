#pragma once

#include <memory>

#include "printers/dialogue.hpp"

namespace platen::pp7mx {

std::unique_ptr<Dialogue> make_dialogue(const DialogueSetup& setup);

}  // namespace platen::pp7mx
