// A world-space normal map, by central differences at every sample, so that shading is the same at every
// level of detail.
#pragma once

#include <cstdint>
#include <vector>

#include "base/job_queue.h"
#include "terrain/surface.h"

namespace vantage {

/// A unit normal's x and z, each stored as 128 + 127 n.
using PackedNormal = glm::vec<2, std::uint8_t>;

/// Rise over run, east and south, of ground whose value changes by 1 a sample.
inline Vec2 slope_per_value(const MapScale& scale) { return scale.metres_per_value / scale.cell; }

/// The full-size map and all its mipmaps. Where whole-number heights span 16 to 4096 steps, their
/// gradients are dequantised from coarse to fine, so that they do not shade as terraces.
std::vector<Grid<PackedNormal>> bake_normals(const Surface& surface);
/// The same, as a job. `result` must outlive it.
JobSteps normal_baking(const Surface& surface, std::vector<Grid<PackedNormal>>& result);

}  // namespace vantage
