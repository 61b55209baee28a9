#include "camera/chase.h"

#include "stage/stage_requests.h"
#include "support/fixtures.h"
#include "teaching/chase_view.h"
#include "teaching/rover_model.h"
#include "terrain/ray_cast.h"

namespace vantage {
namespace {

TEST(Chase, NeverEntersAHillAndKeepsTheRoverInThePicture) {
  Stage stage = rough_stage({131, 77}, 3);
  stage.scene.teaching.layout = Layout::kChase;
  stage.scene.camera.eye_height = 3;
  const Surface surface = stage.surface();
  Dice dice(1);
  int hidden = 0;
  for (int step = 0; step < 600; ++step) {
    stage.advance(
        {.throttle = {0, 0, dice.between(-1, 4)}, .steer = dice.between(-1, 1), .look = dice.within(25)},
        0.1);
    const View view = make_chase_view(stage, stage.view({320, 200})).value().view;
    const Vec3 eye = view.pipeline.camera.origin;
    ASSERT_GE(eye.y, surface.height_at(on_map(eye)) + 1.5 - 1e-9) << step;
    ASSERT_NEAR(view.pipeline.camera.u.y, 0, 1e-9) << "it keeps level";
    ASSERT_TRUE(view.trace(stage.camera.frame.origin).inside()) << step;
    if (cast_ray(surface, {eye, stage.camera.frame.origin - eye}, 1)) ++hidden;
  }
  EXPECT_EQ(hidden, 0);
}

TEST(Chase, RisesOverACliffRightBehindTheRover) {
  const Stage stage = stage_of({81, 81}, {1, 1}, [](double /*x*/, double z) { return z > 1 ? 200 : 0; });
  const CameraRules rules{.eye_height = 2};
  EXPECT_GT(chase_pose(start_driving(stage.surface(), rules, {0, 0}, 0), stage.surface(), rules).eye.y, 200);
}

TEST(Chase, TheWheelsStandOnASlopeAtAnySpeedAndWhateverIsFollowed) {
  const Vec3 normal = glm::normalize(Vec3(-0.3, 1, 0.2));  // Of the plane y = 0.3 x - 0.2 z.
  Stage stage = stage_of({201, 201}, {2, 2}, [](double x, double z) { return 0.3 * x - 0.2 * z; });
  stage.scene.camera = {.position = Vec2(0), .eye_height = 2.0, .following = {.pitch = false, .roll = false}};
  stage.reset_camera();
  for (int step = 0; step < 20; ++step) {
    stage.advance({.throttle = {0, 0, 1}, .steer = 0.5}, 0.2);
    for (const Wheel& wheel : rover_wheels(stage)) {
      EXPECT_NEAR(glm::dot(wheel.hub, normal), wheel.radius, 1e-3);
      EXPECT_NEAR(glm::dot(wheel.axle, normal), 0, 1e-3);
    }
  }
}

TEST(Chase, EachWheelFindsItsOwnGroundWhereThatIsRough) {
  Stage stage = rough_stage({131, 77}, 1);
  for (int step = 0; step < 50; ++step) {
    stage.advance({.throttle = {0, 0, 1}, .steer = 0.3}, 0.2);
    for (const Wheel& wheel : rover_wheels(stage)) {
      const Vec3 tread = wheel.hub - wheel.radius * glm::normalize(stage.camera.vehicle.suspension.normal);
      EXPECT_NEAR(tread.y, stage.surface().height_at(on_map(tread)), 1e-6);
    }
  }
}

TEST(Chase, ItsKeyLandsAFlyingCameraAndLeavesTheMatricesAlone) {
  Stage stage = rough_stage({131, 77}, 1);
  const View own = stage.view({320, 200});
  carry_out(request::StartOrLeaveChase{}, stage, own);
  EXPECT_EQ(stage.view({320, 200}), own);
  stage.set_mode(CameraMode::kFly);
  EXPECT_FALSE(make_chase_view(stage, own));
  carry_out(request::StartOrLeaveChase{}, stage, own);
  EXPECT_TRUE(make_chase_view(stage, own));
  carry_out(request::StartOrLeaveChase{}, stage, own);
  EXPECT_EQ(stage.scene.teaching.layout, Layout::kCamera);
}

}  // namespace
}  // namespace vantage
