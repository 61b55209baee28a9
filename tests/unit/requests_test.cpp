#include <fmt/format.h>

#include "stage/plane_scale.h"
#include "stage/stage_requests.h"
#include "stage/tour_requests.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

void ask(Stage& stage, const StageRequest& wanted) { carry_out(wanted, stage, stage.view({320, 200})); }

TEST(StageRequests, WhatTheCommandLineRefusesIsRefusedAndChangesNothing) {
  Stage stage = lesson_stage("up-vector");
  const Stage before = stage;
  const std::array<StageRequest, 4> wrong{request::Change<Look>{{.haze = 21}},
                                          request::Change<Lens>{{.z_near = 9.0, .z_far = 2.0}},
                                          request::Change<TerrainSettings>{{.height_range = Interval{5, 1}}},
                                          request::SetSetting{&setting_named("up"), Numbers{0, 0, -1}}};
  for (const StageRequest& each : wrong) {
    EXPECT_THROW(ask(stage, each), InvalidSetting);
    EXPECT_EQ(stage, before);
  }
  ask(stage, request::Change<Look>{{.haze = 20}});
  EXPECT_EQ(stage.scene.look.haze, 20);
}

TEST(StageRequests, ALessonsSliderMovesTheCameraOnlyIfItIsTheCamerasSetting) {
  Stage stage = lesson_stage("step4");
  stage.advance({.throttle = {0, 0, 1}}, 1);
  const Frame driven = stage.camera.frame;
  ask(stage, request::SetSetting{&setting_named("fov"), Numbers{70}});
  EXPECT_EQ(stage.camera.frame, driven);
  ask(stage, request::SetSetting{&setting_named("position"), Numbers{2, -3}});
  EXPECT_TRUE(is_near(stage.camera.frame.origin, {2, 0.5, -3}));
}

TEST(StageRequests, SwitchingThePitchOffEasesToLevel) {
  Stage stage = stage_of({41, 41}, {1, 1}, [](double /*x*/, double z) { return -z; });
  ask(stage, request::Change<CameraSettings>{{.following = {.pitch = false}}});
  stage.advance({}, 0.05);
  EXPECT_NEAR(attitude_of(stage.camera.frame).pitch, 45, 1);
  stage.advance({}, 2);
  EXPECT_NEAR(attitude_of(stage.camera.frame).pitch, 0, 1e-9);
}

TEST(StageRequests, TheWheelAndTheObserverStopAtTheEndsOfTheirRanges) {
  Stage stage = stage_of({101, 101}, {2, 2}, [](double, double) { return 0; });
  ask(stage, request::ChangeSpeed{500});
  ask(stage, request::MoveObserver{{400, 500}, -500});
  EXPECT_EQ(stage.rules().speed, 100);
  EXPECT_EQ(stage.scene.teaching.observer, (ObserverPose{-8, -89, 0.1}));
}

TEST(PlaneScale, SpendsMostOfItsLengthOnTheGroundInThreeFigures) {
  Stage stage = stage_of({101, 101}, {100, 100}, [](double, double) { return 0; });
  // Looking 45 degrees down with a FOV of 50, a plane h below is from h cos 25 / sin 70 to h cos 25 / sin 20
  // ahead.
  for (const double height : {5.0, 1000.0}) {
    stage.camera = start_looking({{0, height, 0}, {0, 0, -height}}, CameraMode::kFly);
    const Interval ground = ground_in_sight(stage.view({320, 200}), stage.surface());
    EXPECT_NEAR(ground.low / height, 0.964, 0.02);
    EXPECT_NEAR(ground.high / height, 2.65, 0.08);
    for (const CutPlane plane : {CutPlane::kNear, CutPlane::kFar}) {
      const PlaneScale scale(plane, ground, stage.surface().extent());
      EXPECT_GT(scale.share_at(ground.high) - scale.share_at(ground.low), 0.47);
      EXPECT_EQ(scale.distance_at(0), 0.001);
      EXPECT_GT(scale.distance_at(1), stage.view({320, 200}).volume.f);
      for (double share = 0.005; share < 1; share += 0.01) {
        const double distance = scale.distance_at(share);
        EXPECT_EQ(distance, std::stod(fmt::format("{:.3g}", distance)));
        EXPECT_NEAR(scale.share_at(distance), share, 0.004);
      }
    }
  }
}

