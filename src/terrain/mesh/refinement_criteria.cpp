#include "terrain/mesh/refinement_criteria.h"

#include "viewing/trace.h"

namespace vantage {

RefinementCriteria::RefinementCriteria(const Surface& surface, const MeshPlan& plan)
    : surface_(surface),
      rules_(plan.rules),
      longer_cell_side_(std::max(surface.scale().cell.x, surface.scale().cell.y)),
      metres_per_value_(std::abs(surface.scale().metres_per_value)),
      share_per_value_(rules_.pixel_error > 0 ? metres_per_value_ / rules_.pixel_error : 0),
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

}  // namespace vantage
