#include "documents/tour_files.h"
#include "stage/tour_editor.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

struct Extremes {
  double least_clearance = kInfinity;
  Interval speed{kInfinity, 0};
  double sharpest_swerve = 0;  ///< Degrees that the velocity turns in a frame.
  double fastest_turn = 0;     ///< Degrees that the gaze or the up vector does.
};

Extremes fly_at_60_fps(const Flight& flight, const Surface& surface) {
  Extremes seen;
  for (int frame = 1; frame + 1 < flight.seconds() * 60; ++frame) {
    const Frame before = flight.at((frame - 1) / 60.0).frame;
    const Frame now = flight.at(frame / 60.0).frame;
    const Vec3 step = flight.at((frame + 1) / 60.0).frame.origin - now.origin;
    seen.least_clearance =
        std::min(seen.least_clearance, now.origin.y - surface.floor_at(on_map(now.origin)));
    seen.speed = {std::min(seen.speed.low, glm::length(step)), std::max(seen.speed.high, glm::length(step))};
    seen.sharpest_swerve = std::max(seen.sharpest_swerve, degrees_between(step, now.origin - before.origin));
    seen.fastest_turn =
        std::max({seen.fastest_turn, degrees_between(now.w, before.w), degrees_between(now.v, before.v)});
  }
  return seen;
}

TEST(Tour, AScenicOneIsClearSmoothEvenAndCirclesTheSummit) {
  for (std::uint32_t seed = 1; seed <= 12; ++seed) {
    const Stage stage = rough_stage({301, 170}, seed);
    const Surface surface = stage.surface();
    const Tour tour = stage.scenic_tour();
    const Extremes seen = fly_at_60_fps(stage.flight_of(tour), surface);
    EXPECT_GT(seen.least_clearance, stage.rules().eye_height) << seed;
    EXPECT_LT(seen.speed.high / seen.speed.low, 1.05) << seed;
    EXPECT_LT(seen.sharpest_swerve, 5) << seed;
    EXPECT_LT(seen.fastest_turn, 1.2) << seed;

    const Vec2 summit = find_summit(surface, stage.measured_ground());
    EXPECT_TRUE(std::ranges::any_of(tour.keyframes, [&](const Keyframe& each) {
      return glm::distance(on_map(each.pose.target), summit) < surface.extent() / 15;
    })) << seed;
    EXPECT_TRUE(std::ranges::all_of(
        tour.keyframes, [&](const Keyframe& each) { return surface.contains(on_map(each.pose.eye)); }));
  }
}

TEST(Tour, AnyMapHasOne) {
  for (const Int2& size : {Int2(2, 2), Int2(2, 900), Int2(40, 40)}) {
    const Stage stage = stage_of(size, {1, 1}, [&](double x, double /*z*/) { return size.x == 40 ? 0 : x; });
    const Extremes seen = fly_at_60_fps(stage.flight_of(stage.scenic_tour()), stage.surface());
    EXPECT_GT(seen.least_clearance, 0);
    EXPECT_GT(seen.speed.high, 0);
  }
}

TEST(Tour, KeyframesUnderTheGroundAreLiftedSmoothly) {
  Dice dice(1);
  for (std::uint32_t seed = 1; seed <= 12; ++seed) {
    const Stage stage = rough_stage({301, 170}, seed);
    Tour tour{.seconds = 20.0};
    for (int each = 0; each < 5; ++each) {
      const Vec3 eye(-250 + 120 * each, dice.between(-60, 20), dice.between(-60, 60));
      tour.keyframes.push_back({{eye, eye + Vec3(1, 0, 0)}});
    }
    const Extremes seen = fly_at_60_fps(stage.flight_of(tour), stage.surface());
    EXPECT_GE(seen.least_clearance, stage.rules().eye_height / 2);
    EXPECT_LT(seen.sharpest_swerve, 8) << seed;
    EXPECT_LT(seen.speed.high / seen.speed.low, 1.05) << seed;
  }
}

