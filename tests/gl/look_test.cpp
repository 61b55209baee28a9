// The settings that only change colours.
#include "prepare/palette.h"
#include "rig.h"
#include "scene/settings.h"

namespace vantage {
namespace {

TEST(Look, EverySettingAndEveryChoiceGivesAPictureOfItsOwn) {
  Rig rig(rough_stage({131, 77}, 1));
  rig.look({{-70, 90, 110}, {0, 0, 0}});
  rig.stage.scene.look.biome = Biome::kAlpine;
  const Scene plain = rig.stage.scene;
  std::vector<std::pair<const char*, SettingValue>> changes{
      {"haze", Numbers{5}}, {"sun", Numbers{300, 28}},       {"contours", Numbers{5}},
      {"wireframe", true},  {"biome", std::string("green")}, {"biome", std::string("desert")}};
  for (const char* shading : std::span(kShadingNames).subspan(1))
    changes.emplace_back("shading", std::string(shading));

  std::vector<Picture> pictures{rig.picture()};
  for (const auto& [name, value] : changes) {
    rig.stage.scene = plain;
    setting_named(name).set(rig.stage.scene, value);
    const Picture picture = rig.picture();
    for (const Picture& other : pictures)
      EXPECT_GT(mean_difference(picture, other), 0.5) << name << ", change " << pictures.size();
    pictures.push_back(picture);
  }
}

/// The colour in the middle of a view straight down, from 10 m above ground of a uniform slope.
Vec3 colour_of(Shading shading, double slope) {
  Rig rig(stage_of({65, 65}, {1, 1}, [&](double x, double /*z*/) { return slope * x; }));
  rig.look({{0, 10, 0}, {0, 0, 0}, {0, 0, -1}});
  rig.stage.scene.lens = {.fov = 5, .z_near = 8.0, .z_far = 40.0};
  rig.stage.scene.picture.shading = shading;
  return Vec3(rig.picture()(160, 100)) / 255.0;
}

TEST(Look, TheDepthAndNormalShadingsShowTheirWorkedValues) {
  EXPECT_TRUE(is_near(colour_of(Shading::kDepth, 0), Vec3(0.25), 0.01));  // f (z - n) / (z (f - n)).
  EXPECT_TRUE(is_near(colour_of(Shading::kNormals, 0.75), 0.5 + 0.5 * Vec3(-0.6, 0.8, 0), 0.01));
}

TEST(Look, TheSlopeShadingRunsThroughItsLegend) {
  for (const int stop : {0, 2, 4}) {
    const Vec3 colour = colour_of(Shading::kSlope, std::tan(glm::radians(15.0 * stop)));
    EXPECT_LT(degrees_between(colour, legend_colours(Shading::kSlope)[stop]), 2)
        << "hill shading only darkens it";
  }
}

TEST(Look, SnowLiesLowerTowardThePoles) {
  const auto lowest_snow_at = [](double latitude) {
    Stage stage = stage_of({3, 3}, {1, 1}, [](double x, double /*z*/) { return 2500 + 2500 * x; });
    Map map = *stage.map;
    map.places = Grid<Vec2>({4, 4}, {10, latitude});
    stage.map = std::make_shared<const Map>(map);
    return 5000 * make_shot(stage, {16, 9}).lowest_snow;
  };
  EXPECT_NEAR(lowest_snow_at(45), 2500, 1e-6);
  EXPECT_NEAR(lowest_snow_at(-55), 1500, 1e-6);
}

// A GPU blends texels in 256 steps, where this driver is exact. No blending at all is the extreme of that.
TEST(Look, ContourLinesDoNotDependOnTheTextureFilter) {
  Rig rig(stage_of({9, 9}, {100, 100}, [](double x, double /*z*/) { return 0.25 * x + 0.125; }));
  rig.look({{-0.5, 10, 0}, {-0.5, 0, 0}, {0, 0, -1}});
  rig.stage.scene.picture.shading = Shading::kNormals;
  const Picture plain = rig.picture();
  rig.stage.scene.look.contours = 50;
  glBindTexture(GL_TEXTURE_2D, rig.ground().heights().name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  const Picture lined = rig.picture();

  // The line is 0.002 of a gap below height 0, which is at x = -0.9.
  const double line = project(rig.shot().view.pipeline, {-0.9, -0.1, 0}).x;
  for (int col = 0; col < lined.width(); ++col) {
    const double away = std::abs(col + 0.5 - line);
    EXPECT_TRUE(away > 0.6 || lined(col, 100).y < plain(col, 100).y / 2) << col;
    EXPECT_TRUE(away < 1.5 || lined(col, 100) == plain(col, 100)) << col;
  }
}

}  // namespace

}  // namespace vantage
