#pragma once

#include <map>
#include "stage/stage.h"

namespace vantage {

/// The tour that a user is making or watching.
class TourEditor {
 public:
  Tour tour;
  double time = 0;  ///< Of the timeline, in seconds.

  [[nodiscard]] bool is_playing() const { return activity_ == Activity::kPlaying; }
  [[nodiscard]] bool is_recording() const { return activity_ == Activity::kRecording; }
  /// The tour over this stage, or null while it has no keyframes.
  const Flight* flight(const Stage& stage) const;

  /// Plays on from the timeline. With no keyframes, it plans a scenic tour first.
  void play(Stage& stage);
  /// Adds keyframes after those there are, as the camera moves.
  void record(const Stage& stage);
  void stop(const Stage& stage);
  void seek(Stage& stage, double seconds);
  /// Call it every frame, once the user has moved the camera.
  void pass_time(Stage& stage, double seconds);

  void plan(const Stage& stage);
  void add_keyframe(const Stage& stage);
  void replace(Tour other);
  /// A tour suits only its own map. It is put aside, and comes back when that map does.
  void change_map(const MapSource& from, const MapSource& to);

 private:
  enum class Activity { kIdle, kPlaying, kRecording };

  Activity activity_ = Activity::kIdle;
  Tour planned_;
  std::map<std::pair<std::filesystem::path, BuiltinMap>, Tour> put_aside_;
  Frame recorded_frame_;
  double since_keyframe_ = 0;

  // The last flight worked out, and what it was worked out from.
  mutable std::optional<Flight> flight_;
  mutable Tour flown_tour_;
  mutable std::optional<Surface> flown_surface_;
};

}  // namespace vantage
