// The cache of shaded ground must never show: not as a stale picture, a seam or a hole.
#include "base/embedded.h"
#include "base/files.h"
#include "base/text.h"
#include "prepare/sight_lines.h"
#include "rig.h"
#include "scene/settings.h"
#include "support/source_folder.h"

namespace vantage {
namespace {

Stage lake_stage(std::uint32_t seed) {
  Stage stage = rough_stage({213, 151}, seed);
  stage.scene.terrain.water = stage.surface().bounds().centre().y - 10;
  return stage;
}

/// What a renderer that has drawn nothing else makes of the rig's shot.
Picture first_picture(Rig& rig) {
  const GroundTextures& ground = rig.ground();
  Renderer fresh(Rig::driver(), rig.path);
  fresh.draw(rig.list(), ground);
  return fresh.read_picture();
}

int pages_shaded_by(Rig& rig) { return rig.renderer().draw(rig.list(), rig.ground()).pages_shaded; }

TEST(Pages, APictureIsTheSameWhateverWasDrawnBefore) {
  Rig rig(lake_stage(1));
  Dice dice(1);
  std::vector<std::pair<Shot, Picture>> drawn;
  for (int view = 0; view < 24; ++view) {
    rig.look_at_random(dice, view % 4);
    rig.stage.scene.picture.quality = view % 5 == 0 ? Quality::kHigh : Quality::kFast;
    drawn.emplace_back(rig.shot(), rig.picture());
  }
  Renderer other(Rig::driver(), rig.path);
  while (!drawn.empty()) {
    other.draw(draw_list_of(drawn.back().first), rig.ground());
    ASSERT_TRUE(other.read_picture().cells() == drawn.back().second.cells()) << "view " << drawn.size() - 1;
    drawn.pop_back();
  }
}

TEST(Pages, ThoseShadedAheadLeaveNoneForTheFrameAndChangeNoPixel) {
  Rig rig(lake_stage(3));
  rig.look({{-70, 90, 110}, {0, 0, 0}});
  const Picture usual = first_picture(rig);
  Renderer renderer(Rig::driver(), rig.path);
  DrawList unpaged = rig.list();  // It filters the normals in another way than pages do.
  unpaged.scenery.picture.wireframe = true;
  unpaged.scenery.picture.quality = Quality::kHigh;
  renderer.draw(unpaged, rig.ground());
  const Renderer::ReadyFrame frame = renderer.prepare(rig.list(), rig.ground());
  renderer.start_ahead(frame, rig.ground());
  EXPECT_EQ(renderer.submit(frame, rig.ground()).pages_shaded, 0);
  EXPECT_TRUE(renderer.read_picture().cells() == usual.cells());
}

TEST(Pages, EachChangeToWhatTheyShowAnswersInTheNextFrame) {
  Rig rig(lake_stage(2));
  rig.look({{-70, 90, 110}, {0, 0, 0}});
  const std::vector<std::pair<const char*, SettingValue>> changes{{"sun", Numbers{300, 12}},
                                                                  {"biome", std::string("desert")},
                                                                  {"water", Numbers{3}},
                                                                  {"exaggeration", Numbers{1.3}}};
  for (const auto& [name, value] : changes) {
    const Picture before = rig.picture();
    setting_named(name).set(rig.stage.scene, value);
    const Picture after = rig.picture();
    EXPECT_GT(mean_difference(before, after), 0.5) << name;
    EXPECT_TRUE(after.cells() == first_picture(rig).cells()) << name;
  }
}

TEST(Pages, NoiseInPlaceOfTheFilterAveragesToTheSameColours) {
  Rig rig(rough_stage({213, 151}, 4));
  rig.stage.scene.picture.quality = Quality::kFast;
  rig.stage.scene.look.scatter = false;
  rig.look(
      {{0, rig.stage.surface().height_at({0, 0}) + 6, 0}, {10, rig.stage.surface().height_at({10, 9}), 9}});
  DrawList rushing = rig.list();
  rushing.views.front().speed = 35;
  rushing.views.front().is_fleeting = true;
  rig.renderer().draw(rushing, rig.ground());
  const Picture noisy = rig.renderer().read_picture();

  const ScratchFolder folder;
  write_file(folder / "terrain.frag",
             with_all_replaced(std::string(embedded_files().at("shaders/terrain.frag")),
                               "defined(STOCHASTIC)", "0"));
  Renderer bilinear(Rig::driver(), rig.path);
  bilinear.shaders().watch(folder.path());
  bilinear.draw(rushing, rig.ground());
  const auto block_means = [](const Picture& picture) {
    return make_grid<Rgb>(picture.size() / 4, [&](int col, int row) {
      Vec3 sum(0);
      for (int each = 0; each < 16; ++each) sum += Vec3(picture(4 * col + each % 4, 4 * row + each / 4));
      return Rgb(sum / 16.0 + 0.5);
    });
  };
  const double grain = mean_difference(noisy, bilinear.read_picture());
  EXPECT_GT(grain, 0.3);
  EXPECT_LT(mean_difference(block_means(noisy), block_means(bilinear.read_picture())), grain / 3);
}

TEST(Pages, AnEditedShaderShadesThemAgain) {
  Rig rig(lake_stage(3));
  rig.look({{-70, 90, 110}, {0, 0, 0}});
  const ScratchFolder folder;
  const GroundTextures& ground = rig.ground();
  Renderer renderer(Rig::driver(), rig.path);
  renderer.shaders().watch(folder.path());
  renderer.draw(rig.list(), ground);
  const Picture before = renderer.read_picture();

  std::string glsl = read_file(source_folder() / "shaders/ground.glsl", 1 << 20);
  glsl.insert(glsl.find("cover.colour *"), "0.2 * ");
  write_file(folder / "ground.glsl", glsl);
  ASSERT_TRUE(renderer.shaders().refresh());
  renderer.draw(rig.list(), ground);
  EXPECT_GT(mean_difference(renderer.read_picture(), before), 10);
}

TEST(Pages, AStillViewShadesNoneAndASmallStepFew) {
  Rig rig(lake_stage(4));
  rig.look({{-70, 60, 110}, {0, 0, 0}});
  const int all = pages_shaded_by(rig);
  EXPECT_GT(all, 50);
  EXPECT_EQ(pages_shaded_by(rig), 0);
  rig.stage.scene.look.haze = 3;
  EXPECT_EQ(pages_shaded_by(rig), 0) << "haze is not in them";
  rig.look({{-69, 60, 109}, {2, 0, 0}});
  EXPECT_LT(pages_shaded_by(rig), all / 8);
}

TEST(Pages, AVeryStretchedViewIsWholeWithNoMoreThanItsShare) {
  Rig rig(lake_stage(8));
  rig.look({{-70, 60, 110}, {0, 0, 0}});
  rig.stage.scene.lens.aspect = 0.002;
  rig.stage.scene.look.scatter = false;
  EXPECT_LT(pages_shaded_by(rig), 2000);
  Renderer unpaged(Rig::driver(), RenderPath::kGpu);
  unpaged.draw(rig.list(), rig.ground());
  EXPECT_LT(mean_difference(rig.picture(), unpaged.read_picture()), 8);
}

/// A quarter as wide, so that the finest grain does not count.
Picture shrunk(const Picture& picture) {
  return make_grid<Rgb>(picture.size() / 4, [&](int col, int row) {
    Vec3 sum(0);
    for (int each = 0; each < 16; ++each) sum += Vec3(picture(4 * col + each % 4, 4 * row + each / 4));
    return Rgb(sum / 16.0 + 0.5);
  });
}

TEST(Pages, LookLikeShadingEveryPixel) {
  Rig rig(lake_stage(5));
  rig.stage.scene.look.scatter = false;  // The two paths draw it to different distances.
  rig.stage.scene.picture.quality = Quality::kHigh;
  Dice dice(5);
  Renderer unpaged(Rig::driver(), RenderPath::kGpu);
  for (int view = 0; view < 9; ++view) {
    rig.look_at_random(dice, view);
    unpaged.draw(rig.list(), rig.ground());
    const double difference = mean_difference(shrunk(rig.picture()), shrunk(unpaged.read_picture()));
    EXPECT_TRUE(difference > 0 && difference < 2) << difference << " in view " << view;
  }
}

// So close up, one page has only part of a cell. Its edge must be no sharper a step than the columns beside
// it.
TEST(Pages, ShowNoSeamFarFromTheOrigin) {
  Rig rig(stage_of({2049, 3}, {500, 500}, [](double x, double /*z*/) { return x / 1000; }));
  rig.stage.scene.picture.size = {1280, 720};
  rig.stage.scene.look.scatter = false;
  rig.look({{500'000, 540, 0}, {500'000, 500, 0}, {0, 0, -1}});
  const Picture picture = rig.picture();
  std::vector<double> steps(picture.width() - 1);
  for (int col = 0; col + 1 < picture.width(); ++col) {
    for (int row = 0; row < picture.height(); ++row)
      steps[col] += std::abs(picture(col, row).y - picture(col + 1, row).y);
  }
  EXPECT_GT(std::ranges::min(steps), 0.5 * picture.height()) << "it has grain";
  constexpr int kReach = 6;  // Texels beat against pixels, so steps rise and fall over a few columns.
  for (auto step = steps.begin() + kReach; step + kReach < steps.end(); ++step) {
    const double beside =
        std::max(*std::max_element(step - kReach, step), *std::max_element(step + 1, step + kReach));
    ASSERT_LT(*step, 1.25 * beside) << "column " << step - steps.begin();
  }
}

// Cells this large are cut into many pieces.
TEST(Pages, LeaveNoPinholes) {
  Rig rig(stage_of({9, 9}, {100, 100}, [](double x, double z) { return std::sin(x) + std::sin(z); }));
  rig.stage.scene.picture.size = {960, 540};
  const ScratchFolder folder;
  write_file(folder / "sky.frag",
             "#version 330 core\nout vec4 pixel;\nvoid main() { pixel = vec4(1, 0, 1, 1); }\n");
  const GroundTextures& ground = rig.ground();
  Renderer renderer(Rig::driver(), rig.path);
  renderer.shaders().watch(folder.path());
  Dice dice(7);
  for (int view = 0; view < 12; ++view) {
    const Vec3 eye(dice.between(-50, 50), dice.between(3, 9), dice.between(-50, 50));
    rig.look({eye, eye + at_height(heading_direction(dice.between(0, 360)), -0.6)});
    renderer.draw(rig.list(), ground);
    ASSERT_EQ(std::ranges::count(renderer.read_picture().cells(), Rgb(255, 0, 255)), 0) << "view " << view;
  }
}

TEST(Sky, SkipsOnlyPixelsThatTheGroundCovers) {
  Rig rig(lake_stage(6));
  Dice dice(6);
  const ScratchFolder no_shaders;  // While it watches a folder, the renderer skips nothing.
  rig.ground();
  Renderer thorough(Rig::driver(), rig.path);
  thorough.shaders().watch(no_shaders.path());
  for (int view = 0; view < 30; ++view) {
    rig.look_at_random(dice, view % 2);
    rig.stage.scene.lens.fov = dice.between(20, 140);
    rig.stage.scene.lens.z_near = view % 3 == 0 ? std::optional(dice.between(0.5, 6)) : std::nullopt;
    thorough.draw(rig.list(), rig.ground());
    ASSERT_TRUE(rig.picture().cells() == thorough.read_picture().cells()) << "view " << view;
  }
}

TEST(Sky, SkipsTheHillsAboveTheHorizonToo) {
  Stage stage =
      stage_of({129, 129}, {10, 10}, [](double /*x*/, double z) { return std::max(-z / 2 - 50, 0.0); });
  stage.camera = start_looking({{200, 5, 0}, {150, 5, -100}}, CameraMode::kFly);
  Rig rig(stage);
  const Shot shot = rig.shot();
  const auto skyline = build_mesh(shot.surface, {shot.view.pipeline, {}}).value().skyline;
  int pixels = 0;
  for (const Viewport& area : areas_above_ground(shot.surface, rig.list().views.front(), skyline))
    pixels += area.width * area.height;
  const Grid<float> depths = rig.depths();
  const auto sky = std::ranges::count(depths.cells(), 1.0F);
  EXPECT_GE(pixels, sky);
  EXPECT_LT(pixels, sky + std::ssize(depths.cells()) / 5);
  EXPECT_LT(sky, std::ssize(depths.cells()) / 4);
}

}  // namespace
}  // namespace vantage
