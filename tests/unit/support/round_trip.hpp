#pragma once

#include "support/fixtures.hpp"

namespace platen::test {

// One model's encoder joined to its emulator, under one set of options.
struct Rig {
  Model model;
  std::unique_ptr<Parser> (*make_parser)();
  std::unique_ptr<Emulator> (*make_emulator)(const EmulatorSetup&, Tray&);
  OptionValues options;
  std::optional<Dots> head_dots;

  Settings settings() const { return Settings(model, options); }
  Page page(std::string_view page_size, const Bitmap& dots) const;

  // With the first page's stock loaded.
  Printout print(const std::vector<Page>& pages, int copies = 1) const;
  Printout print_stream(ByteView stream, const Stock& loaded) const;
};

// The sheet's printable area holds the page's dots and no others.
void check_same_dots(const Sheet& sheet, const Page& page);

// Seeded random bitmaps of awkward sizes and places survive dot for dot.
void check_random_bitmaps(const Rig& rig, std::string_view page_size);

// A frame on the printable edge survives on every stock of the model.
void check_frames_on_every_stock(const Rig& rig);

// Five pages, and five copies of one, get 5, 3, 1 and 0 cuts from Cut and CutEvery.
void check_cut_counts(const Rig& rig, std::string_view page_size);

// A job abandoned after any command leaves the next job's page whole.
void check_cancel_anywhere(const Rig& rig, std::string_view page_size);

}  // namespace platen::test
