#include "stage/tour_requests.h"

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
    stage.take_pose({frame, glm::distance(pose.eye, pose.target), fov});
  }
  void operator()(const request::SwapKeyframes& swap) const {
    if (std::max(swap.one, swap.other) < keyframes.size())
      std::swap(keyframes[swap.one], keyframes[swap.other]);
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
