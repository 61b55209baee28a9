#include "stage/framing.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

const Intent kFullAhead{.throttle = {0, 0, 1}};

Surface slope_of(const Vec2& gradient) {
  return stage_of({201, 161}, {5, 6}, [&](double x, double z) { return glm::dot(gradient, Vec2(x, z)); })
      .surface();
}

std::vector<CameraState> run(const CameraState& state, const Intent& intent, double seconds, int fps,
                             const Surface& surface, const CameraRules& rules) {
  std::vector<CameraState> states{state};
  for (int frame = 0; frame < seconds * fps; ++frame)
    states.push_back(advance(states.back(), intent, 1.0 / fps, surface, rules));
  return states;
}

testing::AssertionResult is_safe(const CameraState& state, const Surface& surface) {
  const Vec2 position = on_map(state.frame.origin);
  if (!std::isfinite(glm::length(state.frame.origin) + glm::length(state.frame.v)))
    return testing::AssertionFailure() << "not finite";
  if (state.mode == CameraMode::kDrive && !surface.contains(position))
    return testing::AssertionFailure() << "off the map";
  if (surface.contains(position) && state.frame.origin.y <= surface.floor_at(position))
    return testing::AssertionFailure() << "underground";
  if (state.frame.v.y < -1e-9) return testing::AssertionFailure() << "upside down";
  return testing::AssertionSuccess();
}

TEST(Drive, DoesNotLagOnAUniformSlopeEvenInATurn) {
  Dice dice(1);
  for (int trial = 0; trial < 20; ++trial) {
    const Vec2 gradient{dice.between(-1, 1), dice.between(-1, 1)};
    const Surface surface = slope_of(gradient);
    const CameraRules rules{.eye_height = 2, .speed = dice.between(1, 100)};
    const Intent intent{.throttle = {0, 0, 1}, .steer = trial % 2 == 0 ? 0 : 0.5};
    for (const CameraState& state :
         run(start_driving(surface, rules, {}, dice.between(0, 360)), intent, 3, 30, surface, rules)) {
      const Vec2 ahead = heading_direction(state.attitude.heading);
      ASSERT_NEAR(state.frame.origin.y, glm::dot(gradient, on_map(state.frame.origin)) + 2, 0.001);
      ASSERT_LT(degrees_between(state.frame.forward(), at_height(ahead, glm::dot(gradient, ahead))), 0.01);
      ASSERT_LT(degrees_between(state.frame.v, at_height(-gradient, 1)), 0.01);
    }
  }
}

TEST(Drive, EachKindOfFollowingHasItsSwitch) {
  const Surface surface = slope_of({0.3, -0.4});
  const auto after_driving = [&](Following following) {
    const CameraRules rules{.eye_height = 2, .speed = 10, .following = following};
    return run(start_driving(surface, rules, {}, 180), kFullAhead, 2, 30, surface, rules).back().frame;
  };
  EXPECT_NEAR(after_driving({.height = false}).origin.y, 2, 1e-4);
  EXPECT_NEAR(after_driving({.pitch = false}).forward().y, 0, 1e-9);
  EXPECT_GT(std::abs(after_driving({.pitch = false}).u.y), 0.2);
  EXPECT_NEAR(after_driving({.roll = false}).u.y, 0, 1e-9);
  EXPECT_LT(after_driving({.roll = false}).forward().y, -0.3);
}

TEST(Drive, IsTheSameAt30And144FramesASecond) {
  const Surface surface = rough_stage({201, 201}, 2).surface();
  const CameraRules rules{.eye_height = 2, .speed = 20};
  const CameraState start = start_driving(surface, rules, {-100, 50}, 70);
  const Intent intent{.throttle = {0, 0, 1}, .steer = 0.1};
  const auto slow = run(start, intent, 6, 30, surface, rules);
  const auto fast = run(start, intent, 6, 144, surface, rules);
  for (std::size_t sixth = 0; sixth <= 36; ++sixth) {
    ASSERT_TRUE(is_near(slow[5 * sixth].frame.origin, fast[24 * sixth].frame.origin, 0.05));
    ASSERT_LT(degrees_between(slow[5 * sixth].frame.v, fast[24 * sixth].frame.v), 0.2);
  }
}

