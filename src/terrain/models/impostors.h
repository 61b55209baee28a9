// Impostors: a picture of each model from the side, which two triangles can carry in its place. Maciel and
// Shirley, "Visual Navigation of Large Environments Using Textured Clusters", I3D 1995.
//
// The pictures hold normals and no light, so they serve for any sun. There is only one of each model, so an
// impostor never jumps from one view to another.
#pragma once

#include "terrain/models/model_picture.h"

namespace vantage {

inline constexpr int kImpostorTexels = 256;  ///< Along a side of each picture, in the first mipmap.
inline constexpr int kImpostorMipmaps = 7;

/// On an impostor's square, which runs from 0 to 1. It may stick out at the sides.
struct Trapezium {
  struct Edge {
    float left = 0, right = 1, height = 0;
  };
  Edge bottom, top;

  [[nodiscard]] float area() const {
    return (top.height - bottom.height) * (bottom.right - bottom.left + top.right - top.left) / 2;
  }
};

inline constexpr int kImpostorPieces = 3;

/// Each pixel of an impostor costs time, also where it is clear. So it is cut to fit what is drawn.
struct Impostor {
  PictureWindow window;  ///< What its square of the atlas takes in.
  Trapezium whole;
  std::array<Trapezium, kImpostorPieces>
      pieces;  ///< A closer fit, for where pixels cost more than triangles.
};

struct ImpostorAtlas {
  /// The pictures are in one column, so each is in one piece in memory. Model 0 is at the bottom.
  /// Red and green are the normal's right and up, but green is 0 for bark. Blue is half of the brightness,
  /// and alpha is coverage.
  Mipmaps levels;
  std::array<Impostor, kModels> impostors;
};
ImpostorAtlas bake_impostors();

}  // namespace vantage
