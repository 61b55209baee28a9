#include "teaching/observer.h"

#include "support/fixtures.h"

namespace vantage {
namespace {

/// A 20 km plain, on which the camera faces a ridge 500 m away.
Stage facing_a_ridge() {
  Stage stage = stage_of({401, 401}, {50, 50}, [](double x, double z) {
    return 300 * std::exp(-std::pow((z + 600) / 150, 2)) + 4 * std::sin(x / 40) * std::cos(z / 50);
  });
  stage.scene.camera = {.position = Vec2(0), .eye_height = 5.0, .speed = 30.0};
  stage.scene.teaching.layout = Layout::kObserver;
  stage.reset_camera();
  return stage;
}

Pipeline observer_of(const Stage& stage) {
  return make_observer(stage, stage.view({800, 600})).value().pipeline;
}

TEST(Observer, FramesTheCameraAndTheGroundThatItSeesWhereverFarIs) {
  Stage stage = facing_a_ridge();
  for (const std::optional<double> far : {std::optional<double>(), std::optional(24000.0)}) {
    stage.scene.lens.z_far = far;
    const Trace eye = trace_point(observer_of(stage), stage.camera.frame.origin);
    const Trace ridge = trace_point(observer_of(stage), {0, 150, -480});
    ASSERT_TRUE(eye.inside() && ridge.inside());
    EXPECT_GT(glm::distance(Vec2(*eye.window), Vec2(*ridge.window)), 150) << "pixels";
  }
}

TEST(Observer, KeepsAFarPlaneInSightThatIsNearTheGroundInView) {
  Stage stage = facing_a_ridge();
  stage.scene.lens.z_far = 1500;
  const Pipeline camera = stage.view({800, 600}).pipeline;
  for (const double x : {-1, 1})
    EXPECT_TRUE(trace_point(observer_of(stage), world_from_ndc(camera, {x, 1, 1})).inside());
}

TEST(Observer, DoesNotShakeAsTheCameraDrives) {
  Stage stage = facing_a_ridge();
  const auto distance = [&] {
    return glm::distance(observer_of(stage).camera.origin, stage.camera.frame.origin);
  };
  for (int frame = 0; frame < 300; ++frame) {
    const double before = distance();
    stage.advance({.throttle = {0, 0, 1}, .steer = 0.1}, 1.0 / 60);
    ASSERT_NEAR(distance() / before, 1, 0.02) << frame;
  }
}

}  // namespace
}  // namespace vantage
