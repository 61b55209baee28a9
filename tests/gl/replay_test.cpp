// A log that is dropped on the window. These open no window.
#include "app/pose_row.h"
#include "fake_window.h"

namespace vantage {
namespace {

/// Ten seconds east from x = -50, at 10 m/s. The eye is 2 m over the ground, and stays level.
std::string level_log(const Surface& surface) {
  std::string text = kPoseHeader;
  for (int row = 0; row <= 200; ++row) {
    const Vec2 position(row / 2.0 - 50, 7);
    text += pose_row(
        row / 20.0, frame_at(at_height(position, surface.height_at(position) + 2), {.heading = 90}), surface);
  }
  return text;
}

TEST(Replay, RidesAlongALogWithItsVerdictUntilTheUserTakesOver) {
  FakeWindow app(from_above());
  const ScratchFolder folder;
  write_file(folder / "log.csv", level_log(app.stage().surface()));
  app.give({.dropped = {folder / "log.csv"}});
  ASSERT_FALSE(app.session.take_load()) << "it fits the map that is open";
  app.session.advance({}, 2.525);
  EXPECT_NEAR(app.stage().camera.frame.origin.x, -24.75, 1e-6);
  EXPECT_TRUE(is_near(app.stage().camera.frame.forward(), {1, 0, 0}, 1e-6));
  EXPECT_EQ(app.session.replay()->verdict().steps[3].id, "no-pitch");
  EXPECT_NEAR(app.session.replay()->verdict().eye_height.value(), 2, 1e-3);

  TerrainSettings steeper = app.stage().scene.terrain;
  steeper.exaggeration = 2;
  app.ask(request::Change<TerrainSettings>{steeper});
  app.ask(request::SeekReplay{180});
  app.session.advance({}, 0);
  EXPECT_NEAR(app.stage().camera.frame.origin.x, 40, 1e-6);
  EXPECT_EQ(app.session.replay()->verdict().steps[1].id, "height-scale");

  app.session.advance(kFullAhead, 0.1);
  EXPECT_FALSE(app.session.replay()->is_playing);
  app.ask(request::CloseReplay{});
  EXPECT_EQ(app.session.replay(), nullptr);
}

TEST(Replay, ALogOfTheStarterOpensItsMapAndSeveralLogsAreRefused) {
  FakeWindow app(from_above());
  const ScratchFolder folder;
  for (const char* name : {"a.csv", "b.csv"})
    write_file(
        folder / name,
        "x,y,z,fx,fy,fz,ux,uy,uz,route_x,route_z,route_heading,height_at\n0,3,0,0,0,-1,0,1,0,0,0,0,0\n");
  app.give({.dropped = {folder / "a.csv", folder / "b.csv"}});
  EXPECT_TRUE(app.panels.messages().has_error());
  EXPECT_EQ(app.session.replay(), nullptr);
  app.give({.dropped = {folder / "a.csv"}});
  EXPECT_EQ(std::get<Scene>(app.session.take_load().value()).terrain.source.builtin, BuiltinMap::kStarter);
}

}  // namespace
}  // namespace vantage
