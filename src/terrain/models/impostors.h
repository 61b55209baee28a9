// Impostors: a picture of each model from the side, which two triangles can carry in its place. Maciel and
// Shirley, "Visual Navigation of Large Environments Using Textured Clusters", I3D 1995.
//
// The pictures hold normals and no light, so they serve for any sun. There is only one of each model, so an
// impostor never jumps from one view to another.
#pragma once

#include "terrain/models/model_picture.h"

namespace vantage {

inline constexpr int kImpostorColumns = 4;

struct Impostor {
  PictureWindow window;  ///< What its square of the atlas takes in.
  /// Of the trapezium that holds all that is drawn, at the bottom and at the top, as shares of the square's.
  /// Each pixel of an impostor costs time, also where it is clear.
  glm::vec2 widths{1};
};

struct ImpostorAtlas {
  /// Model 0 is at the bottom left. Red and green are the normal's right and up, but green is 0 for bark.
  /// Blue is half of the brightness, and alpha is coverage.
  Mipmaps levels;
  std::array<Impostor, kModels> impostors;
};
ImpostorAtlas bake_impostors();

}  // namespace vantage
