#pragma once

#include "job/job.hpp"

namespace platen {

// Makes the copies that no earlier filter has made. `open` starts the document from the top, and is
// called again only for collated copies.
class CopiedPages : public PageSource {
 public:
  using Open = std::function<std::unique_ptr<PageSource>()>;

  CopiedPages(Open open, int copies, bool collate)
      : open_(std::move(open)),
        document_(open_()),
        passes_left_(collate ? copies - 1 : 0),
        page_copies_(collate ? 1 : copies),
        overrides_header_(copies > 1) {}

  bool next_page() override {
    while (!document_->next_page()) {
      if (passes_left_-- <= 0) return false;
      document_ = open_();
    }
    return true;
  }
  int copies() const override { return overrides_header_ ? page_copies_ : document_->copies(); }

  Bitmap read_dots() override { return document_->read_dots(); }
  void finish_page() override { document_->finish_page(); }
  const SourcePaper& paper() const override { return document_->paper(); }
  const RowFormat& format() const override { return document_->format(); }
  ByteView next_row() override { return document_->next_row(); }

 private:
  Open open_;
  std::unique_ptr<PageSource> document_;
  int passes_left_;
  int page_copies_;
  bool overrides_header_;
};

}  // namespace platen
