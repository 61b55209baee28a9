#pragma once

#include "elevation/textures/picture.h"

namespace vantage {

/// Upright, and at most `largest_side`. Of an archive, it takes the largest picture. Throws FileError.
PlacedPicture read_texture(const std::filesystem::path& file, int largest_side);

}  // namespace vantage
