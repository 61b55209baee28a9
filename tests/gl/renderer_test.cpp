#include "render/software/drawing_target.h"
#include "rig.h"

namespace vantage {
namespace {

TEST(Renderer, LeavesTheLastPictureWholeUntilItsHookAndCallsThatOnce) {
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
    Rig rig(rough_stage({213, 151}, 6));
    rig.stage.scene.picture.quality = Quality::kFast;
    const Picture before = rig.picture();
    rig.look({{10, 300, 200}, {0, 0, 0}});
    change(rig);
    int calls = 0;
    rig.renderer().draw(rig.shot(), rig.ground(), Renderer::Target::kKept, [&] {
      const DrawingTargetScope restore;
      EXPECT_TRUE(rig.renderer().read_picture().cells() == before.cells());
      ++calls;
    });
    EXPECT_EQ(calls, 1);
    EXPECT_FALSE(rig.renderer().read_picture().cells() == before.cells());
  }
}

}  // namespace
}  // namespace vantage
