#include "stage/tour_editor.h"
#include <utility>

namespace vantage {

const Flight* TourEditor::flight(const Stage& stage) const {
  if (tour.keyframes.empty()) return nullptr;
  if (tour != flown_tour_ || stage.surface() != flown_surface_) {
    flight_ = stage.flight_of(tour);
    flown_tour_ = tour;
    flown_surface_ = stage.surface();
  }
  return &*flight_;
}

void TourEditor::plan(const Stage& stage) {
  tour = planned_ = stage.scenic_tour(tour.keyframes.empty() ? tour.seconds : std::nullopt);
  time = 0;
}

void TourEditor::play(Stage& stage) {
  stop(stage);
  if (tour.keyframes.empty()) plan(stage);
  seek(stage, time < flight(stage)->seconds() ? time : 0);
  activity_ = Activity::kPlaying;
}

void TourEditor::record(const Stage& stage) {
  if (tour == planned_) tour = {};
  const double so_far = tour.keyframes.empty() ? 0 : flight(stage)->seconds();
  add_keyframe(stage);
  tour.seconds = std::max(so_far, kTourSeconds.low);
  recorded_frame_ = stage.camera.frame;
  activity_ = Activity::kRecording;
}

void TourEditor::stop(const Stage& stage) {
  if (is_recording() && since_keyframe_ > 0) add_keyframe(stage);
  activity_ = Activity::kIdle;
}

void TourEditor::seek(Stage& stage, double seconds) {
  const Flight* path = flight(stage);
  if (path != nullptr) stage.take_pose(path->at(time = std::clamp(seconds, 0.0, path->seconds())));
  if (path == nullptr || time == path->seconds()) activity_ = Activity::kIdle;
}

void TourEditor::pass_time(Stage& stage, double seconds) {
  constexpr double kKeyframeSeconds = 0.7;
  if (is_playing()) seek(stage, time + seconds);
  if (!is_recording() || std::exchange(recorded_frame_, stage.camera.frame) == stage.camera.frame)
    return;  // Pauses are left out.
  tour.seconds = std::min(tour.seconds.value_or(0) + seconds, kTourSeconds.high);
  if ((since_keyframe_ += seconds) >= kKeyframeSeconds) add_keyframe(stage);
}

void TourEditor::add_keyframe(const Stage& stage) {
  const CameraState& camera = stage.camera;
  if (tour.keyframes.size() < kMostKeyframes)
    tour.keyframes.push_back({{camera.frame.origin, camera.subject(), camera.frame.v}, stage.scene.lens.fov});
  since_keyframe_ = 0;
}

void TourEditor::change_map(const MapSource& from, const MapSource& to) {
  put_aside_[{from.file, from.builtin}] = tour == planned_ ? Tour{} : tour;
  replace(put_aside_[{to.file, to.builtin}]);
}

void TourEditor::replace(Tour other) {
  tour = std::move(other);
  activity_ = Activity::kIdle;
  time = 0;
  flight_.reset();
  flown_surface_.reset();
}

}  // namespace vantage
