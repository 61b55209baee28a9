#include "teaching/paper.h"

namespace vantage {

Vec4 as_ink(const Vec4& colour) {
  constexpr double kPalest = 0.42;
  const Vec3 rgb = colour;
  const double luma = glm::dot(rgb, Vec3(0.3, 0.59, 0.11));
  const double least = std::min({rgb.x, rgb.y, rgb.z}), most = std::max({rgb.x, rgb.y, rgb.z});
  if (most - least < 0.12) return {Vec3(std::min({luma, 1.05 - luma, kPalest})), colour.w};
  const Vec3 pure = rgb - 0.75 * least;  // Darkened as it is, a pastel would be all but grey.
  return {pure * std::min(kPalest / (luma - 0.75 * least), 1.0), colour.w};
}

DrawList on_paper(DrawList list, const Vec3& paper, Prop prop) {
  constexpr std::array kStandingProps{Prop::kDoor, Prop::kBox,    Prop::kChain,
                                      Prop::kLens, Prop::kTracks, Prop::kCourtyard};
  list.image.backdrop = paper;
  for (RenderView& view : list.views) {
    for (Shapes::Line& line : view.shapes.lines) line.colour = as_ink(line.colour);
    for (Shapes::Mark& mark : view.shapes.marks) mark.colour = as_ink(mark.colour);
    if (view.greying) view.greying->darkest = 0.62;
    // In these two, what is behind the ground is part of the lesson.
    if (view.user_matrix || (shows_depth(list.scenery.picture.shading) && view.has_haze)) continue;
    if (!view.keeps_depth) view.backdrop = paper;
    if (view.warp) continue;  // Its sky is a backcloth on the far plane.
    view.has_sky = view.has_distant_land = false;
    if (std::ranges::count(kStandingProps, prop) > 0) view.ground.reset();
  }
  return list;
}

}  // namespace vantage
