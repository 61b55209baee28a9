#include "terrain/mesh/refinement_criteria.h"

#include "viewing/trace.h"

namespace vantage {

RefinementCriteria::RefinementCriteria(const Surface& surface, const MeshPlan& plan)
    : surface_(surface),
      rules_(plan.rules),
      screen_error_(plan.pipeline),
      planes_(clip_planes(plan.pipeline.reversed_z)) {
  const Mat4 clip_from_world = plan.cull_by.value_or(plan.pipeline.clip_from_world());
  for (Vec4& plane : planes_) plane = plane * clip_from_world;  // Into world space.
  const Vec3 viewpoint = viewpoint_of(plan.pipeline, surface);
  const Vec2 position = on_map(viewpoint);
  viewpoint_sample_ = surface.sample_at(position);
  if (!surface.contains(position)) wall_base_ = wall_base(surface);
  // From high above the hills they hide too little to be worth finding.
  const bool is_low = viewpoint.y < surface.bounds().high.y + surface.bounds().size().y;
  if (rules_.cull && rules_.cull_hidden && is_low && !plan.pipeline.is_parallel() &&
      surface.contains(position) && viewpoint.y > surface.height_at(position)) {
    horizon.emplace(viewpoint);
  }
}

InView RefinementCriteria::in_view_of(const Node& node, Box box, InView parent) const {
  if (wall_base_ < box.low.y && surface_.tree().is_on_edge(node)) box.low.y = wall_base_;
  InView in_view = InView::kWholly;
  if (parent == InView::kPartly) {
    for (const Vec4& plane : planes_) {
      const double middle = glm::dot(plane, Vec4(box.centre(), 1));
      const double reach = glm::dot(glm::abs(Vec3(plane)), box.size()) / 2;
      if (middle + reach < 0) return InView::kNot;
      if (middle - reach < 0) in_view = InView::kPartly;
    }
  }
  return horizon && horizon->hides(box) ? InView::kNot : in_view;
}

double RefinementCriteria::morph_factor_of(const Vec2& centre, double value, const NestedBounds& bounds,
                                           Int2 hypotenuse, double exact_cells) const {
  // A split's triangles, and all later ones that need it, lie within this many halves of its hypotenuse. Each
  // later vertex is 1/√2 as far on as the last, and that adds up to 2.42.
  constexpr double kSplitRadius = 2.5;
  if (rules_.pixel_error == 0) return 1;
  const MapScale& scale = surface_.scale();
  const double metres = std::abs(scale.metres_per_value);
  const double cells = kSplitRadius / 2 * glm::length(Vec2(hypotenuse));
  const BoundingCylinder place{surface_.point_of(centre, value), cells * std::max(scale.cell.x, scale.cell.y),
                               (static_cast<double>(bounds.half_height) + bounds.error) * metres};
  double share = bounds.error * metres * screen_error_.pixels_per_metre(place) / rules_.pixel_error;
  if (rules_.exact_nearby && share < 1) {
    const double cells_away = glm::distance(centre, viewpoint_sample_) - cells;
    share = std::max(share, exact_cells / std::max(cells_away, 1e-9));
  }
  return std::clamp((share - kMorphStart) / (1 - kMorphStart), 0.0, 1.0);
}

}  // namespace vantage
