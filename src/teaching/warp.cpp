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

Box canonical_box(const Pipeline& pipeline) {
  return {{-1, -1, pipeline.near_ndc()}, {1, 1, pipeline.far_ndc()}};
}

}  // namespace vantage
