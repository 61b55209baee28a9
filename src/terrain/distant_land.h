// Made-up land round an inland map, so that the world does not end at its edge. It is only a backdrop: no
// camera, click or depth file knows of it.
//
// It is rings round the map, each further out. The first follows the map's edge, and the later ones ease into
// hills of noise, which are about as high as the map's own.
#pragma once

#include "terrain/surface.h"

namespace vantage {

struct DistantLand {
  static constexpr int kSpokes = 320;

  /// A column for each spoke, clockwise from above, and a row for each ring. Ring 0 is tucked under the map.
  Grid<Vec3> points;
};
DistantLand make_distant_land(const Surface& surface);

}  // namespace vantage
