#include "terrain/mesh/occlusion_horizon.h"

#include <algorithm>

#include "terrain/pseudo_angle.h"

namespace vantage {
namespace {

constexpr int kBins = 8192;

/// 0..kBins, clockwise from north.
float bearing(float x, float z) { return kBins * pseudo_angle(x, z); }

}  // namespace

OcclusionHorizon::OcclusionHorizon(const Vec3& eye) : eye_(eye), slopes_(kBins, kOpen), split_bins_(kBins) {}

std::optional<OcclusionHorizon::Span> OcclusionHorizon::span_of(const Box& box) const {
  const glm::vec2 low = on_map(box.low - eye_);
  const glm::vec2 high = on_map(box.high - eye_);
  const float nearest = glm::length(glm::clamp(glm::vec2(0), low, high));
  if (nearest == 0) return std::nullopt;
  const float wrap = high.y < 0 && low.x < 0 && high.x >= 0 ? kBins : 0;  // The box lies across due north.
  const glm::vec4 corners(bearing(low.x, low.y), bearing(high.x, low.y) + wrap,  //
                          bearing(low.x, high.y), bearing(high.x, high.y) + wrap);
  return Span{nearest, glm::length(glm::max(-low, high)),
              std::min(std::min(corners.x, corners.y), std::min(corners.z, corners.w)),
              std::max(std::max(corners.x, corners.y), std::max(corners.z, corners.w))};
}

bool OcclusionHorizon::hides(const Box& box) const {
  const std::optional<Span> span = span_of(box);
  const auto rise = static_cast<float>(box.high.y - eye_.y);
  return span && is_above(rise / (rise > 0 ? span->nearest : span->furthest), span->first, span->last);
}

void OcclusionHorizon::add_floor(const Box& box) {
  const std::optional<Span> span = span_of(box);
  if (!span) return;
  const auto rise = static_cast<float>(box.low.y - eye_.y);
  raise_bins(static_cast<int>(span->first) + 1, static_cast<int>(span->last),
             rise / (rise > 0 ? span->furthest : span->nearest));
}

void OcclusionHorizon::add(const OcclusionHorizon& other) {
  for (int bin = 0; bin < kBins; ++bin) slopes_[bin] = std::max(slopes_[bin], other.slopes_[bin]);
}

void OcclusionHorizon::raise_bins(int begin, int end, float slope) {
  for (int bin = begin; bin < std::min(end, kBins); ++bin) slopes_[bin] = std::max(slopes_[bin], slope);
  for (int bin = 0; bin < end - kBins; ++bin) slopes_[bin] = std::max(slopes_[bin], slope);
}

bool OcclusionHorizon::is_above(float slope, float from, float to) const {
  constexpr float kMargin = 1e-5F;  // For rounding.
  for (auto bin = static_cast<unsigned>(from); bin <= static_cast<unsigned>(to); ++bin) {
    if (slope + kMargin >= slopes_[bin % kBins]) return false;
  }
  return true;
}

OcclusionHorizon::Sight OcclusionHorizon::sight_of(const Vec3& point) const {
  const glm::vec3 offset = point - eye_;
  const float per_metre = 1 / std::sqrt(offset.x * offset.x + offset.z * offset.z);
  return {offset, per_metre * glm::vec2(offset.x, offset.z), per_metre * offset.y,
          bearing(offset.x, offset.z)};
}

bool OcclusionHorizon::hides(const Sight& a, const Sight& b, const Sight& c) const {
  // A side's middle is nearer than its ends by up to this cosine, so above the eye it looks higher.
  const glm::vec3 cosines(glm::dot(a.direction, b.direction), glm::dot(b.direction, c.direction),
                          glm::dot(c.direction, a.direction));
  const auto [first, last] = std::minmax({a.bearing, b.bearing, c.bearing});
  const bool is_narrow = glm::all(glm::greaterThan(cosines, glm::vec3(0.5F))) && last - first < kBins / 2.0F;
  const float steepest = std::max({a.slope, b.slope, c.slope});
  return is_narrow &&
         is_above(steepest > 0 ? steepest / std::min({cosines.x, cosines.y, cosines.z}) : steepest, first,
                  last);
}

bool OcclusionHorizon::blocks(const std::array<Vec3, 3>& directions) const {
  return hides(sight_of(eye_ + directions[0]), sight_of(eye_ + directions[1]),
               sight_of(eye_ + directions[2]));
}

bool OcclusionHorizon::add_if_seen(const std::array<Vec3, 3>& corners) {
  const Vec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
  if (glm::dot(normal, eye_ - corners[0]) < 0) return false;
  const Sight a = sight_of(corners[0]);
  const Sight b = sight_of(corners[1]);
  const Sight c = sight_of(corners[2]);
  if (hides(a, b, c)) return false;
  raise(b, a);
  raise(c, b);
  raise(a, c);
  return true;
}

void OcclusionHorizon::add_line(const Vec3& one_end, const Vec3& other_end) {
  const Sight one = sight_of(one_end);
  const Sight other = sight_of(other_end);
  raise(one, other);
  raise(other, one);
}

// A bin is raised to the line's least slope, and only when all of it is covered: by one line, or by two that
// meet in it.
void OcclusionHorizon::raise(const Sight& from, const Sight& to) {
  const float cosine = glm::dot(from.direction, to.direction);  // NaN for a point under the eye.
  if (from.offset.x * to.offset.z <= from.offset.z * to.offset.x || !(cosine > 0.1F)) return;
  float slope = std::min(from.slope, to.slope);
  if (slope < 0) slope /= cosine;  // Below the eye, the line's middle looks lower than its ends.

  const float end = to.bearing < from.bearing - kBins / 2.0F ? to.bearing + kBins : to.bearing;
  const int first = static_cast<int>(from.bearing);
  const int last = static_cast<int>(end);
  if (last <= first) return;
  raise_bins(first + 1, last, slope);

  const auto cover_part = [&](int bin, PartOfBin SplitBin::*part, float meeting) {
    SplitBin& parts = split_bins_[bin % kBins];
    if (slope <= (parts.*part).slope) return;
    parts.*part = {meeting - static_cast<float>(bin), slope};
    if (parts.start.meeting >= parts.end.meeting)
      slopes_[bin % kBins] = std::max(slopes_[bin % kBins], std::min(parts.start.slope, parts.end.slope));
  };
  cover_part(first, &SplitBin::end, from.bearing);
  cover_part(last, &SplitBin::start, end);
}

}  // namespace vantage