TEST(Drive, SmoothsBumps) {
  const Surface surface = stage_of({401, 41}, {1, 1}, [](double x, double z) {
                            return 0.5 * random_at(static_cast<int>(x), static_cast<int>(z), 1);
                          }).surface();
  const CameraRules rules{.eye_height = 2, .speed = 25};
  const auto states = run(start_driving(surface, rules, {-190, 0}, 90), kFullAhead, 8, 60, surface, rules);
  double eye_jolt = 0;
  double ground_jolt = 0;
  for (std::size_t frame = 60; frame < states.size(); ++frame) {
    const auto eye = [&](std::size_t back) { return states[frame - back].frame.origin; };
    const auto ground = [&](std::size_t back) { return surface.height_at(on_map(eye(back))); };
    eye_jolt += std::abs(eye(0).y - 2 * eye(1).y + eye(2).y);
    ground_jolt += std::abs(ground(0) - 2 * ground(1) + ground(2));
    ASSERT_LT(degrees_between(states[frame].frame.v, states[frame - 1].frame.v), 0.2);
  }
  EXPECT_LT(eye_jolt, ground_jolt / 8);
}

TEST(Drive, IsHalfWayIntoAHillsPitchAtItsFoot) {
  const Surface surface =
      stage_of({401, 41}, {1, 1}, [](double x, double /*z*/) { return 0.2 * std::max(x, 0.0); }).surface();
  const CameraRules rules{.eye_height = 2, .speed = 25};
  const auto states = run(start_driving(surface, rules, {-100, 0}, 90), kFullAhead, 6, 120, surface, rules);
  const auto at_foot =
      std::ranges::find_if(states, [](const CameraState& each) { return each.frame.origin.x >= 0; });
  ASSERT_NE(at_foot, states.end());
  EXPECT_NEAR(at_foot->attitude.pitch, glm::degrees(std::atan(0.2)) / 2, 1.5)
      << "the smoothing must not make it late";
}

TEST(Fly, GoesWhereItLooksSidewaysAndStraightUp) {
  const Surface surface = slope_of({0, 0});
  const CameraState start = start_looking({{0, 100, 0}, {3, 112, -4}}, CameraMode::kFly);
  const auto way = [&](const Vec3& throttle) {
    return glm::normalize(advance(start, {throttle}, 0.5, surface, {}).frame.origin - start.frame.origin);
  };
  EXPECT_TRUE(is_near(way({0, 0, 1}), Vec3(3, 12, -4) / 13.0));
  EXPECT_TRUE(is_near(way({1, 0, 0}), {0.8, 0, 0.6}));
  EXPECT_TRUE(is_near(way({0, 1, 0}), kWorldUp));
}

TEST(Drive, ComesExactlyToRestAtEyeHeight) {
  const Surface surface = rough_stage({101, 101}, 3).surface();
  const CameraRules rules;
  const CameraState moving =
      run(start_driving(surface, rules, {}, 10), kFullAhead, 2, 30, surface, rules).back();
  const CameraState resting = run(moving, {}, 5, 30, surface, rules).back();
  EXPECT_EQ(advance(resting, {}, 0.1, surface, rules), resting);
  EXPECT_NEAR(resting.frame.origin.y, surface.height_at(on_map(resting.frame.origin)) + rules.eye_height,
              1e-9);
}

