#include "viewing/pipeline.h"

namespace vantage {

Mat4 Pipeline::window_from_ndc() const {
  const Vec2 half = viewport.size() / 2.0;
  const double span = depth_range.to - depth_range.from;
  const Vec4 depth_row =
      reversed_z ? Vec4(0, 0, span, depth_range.from) : Vec4(0, 0, span / 2, depth_range.from + span / 2);
  return from_rows({half.x, 0, 0, viewport.x + half.x},  //
                   {0, half.y, 0, viewport.y + half.y},  //
                   depth_row,                            //
                   {0, 0, 0, 1});
}

Vec2 flip_y(const Vec2& mouse, int image_height) { return {mouse.x, image_height - mouse.y}; }

// NDC is clip space times an unknown 1/w. Matrices are linear, so that factor can be divided out last.
Vec3 world_from_ndc(const Pipeline& pipeline, const Vec3& ndc) {
  const Vec4 eye = glm::inverse(pipeline.clip_from_eye) * Vec4(ndc, 1);
  return world_from_frame(pipeline.camera) * (eye / eye.w);
}

Ray ray_through(const Pipeline& pipeline, const Vec2& window) {
  const Vec2 ndc = pipeline.viewport.ndc_at(window);
  const Vec3 on_near = world_from_ndc(pipeline, {ndc, pipeline.near_ndc()});
  const Vec3 on_far = world_from_ndc(pipeline, {ndc, pipeline.far_ndc()});
  return {on_near, on_far - on_near};
}

}  // namespace vantage
