#include "rig.h"

namespace vantage {
namespace {

using DrawnSurface = OnEachPath;
INSTANTIATE_TEST_SUITE_P(On, DrawnSurface, each_path(), name_of_path);

TEST_P(DrawnSurface, IsTheCpusThroughASubViewportAndANarrowDepthRange) {
  Rig rig(rough_stage({131, 77}, 1), GetParam());
  const Viewport viewport{37, 21, 241, 153};
  rig.stage.scene.lens = {.z_near = 5.0, .viewport = viewport, .depth_range = {0.25, 0.75}};
  rig.stage.scene.picture.lod_error = 0;
  rig.look({{-150, 110, 160}, {10, 0, -5}});
  const Grid<float> depths = rig.depths();
  const ScreenErrors errors = screen_errors(depths, rig.shot());
  EXPECT_GT(errors.pixels, 12000);
  EXPECT_LT(errors.largest, 0.1);
  for (int row = 0; row < depths.height(); ++row) {
    for (int col = 0; col < depths.width(); ++col) {
      const float depth = depths(col, row);
      ASSERT_TRUE(depth == 1 || (viewport.contains({col, row}) && depth >= 0.25 && depth <= 0.75));
    }
  }
}

TEST_P(DrawnSurface, ADepthRangeBackToFrontStillShowsTheNearestGround) {
  Rig rig(rough_stage({131, 77}, 1), GetParam());
  rig.look({{-150, 60, 160}, {10, 0, -5}});
  const Picture usual = rig.picture();
  rig.stage.scene.lens.depth_range = {1, 0};
  EXPECT_LT(mean_difference(rig.picture(), usual), 0.01);
}

TEST_P(DrawnSurface, TheSmallestAndThinnestMapsDraw) {
  for (const Int2& size : {Int2(2, 2), Int2(2, 301), Int2(19, 3)}) {
    Rig rig(stage_of(size, Vec2(100) / Vec2(size - 1), [](double x, double z) { return x * z / 200; }),
            GetParam());
    rig.look({{20, 120, 130}, {0, 0, 0}});
    rig.stage.scene.picture.lod_error = 0;
    const ScreenErrors errors = screen_errors(rig.depths(), rig.shot());
    EXPECT_GT(errors.pixels, 5000);
    EXPECT_LT(errors.largest, 0.1);
  }
}

TEST_P(DrawnSurface, DoesNotJitterAtTheFarCornerOfAThousandKilometreMap) {
  Rig rig(
      stage_of({1001, 1001}, {1000, 1000},
               [](double x, double z) { return 3000 + 200 * gradient_noise(glm::vec2(x, z) / 2100.0F, 1); }),
      GetParam());
  rig.stage.scene.lens = {.z_near = 1.0, .z_far = 60.0};
  for (int step = 0; step < 8; ++step) {
    const Vec2 position = Vec2(499'000.5) + 0.013 * step;  // Floats are 3 cm apart here.
    const Vec3 eye = at_height(position, rig.stage.surface().height_at(position) + 2);
    rig.look({eye, eye + Vec3(-1, -0.6, -1)});
    const ScreenErrors errors = screen_errors(rig.depths(), rig.shot());
    ASSERT_GT(errors.pixels, 30000);
    ASSERT_LT(errors.largest, 0.1);
  }
}

TEST_P(DrawnSurface, DefaultNearAndFarClipNothing) {
  Rig rig(rough_stage({131, 77}, 2), GetParam());
  Dice dice(2);
  for (int view = 0; view < 12; ++view) {
    rig.look_at_random(dice, view);
    rig.stage.scene.lens = {.fov = dice.between(20, 130)};
    rig.stage.scene.picture.lod_error = 0;
    const int fitted = screen_errors(rig.depths(), rig.shot()).pixels;
    const ViewVolume volume = rig.shot().view.volume;
    EXPECT_FALSE(rig.shot().view.near_cuts_ground);
    rig.stage.scene.lens.z_near = volume.n / 4;
    rig.stage.scene.lens.z_far = volume.f * 4;
    EXPECT_NEAR(screen_errors(rig.depths(), rig.shot()).pixels, fitted, 3) << "view " << view;
  }
}

}  // namespace
}  // namespace vantage
