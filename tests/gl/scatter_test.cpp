#include "elevation/map_reader.h"
#include "rig.h"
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

// The CPU places trees by its own copy of the shader's rules. This holds the two together.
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
  for (int tile = 0; tile < 16 * 10; ++tile) {
    const ScatterTile place{ScatterLayer::kTrees, 0, 7 + tile % 16, 23 + tile / 16};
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

TEST(ScatterPass, ATreeFadesBeforeItCanFillThePicture) {
  Rig rig(edge_of_wood());
  const Surface surface = rig.stage.surface();
  const std::vector<ScatterInstance> trees =
      instances_in({ScatterLayer::kTrees, 0, 15, 29}, {surface, rig.ground().light_map(), {0.42, 0.26}});
  ASSERT_GT(trees.size(), 5U);
  // Straight up, no other tree can be in the way.
  rig.stage.scene.lens.fov = 30;
  for (const ScatterInstance& tree : std::span(trees).first(5)) {
    const Vec3 under_crown = tree.foot + Vec3(0.5, 0.1 * tree.height, 0);
    rig.look({under_crown, under_crown + kWorldUp, {0, 0, -1}});
    EXPECT_LT(share_changed_by_scatter(rig), 0.05);
  }
}

TEST(ScatterPass, NoTreeIsHalfThereOnceTheCameraHasStopped) {
  Rig rig(edge_of_wood());
  const auto ghosts = [&] {
    const PreparedFrame frame =
        FramePreparer().prepare(draw_list_of(rig.shot()), {rig.ground().light_map(), 1}, {});
    return std::ranges::count_if(frame.views.front().scatter.trees, &ScatterBatch::is_fading);
  };
  rig.picture();
  for (int step = 0; step < 200 && ghosts() == 0; ++step) rig.stage.advance(kFullAhead, 0.05);
  ASSERT_GT(ghosts(), 0) << "a tree that is being passed fades";
  rig.stage.camera.speed = 0;
  EXPECT_EQ(ghosts(), 0);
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
