// The view volume of any matrix at all. It may have no inverse, so the cube's corners cannot be carried back.
// But each of the six clipping tests is still a plane in the world, and the volume is what passes them all.
#pragma once

#include "stage/shapes.h"

namespace vantage {

/// The side that lies on each of kClipPlaneNames, and last the one on `cut`, a plane of the caller's. Each
/// goes only as far as `limits`, and may be empty.
using VolumeSides = std::array<std::vector<Vec3>, 7>;
VolumeSides sides_of_volume(const Mat4& clip_from_world, const Vec4& cut, const Box& limits);

/// The point whose clip x, y and w are all 0, through which every line of sight runs. Empty if they are
/// parallel.
std::optional<Vec3> centre_of_projection(const Mat4& clip_from_world);

}  // namespace vantage
