// One point, followed through the pipeline.
#pragma once

#include <array>
#include <optional>

#include "viewing/pipeline.h"

namespace vantage {

inline constexpr std::array kClipPlaneNames{"left", "right", "bottom", "top", "near", "far"};

struct Trace {
  Vec3 world;
  Vec3 eye;
  Vec4 clip;
  std::array<bool, 6> within{};  ///< Of each plane in kClipPlaneNames. Clipping comes before the divide.
  std::optional<Vec3> ndc;       ///< Empty when w is 0.
  std::optional<Vec3> window;

  [[nodiscard]] bool inside() const;
};

Trace trace_point(const Pipeline& pipeline, const Vec3& world);

/// The six planes as rows: a clip-space point is within one when their dot product is not negative.
/// Times a matrix, they are its frustum's planes. Gribb and Hartmann, "Fast Extraction of Viewing Frustum
/// Planes from the World-View-Projection Matrix", 2001.
std::array<Vec4, 6> clip_planes(bool reversed_z);

}  // namespace vantage
