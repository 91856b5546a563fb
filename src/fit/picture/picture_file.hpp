#pragma once

#include <optional>

#include "image/picture.hpp"

namespace platen::fit {

struct PictureFile {
  Picture picture;  // on white
  // Only if it is the same in both directions.
  std::optional<double> dpi;
};

// Reads a PNG or a JPEG. Throws Error for anything else, and if it is damaged or too large.
PictureFile read_picture(ByteView file);

// The same PNG on white, if it is of the one kind whose transparency CUPS prints black.
std::optional<Bytes> without_grey_alpha(ByteView file);

}  // namespace platen::fit
