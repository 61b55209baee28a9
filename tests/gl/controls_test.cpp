#include "app/window/controls.h"
#include "rig.h"

namespace vantage {
namespace {

// On macOS and Wayland the mouse counts in points, and the framebuffer has more pixels than that.
TEST(Controls, AClickOnAHighDensityDisplayPicksThePixelUnderIt) {
  Rig rig(rough_stage({131, 77}, 1));
  rig.look({{-70, 170, 110}, {0, 0, 0}});
  rig.stage.scene.lens.viewport = Viewport{60, 20, 240, 170};
  Rig::renderer();
  const Gui gui(nullptr);
  for (const double density : {1.5, 2.0}) {
    Workbench bench;
    bench.stage = rig.stage;
    bench.show(rig.shot());
    Controls controls;
    for (const bool pressed : {true, false})
      controls.interpret({.pointer = {Vec2(100, 60)}, .button = ButtonEvent{0, pressed}}, {Vec2(density)},
                         bench);
    const Vec3 window = project(bench.view.pipeline, bench.stage.scene.teaching.point.value());
    EXPECT_NEAR(window.x, 100 * density + 0.5, 1e-6);
    EXPECT_NEAR(window.y, 200 - 60 * density - 0.5, 1e-6);
  }
}

TEST(Controls, ADroppedMapIsOpenedAndADroppedTourLoaded) {
  Rig::renderer();
  const Gui gui(nullptr);
  const std::filesystem::path fixtures = std::filesystem::path(VANTAGE_SOURCE_DIR) / "tests/fixtures";
  Workbench bench;
  bench.stage = rough_stage({33, 21}, 1);
  Controls controls;
  controls.interpret({.dropped = {fixtures / "tour-v1.json"}}, {}, bench);
  EXPECT_EQ(bench.editor.tour.keyframes.size(), 3);
  EXPECT_FALSE(bench.request);
  controls.interpret({.dropped = {fixtures / "opening.png"}}, {}, bench);
  EXPECT_EQ(std::get<std::filesystem::path>(bench.request.value()), fixtures / "opening.png");
}

}  // namespace
}  // namespace vantage
