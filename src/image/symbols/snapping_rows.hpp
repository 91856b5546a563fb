#pragma once

#include <deque>

#include "image/symbols/scene.hpp"

namespace platen::symbols {

// Passes a grey or RGB source on unchanged, and looks for barcodes in a window of its rows.
class SnappingRows : public RowSource {
 public:
  // Any symbol up to half of `window` source rows high is seen whole.
  SnappingRows(RowSource& source, const Placement& placement, Size page, Dots window);

  const RowFormat& format() const override { return source_.format(); }
  ByteView next_row() override;

  // Looks at the rows that were read since the last full window.
  void finish();
  // Those found so far. No two overlap.
  const std::vector<Patch>& patches() const { return patches_; }

 private:
  void keep(ByteView grey);
  void search(bool more_below);
  void slide();
  void accept(std::vector<Patch> found);

  RowSource& source_;
  Placement placement_;
  Size page_;
  Dots window_;
  Bytes white_;
  Bytes converted_;
  Bytes unconverted_;  // what converted_ was made from
  Dots top_ = 0;
  std::vector<const Byte*> rows_;
  std::deque<Bytes> distinct_;
  std::vector<Bytes> spare_;
  std::vector<Patch> patches_;
};

}  // namespace platen::symbols
