#pragma once

#include <memory>

#include "printers/dialogue.hpp"

namespace platen::b_sp2d {

std::unique_ptr<Dialogue> make_dialogue(const DialogueSetup& setup);

}  // namespace platen::b_sp2d
