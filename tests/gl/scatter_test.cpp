#include "elevation/map_reader.h"
#include "prepare/palette.h"
#include "rig.h"
#include "terrain/ray_cast.h"
#include "terrain/scatter/placement.h"

namespace vantage {
namespace {

/// On the built-in island, at the edge of a wood.
Stage edge_of_wood() {
  Progress unwatched;
  static const std::shared_ptr<const Map> map = read_map({}, kLargestSide, unwatched);
  Scene scene = builtin_scene();
  scene.camera = {.position = Vec2(1480, 2633), .heading = 290.0};
  return make_stage(scene, map);
}

/// The share of the pixels that instances, or their shadows, change.
double share_changed_by_scatter(Rig& rig) {
  const Picture with = rig.picture();
  Shot bare = rig.shot();
  bare.look.scatter = false;
  const Picture without = rig.picture(bare);
  int changed = 0;
  for (std::size_t each = 0; each < with.cells().size(); ++each)
    changed += with.cells()[each] != without.cells()[each] ? 1 : 0;
  return changed / static_cast<double>(with.cells().size());
}

TEST(ScatterPass, AreDrawnAtBothQualitiesButAreNotInTheDepths) {
  Rig rig(edge_of_wood());
  for (const Quality quality : {Quality::kFast, Quality::kHigh}) {
    rig.stage.scene.picture.quality = quality;
    EXPECT_GT(share_changed_by_scatter(rig), 0.15);
  }
  const Grid<float> with = rig.depths();
  rig.stage.scene.look.scatter = false;
  EXPECT_EQ(with.cells(), rig.depths().cells());
}

TEST(ScatterPass, AreLeftOutOfAnalyticShadingsAndDrapedPictures) {
  Rig rig(edge_of_wood());
  rig.stage.scene.picture.shading = Shading::kSlope;
  EXPECT_EQ(share_changed_by_scatter(rig), 0);

  Stage stage = edge_of_wood();
  Map map = *stage.map;
  map.overlay = Grid<Rgba>({4, 4}, Rgba(200, 90, 90, 255));
  map.is_draped = true;
  stage.map = std::make_shared<const Map>(map);
  Rig draped(stage);
  EXPECT_EQ(share_changed_by_scatter(draped), 0);
}

// The rules are the same file, but the CPU and the shader each feed it.
TEST(ScatterPass, TreesStandWhereTheGroundIsPaintedAsWood) {
  Rig rig(edge_of_wood());
  rig.stage.scene.look = {.sun = {0, 90}, .haze = 0, .biome = Biome::kAlpine, .scatter = false};
  rig.stage.scene.lens = {.projection = Projection::kOrthographic, .bounds = Bounds{-800, 800, -500, 500}};
  rig.look({{1300, 2000, 2500}, {1300, 0, 2500}, {0, 0, -1}});
  const Picture painted = rig.picture();
  const Shot shot = rig.shot();
  double all = 0;
  for (const auto& pixel : painted.cells()) all += pixel.x / static_cast<double>(painted.cells().size());

  int trees = 0, on_dark = 0;
  for (int tile = 0; tile < 18 * 11; ++tile) {
    const ScatterTile place{ScatterLayer::kTrees, 0, 8 + tile % 18, 27 + tile / 18};
    for (const ScatterInstance& tree :
         instances_in(place, {shot.surface, rig.ground().light_map(), {0.42, 0.26}})) {
      const Int2 pixel = flip_y(project(shot.view.pipeline, tree.foot), painted.height());
      ++trees;
      on_dark += painted.clamped(pixel.x, pixel.y).x < all ? 1 : 0;
    }
  }
  EXPECT_GT(trees, 1000);
  EXPECT_GT(on_dark, 0.85 * trees);
}

TEST(ScatterPass, ATreeGetsOutOfTheWayOfACameraInItsCrown) {
  Rig rig(edge_of_wood());
  const std::vector<ScatterInstance> trees = instances_in(
      {ScatterLayer::kTrees, 3, 2, 4}, {rig.stage.surface(), rig.ground().light_map(), {0.42, 0.26}});
  ASSERT_GT(trees.size(), 5U);
  // Straight up, only the sky is behind it.
  rig.stage.scene.lens.fov = 30;
  for (const ScatterInstance& tree : std::span(trees).first(5)) {
    const Vec3 in_crown = tree.foot + Vec3(0.1, 0.85 * tree.height, 0);
    rig.look({in_crown, in_crown + kWorldUp, {0, 0, -1}});
    EXPECT_LT(share_changed_by_scatter(rig), 0.05);
  }
}

using Shadows = OnEachPath;
INSTANTIATE_TEST_SUITE_P(, Shadows, each_path(), name_of_path);

TEST_P(Shadows, OfTreesAreOnTheGroundWhereTheyWerePainted) {
  Rig rig(edge_of_wood(), GetParam());
  const Surface surface = rig.stage.surface();
  const ShadowPatch patch{{1240, 2520}, Vec2(0.5), 128};
  const Vec3 middle = at_height(patch.first + 32.0, surface.height_at(patch.first + 32.0));
  rig.look({middle + Vec3(0, 2, 0), middle + Vec3(1, -1, 0)});
  rig.stage.scene.lens.fov = 100;
  ScatterField field(
      {surface, rig.ground().light_map(), cover_rules(rig.list().scenery, rig.ground().light_map())});
  Grid<ShadowTexel> painted(Int2(patch.side));
  ShadowPainter(rig.ground().light_map().sun).paint(field, std::array{patch}, painted);

  const Picture with = rig.picture();
  Shot bare = rig.shot();
  bare.look.scatter = false;
  const Picture without = rig.picture(bare);
  std::array<std::vector<double>, 2> ratios;  // In the sun, and in the shade.
  for (int each = 0; each < patch.side * patch.side; ++each) {
    const Vec2 position = patch.first + patch.texel * Vec2(each % patch.side, each / patch.side);
    const Vec3 point = at_height(position, surface.height_at(position));
    const int shade = painted.cells()[each].shade;
    if (!trace_point(bare.view.pipeline, point).inside() || glm::distance(point, middle) > 12 ||
        (shade > 10 && shade < 245))
      continue;
    const Int2 pixel = flip_y(project(bare.view.pipeline, point), with.height());
    ratios[shade / 128].push_back(with.clamped(pixel.x, pixel.y).y /
                                  double(without.clamped(pixel.x, pixel.y).y));
  }
  const auto median = [](std::vector<double> values) {
    std::ranges::sort(values);
    return values.at(values.size() / 2);
  };
  EXPECT_GT(median(ratios[0]), 0.85);
  EXPECT_LT(median(ratios[1]), 0.7);
}

TEST_P(Shadows, AreTheSameAfterAJourneyAsInANewRenderer) {
  Rig rig(edge_of_wood(), GetParam());
  Renderer fresh(Rig::driver(), GetParam());
  fresh.draw(rig.list(), rig.ground());
  const CameraState start = rig.stage.camera;
  for (const double metres : {102.4, 40.0, -15.0}) {  // The first is once round the finest level.
    rig.look({start.frame.origin + Vec3(metres, 9, 0), start.frame.origin + Vec3(0, 0, 50)});
    rig.picture();
  }
  rig.stage.camera = start;
  EXPECT_EQ(mean_difference(rig.picture(), fresh.read_picture()), 0);
}

TEST_P(Shadows, OfTheRoversHeadIsWhereTheSunsRayThroughItEnds) {
  Stage stage = stage_of({65, 65}, {4, 4}, [](double x, double /*z*/) { return 0.05 * x; });
  stage.scene.teaching.layout = Layout::kChase;
  stage.scene.look = {.sun = {250, 50}, .biome = Biome::kGreen, .scatter = false};
  Rig rig(stage, GetParam());
  Shot shot = rig.shot();
  const Picture with = rig.picture(shot);
  shot.chase->lit_rover.clear();
  const Picture without = rig.picture(shot);
  const auto brightness_under = [&](const Vec3& point) {
    const Ray ray{point, -stage.scene.look.sun.direction()};
    const Int2 pixel = flip_y(project(shot.chase->view.pipeline, ray.at(cast_ray(shot.surface, ray).value())),
                              with.height());
    return with(pixel.x, pixel.y).y / double(without(pixel.x, pixel.y).y);
  };
  EXPECT_LT(brightness_under(shot.chase->rover), 0.7);
  EXPECT_EQ(brightness_under(shot.chase->rover + 0.3 * stage.rules().eye_height * kWorldUp), 1);
}

TEST(DistantLand, IsRoundAnInlandMapButNotInAnOrbitNorInTheDepths) {
  Rig rig(stage_of({65, 65}, {50, 50},
                   [](double x, double z) { return 100 * std::sin(x / 300) * std::cos(z / 400); }));
  rig.stage.scene.look = {.biome = Biome::kGreen, .scatter = false};
  rig.look({{1500, 300, 0}, {1800, 0, 0}});  // The middle of the picture is beyond the edge.
  const Vec3 land = rig.picture()(160, 100);
  EXPECT_GT(land.y, land.z);
  EXPECT_EQ(rig.depths()(160, 100), 1);
  rig.stage.camera.mode = CameraMode::kOrbit;
  const Vec3 air = rig.picture()(160, 100);
  EXPECT_GT(air.z, air.y);
}

TEST(Water, MirrorsAHillAtHighQuality) {
  const auto water_before = [](double hill_height, Quality quality) {
    // The far hill gives both maps the same range of heights.
    Stage stage = stage_of({129, 129}, {20, 20}, [&](double x, double z) {
      return -200 + (200 + hill_height) * std::exp(-(x * x + (z + 700) * (z + 700)) / 1e5) +
             (z > 1200 ? 700 : 0);
    });
    stage.scene.terrain.water = 0.0;
    stage.scene.look = {.sun = {180, 60}, .biome = Biome::kGreen, .scatter = false};
    Rig rig(stage);
    rig.stage.scene.picture.quality = quality;
    rig.look({{0, 10, 900}, {0, 10, 0}});
    return Vec3(rig.picture()(160, 118));  // About 5 degrees down.
  };
  EXPECT_LT(water_before(400, Quality::kHigh).z, water_before(20, Quality::kHigh).z - 15);
  EXPECT_NEAR(water_before(400, Quality::kFast).z, water_before(20, Quality::kFast).z, 2);
}

}  // namespace
}  // namespace vantage
