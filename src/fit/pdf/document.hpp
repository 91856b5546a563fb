#pragma once

#include <qpdf/DLL.h>

// Clang cannot read this qpdf's JSON.hh as C++20, and nothing here needs more of it than a name.
#if defined(__clang__) && QPDF_MAJOR_VERSION == 11 && QPDF_MINOR_VERSION <= 3
#define JSON_HH
class JSON;
#endif

#include <qpdf/QPDF.hh>
#include <qpdf/QPDFPageObjectHelper.hh>

#include "base/bytes.hpp"
#include "fit/plan.hpp"

namespace platen::fit {

// The name under which a page holds its fitted self.
inline constexpr const char* kPackedPage = "/PlatenFittedPage";

// A page's geometry, as a viewer shows it.
struct PageShape {
  Extent size;
  double unit = 1;
  // It has one box, at the origin, and no rotation: pdftopdf has nothing to interpret.
  bool plain = false;
};

// Rewrites the pages of a PDF through qpdf, without touching what they draw. The bytes must
// outlive it.
class Document {
 public:
  explicit Document(ByteView pdf);

  int page_count() const { return static_cast<int>(pages_.size()); }
  bool allows_printing();
  PageShape shape(int index);

  // Makes form fields, stamps and the like part of their pages. False if there were none.
  bool flatten_annotations();

  // Makes the page one of the size `outer` that holds, and shows, the page that `plan` describes.
  void pack(int index, const Plan& plan, Extent outer);
  // Replaces a page that holds a packed one by that.
  void unpack(int index);

  // `comments` follow the first line.
  Bytes write(const std::string& comments = "");

 private:
  void replace_page(int index, const QPDFObjectHandle& form, QPDFObjectHandle::Rectangle box,
                    double scale);

  QPDF pdf_;
  std::vector<QPDFPageObjectHelper> pages_;
};

}  // namespace platen::fit