TEST(Tour, PassesThroughItsKeyframesAndBanksIntoATurn) {
  const Stage stage = stage_of({11, 11}, {100, 100}, [](double, double) { return 0; });
  const Tour tour{{{{{0, 50, 300}, {0, 50, 0}}, 30.0},
                   {{{0, 50, 0}, {100, 50, -100}}, 50.0},
                   {{{300, 50, 0}, {400, 50, 0}}, 70.0}},
                  10.0};
  const Flight flight = stage.flight_of(tour);
  for (int each = 0; each < 3; ++each) {
    EXPECT_TRUE(is_near(flight.at(5 * each).frame.origin, tour.keyframes[each].pose.eye, 1e-3));
    EXPECT_NEAR(flight.at(5 * each).fov.value(), 30 + 20 * each, 1e-3);
  }
  EXPECT_GT(attitude_of(flight.at(5).frame).roll, 5) << "a right turn, right side down";
  EXPECT_NEAR(attitude_of(flight.at(0).frame).roll, 0, 1e-9);
}

TEST(Tour, TurnsOnTheSpotTheShortWayAndSurvivesRepeats) {
  const Stage stage = stage_of({11, 11}, {100, 100}, [](double, double) { return 0; });
  const Keyframe left{{{0, 50, 0}, {-1, 50, -1}}};
  const Flight flight = stage.flight_of({{left, left, {{{0, 50, 0}, {1, 50, -1}}}}, 4.0});
  EXPECT_TRUE(is_near(flight.at(2).frame.forward(), {0, 0, -1}, 0.02));
  EXPECT_TRUE(is_near(stage.flight_of({{left}}).at(0.005).frame.origin, left.pose.eye));
}

TEST(Tour, ARecordedDriveIsSavedAndPlaysBackAlongTheSameRoute) {
  Stage stage = rough_stage({301, 170}, 1);
  TourEditor editor;
  editor.record(stage);
  std::vector<Vec2> route;
  for (int frame = 0; frame < 300; ++frame) {
    stage.advance({.throttle = {0, 0, 1}, .steer = frame < 150 ? 0.3 : -0.2}, 1.0 / 30);
    editor.pass_time(stage, 1.0 / 30);
    route.push_back(on_map(stage.camera.frame.origin));
  }
  editor.stop(stage);
  const ScratchFolder folder;
  save_tour(folder / "drive.json", editor.tour);
  std::vector<std::string> notices;
  EXPECT_EQ(open_tour(folder / "drive.json", notices), editor.tour);

  int frames = 0;
  for (editor.play(stage); editor.is_playing(); ++frames) {
    editor.pass_time(stage, 1.0 / 30);
    double nearest = kInfinity;
    for (const Vec2& driven : route)
      nearest = std::min(nearest, glm::distance(driven, on_map(stage.camera.frame.origin)));
    ASSERT_LT(nearest, 0.3);
  }
  EXPECT_NEAR(frames, 300, 1);
}

TEST(Tour, KeyframesStayWithTheirMapAndFollowItsScale) {
  Stage own = stage_of({41, 41}, {1, 1}, [](double x, double /*z*/) { return 20 + x; });
  Stage other = rough_stage({33, 21}, 1);
  other.scene.terrain.source.file = "other.png";
  own.camera = start_looking({{10, 33, 4}, {0, 20, 0}}, CameraMode::kFly);
  TourEditor editor;
  editor.follow(own);
  editor.add_keyframe(own);
  own.set_terrain({.exaggeration = 3});
  editor.follow(own);
  EXPECT_TRUE(is_near(editor.tour.keyframes.at(0).pose.eye, {10, 93, 4}, 1e-3));
  EXPECT_TRUE(is_near(editor.tour.keyframes.at(0).pose.target, {0, 60, 0}, 1e-3));

  editor.follow(other);
  EXPECT_TRUE(editor.tour.keyframes.empty());
  EXPECT_EQ(editor.unsaved_elsewhere().size(), 1U) << "they are put aside, and still unsaved";
  own.set_terrain({.cell_size = Vec2(2)});
  editor.follow(own);
  EXPECT_TRUE(is_near(editor.tour.keyframes.at(0).pose.eye, {20, 36, 8}, 1e-3));
}

TEST(Tour, AKeyframeAfterTheScenicTourIsTheFirst) {
  Stage stage = rough_stage({33, 21}, 1);
  TourEditor editor;
  editor.play(stage);
  EXPECT_FALSE(editor.is_unsaved());
  editor.tour.seconds = 9;
  editor.add_keyframe(stage);
  EXPECT_EQ(editor.tour.keyframes.size(), 1U);
  EXPECT_TRUE(editor.is_unsaved());
  editor.mark_saved(editor.tour);
  EXPECT_FALSE(editor.is_unsaved());
}

}  // namespace
}  // namespace vantage
