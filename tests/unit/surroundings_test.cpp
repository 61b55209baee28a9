// What is made up round a map and on it: streams, the shadows of clouds, and distant land.
#include "support/fixtures.h"
#include "terrain/distant_land.h"
#include "terrain/light/drainage.h"
#include "terrain/light/light_map.h"

namespace vantage {
namespace {

TEST(Drainage, AllOfAValleyLeavesByItsMouthAndAPitKeepsItsOwn) {
  const auto flow_over = [](const auto& height_at) {
    const Grid<float> heights = make_grid<float>({21, 30}, height_at);
    FlowDirections directions(heights.size());
    for (int row = 0; row < heights.height(); ++row) find_flow_directions(heights, {10, 10}, row, directions);
    return accumulate_flow(directions);
  };
  const auto valley = flow_over([](int col, int row) { return 40.0F * std::abs(col - 10) - row; });
  EXPECT_GT(valley(10, 29), 17 * 26);
  EXPECT_LT(valley(3, 15), 12);
  int leaving = 0;
  for (int col = 0; col < 21; ++col) leaving += valley(col, 29) - 1;
  EXPECT_EQ(leaving, 19 * 28) << "each place within the edge, once";
  EXPECT_EQ(flow_over([](int col, int row) { return std::hypot(col - 7.0F, row - 9.0F); })(7, 9), 19 * 28);
}

TEST(CloudShadows, LieOnPartOfALargeMapAndNotOnASmallOneNorUnderALowSun) {
  const auto shaded_share = [](double cell, double elevation) {
    const Stage plain = stage_of({257, 257}, Vec2(cell), [](double /*x*/, double /*z*/) { return 0; });
    const LightMap light = bake_light(plain.surface(), Sun{155, elevation}.direction());
    return std::ranges::count_if(light.texels.cells(),
                                 [](const LightTexel& texel) { return texel.sun < 200; }) /
           (257.0 * 257);
  };
  EXPECT_NEAR(shaded_share(100, 40), 0.2, 0.12);
  EXPECT_EQ(shaded_share(10, 40), 0);
  EXPECT_EQ(shaded_share(100, 4), 0);
}

TEST(DistantLand, StartsJustOverTheEdgeAndStaysOffTheMap) {
  const Surface surface = rough_stage({131, 77}, 1).surface();
  const Grid<Vec3> points = make_distant_land(surface).points;
  for (int spoke = 0; spoke < DistantLand::kSpokes; ++spoke) {
    EXPECT_LE(points(spoke, 0).y, surface.height_at(on_map(points(spoke, 0))));
    const Vec3 between = (points(spoke, 1) + points((spoke + 1) % DistantLand::kSpokes, 1)) / 2.0;
    EXPECT_NEAR(between.y - surface.height_at(on_map(between)), 0.1 * surface.bounds().size().y,
                0.101 * surface.bounds().size().y);
    for (int ring = 2; ring < points.height(); ++ring)
      EXPECT_FALSE(surface.contains(on_map(points(spoke, ring))));
  }
}

}  // namespace
}  // namespace vantage
