// Impostors: a picture of each model from the side, which two triangles can carry in its place. Maciel and
// Shirley, "Visual Navigation of Large Environments Using Textured Clusters", I3D 1995.
//
// The pictures hold normals and no light, so they serve for any sun. There is only one of each model, so an
// impostor never jumps from one view to another.
#pragma once

#include "terrain/models/model_picture.h"

namespace vantage {

inline constexpr int kImpostorColumns = 4;

/// Model 0 is at the bottom left. Red and green are the normal's right and up, but green is 0 for bark. Blue
/// is half of the brightness, and alpha is coverage.
const Mipmaps& impostor_atlas();

/// What a model's square of the atlas takes in.
const PictureWindow& impostor_window(int model);

}  // namespace vantage