TEST(Camera, StaysSafeWhateverTheGroundAndTheInput) {
  const std::array stages{
      rough_stage({61, 45}, 4),
      stage_of({41, 41}, {1, 1}, [](double x, double /*z*/) { return x > 3 ? 500 : 0; }),
      stage_of({21, 21}, {1, 1}, [](double x, double z) { return x == 0 && z == 0 ? -300 : 0; }),
      stage_of({21, 21}, {1, 1}, [](double /*x*/, double z) { return z == -2 ? 300 : 0; }),
      stage_of({2, 2}, {1, 1}, [](double x, double /*z*/) { return 9 * x; })};
  Dice dice(5);
  for (Stage stage : stages) {
    Intent intent;
    for (int frame = 0; frame < 1500; ++frame) {
      const double chance = dice.between(0, 1);
      if (chance < 0.1)
        intent = {dice.within(4), dice.between(-1, 1), Vec2(dice.within(30)), dice.between(-3, 3)};
      if (chance < 0.07) intent.yoke = {dice.between(0, 4), dice.between(-1, 1), dice.between(-1, 1)};
      if (chance < 0.04) intent = {};
      if (chance > 0.97) choose_mode(stage, static_cast<CameraMode>(frame % 3));
      if (chance > 0.99) stage.scene.camera.following = {frame % 2 == 0, frame % 3 != 0, frame % 5 != 0};
      if (frame % 97 == 0) {
        stage.set_terrain({.exaggeration = dice.between(0.1, 8),
                           .water = frame % 2 == 0 ? std::optional(1.0) : std::nullopt});
        ASSERT_TRUE(is_safe(stage.camera, stage.surface())) << "after rescaling in frame " << frame;
      }
      Intent now = intent;
      if (frame % 61 == 0) now.destination = at_height(dice.on(stage.surface()), 0);
      stage.camera = advance(stage.camera, now, frame % 20 == 0 ? 0.5 : dice.between(0, 0.04),
                             stage.surface(), stage.rules());
      ASSERT_TRUE(is_safe(stage.camera, stage.surface())) << "in frame " << frame;
    }
  }
}

TEST(Camera, SwitchingModeKeepsTheView) {
  Stage stage = rough_stage({101, 101}, 6);
  for (const int mode : {1, 2, 0, 2, 1, 0}) {
    stage.camera = advance(stage.camera, {.throttle = {0, 0.5, 0.3}, .look = {5, -3}}, 0.4, stage.surface(),
                           stage.rules());
    const Frame before = stage.camera.frame;
    stage.set_mode(static_cast<CameraMode>(mode));
    const Frame after = advance(stage.camera, {}, 0, stage.surface(), stage.rules()).frame;
    EXPECT_TRUE(is_near(world_from_frame(after), world_from_frame(before), 1e-6)) << "to mode " << mode;
  }
}

TEST(Camera, AnExactPoseIsKeptUntilInputComes) {
  const Surface surface = slope_of({0, 0});
  const CameraState underground = start_looking({{0, -5, 0}, {1, -5, 0}}, CameraMode::kFly);
  EXPECT_EQ(advance(underground, {}, 1, surface, {}), underground);
  EXPECT_GT(advance(underground, kFullAhead, 0.01, surface, {}).frame.origin.y, 0);
}

TEST(Camera, AJourneyEndsAtItsDestination) {
  const Surface surface = rough_stage({201, 201}, 7).surface();
  const Vec3 destination = at_height({150, -200}, surface.height_at({150, -200}));
  const auto arrive = [&](CameraMode mode) {
    const CameraState start = switch_mode(start_driving(surface, {}, {}, 0), mode, surface, {});
    return run(advance(start, {.destination = destination}, 0, surface, {}), {}, 4, 30, surface, {}).back();
  };
  EXPECT_TRUE(is_near(arrive(CameraMode::kDrive).frame.origin, destination + 2.0 * kWorldUp, 1e-6));
  EXPECT_TRUE(is_near(arrive(CameraMode::kOrbit).subject(), destination, 1e-6));
}

TEST(Orbit, KeepsItsSubjectWhileCirclingAndZooming) {
  const Surface surface = slope_of({0.1, 0});
  const CameraState start = start_looking({{0, 200, 300}, {10, 1, 0}}, CameraMode::kOrbit);
  const CameraState moved = advance(start, {.look = {70, -10}, .zoom = 2}, 0.02, surface, {});
  EXPECT_TRUE(is_near(moved.subject(), {10, 1, 0}, 1e-6));
  EXPECT_LT(moved.subject_distance, 0.8 * start.subject_distance);
  EXPECT_NEAR(moved.attitude.heading - start.attitude.heading, 70, 1e-9);
}

}  // namespace
}  // namespace vantage
