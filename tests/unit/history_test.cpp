#include "stage/history.h"

#include "stage/stage_requests.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

struct Editing {
  Stage stage = rough_stage({131, 77}, 1);
  TourEditor editor;
  History history;

  void edit(const StageRequest& wanted, bool is_new_gesture = true) {
    if (is_new_gesture) history.begin_gesture();
    const Stage before = stage;
    carry_out(wanted, stage, stage.view({320, 200}));
    history.record(before, stage);
  }
  History::Outcome undo() { return history.go(History::Way::kUndo, stage, editor); }
  History::Outcome redo() { return history.go(History::Way::kRedo, stage, editor); }
};

TEST(History, AWholeDragIsOneStepAndANewEditEndsRedo) {
  Editing app;
  for (const double fov : {55, 60, 65}) app.edit(request::Change<Lens>{{.fov = fov}}, fov == 55);
  app.edit(request::Change<Look>{{.haze = 3}});
  EXPECT_EQ(app.undo().changed, std::vector<std::string>{"haze"});
  app.undo();
  EXPECT_EQ(app.stage.scene.lens.fov, 50);
  EXPECT_FALSE(app.history.can_go(History::Way::kUndo));
  app.redo();
  EXPECT_EQ(app.stage.scene.lens.fov, 65);
  app.edit(request::MarkPoint{Vec3(1)});
  EXPECT_FALSE(app.history.can_go(History::Way::kRedo));
}

TEST(History, SwitchingTheViewIsNeitherUndoneNorEndsRedo) {
  Editing app;
  app.edit(request::Change<Lens>{{.fov = 80}});
  app.edit(request::NextLayout{});
  EXPECT_EQ(app.undo().changed, std::vector<std::string>{"fov"});
  app.edit(request::StartOrLeaveChase{});
  ASSERT_TRUE(app.history.can_go(History::Way::kRedo));
  app.redo();
  EXPECT_EQ(app.stage.scene.teaching.layout, Layout::kChase);
}

TEST(History, TheCameraGoesBackOnlyIfTheEditMovedIt) {
  Editing app;
  app.edit(request::Change<Lens>{{.fov = 70}});
  app.stage.advance({.throttle = {0, 0, 1}}, 1);
  const Frame driven = app.stage.camera.frame;
  app.edit(request::ApplyPreset{Preset::kTop});
  app.undo();
  EXPECT_EQ(app.stage.camera.frame, driven);
  app.undo();
  EXPECT_EQ(app.stage.camera.frame, driven);
}

TEST(History, UndoingAScaleKeepsTheCameraOverItsSpot) {
  Editing app;
  app.edit(request::Change<TerrainSettings>{{.cell_size = Vec2(20, 30)}});
  app.stage.advance({.throttle = {0, 0, 1}}, 1);
  const Vec2 driven = on_map(app.stage.camera.frame.origin);
  app.undo();
  EXPECT_LT(glm::distance(on_map(app.stage.camera.frame.origin), driven / 10.0), 1e-9);
}

TEST(History, AnyRunOfEditsIsUndoneAndRedoneExactly) {
  Editing app;
  Dice dice(1);
  std::vector<Scene> scenes{app.stage.scene};
  for (int each = 0; each < 60; ++each) {
    const std::array<StageRequest, 7> edits{
        request::Change<Lens>{{.fov = dice.between(20, 90)}},
        request::Change<TerrainSettings>{{.exaggeration = dice.between(0.5, 2)}},
        request::ApplyPreset{Preset::kFront},
        request::SetMode{CameraMode::kDrive},
        request::DollyZoom{dice.between(20, 60)},
        request::ChangeSpeed{dice.between(-1, 1)},
        request::MarkPoint{dice.within(9)}};
    app.edit(edits.at(static_cast<std::size_t>(dice.between(0, 6.99))));
    if (app.stage.scene != scenes.back()) scenes.push_back(app.stage.scene);
  }
  for (std::size_t step = scenes.size() - 1; step > 0; --step) {
    app.undo();
    ASSERT_EQ(app.stage.scene, scenes[step - 1]);
  }
  for (std::size_t step = 1; step < scenes.size(); ++step) {
    app.redo();
    ASSERT_EQ(app.stage.scene, scenes[step]);
  }
}

}  // namespace
}  // namespace vantage
