#include "stage/tour_requests.h"

#include <span>

#include "stage/turntable.h"

namespace vantage {
namespace {

struct TourEdits {
  TourEditor& editor;
  Stage& stage;
  std::vector<Keyframe>& keyframes = editor.tour.keyframes;

  void operator()(const request::PlayOrStopTour& /*toggle*/) const {
    editor.is_playing() ? editor.stop(stage) : editor.play(stage);
  }
  void operator()(const request::InterruptTour& /*interrupt*/) const {
    if (editor.is_playing()) editor.stop(stage);
  }
  void operator()(const request::RecordOrStopTour& /*toggle*/) const {
    editor.is_recording() ? editor.stop(stage) : editor.record(stage);
  }
  void operator()(const request::SeekTour& seek) const {
    editor.stop(stage);
    editor.seek(stage, seek.seconds);
  }
  void operator()(const request::SetTourLength& length) const { editor.set_length(length.seconds); }
  void operator()(const request::ClearTour& /*clear*/) const { editor.replace({}); }

  void operator()(const request::AddKeyframe& /*add*/) const { editor.add_keyframe(stage); }
  void operator()(const request::ShowKeyframe& show) const {
    if (show.index >= keyframes.size()) return;
    const auto& [pose, fov, time, route] = keyframes[show.index];
    Frame frame = camera_frame(pose);
    // A tour from a file may have been made at another scale.
    const double floor = stage.surface().floor_at(on_map(pose.eye));
    if (frame.origin.y <= floor) frame.origin.y = floor + stage.rules().eye_height / 2;
    editor.stop(stage);
    editor.chosen = show.index;
    stage.take_pose({frame, glm::distance(pose.eye, pose.target), fov});
  }
  void operator()(const request::SwapKeyframes& swap) const {
    if (std::max(swap.one, swap.other) >= keyframes.size()) return;
    std::swap(keyframes[swap.one], keyframes[swap.other]);
    std::swap(keyframes[swap.one].time, keyframes[swap.other].time);  // The times stay in order.
  }
  void operator()(const request::TimeKeyframe& timed) const {
    if (timed.index >= keyframes.size()) return;
    Interval room{0, kTourSeconds.high};
    for (std::size_t each = 0; each < keyframes.size(); ++each) {
      if (keyframes[each].time && each < timed.index) room.low = *keyframes[each].time;
      if (keyframes[each].time && each > timed.index) room.high = std::min(room.high, *keyframes[each].time);
    }
    const bool is_last = timed.index + 1 == keyframes.size();
    const double length = editor.seconds(stage);
    keyframes[timed.index].time = timed.time ? std::optional(room.clamp(*timed.time)) : std::nullopt;
    if (!timed.time) return;
    // The last keyframe ends the tour. Any other leaves its length as it was, if that has room.
    const bool has_room = !is_last && *keyframes[timed.index].time < length;
    editor.tour.seconds = has_room ? std::optional(length) : std::nullopt;
  }
  void operator()(const request::PauseAtKeyframe& pause) const {
    constexpr double kPauseSeconds = 2;
    if (pause.index >= keyframes.size() || editor.is_full()) return;
    const double length = editor.seconds(stage) + kPauseSeconds;
    if (length > kTourSeconds.high) return;
    const Keyframe stop{keyframes[pause.index].pose, keyframes[pause.index].fov,
                        editor.time_of(pause.index, stage), keyframes[pause.index].route};
    keyframes[pause.index] = stop;
    const auto copy =
        keyframes.insert(keyframes.begin() + static_cast<std::ptrdiff_t>(pause.index) + 1, stop);
    for (Keyframe& later : std::span(copy, keyframes.end())) {
      if (later.time) *later.time += kPauseSeconds;
    }
    editor.tour.seconds = length;
  }
  void operator()(const request::PlayTurntable& /*play*/) const {
    editor.play_planned(plan_turntable(stage), stage);
  }
  void operator()(const request::PlayRouteTour& /*play*/) const {
    editor.play_planned(stage.scenic_tour(), stage);
  }
  void operator()(const request::DropKeyframe& drop) const {
    if (drop.index < keyframes.size())
      keyframes.erase(keyframes.begin() + static_cast<std::ptrdiff_t>(drop.index));
  }
};

}  // namespace

void carry_out(const TourRequest& wanted, TourEditor& editor, Stage& stage) {
  std::visit(TourEdits{editor, stage}, wanted);
}

}  // namespace vantage
