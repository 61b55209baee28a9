#include "terrain/horizon.h"

#include <algorithm>

namespace vantage {
namespace {

constexpr int kBins = 8192;

/// 0..kBins, clockwise from north. It only has to grow with the true angle, so it needs no arctangent.
float bearing(float x, float z) {
  const float turn = z / (std::abs(x) + std::abs(z));
  return (x >= 0 ? 1 + turn : 3 - turn) * (kBins / 4.0F);
}

}  // namespace

Horizon::Horizon(const Vec3& eye) : eye_(eye), slopes_(kBins, kOpen), split_bins_(kBins) {}

bool Horizon::hides(const Box& box) const {
  const glm::vec2 low = on_map(box.low - eye_);
  const glm::vec2 high = on_map(box.high - eye_);
  const float nearest = glm::length(glm::clamp(glm::vec2(0), low, high));
  if (nearest == 0) return false;
  const auto rise = static_cast<float>(box.high.y - eye_.y);
  const float steepest = rise / (rise > 0 ? nearest : glm::length(glm::max(-low, high)));

  const float wrap = high.y < 0 && low.x < 0 && high.x >= 0 ? kBins : 0;  // The box lies across due north.
  const auto [first, last] = std::minmax({bearing(low.x, low.y), bearing(high.x, low.y) + wrap,  //
                                          bearing(low.x, high.y), bearing(high.x, high.y) + wrap});
  for (int bin = static_cast<int>(first); bin <= static_cast<int>(last); ++bin) {
    if (steepest >= slopes_[bin % kBins]) return false;
  }
  return true;
}

// Only the far sides of a triangle that faces the eye can be part of the skyline. Each counts with its least
// slope.
void Horizon::add_triangle(const std::array<Vec3, 3>& corners) {
  const std::array<glm::vec3, 3> points{corners[0] - eye_, corners[1] - eye_, corners[2] - eye_};
  if (glm::dot(points[0], glm::cross(points[1] - points[0], points[2] - points[0])) >= 0) return;
  glm::vec3 x;
  glm::vec3 y;
  glm::vec3 z;
  for (int each = 0; each < 3; ++each) {
    x[each] = points[each].x;
    y[each] = points[each].y;
    z[each] = points[each].z;
  }
  const glm::vec3 per_metre = 1.0F / glm::sqrt(x * x + z * z);
  const glm::vec3 slopes = y * per_metre;
  for (int to = 0; to < 3; ++to) {
    const int from = to == 2 ? 0 : to + 1;
    if (x[from] * z[to] - z[from] * x[to] <= 0) continue;  // A near side, or one that ends under the eye.
    // A side's middle is nearer than its ends by up to this cosine, so below the eye it looks lower.
    const float cosine = (x[from] * x[to] + z[from] * z[to]) * per_metre[from] * per_metre[to];
    if (!(cosine > 0.1F)) continue;
    float slope = std::min(slopes[from], slopes[to]);
    if (slope < 0) slope /= cosine;

    raise(bearing(x[from], z[from]), bearing(x[to], z[to]), slope);
  }
}

// A bin is raised only when all of it is covered: by one side, or by two that meet in it.
void Horizon::raise(float from, float to, float slope) {
  if (to < from - kBins / 2.0F) to += kBins;
  const int first = static_cast<int>(from);
  const int last = static_cast<int>(to);
  if (last <= first) return;
  for (int bin = first + 1; bin < last; ++bin) slopes_[bin % kBins] = std::max(slopes_[bin % kBins], slope);

  const auto cover_part = [&](int bin, PartOfBin SplitBin::*part, float meeting) {
    SplitBin& parts = split_bins_[bin % kBins];
    if (slope <= (parts.*part).slope) return;
    parts.*part = {meeting - static_cast<float>(bin), slope};
    if (parts.start.meeting >= parts.end.meeting)
      slopes_[bin % kBins] = std::max(slopes_[bin % kBins], std::min(parts.start.slope, parts.end.slope));
  };
  cover_part(first, &SplitBin::end, from);
  cover_part(last, &SplitBin::start, to);
}

}  // namespace vantage
