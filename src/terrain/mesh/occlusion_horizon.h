// Horizon occlusion culling: ground is met from front to back, and what lies under the skyline so far is
// hidden. Lloyd and Egbert, "Horizon Occlusion Culling for Real-time Rendering of Hierarchical Terrains",
// IEEE Visualization 2002. Here the horizon is kept by bearing round the eye, and not by column of the
// screen.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "viewing/math.h"

namespace vantage {

/// The skyline of the ground met so far, all round an eye that is above the map: for each bearing,
/// the slope below which a line of sight is blocked. Ground must be added from near to far.
class OcclusionHorizon {
 public:
  explicit OcclusionHorizon(const Vec3& eye);

  /// True only if nothing in the box can be seen.
  [[nodiscard]] bool hides(const Box& box) const;
  /// True only if every line of sight between these three directions is blocked.
  [[nodiscard]] bool blocks(const std::array<Vec3, 3>& directions) const;
  /// False if the triangle is hidden, or faces away. Otherwise it records that all is solid under it.
  /// Its corners run anticlockwise from above.
  bool add_if_seen(const std::array<Vec3, 3>& corners);
  /// Records that all is solid under a box.
  void add_floor(const Box& box);
  /// Records all that another has, which was made for the same eye.
  void add(const OcclusionHorizon& other);
  /// Records that all is solid under a line.
  void add_line(const Vec3& one_end, const Vec3& other_end);

 private:
  static constexpr float kOpen = -std::numeric_limits<float>::infinity();
  /// The highest side so far that covers a bin's start, or its end, and stops inside it.
  struct PartOfBin {
    float meeting = 0;  ///< Where it stops, 0..1.
    float slope = kOpen;
  };
  struct SplitBin {
    PartOfBin start, end;
  };

  /// A point as the eye sees it.
  struct Sight {
    glm::vec3 offset;
    glm::vec2 direction;  ///< On the map, of unit length.
    float slope;
    float bearing;  ///< In bins.
  };

  /// A box as the eye sees it on the map.
  struct Span {
    float nearest, furthest;  ///< Metres.
    float first, last;        ///< Bearings.
  };

  /// Empty if the eye is above or below it.
  [[nodiscard]] std::optional<Span> span_of(const Box& box) const;
  [[nodiscard]] Sight sight_of(const Vec3& point) const;
  [[nodiscard]] bool hides(const Sight& a, const Sight& b, const Sight& c) const;
  /// Whether the skyline is above a slope all the way from one bearing clockwise to another.
  [[nodiscard]] bool is_above(float slope, float from, float to) const;
  /// `end` is left out, and may have gone round past north.
  void raise_bins(int begin, int end, float slope);
  /// Does nothing unless the line runs clockwise.
  void raise(const Sight& from, const Sight& to);

  Vec3 eye_;
  std::vector<float> slopes_;
  std::vector<SplitBin> split_bins_;
};

}  // namespace vantage
