#include "stage/stage_requests.h"

#include "stage/slider_ranges.h"

namespace vantage {
namespace {

/// One function for each kind of request. std::visit picks the one that fits.
struct StageEdits {
  Stage& stage;
  const View& view;

  void operator()(const request::Change<TerrainSettings>& change) const { stage.set_terrain(change.value); }
  void operator()(const request::Change<CameraSettings>& change) const {
    stage.set_camera_settings(change.value);
  }
  void operator()(const request::Change<Lens>& change) const { stage.scene.lens = change.value; }
  void operator()(const request::Change<PictureSettings>& change) const {
    stage.scene.picture = change.value;
  }
  void operator()(const request::Change<Look>& change) const { stage.scene.look = change.value; }
  void operator()(const request::Change<Teaching>& change) const { stage.scene.teaching = change.value; }
  void operator()(const request::Change<YourMatrix>& change) const { stage.scene.yours = change.value; }
  void operator()(const request::SetSetting& set) const {
    const CameraSettings before = stage.scene.camera;
    set.setting->set(stage.scene, set.value);
    validate(stage.scene);  // Now, since a pose that has no frame must not reach the camera.
    if (stage.scene.camera != before) stage.reset_camera();
  }

  void operator()(const request::SetMode& set) const { choose_mode(stage, set.mode); }
  void operator()(const request::Restart& /*restart*/) const { stage.restart(); }
  void operator()(const request::DriveRoute& /*drive*/) const {
    if (!stage.map->route) return;
    choose_mode(stage, CameraMode::kDrive);  // That also leaves a parallel projection.
    stage.start_driving_route();
  }
  void operator()(const request::PlaceCamera& place) const {
    const CameraMode mode = stage.camera.mode;
    stage.camera = start_looking(place.pose, mode == CameraMode::kDrive ? CameraMode::kFly : mode);
  }
  void operator()(const request::TurnRover& turn) const {
    stage.camera.attitude.heading = turn.heading;
    stage.camera.vehicle.pan = turn.pan;
    stage.camera.vehicle.tilt = turn.tilt;
  }
  void operator()(const request::ChangeSpeed& change) const {
    constexpr double kSpeedPerNotch = 1.25;
    stage.scene.camera.speed =
        speed_range(stage.surface()).clamp(stage.rules().speed * std::pow(kSpeedPerNotch, change.notches));
  }

  void operator()(const request::SetProjection& set) const { set_projection(stage, view, set.projection); }
  void operator()(const request::DollyZoom& zoom) const { dolly_zoom(stage, zoom.fov); }
  void operator()(const request::ApplyPreset& apply) const {
    apply_preset(stage, apply.preset, view.pipeline.viewport.aspect());
  }
  void operator()(const request::FitNearAndFar& /*fit*/) const { fit_near_and_far(stage, view); }

  void operator()(const request::MoveObserver& move) const {
    constexpr double kZoomPerNotch = 1.3;
    Teaching& teaching = stage.scene.teaching;
    const auto [turn, pitch, zoom] = teaching.observer;
    teaching.observer = {signed_angle(turn + move.degrees.x),
                         ranges::kObserverPitch.valid.clamp(pitch - move.degrees.y),
                         ranges::kObserverZoom.valid.clamp(zoom * std::pow(kZoomPerNotch, move.notches))};
    if (move.degrees != Vec2(0)) teaching.head_on = false;
  }
  void operator()(const request::SetLayout& set) const {
    stage.scene.teaching.layout = set.layout;
    stage.scene.yours = {};
    if (set.layout == Layout::kChase && !stage.is_driving()) (*this)(request::SetMode{CameraMode::kDrive});
  }
  void operator()(const request::StartOrLeaveChase& /*toggle*/) const {
    const bool is_chasing = stage.scene.teaching.layout == Layout::kChase && stage.is_driving();
    (*this)(request::SetLayout{is_chasing ? Layout::kCamera : Layout::kChase});
  }
  void operator()(const request::NextLayout& /*next*/) const {
    constexpr std::array kNext{Layout::kSplit, Layout::kCamera, Layout::kObserver, Layout::kSplit};
    (*this)(request::SetLayout{kNext[static_cast<std::size_t>(stage.scene.teaching.layout)]});
  }
  void operator()(const request::MarkPoint& mark) const { stage.scene.teaching.point = mark.point; }
};

}  // namespace

void carry_out(const StageRequest& wanted, Stage& stage, const View& view) {
  Stage edited = stage;
  std::visit(StageEdits{edited, view}, wanted);
  validate_edit(stage.scene, edited.scene);
  stage = std::move(edited);
}

}  // namespace vantage
