#include "terrain/scatter/viewshed.h"

#include "terrain/pseudo_angle.h"

namespace vantage {

Viewshed::Viewshed(const Surface& surface, const Vec3& eye, double reach) : surface_(surface), eye_(eye) {
  constexpr double kRatio = 1.28;
  double distance = reach;
  for (int ring = kRings - 1; ring >= 0; --ring) distances_[ring] = static_cast<float>(distance /= kRatio);
}

const Viewshed::Slopes& Viewshed::slopes_along(int bearing) {
  constexpr float kMargin = 0.004F;  // For ground that dips between two bearings.
  std::optional<Slopes>& slopes = slopes_[bearing & (kBearings - 1)];
  if (slopes) return *slopes;
  const Vec2 start = surface_.sample_at(on_map(eye_));
  const Vec2 per_metre =
      direction_of_pseudo_angle(static_cast<double>(bearing & (kBearings - 1)) / kBearings) /
      surface_.scale().cell;
  const Vec2 last = surface_.field().size() - 1;
  float steepest = Shelter{}.least;
  slopes.emplace();
  for (int ring = 0; ring < kRings; ++ring) {
    const Vec2 sample = start + double{distances_[ring]} * per_metre;
    if (sample.x >= 0 && sample.y >= 0 && sample.x <= last.x && sample.y <= last.y) {
      const double rise = surface_.scale().y_of(surface_.value_at(sample)) - eye_.y;
      steepest = std::max(steepest, static_cast<float>(rise) / distances_[ring] - kMargin);
    }
    (*slopes)[ring] = steepest;
  }
  return *slopes;
}

Viewshed::Shelter Viewshed::shelter_of(const glm::vec2& centre, float radius) {
  const float distance = glm::length(centre);
  const auto ring =
      static_cast<int>(std::ranges::upper_bound(distances_, distance - radius) - distances_.begin()) - 1;
  if (ring < 0 || distance < 2 * radius) return {};
  // A pseudo-angle turns by at most a quarter for each radian, and the sine here is at most a half.
  const float middle = kBearings * (1 + pseudo_angle(centre.x, centre.y));
  const float spread = kBearings / 4.0F * 1.05F * radius / distance;
  Shelter shelter{-Shelter{}.least, Shelter{}.most, ring};
  for (auto bearing = static_cast<int>(middle - spread); bearing <= static_cast<int>(middle + spread) + 1;
       ++bearing) {
    const float slope = slopes_along(bearing)[ring];
    shelter = {std::min(shelter.least, slope), std::max(shelter.most, slope), ring};
  }
  return shelter;
}

bool Viewshed::hides(const glm::vec3& point, const Shelter& shelter) const {
  const float slope = point.y / std::sqrt(point.x * point.x + point.z * point.z);
  if (!(slope < shelter.most)) return false;
  const auto bearing = static_cast<int>(kBearings * pseudo_angle(point.x, point.z));
  const auto is_under = [&](const std::optional<Slopes>& slopes) {
    return slopes && slope < (*slopes)[shelter.ring];
  };
  return is_under(slopes_[bearing & (kBearings - 1)]) && is_under(slopes_[(bearing + 1) & (kBearings - 1)]);
}

}  // namespace vantage
