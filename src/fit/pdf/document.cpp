#include "fit/pdf/document.hpp"

#include <qpdf/Buffer.hh>
#include <qpdf/QPDFAcroFormDocumentHelper.hh>
#include <qpdf/QPDFMatrix.hh>
#include <qpdf/QPDFPageDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>

#include "base/error.hpp"
#include "job/limits.hpp"

namespace platen::fit {
namespace {

using Object = QPDFObjectHandle;
using Rectangle = Object::Rectangle;

constexpr double kPointsPerMm = kPointsPerInch / kMillimetresPerInch;

Box box_of(Object array) {
  const Rectangle corners = array.getArrayAsRectangle();
  return {corners.llx, corners.lly, corners.urx, corners.ury};
}

// In the page's own units, so `top` is the lower edge.
Box visible_box(QPDFPageObjectHelper& page) {
  return box_of(page.getCropBox()).within(box_of(page.getMediaBox()));
}

Turn rotation_of(QPDFPageObjectHelper& page) {
  Object degrees = page.getAttribute("/Rotate", false);
  const int clockwise = degrees.isInteger() ? degrees.getIntValueAsInt() / 90 % 4 : 0;
  return static_cast<Turn>((4 - clockwise) % 4);
}

Rectangle in_points(Extent size) {
  return {0, 0, size.width * kPointsPerMm, size.height * kPointsPerMm};
}

// Each step of a QPDFMatrix applies before those already in it. Here y runs downwards.
void turn_page(QPDFMatrix& matrix, Extent size, Turn turn) {
  const auto [width, height] = size;
  if (turn == Turn::left) matrix.concat({0, -1, 1, 0, 0, width});
  if (turn == Turn::half) matrix.concat({-1, 0, 0, -1, width, height});
  if (turn == Turn::right) matrix.concat({0, 1, -1, 0, height, 0});
}

// qpdf's own text for a matrix has too few decimals for a long page.
std::string transform(const QPDFMatrix& matrix) {
  std::string text;
  for (const double value : {matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f}) {
    text += decimal(value, 8) + ' ';
  }
  return text + "cm\n";
}

Object resources_with(const std::string& name, const Object& form) {
  return Object::newDictionary({{"/XObject", Object::newDictionary({{name, form}})}});
}

Object forms_of(Object dictionary) {
  Object forms = dictionary.getKey("/Resources").getKeyIfDict("/XObject");
  return forms.isDictionary() ? forms : Object::newDictionary();
}

}  // namespace

Document::Document(ByteView pdf) {
  pdf_.setSuppressWarnings(true);
  pdf_.processMemoryFile("document", as_text(pdf).data(), pdf.size());
  pdf_.pushInheritedAttributesToPage();
  pages_ = QPDFPageDocumentHelper(pdf_).getAllPages();
}

bool Document::allows_printing() { return pdf_.allowPrintLowRes() || pdf_.allowPrintHighRes(); }

PageShape Document::shape(int index) {
  QPDFPageObjectHelper& page = pages_.at(index);
  Object given_unit = page.getObjectHandle().getKey("/UserUnit");
  const double unit = given_unit.isNumber() ? given_unit.getNumericValue() : 1;
  const Box box = visible_box(page);
  const Extent size{box.width() * unit / kPointsPerMm, box.height() * unit / kPointsPerMm};
  if (size.longer() > kLongestPdfPageMetres * 1000) {
    throw PastLimit("Page ", index + 1, " is longer than ", kLongestPdfPageMetres, " m",
                    kUnfittedHint);
  }
  if (box.empty() || size.shorter() < 1) {
    throw Error("page ", index + 1, " has an impossible size");
  }
  const Turn rotation = rotation_of(page);
  const Box media = box_of(page.getMediaBox());
  const bool plain = unit == 1 && rotation == Turn::none && box.left == 0 && box.top == 0 &&
                     box.holds(media) && box_of(page.getTrimBox()).holds(media);
  return {turned(size, rotation), unit, plain};
}

bool Document::flatten_annotations() {
  const auto is_annotated = [](QPDFPageObjectHelper& page) {
    return !page.getAnnotations().empty();
  };
  if (std::none_of(pages_.begin(), pages_.end(), is_annotated)) return false;
  QPDFAcroFormDocumentHelper(pdf_).generateAppearancesIfNeeded();
  QPDFPageDocumentHelper(pdf_).flattenAnnotations(an_print);
  // What is left has no appearance or is not for printing, and pdftopdf would drop it too.
  for (QPDFPageObjectHelper& page : pages_) page.getObjectHandle().removeKey("/Annots");
  return true;
}

void Document::pack(int index, const Plan& plan, Extent outer) {
  QPDFPageObjectHelper& page = pages_.at(index);
  const PageShape seen = shape(index);
  const Box box = visible_box(page);
  // The form reads its content only when it is written, so it needs a page that stays as it is.
  Object original = page.shallowCopyPage().getFormXObjectForPage(false);
  original.getDict().replaceKey(
      "/BBox", Object::newArray(Rectangle(box.left, box.top, box.right, box.bottom)));

  QPDFMatrix onto_paper(kPointsPerMm, 0, 0, -kPointsPerMm, 0, plan.paper.height * kPointsPerMm);
  onto_paper.translate(plan.left, plan.top);
  onto_paper.scale(plan.scale, plan.scale);
  turn_page(onto_paper, seen.size, plan.turn);
  QPDFMatrix as_seen;
  const Turn rotation = rotation_of(page);
  turn_page(as_seen, turned(seen.size, rotation), rotation);
  as_seen.scale(seen.unit / kPointsPerMm, -seen.unit / kPointsPerMm);
  as_seen.translate(-box.left, -box.bottom);

  const Box& shown = plan.shown;
  Object fitted = Object::newStream(
      &pdf_, concat(transform(onto_paper), decimal(shown.left, 3), ' ', decimal(shown.top, 3), ' ',
                    decimal(shown.width(), 3), ' ', decimal(shown.height(), 3), " re W n\n",
                    transform(as_seen), "/Original Do\n"));
  fitted.replaceDict(
      Object::newDictionary({{"/Type", Object::newName("/XObject")},
                             {"/Subtype", Object::newName("/Form")},
                             {"/BBox", Object::newArray(in_points(plan.paper))},
                             {"/Resources", resources_with("/Original", original)}}));
  replace_page(index, fitted, in_points(outer), std::min(1.0, outer.height / plan.paper.height));
}

void Document::unpack(int index) {
  // pdftopdf has left the page as it was, or made it the one form on a new page.
  Object forms = forms_of(pages_.at(index).getObjectHandle());
  if (!forms.hasKey(kPackedPage) && forms.getKeys().size() == 1) {
    Object only = forms.getKey(*forms.getKeys().begin());
    if (only.isFormXObject()) forms = forms_of(only.getDict());
  }
  Object fitted = forms.getKey(kPackedPage);
  if (!fitted.isFormXObject()) return;
  replace_page(index, fitted, fitted.getDict().getKey("/BBox").getArrayAsRectangle(), 1);
}

void Document::replace_page(int index, const Object& form, Rectangle box, double scale) {
  Object page = pages_.at(index).getObjectHandle();
  for (const char* key :
       {"/CropBox", "/BleedBox", "/TrimBox", "/ArtBox", "/Rotate", "/UserUnit", "/Group"}) {
    page.removeKey(key);
  }
  page.replaceKey("/MediaBox", Object::newArray(box));
  page.replaceKey("/Resources", resources_with(kPackedPage, form));
  page.replaceKey("/Contents",
                  Object::newStream(
                      &pdf_, concat(transform({scale, 0, 0, scale, 0, 0}), kPackedPage, " Do\n")));
}

Bytes Document::write(const std::string& comments) {
  QPDFWriter writer(pdf_);
  writer.setOutputMemory();
  writer.setPreserveEncryption(false);
  // This leaves the name of a packed page in plain sight.
  writer.setObjectStreamMode(qpdf_o_disable);
  writer.setCompressStreams(false);
  writer.setDecodeLevel(qpdf_dl_none);
  writer.setExtraHeaderText(comments);
  writer.write();
  const std::unique_ptr<Buffer> buffer(writer.getBuffer());
  return {buffer->getBuffer(), buffer->getBuffer() + buffer->getSize()};
}

}  // namespace platen::fit
