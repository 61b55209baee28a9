#pragma once

#include "camera/route_driver.h"
#include "camera/tour.h"
#include "stage/areas.h"
#include "stage/map.h"
#include "stage/straightener.h"
#include "stage/view.h"

namespace vantage {

/// What to go back to after a parallel view, once the camera drives or flies again.
struct BeforeParallel {
  Lens lens;
  CameraState camera;

  bool operator==(const BeforeParallel&) const = default;
};

/// A scene in play: its map is read and its camera may have moved on from where the scene starts it.
///
///     Stage stage = make_stage(scene, map);
///     stage.advance(intent, seconds);
///     const View view = stage.view({1280, 720});  // This frame's matrices.
struct Stage {
  Scene scene;
  std::shared_ptr<const Map> map;
  CameraState camera;
  Lens first_lens;
  std::optional<BeforeParallel> before_parallel;
  double first_heading = 0;  ///< The camera's when it was last reset. The observer's bearing counts from it.
  std::optional<double> route_marker;       ///< Metres along the route, while a tour follows it.
  std::optional<RouteDriver> route_driver;  ///< While the camera drives the route by itself.
  /// Copies of a stage share it. The window puts in one that never waits.
  std::shared_ptr<Straightener> straightener = std::make_shared<Straightener>();

  [[nodiscard]] Surface surface() const { return surface_of(*map, scene.terrain); }
  /// Null if the map has none.
  [[nodiscard]] std::shared_ptr<const GroundLine> route() const {
    return map->route ? map->route->on(surface()) : nullptr;
  }
  [[nodiscard]] CameraRules rules() const;
  [[nodiscard]] View view(Int2 image_size, const Room& room = {}) const;
  /// Through another lens, in this viewport unless it has its own.
  [[nodiscard]] View view_through(const Lens& lens, Int2 image_size, const Viewport& area) const;
  [[nodiscard]] bool is_driving() const { return camera.mode == CameraMode::kDrive && !camera.as_given; }

  /// The mouse flies it as an aircraft. Among a lesson's props it only moves along its gaze.
  [[nodiscard]] bool is_piloted() const {
    return camera.mode == CameraMode::kFly && scene.teaching.prop == Prop::kNone;
  }

  /// The scene that starts just as this stage now is. What was guessed about the map is written down.
  [[nodiscard]] Scene as_scene() const;
  /// The same, but the guesses stay guesses.
  [[nodiscard]] Scene as_scene_to_reopen() const;

  [[nodiscard]] PlaceTest measured_ground() const;
  /// Along the route, if there is one.
  [[nodiscard]] Tour scenic_tour(std::optional<double> seconds = {}) const;
  /// Requires a keyframe.
  [[nodiscard]] Flight flight_of(const Tour& tour) const;
  void take_pose(const FlightPose& pose);

  /// As much of an intent as the scene allows the user.
  [[nodiscard]] Intent allowed(Intent intent) const;
  /// Moves the camera on by that much.
  void advance(const Intent& intent, double seconds) { move_camera(allowed(intent), seconds); }
  /// By all of an intent, for one that is not the user's.
  void move_camera(const Intent& intent, double seconds);

  /// Puts the camera on the ground at full speed, as if it had been driving straight on for a while. If there
  /// is a route, and the scene gives no other start, it sets out along that instead.
  void start_at_speed();
  /// Requires a route.
  void start_driving_route();
  /// Along the route if it has set out on that, and otherwise straight on.
  void drive_on(double seconds);

  /// Puts the camera where the scene starts it.
  void reset_camera();
  /// The lens too.
  void restart();
  void set_mode(CameraMode mode);
  /// The camera stays where it is, and eases into a new way of following the ground.
  void set_camera_settings(const CameraSettings& settings);
  /// Changes the map's scale or water, and keeps the camera over the same spot of it.
  void set_terrain(const TerrainSettings& terrain);

  bool operator==(const Stage&) const = default;
};

/// Throws InvalidSetting if the scene starts its camera off the map.
Stage make_stage(const Scene& scene, std::shared_ptr<const Map> map);

}  // namespace vantage
