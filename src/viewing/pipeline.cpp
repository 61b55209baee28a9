#include "viewing/pipeline.h"

#include "viewing/projections.h"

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
// Near and far appear in no row of a projection but the third, once the lines of sight are fixed.
Pipeline with_planes(Pipeline pipeline, double n, double f) {
  const ViewVolume volume{.n = n, .f = f};
  Mat4 wanted = pipeline.is_parallel() ? orthographic(volume) : frustum(volume);
  if (pipeline.reversed_z) wanted = depth_reversal() * wanted;
  for (int column = 0; column < 4; ++column) pipeline.clip_from_eye[column][2] = wanted[column][2];
  return pipeline;
}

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
