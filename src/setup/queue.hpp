#pragma once

#include "cups/scheduler.hpp"
#include "printers/model.hpp"

namespace platen::setup {

// The model's PPD with `options`, each "KEY=VALUE", as its defaults. `loaded` is the PageSize
// unless they give one. Throws Error for an option that a job would refuse.
cups::NewQueue plan_queue(const Model& model, std::vector<std::string> options,
                          const std::string& loaded);

// The PageSize that a PPD's text has as its default.
std::string default_page_size(const std::string& ppd);

}  // namespace platen::setup
