#include "teaching/warp.h"

#include "viewing/factors.h"

namespace vantage {
namespace {

std::array<Mat4, kWarpStops.size()> stop_matrices(const View& view) {
  const Pipeline& pipeline = view.pipeline;
  const auto [l, r, b, t, n, f] = view.volume;
  Mat4 shear = factor_frustum(view.volume).shear;
  Mat4 scale = factor_frustum(view.volume).scale;
  if (pipeline.is_parallel()) {
    shear = translation({-(r + l) / 2, -(t + b) / 2, 0}) * oblique_shear(slant_of(view.projection));
    scale = scaling({f / (r - l), f / (t - b), 1});
  }

  // Dividing by f changes no point, and makes w 1 on the far plane, as at the stops before.
  const Mat4 ndc = pipeline.is_parallel() ? pipeline.clip_from_eye : pipeline.clip_from_eye / f;
  // From here depth runs from 0 at the near plane to 1 at the far. It is shown running away from the
  // eye, so the ground is not mirrored: the z axis turns round instead.
  const Mat4 unit_depth = scaling({1, 1, 1 / (pipeline.far_ndc() - pipeline.near_ndc())}) *
                          translation({0, 0, -pipeline.near_ndc()});
  const Mat4 shown = scaling({f / 2, f / 2, -f});
  const DepthRange& range = pipeline.depth_range;
  const Mat4 window = translation({0, 0, std::min(range.from, range.to)}) *
                      scaling({pipeline.viewport.aspect(), 1, std::abs(range.to - range.from)});
  return {
      Mat4(1), Mat4(1), shear, scale * shear, shown * unit_depth * ndc, shown * window * unit_depth * ndc};
}

}  // namespace

// Blending matrices, and not divided points, keeps lines straight and w positive throughout.
Mat4 warp_matrix(const View& view, double warp) {
  const auto matrices = stop_matrices(view);
  const double stop = warp_stop(warp);
  const std::size_t before = std::min(static_cast<std::size_t>(stop), matrices.size() - 2);
  const double share = stop - static_cast<double>(before);
  return (1 - share) * matrices[before] + share * matrices[before + 1];
}

std::string warp_caption(const View& view, std::size_t stop) {
  const bool is_parallel = view.pipeline.is_parallel();
  const bool is_oblique = slant_of(view.projection).slide != 0;
  const ViewVolume& volume = view.volume;
  const bool is_centred = std::hypot(volume.l + volume.r, volume.b + volume.t) < 1e-9 * (volume.r - volume.l);
  switch (stop) {
    case 0: return "World: the camera and its view volume stand on the map.";
    case 1: return "Eye: the view matrix has put the eye at the origin, looking down -z.";
    case 2:
      if (is_oblique) return "Sheared: the slanted box now stands square on the axis.";
      if (is_centred)
        return "Sheared: the same as Eye. This view's window is centred already, so nothing moves.";
      return is_parallel ? "Sheared: a box needs no shear. It has only slid sideways, onto the axis."
                         : "Sheared: the middle of the view window has slid onto the axis.";
    case 3:
      return is_parallel ? "Scaled: the box's window has become square."
                         : "Scaled: the sides have opened to 45° from the axis.";
    case 4:
      return std::string(is_parallel
                             ? "NDC: w is 1, so the divide does nothing, and depth stays even."
                             : "NDC: divided by w, the frustum is a cube. Depth bunches toward far.") +
             (view.pipeline.reversed_z ? " z is 1 at near, and 0 at far." : " z has turned round.");
    default: return "Window: the cube is stretched to the viewport and the depth range.";
  }
}

Box canonical_box(const Pipeline& pipeline) {
  return {{-1, -1, pipeline.near_ndc()}, {1, 1, pipeline.far_ndc()}};
}

}  // namespace vantage
