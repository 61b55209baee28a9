#include <array>

#include "base/globe.h"
#include "support/fixtures.h"
#include "terrain/generate/generate.h"
#include "terrain/light/light_map.h"
#include "terrain/light/normal_map.h"
#include "terrain/ray_cast.h"
#include "terrain/smoothing.h"

namespace vantage {
namespace {

TEST(Surface, ACellSplitsFromNorthWestToSouthEast) {
  const Surface surface =
      stage_of({2, 2}, {4, 2}, [](double x, double z) { return x > 0 && z < 0 ? 8 : 0; }).surface();
  EXPECT_DOUBLE_EQ(surface.height_at({2, -1}), 8);
  EXPECT_DOUBLE_EQ(surface.height_at({0, 0}), 0);
  EXPECT_DOUBLE_EQ(surface.height_at({1, -0.5}), 4);
  EXPECT_DOUBLE_EQ(surface.height_at({-1, 0.5}), 0);
  EXPECT_TRUE(is_near(surface.normal_at({1, -0.5}), glm::normalize(Vec3(-2, 1, 4))));
  EXPECT_TRUE(is_near(surface.world_from_model() * Vec4(1, 8, 0, 1), {2, 8, -1, 1}));
}

TEST(Surface, LandRunsFromTheWaterOrTheLowestGroundToTheSummit) {
  const Surface dry = stage_of({3, 3}, {1, 1}, [](double x, double /*z*/) { return 20 + 10 * x; }).surface();
  const auto flooded_to = [&](double y) { return Surface(dry.terrain(), dry.scale(), y).land(); };
  EXPECT_DOUBLE_EQ(dry.land().share_at(15), 0.25);
  EXPECT_DOUBLE_EQ(flooded_to(0).share_at(15), 0.25);
  EXPECT_DOUBLE_EQ(flooded_to(20).share_at(25), 0.5);
  EXPECT_GT(flooded_to(99).span, 0);
}

TEST(Map, ExaggerationRaisesTheWaterWithTheGround) {
  const Stage stage = stage_of({3, 3}, {1, 1}, [](double x, double /*z*/) { return 20 + 10 * x; });
  const Surface surface = surface_of(*stage.map, {.exaggeration = 3, .water = 20.0});
  EXPECT_EQ(surface.water(), surface.height_at({0, 0}));
  EXPECT_EQ(surface.water(), 60);
}

TEST(Map, APlaceIsWrittenWithItsHemispheres) {
  EXPECT_EQ(place_text({7.5, 46.25}), "46.2500° N, 7.5000° E");
  EXPECT_EQ(place_text({-66, -45.5}), "45.5000° S, 66.0000° W");
}

TEST(RayCast, HitsWhereMarchingFirstGoesUnderground) {
  const Surface surface = rough_stage({101, 67}, 1).surface();
  Dice dice(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Vec2 start = dice.on(surface);
    const Vec3 origin = at_height(start, surface.height_at(start) + dice.between(0.5, 40));
    const Ray ray{origin, at_height(dice.on(surface), surface.bounds().low.y - 1) - origin};
    const double hit = cast_ray(surface, ray).value_or(-1);
    ASSERT_GT(hit, 0);
    ASSERT_NEAR(ray.at(hit).y, surface.height_at(on_map(ray.at(hit))), 1e-6);
    for (int step = 0; step < 300; ++step) {
      const Vec3 before = ray.at(hit * step / 300);
      ASSERT_GT(before.y, surface.height_at(on_map(before)));
    }
  }
  EXPECT_FALSE(cast_ray(surface, {{0, 500, 0}, {0.3, 1, 0}}));
}

TEST(RayCast, DoesNotSlipThroughAVertex) {
  const Surface surface = rough_stage({33, 33}, 2).surface();
  for (int along = 0; along < 33; ++along) {
    const Vec3 vertex = surface.sample_point({along, 16});
    EXPECT_NEAR(cast_ray(surface, {vertex + 100.0 * kWorldUp, -kWorldUp}).value_or(0), 100, 1e-6);
  }
}

TEST(RayCast, ClearRadiusIsAtLeastHalfTheDistanceAndNoMoreThanIt) {
  const Surface slope = stage_of({201, 201}, {1, 1}, [](double x, double /*z*/) { return x; }).surface();
  const double distance = 10 / std::numbers::sqrt2;
  EXPECT_LE(clear_radius(slope, {0, 10, 0}), distance);
  EXPECT_GE(clear_radius(slope, {0, 10, 0}), distance / 2 - 1e-9);
}

TEST(MinMaxQuadtree, EachNodeKnowsItsHighestSample) {
  const Surface surface =
      stage_of({65, 65}, {1, 1}, [](double x, double z) { return x == -29 && z == -29 ? 7 : 0; }).surface();
  const MinMaxQuadtree& tree = surface.tree();
  EXPECT_EQ(tree.root().level, 3);
  EXPECT_EQ((tree[{0, {0, 0}}].highest), 7);
  EXPECT_EQ((tree[{1, {0, 0}}].highest), 7);
  EXPECT_EQ((tree[{1, {1, 0}}].highest), 0);
}

TEST(RoundingStep, IsFoundInWholeNumbersAndInFloatsWithVoids) {
  for (const int step : {1, 256, 257}) {
    const auto ramp = make_grid<std::uint16_t>({9, 3}, [&](int col, int /*row*/) { return col * step; });
    Grid<float> floats = converted<float>(ramp);
    floats(4, 1) = std::nanf("");
    EXPECT_EQ(quantisation_step(ramp), step);
    EXPECT_EQ(quantisation_step(floats), step);
    EXPECT_EQ(quantisation_step(ramp, 100), 1);
    floats(2, 2) = 0.5;
    EXPECT_EQ(quantisation_step(floats), 0);
  }
}

TEST(NormalMap, AGentleEightBitRampHasNoTerraces) {
  const auto terrain = std::make_shared<const Terrain>(
      HeightField(make_grid<std::uint16_t>({256, 64}, [](int col, int /*row*/) { return col / 7; })));
  const Grid<PackedNormal> normals = bake_normals({terrain, {.metres_per_value = 1.4}}).front();
  // Plain differences would swing between a slope of 0 and of 0.7.
  for (int col = 32; col < 224; ++col)
    EXPECT_NEAR((normals(col, 32).x - 128) / 127.0, -0.2 / std::hypot(1, 0.2), 0.02) << col;
}

TEST(LightMap, AShadowIsAsLongAsTheSunsAngleMakesIt) {
  constexpr double kWallHeight = 20;
  for (const double azimuth : {90, 200, 270, 340}) {
    const Vec2 sunward = heading_direction(azimuth);
    const Surface surface = stage_of({301, 401}, {1, 0.75}, [&](double x, double z) {
                              const double along = glm::dot(Vec2(x, z), sunward);
                              return along >= 0 && along < 12 ? kWallHeight : 0;
                            }).surface();
    for (const double elevation : {12, 30, 50}) {
      const LightMap light = bake_light(surface, Sun{azimuth, elevation}.direction());
      const auto is_lit = [&](double behind) {
        const Int2 texel = glm::round(surface.sample_at(-behind * sunward));
        return light.texels(texel.x, texel.y).sun > 127;
      };
      const double length = kWallHeight / std::tan(glm::radians(elevation));
      EXPECT_FALSE(is_lit(length - 2)) << azimuth << " " << elevation;
      EXPECT_TRUE(is_lit(length + 2)) << azimuth << " " << elevation;
    }
  }
}

TEST(LightMap, AValleySeesLessSkyThanAPlain) {
  const Surface surface = stage_of({257, 129}, {1, 1}, [](double x, double /*z*/) {
                            return std::min(std::abs(x), 40.0);
                          }).surface();
  const LightMap light = bake_light(surface, kWorldUp);
  EXPECT_EQ(light.texels(5, 64).sky, 255);
  // Two of eight directions rise at 45 degrees, and four at 35.3.
  EXPECT_NEAR(light.texels(128, 64).sky / 255.0, 1 - (2 * 0.7071 + 4 * 0.5774) / 8, 0.01);
}

TEST(Generate, MakesARepeatableIslandWithDrainingValleys) {
  const Grid<std::uint16_t> island = generate_landscape(129, 4);
  EXPECT_EQ(island.cells(), generate_landscape(129, 4).cells());
  EXPECT_NE(island.cells(), generate_landscape(129, 5).cells());
  const auto metres = [&](int col, int row) {
    return kGeneratedHeights.low + island.clamped(col, row) / 65535.0 * kGeneratedHeights.span();
  };
  int land = 0;
  int pits = 0;
  for (int row = 0; row < 129; ++row) {
    EXPECT_LT(std::max({metres(0, row), metres(128, row), metres(row, 0), metres(row, 128)}), 0);
    for (int col = 0; col < 129; ++col) {
      if (metres(col, row) <= 0) continue;
      ++land;
      double lowest_near = kInfinity;
      for (int each = 0; each < 9; ++each)
        lowest_near = std::min(lowest_near, metres(col + each % 3 - 1, row + each / 3 - 1));
      pits += lowest_near == metres(col, row) ? 1 : 0;
    }
  }
  EXPECT_GT(land, 129 * 129 / 4);
  EXPECT_LT(pits, land / 50);
}

// Mipmaps and levels are kept in vectors, and the first of each can be hundreds of megabytes.
TEST(Grid, IsNotCopiedWhenItsVectorGrows) {
  std::vector<Grid<float>> levels(1, Grid<float>({4, 4}));
  const float* cells = levels.front().cells().data();
  levels.reserve(levels.capacity() + 1);
  EXPECT_EQ(levels.front().cells().data(), cells);
}

}  // namespace
}  // namespace vantage
