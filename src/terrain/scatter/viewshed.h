// Which scatter instances stand behind hills. It is a viewshed by radial sweep, coarsely sampled: Franklin
// and Ray, "Higher Isn't Necessarily Better: Visibility Algorithms and Experiments", 1994.
#pragma once

#include "terrain/surface.h"

namespace vantage {

/// For some hundreds of bearings from an eye, the steepest slope up to the ground within each of a series of
/// distances. A bearing is sampled when it is first asked about. A gap in a ridge that is narrower than about
/// a degree can be missed.
class Viewshed {
 public:
  /// `reach` is the furthest that will be asked about, in metres.
  Viewshed(const Surface& surface, const Vec3& eye, double reach);

  /// The slope below which hills hide what stands on a disc of the map, over all the bearings that it spans.
  struct Shelter {
    float least = -std::numeric_limits<float>::infinity();
    float most = -std::numeric_limits<float>::infinity();
    int ring = 0;  ///< The last distance that is nearer than the disc.
  };
  /// `centre` counts from the eye.
  Shelter shelter_of(const glm::vec2& centre, float radius);
  /// Whether they hide a point over that disc. It counts from the eye too.
  [[nodiscard]] bool hides(const glm::vec3& point, const Shelter& shelter) const;

 private:
  static constexpr int kBearings = 512;
  static constexpr int kRings = 20;
  using Slopes = std::array<float, kRings>;

  const Slopes& slopes_along(int bearing);

  const Surface& surface_;
  Vec3 eye_;
  std::array<float, kRings> distances_{};
  std::vector<std::optional<Slopes>> slopes_{kBearings};
};

}  // namespace vantage
