// The two questions that top-down refinement asks of each triangle: can it be seen, and must it be split?
// ground_mesh.h asks them of single triangles, and patches.h of whole patches.
#pragma once

#include <numbers>

#include "terrain/mesh/mesh_plan.h"
#include "terrain/mesh/occlusion_horizon.h"
#include "terrain/mesh/screen_space_error.h"

namespace vantage {

/// The geomorph. A new vertex starts on the side that it splits, when the error reaches this share of what is
/// allowed. It slides from there to the surface, and arrives as the error would reach the limit. So nothing
/// pops.
inline constexpr double kMorphStart = 0.9;

/// Of a triangle's side, which runs along an axis or a diagonal.
inline double side_length(Int2 side) {
  return side.x == 0 || side.y == 0 ? std::abs(side.x + side.y) : std::numbers::sqrt2 * std::abs(side.x);
}

/// Where a box lies against the view volume.
enum class InView { kNot, kPartly, kWholly };

class RefinementCriteria {
 public:
  RefinementCriteria(const Surface& surface, const MeshPlan& plan);

  /// What is known of the whole map, before any test.
  [[nodiscard]] InView first_in_view() const { return rules_.cull ? InView::kPartly : InView::kWholly; }
  /// `box` is round all the ground that is drawn for the node, and `parent` is the answer for the one above.
  /// Ground behind the horizon is not in view.
  [[nodiscard]] InView in_view_of(const Node& node, Box box, InView parent) const;

  /// How far a split's vertices have slid: 0 if they are not wanted, and 1 if they are on the surface.
  /// `centre` is in the middle of the hypotenuse, and of the heights that `bounds` span. With
  /// LodRules::exact_nearby, the split is whole if it comes within `exact_cells` of the eye.
  [[nodiscard]] double morph_factor_of(const Vec2& centre, double value, const NestedBounds& bounds,
                                       Int2 hypotenuse, double exact_cells = kExactCells) const;

  /// Whether the viewpoint is ahead of a place on the map, in a direction. That half of a triangle goes
  /// first.
  [[nodiscard]] bool is_ahead(Int2 place, const Vec2& direction) const {
    return glm::dot(viewpoint_sample_ - Vec2(place), direction) > 0;
  }

  /// Empty unless hills are worth testing against. The caller adds ground to it, from front to back.
  std::optional<OcclusionHorizon> horizon;

 private:
  const Surface& surface_;
  LodRules rules_;
  double longer_cell_side_;
  double metres_per_value_;
  double share_per_value_;  ///< Of the allowed error, where a metre is one pixel.
  ScreenSpaceError screen_error_;
  std::array<Vec4, 6> planes_;
  Vec2 viewpoint_sample_;
  double wall_base_ = kInfinity;  ///< Finite only if the map's sides can be seen.
};

inline double RefinementCriteria::morph_factor_of(const Vec2& centre, double value,
                                                  const NestedBounds& bounds, Int2 hypotenuse,
                                                  double exact_cells) const {
  // A split's triangles, and all later ones that need it, lie within this many halves of its hypotenuse. Each
  // later vertex is 1/√2 as far on as the last, and that adds up to 2.42.
  constexpr double kSplitRadius = 2.5;
  if (rules_.pixel_error == 0) return 1;
  const double cells = kSplitRadius / 2 * side_length(hypotenuse);
  const BoundingCylinder place{surface_.point_of(centre, value), cells * longer_cell_side_,
                               (static_cast<double>(bounds.half_height) + bounds.error) * metres_per_value_};
  double share = bounds.error * share_per_value_ * screen_error_.pixels_per_metre(place);
  if (share >= 1) return 1;
  if (rules_.exact_nearby) {
    const Vec2 away = centre - viewpoint_sample_;
    const double reach = cells + exact_cells / kMorphStart;
    if (glm::dot(away, away) < reach * reach)
      share = std::max(share, exact_cells / std::max(glm::length(away) - cells, 1e-9));
  }
  return share <= kMorphStart ? 0 : std::min((share - kMorphStart) / (1 - kMorphStart), 1.0);
}

}  // namespace vantage
