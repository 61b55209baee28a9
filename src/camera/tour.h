// A flight through keyframes, as a pure function of time. The path is a centripetal Catmull-Rom spline:
// Yuksel, Schaefer and Keyser, "Parameterization and Applications of Catmull-Rom Curves", Computer-Aided
// Design 2011. It is then reparameterised by weighted arc length, which makes the pace even.
#pragma once

#include <optional>
#include <vector>
#include "terrain/surface.h"
#include "viewing/frames.h"

namespace vantage {

struct Keyframe {
  LookAt pose;  ///< Must define a frame.
  std::optional<double> fov;
  std::optional<double> time;   ///< Seconds from the start. Those that have one never go back.
  std::optional<double> route;  ///< How far along the map's route its marker is, 0..1.
  bool operator==(const Keyframe&) const = default;
};

inline constexpr Interval kTourSeconds{0.01, 3600};
inline constexpr double kScenicSeconds = 60;
inline constexpr std::size_t kMostKeyframes = 10000;

struct Tour {
  std::vector<Keyframe> keyframes;
  std::optional<double> seconds;  ///< Empty means a pace that suits the map.
  bool loops = false;             ///< The window plays it again and again.

  [[nodiscard]] bool is_timed() const;
  /// Any times are stretched to match.
  void set_length(std::optional<double> wanted);
  bool operator==(const Tour&) const = default;
};

struct FlightPose {
  Frame frame;
  double subject_distance = 1;
  std::optional<double> fov;    ///< Empty if no keyframe has one.
  double speed = 0;             ///< Metres a second.
  std::optional<double> route;  ///< As a keyframe's.
};

/// A tour made flyable: smooth, and lifted where the ground is in the way. With no times, it is evenly paced,
/// and banks in turns.
class Flight {
 public:
  /// Requires a keyframe. The eye stays `clearance` above the floor. `usual_fov` is for keyframes with none.
  Flight(const Tour& tour, Surface surface, double clearance, double usual_fov);

  [[nodiscard]] double seconds() const { return seconds_; }
  /// Before the start and after the end, it waits there.
  [[nodiscard]] FlightPose at(double seconds) const;

  /// Where the eye is over the map, at a share of the way through. It is quicker than at().
  [[nodiscard]] Vec2 track_at(double share) const;

  /// All that is interpolated. Angles run on past 360, so that they never jump.
  struct Sample {
    Vec3 eye;
    Vec3 angles;  ///< Heading, pitch and roll.
    Vec2 lens;    ///< The logarithms of the field of view and of the subject's distance.
    /// From the start, in metres. Turning on the spot counts as distance too.
    double weighted_arc_length = 0;
    double route = 0;
  };

 private:
  void keep_to_times(const Tour& tour, std::vector<Sample> keys);

  Surface surface_;
  double clearance_;
  bool has_fov_;
  bool has_route_;
  double seconds_ = 0;
  std::vector<Sample> samples_;  ///< At even steps of time.
};

}  // namespace vantage
