#include "viewing/factors.h"

namespace vantage {

OrthographicFactors factor_orthographic(const ViewVolume& volume) {
  const auto [l, r, b, t, n, f] = volume;
  return {.reflect = scaling({1, 1, -1}),
          .scale = scaling({2 / (r - l), 2 / (t - b), 2 / (f - n)}),
          .translate = translation({-(r + l) / 2, -(t + b) / 2, (f + n) / 2})};
}

FrustumFactors factor_frustum(const ViewVolume& volume) {
  const auto [l, r, b, t, n, f] = volume;
  return {.normalise = from_rows({1, 0, 0, 0},                                      //
                                 {0, 1, 0, 0},                                      //
                                 {0, 0, -(f + n) / (f - n), -2 * f * n / (f - n)},  //
                                 {0, 0, -1, 0}),
          .scale = scaling({2 * n / (r - l), 2 * n / (t - b), 1}),
          .shear = from_rows({1, 0, (r + l) / (2 * n), 0},  //
                             {0, 1, (t + b) / (2 * n), 0},  //
                             {0, 0, 1, 0},                  //
                             {0, 0, 0, 1})};
}

Mat4 perspective_warp(const ViewVolume& volume) {
  const double n = volume.n;
  const double f = volume.f;
  return from_rows({n, 0, 0, 0},          //
                   {0, n, 0, 0},          //
                   {0, 0, n + f, n * f},  //
                   {0, 0, -1, 0});
}

Mat4 textbook_orthographic(const ViewVolume& volume) {
  const auto [l, r, b, t, near_distance, far_distance] = volume;
  const double n = -near_distance;
  const double f = -far_distance;
  return from_rows({2 / (r - l), 0, 0, -(r + l) / (r - l)},  //
                   {0, 2 / (t - b), 0, -(t + b) / (t - b)},  //
                   {0, 0, 2 / (n - f), -(n + f) / (n - f)},  //
                   {0, 0, 0, 1});
}

Mat4 textbook_warp(const ViewVolume& volume) {
  const double n = -volume.n;
  const double f = -volume.f;
  return from_rows({n, 0, 0, 0},           //
                   {0, n, 0, 0},           //
                   {0, 0, n + f, -n * f},  //
                   {0, 0, 1, 0});
}

Mat4 textbook_viewport(const Viewport& viewport) {
  const Vec2 half = viewport.size() / 2.0;
  return from_rows({half.x, 0, 0, viewport.x + half.x - 0.5},  //
                   {0, half.y, 0, viewport.y + half.y - 0.5},  //
                   {0, 0, 1, 0},                               //
                   {0, 0, 0, 1});
}

}  // namespace vantage
