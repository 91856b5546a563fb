#include "text/typeface.hpp"

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include <algorithm>
#include <cmath>
#include <map>

#include "base/error.hpp"

namespace platen::text {
namespace {

// Menlo, of macOS, descends from the same design.
constexpr const char* kWantedFonts = "DejaVu Sans Mono,Menlo,monospace:outline=true";

template <auto release>
struct Releaser {
  void operator()(auto* object) const { release(object); }
};
template <typename Object, auto release>
using Owned = std::unique_ptr<Object, Releaser<release>>;

// Box drawing and block elements, which must meet their neighbours.
bool fills_cell(char32_t character) { return character >= 0x2500 && character <= 0x259F; }

Bitmap dots_of(const FT_Bitmap& drawn) {
  Bitmap dots(static_cast<Dots>(drawn.width), static_cast<Dots>(drawn.rows));
  for (Dots y = 0; y < dots.height(); ++y) {
    std::copy_n(drawn.buffer + std::ptrdiff_t{y} * drawn.pitch, dots.row_bytes(),
                dots.row(y).begin());
  }
  return dots;
}

// In ems; 0 if it cannot be read.
double advance_of(FT_Face face, char32_t character) {
  if (FT_Load_Char(face, character, FT_LOAD_NO_SCALE) != 0) return 0;
  return static_cast<double>(face->glyph->metrics.horiAdvance) / face->units_per_EM;
}

double ascent_of(FT_Face face) { return static_cast<double>(face->ascender) / face->units_per_EM; }

double height_of(FT_Face face) {
  return std::max(1.0, static_cast<double>(face->ascender - face->descender) / face->units_per_EM);
}

}  // namespace

class Typeface::Fonts {
 public:
  explicit Fonts(const Grid& grid) : grid_(grid), config_(FcInitLoadConfigAndFonts()) {
    FT_Library library = nullptr;
    if (!config_ || FT_Init_FreeType(&library) != 0) throw Error("Cannot load the system's fonts");
    library_.reset(library);
    const Owned<FcPattern, FcPatternDestroy> wanted(
        FcNameParse(reinterpret_cast<const FcChar8*>(kWantedFonts)));
    FcConfigSubstitute(config_.get(), wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    FcResult result{};
    candidates_.reset(FcFontSort(config_.get(), wanted.get(), FcFalse, nullptr, &result));

    FT_Face main = face_with('M');
    const double advance = main != nullptr ? advance_of(main, 'M') : 0;
    if (advance <= 0) throw Error("There is no font to print text in; install DejaVu Sans Mono");
    em_across_ = grid.cell_width / advance;
    em_down_ = std::min(em_across_ * grid.aspect, grid.cell_height / height_of(main));
    const double leading = grid.cell_height - em_down_ * height_of(main);
    baseline_ = nearest_dot(leading / 2 + em_down_ * ascent_of(main));
  }

  const Glyph* find(char32_t character, int columns) {
    // Thousands of different letters, each inches high, would fill the memory.
    constexpr std::size_t most_kept_bytes = std::size_t{32} << 20;
    if (kept_bytes_ > most_kept_bytes) {
      glyphs_.clear();
      kept_bytes_ = 0;
    }
    const auto [place, is_new] = glyphs_.try_emplace({character, columns});
    std::optional<Glyph>& glyph = place->second;
    if (is_new) glyph = draw(character, columns * grid_.cell_width);
    if (is_new && glyph) kept_bytes_ += glyph->dots.bytes().size();
    return glyph ? &*glyph : nullptr;
  }

 private:
  FT_Face face_with(char32_t character) {
    if (!candidates_) return nullptr;
    for (FcPattern* font : std::span(candidates_->fonts, candidates_->nfont)) {
      FcCharSet* characters = nullptr;
      FcChar8* path = nullptr;
      int index = 0;
      if (FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) != FcResultMatch ||
          FcCharSetHasChar(characters, character) == FcFalse ||
          FcPatternGetString(font, FC_FILE, 0, &path) != FcResultMatch) {
        continue;
      }
      FcPatternGetInteger(font, FC_INDEX, 0, &index);
      auto& face = faces_[font];
      FT_Face opened = nullptr;
      if (!face &&
          FT_New_Face(library_.get(), reinterpret_cast<char*>(path), index, &opened) == 0) {
        face.reset(opened);
      }
      if (face && FT_IS_SCALABLE(face) && !FT_HAS_COLOR(face)) return face.get();
    }
    return nullptr;
  }

  std::optional<Glyph> draw(char32_t character, double width) {
    FT_Face face = face_with(character);
    if (face == nullptr) return std::nullopt;
    const double advance = advance_of(face, character);
    // A proportional font's wide letters are squeezed into the cell.
    const double across = advance * em_across_ > width ? width / advance : em_across_;
    const bool fills = fills_cell(character);
    const double down = fills ? std::ceil(grid_.cell_height / height_of(face)) : em_down_;
    const Dots baseline = fills ? nearest_dot(down * ascent_of(face)) : baseline_;
    const auto whole = [](double size) {
      return static_cast<FT_UInt>(std::max(1, nearest_dot(size)));
    };
    if (FT_Set_Pixel_Sizes(face, whole(fills ? std::ceil(across) : across), whole(down)) != 0 ||
        FT_Load_Char(face, character, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO | FT_LOAD_NO_BITMAP) !=
            0) {
      return std::nullopt;
    }
    // A mark with no width of its own is drawn back from the end of its letter.
    const double pen = advance == 0 ? width : (width - advance * across) / 2;
    return Glyph{dots_of(face->glyph->bitmap), nearest_dot(pen) + face->glyph->bitmap_left,
                 baseline - face->glyph->bitmap_top};
  }

  Grid grid_;
  Owned<FcConfig, FcConfigDestroy> config_;
  Owned<FcFontSet, FcFontSetDestroy> candidates_;  // best first
  Owned<FT_LibraryRec_, FT_Done_FreeType> library_;
  std::map<const FcPattern*, Owned<FT_FaceRec, FT_Done_Face>> faces_;
  std::map<std::pair<char32_t, int>, std::optional<Glyph>> glyphs_;
  std::size_t kept_bytes_ = 0;
  double em_across_ = 0;  // in dots
  double em_down_ = 0;
  Dots baseline_ = 0;
};

Typeface::Typeface(const Grid& grid) : fonts_(std::make_unique<Fonts>(grid)) {}
Typeface::~Typeface() = default;

const Glyph* Typeface::find(char32_t character, int columns) {
  return fonts_->find(character, columns);
}

}  // namespace platen::text
