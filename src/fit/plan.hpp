#pragma once

#include <optional>
#include <span>

#include "fit/label_finder.hpp"
#include "fit/paper.hpp"

// Chooses the turn, crop and scale of each page.
namespace platen::fit {

// What is known of a page of the document, as a viewer shows it.
struct SeenPage {
  Extent size;
  Box ink;  // empty on a blank page
  // How far `ink` may reach past the true ink.
  double blur = 0;
  std::optional<Label> label;
  // What makes most of the label's text upright, if it has any.
  std::optional<Turn> upright;
};

struct Wishes {
  // Fit=Page: margins count as part of the page, and a small page is enlarged.
  bool whole_page = false;
  // The orientation that the user asked for.
  std::optional<Turn> turn;
};

// The page is turned, then scaled, and then its top left corner is put at (left, top).
struct Plan {
  Extent paper;
  Turn turn = Turn::none;
  double scale = 1;
  double left = 0;
  double top = 0;
  // The part of the page that prints.
  Box shown;
  // Nothing but the size of the paper changes, and that hardly.
  bool in_place = false;
};

// True if a page of this size may be an office sheet with a label for this paper on it.
bool may_hold_label(Extent page, const Paper& paper);

// One plan for each page.
std::vector<Plan> plan_pages(std::span<const SeenPage> pages, const Paper& paper,
                             const Wishes& wishes);

}  // namespace platen::fit
