#include "terrain/horizon.h"

#include <algorithm>

namespace vantage {
namespace {

constexpr int kBins = 8192;
constexpr float kOpen = -std::numeric_limits<float>::infinity();

/// 0..kBins, clockwise from north. It only has to grow with the true angle, so it needs no arctangent.
float bearing(float x, float z) {
  const float turn = z / (std::abs(x) + std::abs(z));
  return (x >= 0 ? 1 + turn : 3 - turn) * (kBins / 4.0F);
}

}  // namespace

Horizon::Horizon(const Vec3& eye) : eye_(eye), slopes_(kBins, kOpen) {}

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

// A bin is raised when the ridge leaves it, having crossed all of it, to the least slope met in it.
void Horizon::add_ridge(std::span<const Vec3> points) {
  glm::vec3 from = points.front() - eye_;
  if (from.x == 0 && from.z == 0) return;
  int bin = static_cast<int>(bearing(from.x, from.z));
  float least = kOpen;
  for (const Vec3& point : points.subspan(1)) {
    const glm::vec3 to = point - eye_;
    const float from_distance = std::sqrt(from.x * from.x + from.z * from.z);
    const float to_distance = std::sqrt(to.x * to.x + to.z * to.z);
    if (from.x * to.z - from.z * to.x <= 0) return;
    // A segment's middle is nearer than its ends by up to this cosine, so below the eye it looks lower.
    const float cosine = (from.x * to.x + from.z * to.z) / (from_distance * to_distance);
    if (cosine < 0.1F) return;
    float slope = std::min(from.y / from_distance, to.y / to_distance);
    if (slope < 0) slope /= cosine;

    int last = static_cast<int>(bearing(to.x, to.z));
    if (last < bin - kBins / 2) last += kBins;
    for (least = std::min(least, slope); bin < last; ++bin, least = slope) {
      slopes_[bin % kBins] = std::max(slopes_[bin % kBins], least);
    }
    from = to;
  }
}

}  // namespace vantage
