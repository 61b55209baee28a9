#pragma once

#include <map>
#include <tuple>

#include "stage/stage.h"

namespace vantage {

/// The tour that a user is making or watching.
class TourEditor {
 public:
  Tour tour;
  double time = 0;         ///< Of the timeline, in seconds.
  std::size_t chosen = 0;  ///< The keyframe that was last shown. It may since have been dropped.

  [[nodiscard]] bool is_playing() const { return activity_ == Activity::kPlaying; }
  [[nodiscard]] bool is_recording() const { return activity_ == Activity::kRecording; }
  /// The tour over this stage, or null while it has no keyframes.
  const Flight* flight(const Stage& stage) const;
  /// How long it takes, or the scenic one would.
  [[nodiscard]] double seconds(const Stage& stage) const;

  /// When it passes a keyframe. That is an estimate if none has a time.
  [[nodiscard]] double time_of(std::size_t keyframe, const Stage& stage) const;

  /// Plays a tour that Vantage has made, in place of the present one.
  void play_planned(Tour planned, Stage& stage);
  /// Plays on from the timeline. With no keyframes, it plans a scenic tour first.
  void play(Stage& stage);
  /// Adds keyframes after those there are, as the camera moves.
  void record(const Stage& stage);
  void stop(const Stage& stage);
  void seek(Stage& stage, double seconds);
  /// Call it every frame, once the user has moved the camera.
  void pass_time(Stage& stage, double seconds);

  void plan(const Stage& stage);
  /// A tour that is full stays as it is.
  void add_keyframe(const Stage& stage);
  [[nodiscard]] bool is_full() const { return tour.keyframes.size() >= kMostKeyframes; }
  void replace(Tour other);
  void set_length(std::optional<double> seconds);
  /// Call it whenever the stage's map or scale may have changed. Keyframes follow a change of scale. A tour
  /// suits only its own map, so it is put aside for another, and comes back when its map does.
  void follow(const Stage& stage);

  /// Whether the keyframes are those of the scenic tour, and so none of the user's work.
  [[nodiscard]] bool is_scenic() const {
    return !tour.keyframes.empty() && tour.keyframes == scenic_.keyframes;
  }
  /// Whether the present tour is work of the user's that is in no file.
  [[nodiscard]] bool is_unsaved() const { return !tour.keyframes.empty() && !is_scenic() && tour != saved_; }
  /// The tours like that among those put aside.
  [[nodiscard]] std::vector<Tour> unsaved_elsewhere() const;
  void mark_saved(const Tour& written);
  void drop_unsaved();

 private:
  enum class Activity { kIdle, kPlaying, kRecording };
  using MapName = std::tuple<FileList, BuiltinMap, std::optional<LatLon>, std::optional<double>>;
  /// It holds the scale and not the surface, which would keep the whole map in memory.
  struct PutAside {
    Tour tour;
    bool is_saved = true;
    MapScale scale;
    std::optional<double> water;
  };

  MapName name_of(const MapSource& source);
  void change_map(const MapName& name, const Surface& surface);

  Activity activity_ = Activity::kIdle;
  Tour scenic_;
  Tour saved_;
  MapName map_name_;
  std::optional<Surface> surface_;  ///< That the keyframes were last carried to.
  std::map<MapName, PutAside> put_aside_;
  /// As each was when first seen, since a file may be moved while its map is open.
  std::map<std::filesystem::path, std::filesystem::path> full_paths_;
  Frame recorded_frame_;
  double since_keyframe_ = 0;

  // The last flight worked out, and what it was worked out from.
  mutable std::optional<Flight> flight_;
  mutable Tour flown_tour_;
  mutable std::optional<Surface> flown_surface_;
};

}  // namespace vantage
