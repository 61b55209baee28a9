#include "stage/stage.h"

#include <fmt/format.h>

#include "camera/drive.h"
#include "camera/rolling_start.h"
#include "camera/route_tour.h"
#include "camera/scenic_tour.h"
#include "explain/matrix_pair.h"
#include "scene/settings.h"
#include "stage/map_places.h"
#include "stage/map_water.h"
#include "stage/rescale.h"

namespace vantage {
namespace {

/// Where the most ground is in sight, and far off.
double most_open_heading(const Surface& surface, const Vec2& position, double eye_height) {
  constexpr int kDegreesApart = 15, kSteps = 60;
  const double eye = surface.floor_at(position) + eye_height;
  std::pair best(-kInfinity, 0);
  for (int heading = 0; heading < 360; heading += kDegreesApart) {
    double horizon = -kInfinity, merit = 0;
    for (int step = 1; step <= kSteps; ++step) {
      const double distance = surface.extent() / 2 * std::pow(static_cast<double>(step) / kSteps, 2);
      const Vec2 there = position + distance * heading_direction(heading);
      const double rise = std::max((surface.floor_at(there) - eye) / distance, -0.2);
      if (!surface.contains(there) || rise <= horizon) continue;
      if (step > 1) merit += (rise - horizon) * std::sqrt(distance);  // How much of the picture it fills.
      horizon = rise;
    }
    best = std::max(best, {merit, heading});
  }
  return best.second;
}

/// With a route, the place of fetched ground only says where its middle is.
std::optional<LatLon> starting_place(const Scene& scene) {
  const MapSource& source = scene.terrain.source;
  return source.is_fetched() && !source.route.empty() ? std::nullopt : source.place;
}

RouteFraming framing_of(const Scene& scene) {
  const double aspect = static_cast<double>(scene.picture.size.x) / scene.picture.size.y;
  return {scene.lens.fov_across ? scene.lens.fov / aspect : scene.lens.fov, aspect};
}

Viewpoint start_of_route(const Stage& stage) {
  const std::shared_ptr<const GroundLine> route = stage.route();
  const Vec2 start = on_map(route->at(0));
  return {start,
          heading_of(on_map(route->at(std::min(3 * stage.rules().eye_height, route->span() / 4))) - start)};
}

Viewpoint opening_of(const Stage& stage) {
  const Surface surface = stage.surface();
  const Ride ride = stage.scene.camera.ride;
  if (const std::optional<LatLon> place = starting_place(stage.scene)) {
    const Vec2 position = position_of_place(*stage.map, surface, *place);
    return {position, most_open_heading(surface, position, stage.rules().eye_height)};
  }
  if (stage.map->route) return start_of_route(stage);
  if (const auto composed = stage.map->openings.find(ride); composed != stage.map->openings.end())
    return {surface.position_of(composed->second.position), composed->second.heading};
  if (ride == Ride::kLow && surface.bounds().size().y > 0) {
    // The start must not move when the user asks for another speed.
    CameraRules usual = stage.rules();
    usual.speed = suitable_speed(surface, usual.eye_height, ride);
    if (const auto start = find_rolling_start(surface, usual, stage.map->landform, stage.measured_ground()))
      return *start;
  }
  return find_overlook(surface, stage.rules().eye_height, stage.measured_ground());
}

/// Where the scene starts its camera, and what it marks.
void carry_places(Scene& scene, const Rescale& rescale) {
  CameraSettings& start = scene.camera;
  if (start.position) *start.position = rescale.after.clamp(*start.position * rescale.stretch());
  if (start.eye && start.target) {
    const LookAt pose = rescale.carried(LookAt{*start.eye, *start.target, start.up});
    start.eye = pose.eye;
    start.target = pose.target;
  }
  for (std::optional<Vec3>* point : {&scene.teaching.point, &scene.teaching.boards}) {
    if (*point) *point = rescale.carried(**point);
  }
  for (MarkedLine& line : scene.lens.lines)
    line = {rescale.carried(line.from), rescale.carried(line.to), line.hold};
}

void leave_route(Stage& stage) {
  stage.route_marker.reset();
  stage.route_driver.reset();
}

Viewpoint starting_viewpoint(const Stage& stage) {
  const CameraSettings& settings = stage.scene.camera;
  if (!stage.scene.teaching.view_matrix) return {};
  const Viewpoint start = settings.position ? Viewpoint{*settings.position} : opening_of(stage);
  return {start.position, settings.heading.value_or(start.heading)};
}

}  // namespace

CameraRules Stage::rules() const {
  const Surface ground = surface();
  const CameraSettings& settings = scene.camera;
  const double eye_height = settings.eye_height.value_or(
      map->eye_cells.contains(settings.ride) ? map->eye_cells.at(settings.ride) * ground.cell_length()
                                             : suitable_eye_height(ground, settings.ride));
  return {eye_height, settings.speed.value_or(suitable_speed(ground, eye_height, settings.ride)),
          settings.following};
}

View Stage::view(Int2 image_size, const Room& room) const {
  const Viewport area = areas_of(scene.teaching.layout, image_size, room).camera;
  Lens lens = scene.lens;
  if (room && lens.bounds && !lens.viewport) {
    lens.viewport = viewport_shaped(
        (lens.bounds->right - lens.bounds->left) / (lens.bounds->top - lens.bounds->bottom), area);
  } else if (room && (lens.viewport || scene.teaching.layout != Layout::kSplit)) {
    lens.viewport = viewport_within(lens.viewport, area);
  }
  return view_through(lens, image_size, area);
}

View Stage::view_through(const Lens& lens, Int2 image_size, const Viewport& area) const {
  View result = make_view(lens, camera, rules(), surface(), image_size, area);
  if (lens.projection != Projection::kContentPreserving || !result.wide_angle) return result;
  Straightening wanted{*result.wide_angle, {}, lens.fov_across};
  for (const MarkedLine& line : lens.lines) wanted.lines.push_back(in_eye_space(line, camera.frame));
  result.wide_angle->warp = straightener->warp_for(wanted);
  return result;
}

PlaceTest Stage::measured_ground() const {
  return [map = map, ground = surface()](const Vec2& position) {
    return map->voids.at(ground.sample_at(position)) == SampleOrigin::kMeasured &&
           (ground.found_water() == nullptr || !ground.is_wet(position));
  };
}

Tour Stage::scenic_tour(std::optional<double> seconds) const {
  if (map->route) return plan_route_tour(*route(), surface(), framing_of(scene), seconds);
  return {plan_scenic_tour(surface(), measured_ground()), seconds.value_or(kScenicSeconds)};
}

Flight Stage::flight_of(const Tour& tour) const {
  return {tour, surface(), rules().eye_height / 2, scene.lens.fov};
}

void Stage::take_pose(const FlightPose& pose) {
  camera = start_looking(
      {pose.frame.origin, pose.frame.origin + pose.subject_distance * pose.frame.forward(), pose.frame.v},
      CameraMode::kFly);
  camera.speed = pose.speed;
  route_driver.reset();
  route_marker = pose.route && map->route ? std::optional(*pose.route * route()->span()) : std::nullopt;
  if (!pose.fov) return;
  scene.lens.fov =
      std::clamp(*pose.fov, ranges::kFov.valid.low, is_wide_angle(scene.lens.projection) ? 359.0 : 179.0);
  scene.lens.bounds.reset();
}

Intent Stage::allowed(Intent intent) const {
  // Under a user's own view matrix, nothing would be seen to move.
  if (pair_among(scene.yours.text.search().matrices).places_eye()) return {};
  if (!scene.teaching.mouse_drive) intent = {.look = intent.look};
  if (!scene.teaching.mouse_look) intent.look = {};
  return intent;
}

void Stage::move_camera(const Intent& intent, double seconds) {
  if (intent != Intent{}) leave_route(*this);  // The user has taken over.
  if (route_driver) return drive_on(seconds);
  camera = vantage::advance(camera, intent, seconds, surface(), rules());
}

void Stage::drive_on(double seconds) {
  constexpr double kLongestStep = 1.0 / 60;
  if (!route_driver) return move_camera(kFullAhead, seconds);
  const int steps = static_cast<int>(std::ceil(seconds / kLongestStep - 1e-9));
  for (int step = 0; step < steps; ++step) {
    const Intent intent = route_driver->steer(*route(), camera, rules()).value_or(Intent{});
    camera = vantage::advance(camera, intent, seconds / steps, surface(), rules());
  }
}

void Stage::start_driving_route() {
  const Viewpoint start = start_of_route(*this);
  camera = start_driving(surface(), rules(), start.position, start.heading);
  route_marker.reset();
  route_driver.emplace();
}

void Stage::set_mode(CameraMode mode) {
  leave_route(*this);
  camera = switch_mode(camera, mode, surface(), rules());
}

void Stage::start_at_speed() {
  if (map->route && !scene.camera.position && !starting_place(scene)) return start_driving_route();
  camera.speed = rules().speed;
  camera.velocity = kFullAhead.throttle * camera.speed;
  settle_on_ground(camera, surface(), rules());
}

void Stage::restart() {
  scene.lens = first_lens;
  before_parallel.reset();
  reset_camera();
}

void Stage::reset_camera() {
  const CameraSettings& settings = scene.camera;
  const bool has_own_start = settings.position || settings.heading || starting_place(scene) ||
                             settings.mode == CameraMode::kDrive || scene.teaching.layout == Layout::kChase;
  leave_route(*this);
  if (settings.eye && settings.target) {
    camera = start_looking({*settings.eye, *settings.target, settings.up},
                           settings.mode.value_or(CameraMode::kFly));
  } else if (map->route && !has_own_start) {
    camera = start_looking(route_overview(*route(), surface(), framing_of(scene)),
                           settings.mode.value_or(CameraMode::kOrbit));
  } else {
    const Viewpoint start = starting_viewpoint(*this);
    camera = start_driving(surface(), rules(), start.position, start.heading);
    camera.vehicle.pan = settings.pan;
    camera.vehicle.tilt = settings.tilt;
    camera.vehicle.altitude = settings.altitude.value_or(camera.vehicle.altitude);
    settle_on_ground(camera, surface(), rules());
    camera = focus_on_ground(camera, surface());
    camera.subject_distance = settings.subject_distance.value_or(camera.subject_distance);
    if (settings.mode && settings.mode != CameraMode::kDrive) set_mode(*settings.mode);
  }
  first_heading = camera.attitude.heading;
}

Scene Stage::as_scene() const {
  Scene result = scene;
  const MapDimensions dimensions = dimensions_of(*map, scene.terrain);
  if (!map->cell_size) result.terrain.cell_size = dimensions.cell_size;
  if (!map->heights) result.terrain.height_range = dimensions.heights;

  CameraSettings& pose = result.camera;
  pose = {.mode = camera.mode,
          .eye_height = pose.eye_height,
          .speed = pose.speed,
          .ride = pose.ride,
          .following = pose.following};
  if (is_driving() && camera.vehicle.descent.remaining == 0) {
    pose.position = on_map(camera.frame.origin);
    pose.heading = std::fmod(camera.attitude.heading, 360);
    pose.pan = camera.vehicle.pan;
    pose.tilt = camera.vehicle.tilt;
    pose.subject_distance = camera.subject_distance;
    if (!pose.following.height) pose.altitude = camera.vehicle.altitude;
  } else {
    LookAt look{camera.frame.origin, camera.subject(), camera.frame.v};
    if (scene.camera.eye && scene.camera.target) {
      const LookAt given{*scene.camera.eye, *scene.camera.target, scene.camera.up};
      if (start_looking(given, camera.mode) == camera) look = given;  // The user's own round numbers.
    }
    pose.eye = look.eye;
    pose.target = look.target;
    pose.up = look.up;
  }
  if (warp_stop(scene.teaching.warp) < 1)
    result.teaching.observer.turn =
        signed_angle(scene.teaching.observer.turn + (first_heading - camera.attitude.heading));
  return result;
}

Scene Stage::as_scene_to_reopen() const {
  Scene result = as_scene();
  result.terrain = scene.terrain;
  return result;
}

void Stage::set_camera_settings(const CameraSettings& settings) {
  const bool follows_anew = settings.following != scene.camera.following;
  scene.camera = settings;
  if (follows_anew && camera.mode == CameraMode::kDrive) set_mode(CameraMode::kDrive);
}

void Stage::set_terrain(const TerrainSettings& terrain) {
  if (terrain == scene.terrain) return;
  const Surface before = surface();
  scene.terrain = terrain;
  const Surface after = surface();
  const Rescale rescale{before, after};
  const Vec2 position = on_map(camera.frame.origin);
  camera.vehicle.altitude = rescale.carried(at_height(position, camera.vehicle.altitude)).y;
  camera.frame.origin = rescale.carried(camera.frame.origin);
  camera.subject_distance *= rescale.growth();
  camera.as_given = false;
  camera.journey.reset();
  camera.ascent.reset();
  camera.aircraft = {};
  leave_route(*this);
  carry_places(scene, rescale);
  if (before_parallel)
    before_parallel->camera.frame.origin = rescale.carried(before_parallel->camera.frame.origin);
  if (camera.mode == CameraMode::kDrive) {
    camera.frame.origin = at_height(after.clamp(on_map(camera.frame.origin)), camera.frame.origin.y);
    settle_on_ground(camera, after, rules());
  }
  advance({}, 0);
}

Stage make_stage(const Scene& scene, std::shared_ptr<const Map> map) {
  Stage stage{scene, std::move(map), {}};
  stage.scene.terrain = with_own_sea(*stage.map, scene.terrain);
  const Vec2 reach = stage.surface().half_size();
  const std::optional<Vec2>& position = scene.camera.position;
  if (position && glm::any(glm::greaterThan(glm::abs(*position), reach * (1 + 1e-9)))) {
    throw InvalidSetting(
        "position",
        fmt::format("must be on the map, where x is within {:g} of 0 and z within {:g}", reach.x, reach.y));
  }
  stage.first_lens = scene.lens;
  stage.reset_camera();
  return stage;
}

}  // namespace vantage
