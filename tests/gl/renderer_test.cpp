#include "base/files.h"
#include "gl/draw_call_counter.h"
#include "rig.h"
#include "support/source_folder.h"

namespace vantage {
namespace {

using Frames = OnEachPath;
INSTANTIATE_TEST_SUITE_P(On, Frames, each_path(), name_of_path);

TEST_P(Frames, PreparingOneDrawsNothingAndItCanBeSubmittedLater) {
  const std::vector<std::function<void(Rig&)>> cases{
      [](Rig& /*rig*/) {},
      [](Rig& rig) {
        rig.look({{0, 900, 0}, {1, 2000, 0}});
      },  // No ground is in view.
      [](Rig& rig) { rig.stage.scene.picture.wireframe = true; },
      [](Rig& rig) { rig.stage.scene.teaching.layout = Layout::kSplit; },
      [](Rig& rig) { rig.stage.scene.teaching.layout = Layout::kObserver; },
      [](Rig& rig) { rig.stage.scene.lens.projection = Projection::kStereographic; }};
  for (const auto& change : cases) {
    Rig rig(rough_stage({213, 151}, 6), GetParam());
    rig.stage.scene.picture.quality = Quality::kFast;
    const Picture before = rig.picture();
    rig.look({{10, 300, 200}, {0, 0, 0}});
    change(rig);
    DrawCallCounter calls;
    const Renderer::ReadyFrame frame = rig.renderer().prepare(rig.list(), rig.ground());
    EXPECT_EQ(calls.take(), 0);
    EXPECT_TRUE(rig.renderer().read_picture().cells() == before.cells());
    const Picture at_once = rig.picture();
    EXPECT_GT(calls.take(), 0);
    EXPECT_FALSE(at_once.cells() == before.cells());
    rig.look({{-90, 200, 100}, {0, 0, 0}});
    rig.picture();
    rig.renderer().submit(frame, rig.ground());
    EXPECT_TRUE(rig.renderer().read_picture().cells() == at_once.cells());
  }
}

TEST_P(Frames, CoveredAreasAreLeftBlankAndNoOtherPixelChanges) {
  const std::array<Viewport, 2> covered{{{10, 20, 70, 50}, {100, 0, 30, 140}}};
  for (const DepthRange range : {DepthRange{0, 1}, {1, 0}, {0.25, 0.5}}) {
    Rig rig(rough_stage({213, 151}, 6), GetParam());
    rig.stage.scene.picture.quality = Quality::kFast;
    rig.stage.scene.lens.depth_range = range;
    rig.look({{10, 100, 200}, {0, 50, 0}});
    const Picture whole = rig.picture();
    rig.renderer().submit(rig.renderer().prepare(rig.list(), rig.ground()), rig.ground(),
                          Renderer::Target::kKept, covered);
    const Picture picture = rig.renderer().read_picture();
    const Rgb& blank = picture(10, picture.height() - 21);
    for (int row = 0; row < picture.height(); ++row) {
      for (int col = 0; col < picture.width(); ++col) {
        const Vec2 pixel(col + 0.5, picture.height() - row - 0.5);
        const bool is_covered = covered[0].contains(pixel) || covered[1].contains(pixel);
        ASSERT_EQ(picture(col, row), is_covered ? blank : whole(col, row)) << col << ", " << row;
      }
    }
  }
}

// This map is not a power of two, so patches are squashed on two edges.
TEST_P(Frames, TheMapsSidesMeetTheGroundWithNoGap) {
  Rig rig(rough_stage({213, 151}, 7), GetParam());
  rig.stage.scene.picture.lod_error = 6;
  rig.stage.scene.look.scatter = false;
  const ScratchFolder folder;
  write_file(folder / "sky.frag",
             "#version 330 core\nout vec4 pixel;\nvoid main() { pixel = vec4(1, 0, 1, 1); }\n");
  const GroundTextures& ground = rig.ground();
  Renderer renderer(Rig::driver(), rig.path);
  renderer.shaders().watch(folder.path());
  const Rgb sky(255, 0, 255);
  for (int view = 0; view < 16; ++view) {
    // Level, so that the block's upright corners are upright in the picture.
    rig.look(
        {at_height(1.2 * rig.stage.surface().extent() * heading_direction(23 * view), 120), {0, 120, 0}});
    rig.stage.camera.mode = CameraMode::kOrbit;
    renderer.draw(rig.list(), ground);
    const Picture picture = renderer.read_picture();
    std::vector<int> changes(picture.width());  // Between sky and block, down each column.
    for (int col = 0; col < picture.width(); ++col) {
      for (int row = 1; row < picture.height(); ++row)
        changes[col] += (picture(col, row) == sky) != (picture(col, row - 1) == sky) ? 1 : 0;
    }
    std::erase(changes, 0);
    ASSERT_GT(changes.size(), 100U);
    ASSERT_LE(std::ranges::max(changes), 2) << "sky shows through in view " << view;
  }
}

}  // namespace
}  // namespace vantage
