#include "printers/colorworks/encoder.hpp"

#include <algorithm>
#include <optional>

#include "base/error.hpp"
#include "printers/colorworks/batches.hpp"
#include "printers/colorworks/commands.hpp"
#include "printers/colorworks/options.hpp"
#include "printers/cut_plan.hpp"

namespace platen::colorworks {
namespace {

// Each format carries its own settings and picture, so that a job can resume at any format.
class LabelEncoder : public Encoder {
 public:
  LabelEncoder(const Hardware& hardware, const Settings& settings, Sink sink)
      : hardware_(hardware), settings_(settings), cuts_(settings), sink_(std::move(sink)) {}

  void start_page(const Page& page, int copies) override {
    take_page(Page(page), copies, [this](const SharedBytes& command) { sink_(*command); });
  }

  void take_page(Page&& page, int copies, const SharingSink& share) override {
    check(page, copies);
    const int dpi = page.layout.dpi.x;
    SharedBytes picture;
    if (!page.png.empty()) {
      picture = std::make_shared<Bytes>(save_png(kPictureName, std::move(page.png)));
    }
    const std::string opening = concat(
        kStartFormat, set_dot_size(dpi), mode_commands(settings_, dpi),
        set_label_size(label_size(page)), select_plain_canvas(),
        picture ? png_field(kPictureName) : graphic_fields(page.dots, chosen_coding(settings_)));
    for (const Batch& batch : split_at_cuts(copies, cuts_.interval(), uncut_in_group_)) {
      if (picture) save_picture(picture, share);
      send(opening);
      if (cuts_.cuts_at_end() && !batch.ends_with_cut) {
        open_batch_ = batch;
      } else {
        close_format(batch);
      }
    }
    if (cuts_.interval() > 0) uncut_in_group_ = (uncut_in_group_ + copies) % cuts_.interval();
  }

  void finish_page(bool last) override {
    if (open_batch_) {
      open_batch_->ends_with_cut = last;
      close_format(*open_batch_);
      open_batch_.reset();
    }
    if (last && picture_saved_) send(format_of(delete_png(kPictureName)));
  }

 private:
  Millimetres shortest_label() const {
    return cuts_.cuts_at_end() ? hardware_.shortest_cut : kShortestLabel;
  }

  void check(const Page& page, int copies) const {
    if (copies < 1 || copies > kMostLabelsInFormat) {
      throw Error("Cannot print ", copies, " copies: the printer takes 1 to ", kMostLabelsInFormat);
    }
    const int dpi = page.layout.dpi.y;
    const Millimetres length = Millimetres::from_dots(page.length, dpi);
    if (page.length > hardware_.max_length.dots(dpi)) {
      throw Error("The page is ", length.value, " mm long, and the printer takes at most ",
                  hardware_.max_length.value, " mm");
    }
    if (page.layout.stock.form == Form::label && page.length < shortest_label().dots(dpi)) {
      throw Error("The printer cannot cut labels shorter than ", shortest_label().value,
                  " mm; print these ", length.value, " mm labels with Cut=None");
    }
  }

  Size label_size(const Page& page) const {
    return {page.layout.printable.width,
            std::max(page.length, shortest_label().dots(page.layout.dpi.y))};
  }

  // Deletes first (2.8.1), since a cancelled job leaves its file, and the manual does not say that
  // ~DY replaces one.
  void save_picture(const SharedBytes& command, const SharingSink& share) {
    send(format_of(delete_png(kPictureName)));
    share(command);
    picture_saved_ = true;
  }

  void close_format(const Batch& batch) {
    const bool has_cutter = hardware_.finisher == Finisher::cutter;
    send(concat(has_cutter ? select_cutting(batch.ends_with_cut) : "",
                print_quantity(batch.labels, batch.cut_every), kEndFormat));
  }

  void send(std::string_view commands) { sink_(as_bytes(commands)); }

  Hardware hardware_;
  Settings settings_;
  CutPlan cuts_;
  Sink sink_;
  int uncut_in_group_ = 0;
  std::optional<Batch> open_batch_;  // ends with a cut only if it ends the job
  bool picture_saved_ = false;
};

}  // namespace

std::unique_ptr<Encoder> make_label_encoder(const Hardware& hardware, const Settings& settings,
                                            Sink sink) {
  return std::make_unique<LabelEncoder>(hardware, settings, std::move(sink));
}

}  // namespace platen::colorworks