TEST(TourRequests, KeyframesAreAddedSwappedDroppedAndShown) {
  Stage stage = stage_of({11, 11}, {100, 100}, [](double, double) { return 0; });
  TourEditor editor;
  for (const double x : {1, 2, 3}) {
    ask(stage, request::PlaceCamera{{{x, 50, 0}, {x, 50, -9}}});
    carry_out(request::AddKeyframe{}, editor, stage);
  }
  for (const TourRequest& each : std::array<TourRequest, 5>{
           request::SwapKeyframes{0, 1}, request::SwapKeyframes{2, 3}, request::DropKeyframe{2},
           request::DropKeyframe{2}, request::ShowKeyframe{1}})
    carry_out(each, editor, stage);
  ASSERT_EQ(editor.tour.keyframes.size(), 2U);
  EXPECT_EQ(editor.tour.keyframes[0].pose.eye.x, 2);
  EXPECT_EQ(stage.camera.frame.origin.x, 1);
}

TEST(TourRequests, InputInterruptsPlayingButNotRecording) {
  Stage stage = rough_stage({33, 21}, 1);
  TourEditor editor;
  carry_out(request::RecordOrStopTour{}, editor, stage);
  carry_out(request::InterruptTour{}, editor, stage);
  EXPECT_TRUE(editor.is_recording());
  carry_out(request::PlayOrStopTour{}, editor, stage);
  EXPECT_TRUE(editor.is_playing());
  carry_out(request::InterruptTour{}, editor, stage);
  EXPECT_FALSE(editor.is_playing());
}

TEST(StageRequests, DrivingOrFlyingAfterAParallelViewIsInPerspectiveAgain) {
  const std::array<StageRequest, 3> parallel{request::ApplyPreset{Preset::kTop},
                                             request::ApplyPreset{Preset::kFront},
                                             request::SetProjection{Projection::kCabinet}};
  for (const StageRequest& each : parallel) {
    for (const CameraMode mode : {CameraMode::kDrive, CameraMode::kFly}) {
      Stage stage = rough_stage({131, 77}, 1);
      stage.scene.lens.fov = 63;
      const Vec3 eye = stage.camera.frame.origin;
      ask(stage, each);
      ask(stage, request::SetMode{mode});
      if (mode == CameraMode::kDrive) stage.advance({}, 2);  // A flight would take off.
      EXPECT_EQ(stage.scene.lens, Lens{.fov = 63});
      EXPECT_GT(stage.view({320, 200}).volume.n, 0);
      EXPECT_TRUE(is_near(stage.camera.frame.origin, eye));
    }
  }
}

TEST(StageRequests, DrivingAfterMovingASideViewLandsOnItsSubjectAndNotAtTheEdge) {
  Stage stage = rough_stage({131, 77}, 1);
  ask(stage, request::ApplyPreset{Preset::kSide});
  stage.advance({.look = {5, -5}}, 0.1);
  ask(stage, request::SetMode{CameraMode::kDrive});
  stage.advance({}, 4);
  EXPECT_TRUE(is_near(stage.camera.frame.origin,
                      {0, stage.surface().height_at({}) + stage.rules().eye_height, 0}, 1e-6));
}

TEST(StageRequests, TheStartAndTheTracedPointFollowAChangeOfScale) {
  Stage stage = stage_of({41, 41}, {1, 1}, [](double x, double /*z*/) { return 20 + x; });
  stage.scene.camera = {.eye = Vec3(10, 33, 4), .target = Vec3(0, 20, 0)};
  stage.scene.teaching.point = Vec3(5, 25, 0);
  stage.reset_camera();
  ask(stage, request::Change<TerrainSettings>{{.cell_size = Vec2(2), .exaggeration = 3}});
  ask(stage, request::Restart{});
  EXPECT_TRUE(is_near(stage.camera.frame.origin, {20, 90 + 6, 8}, 1e-3));
  EXPECT_TRUE(is_near(stage.scene.teaching.point.value(), {10, 75, 0}, 1e-3));
}

}  // namespace

}  // namespace vantage
