// Taking off, piloted flight, and the start of an orbit.
#include "camera/edge_turn.h"
#include "stage/framing.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

/// A plain 8 km wide, with a mountain 600 m high at 1000, -1500. The rover is south of it, facing north.
Stage by_a_mountain() {
  Stage stage = stage_of({201, 201}, {40, 40}, [](double x, double z) {
    return 600 * std::exp(-std::pow(std::hypot(x - 1000, z + 1500) / 700, 2));
  });
  stage.scene.camera = {.position = Vec2(1000, 1500), .heading = 0.0, .eye_height = 5.0, .speed = 35.0};
  stage.reset_camera();
  return stage;
}

double height_of(const Stage& stage) {
  return stage.camera.frame.origin.y - stage.surface().floor_at(on_map(stage.camera.frame.origin));
}

/// Gives the least and the most height over the ground on the way.
Interval go(Stage& stage, const Intent& intent, double seconds, int fps = 20) {
  Interval heights{kInfinity, -kInfinity};
  for (int frame = 0; frame < seconds * fps; ++frame) {
    stage.advance(intent, 1.0 / fps);
    heights = {std::min(heights.low, height_of(stage)), std::max(heights.high, height_of(stage))};
  }
  return heights;
}

Stage in_the_air() {
  Stage stage = by_a_mountain();
  choose_mode(stage, CameraMode::kFly);
  go(stage, {}, 3);
  return stage;
}

TEST(TakeOff, ReachesTwentyEyeHeightsWhateverIsDoneMeanwhile) {
  EXPECT_NEAR(height_of(in_the_air()), 105, 6);
  Stage stage = by_a_mountain();
  choose_mode(stage, CameraMode::kFly);
  go(stage, {.look = {1, 0}}, 1);
  choose_mode(stage, CameraMode::kFly);
  go(stage, {.yoke = {1, 0, 0.5}}, 3);
  EXPECT_NEAR(height_of(stage), 105, 10);
}

TEST(TakeOff, LeavesAnExactPoseAScenesPoseAndACameraInTheAirAlone) {
  Stage exact = by_a_mountain();
  exact.camera = start_looking({{0, 7, 2000}, {0, 7, 0}}, CameraMode::kFly);
  Stage saved = by_a_mountain();
  saved.scene.camera.mode = CameraMode::kFly;
  saved.reset_camera();
  Stage flying = in_the_air();
  for (Stage* stage : {&exact, &flying}) choose_mode(*stage, CameraMode::kFly);
  for (Stage* stage : {&exact, &saved, &flying}) {
    const Vec3 before = stage->camera.frame.origin;
    go(*stage, {}, 3);
    EXPECT_EQ(stage->camera.frame.origin, before);
  }
}

TEST(Aircraft, ClimbsDivesBanksIntoATurnAndComesToRestLevel) {
  Stage stage = in_the_air();
  stage.camera.attitude.heading = 270;
  const Attitude level = stage.camera.attitude;
  go(stage, {.yoke = {1, 1, 0}}, 3);
  const double high = height_of(stage);
  EXPECT_GT(high, 200);
  EXPECT_GT(stage.camera.attitude.pitch, level.pitch + 10);
  go(stage, {.yoke = {1, -1, 0}}, 3);
  EXPECT_LT(height_of(stage), high - 60);
  go(stage, {.yoke = {1, 0, 1}}, 2);
  EXPECT_GT(stage.camera.attitude.heading, level.heading + 45);
  EXPECT_LT(stage.camera.frame.u.y, -0.45) << "the right wing is down";
  go(stage, {}, 5);
  EXPECT_EQ(advance(stage.camera, {}, 1, stage.surface(), stage.rules()), stage.camera);
  EXPECT_EQ(stage.camera.attitude.roll, 0);
  EXPECT_NEAR(stage.camera.attitude.pitch, level.pitch, 1e-6);
  EXPECT_EQ(stage.camera.speed, 0);
}

TEST(Aircraft, HoldsItsHeightOverAMountainOrElseItsAltitudeButNeverHitsIt) {
  Stage following = in_the_air();
  const double height = height_of(following);
  const Interval heights = go(following, {.yoke = {1}}, 62);
  EXPECT_LT(following.camera.frame.origin.z, -3200) << "it is over, and down the other side";
  EXPECT_GT(heights.low, 0.75 * height);
  EXPECT_LT(heights.high, 1.7 * height);
  EXPECT_NEAR(height_of(following), height, 0.1 * height);

  Stage level = in_the_air();
  level.scene.camera.following.height = false;
  const double altitude = level.camera.frame.origin.y;
  go(level, {.yoke = {1}}, 10);
  EXPECT_EQ(level.camera.frame.origin.y, altitude);
  EXPECT_GT(go(level, {.yoke = {1, -1, 0}}, 70).low, 10);
}

TEST(Aircraft, IsTheSameAt30And120FramesASecond) {
  Stage slow = in_the_air(), fast = slow;
  go(slow, {.yoke = {1, 0.4, -0.3}}, 4, 30);
  go(fast, {.yoke = {1, 0.4, -0.3}}, 4, 120);
  EXPECT_TRUE(is_near(slow.camera.frame.origin, fast.camera.frame.origin, 1e-6));
}

TEST(Aircraft, IsTurnedBackBeyondTheEdge) {
  Stage stage = in_the_air();
  stage.camera.attitude.heading = 180;
  EdgeTurn edge;
  double furthest = 0;
  for (int frame = 0; frame < 600; ++frame) {
    stage.advance(edge.steer({.yoke = {1}}, stage.camera, 0.1, stage.surface(), stage.rules()), 0.1);
    furthest = std::max(furthest, stage.camera.frame.origin.z);
  }
  EXPECT_GT(furthest, 4000);
  EXPECT_LT(furthest, 4800);
  EXPECT_TRUE(stage.surface().contains(on_map(stage.camera.frame.origin)));
}

TEST(Landing, IsStraightDownOnAPlainButGlidesOffACliff) {
  Stage plain = in_the_air();
  const Vec2 below = on_map(plain.camera.frame.origin);
  Stage cliff = plain;
  cliff.camera = start_looking({{1000, 700, -1000}, {0, 700, -1000}}, CameraMode::kFly);
  for (Stage* stage : {&plain, &cliff}) {
    const double height = height_of(*stage);
    choose_mode(*stage, CameraMode::kDrive);
    EXPECT_NEAR(go(*stage, {}, 0.05).low, height, 1) << "the view does not jump";
    go(*stage, {}, 6);
    EXPECT_NEAR(height_of(*stage), 5, 1e-6);
    EXPECT_GT(stage->camera.frame.v.y, std::cos(glm::radians(18.0)));
  }
  EXPECT_EQ(on_map(plain.camera.frame.origin), below);
}

TEST(Orbit, FromTheGroundCirclesThePeakFromWellAboveIt) {
  Stage stage = by_a_mountain();
  choose_mode(stage, CameraMode::kOrbit);
  go(stage, {}, 3);
  EXPECT_TRUE(is_near(stage.camera.subject(), {1000, 600, -1500}, 25));
  EXPECT_GT(go(stage, {.look = {6, 0}}, 3).low, 600);
}

TEST(Orbit, CannotSinkBelowTheMap) {
  Stage stage = by_a_mountain();
  stage.camera = start_looking({{0, 4000, 12000}, {1000, 600, -1500}}, CameraMode::kOrbit);
  EXPECT_GE(go(stage, {.look = {1, 3}}, 3).low, -1e-6);
}

}  // namespace
}  // namespace vantage
