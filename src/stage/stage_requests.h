// What the panels, the mouse and the keys may ask of a stage.
#pragma once

#include <variant>

#include "scene/settings.h"
#include "stage/framing.h"

namespace vantage {

namespace request {

/// Replaces one group of the scene's settings, such as its Lens.
template <class Group>
struct Change {
  Group value;
};
/// Sets one setting as the command line would. A camera setting also puts the camera back at its start.
struct SetSetting {
  const Setting* setting = nullptr;
  SettingValue value;
};

struct SetMode {
  CameraMode mode = CameraMode::kDrive;
};
struct Restart {};
/// From its start. It does nothing without a route.
struct DriveRoute {};
/// An exact pose, which must define a frame.
struct PlaceCamera {
  LookAt pose;
};
/// Degrees.
struct TurnRover {
  double heading = 0, pan = 0, tilt = 0;
};
struct ChangeSpeed {
  double notches = 0;  ///< Of the mouse wheel.
};

// Each of these four calls its namesake in framing.h.
struct SetProjection {
  Projection projection = Projection::kPerspective;
};
struct DollyZoom {
  double fov = 0;
};
struct ApplyPreset {
  Preset preset = Preset::kTop;
};
struct FitNearAndFar {};

struct MoveObserver {
  Vec2 degrees;        ///< Right and down.
  double notches = 0;  ///< Of the mouse wheel, inward.
};
/// It puts a user's own matrices away. The chase view needs a rover, so it also sets the camera driving.
struct SetLayout {
  Layout layout = Layout::kCamera;
};
struct StartOrLeaveChase {};
/// From the camera's view to the split view, to the observer's, and round again.
struct NextLayout {};
/// Sets or clears the traced point.
struct MarkPoint {
  std::optional<Vec3> point;
};

}  // namespace request

using StageRequest =
    std::variant<request::Change<TerrainSettings>, request::Change<CameraSettings>, request::Change<Lens>,
                 request::Change<PictureSettings>, request::Change<Look>, request::Change<Teaching>,
                 request::Change<YourMatrix>, request::SetSetting, request::SetMode, request::Restart,
                 request::DriveRoute, request::PlaceCamera, request::TurnRover, request::ChangeSpeed,
                 request::SetProjection, request::DollyZoom, request::ApplyPreset, request::FitNearAndFar,
                 request::MoveObserver, request::SetLayout, request::StartOrLeaveChase, request::NextLayout,
                 request::MarkPoint>;

/// `view` is the one on screen. If the settings table refuses the result, this throws InvalidSetting and
/// leaves the stage as it was.
void carry_out(const StageRequest& wanted, Stage& stage, const View& view);

}  // namespace vantage
