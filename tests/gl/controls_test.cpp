// From input events to the stage, by way of requests. These open no window.
#include "fake_window.h"
#include "support/source_folder.h"

namespace vantage {
namespace {

// On macOS and Wayland the mouse counts in points, and the framebuffer has more pixels than that.
TEST(Controls, AClickOnAHighDensityDisplayPicksThePixelUnderIt) {
  for (const double density : {1.5, 2.0}) {
    FakeWindow app(from_above());
    app.ask(request::Change<Lens>{{.viewport = Viewport{60, 20, 240, 170}}});
    app.scale = {Vec2(density)};
    app.click({100, 60}, 0);
    const Vec3 window = project(app.shot().view.pipeline, app.stage().scene.teaching.point.value());
    EXPECT_NEAR(window.x, 100 * density + 0.5, 1e-6);
    EXPECT_NEAR(window.y, 200 - 60 * density - 0.5, 1e-6);
  }
}

TEST(Controls, ADoubleClickTravelsAndLeavesTheTracedPointAsItWas) {
  FakeWindow app(from_above());
  app.click({150, 90}, 0);
  const Vec3 traced = app.stage().scene.teaching.point.value();
  EXPECT_FALSE(app.click({170, 110}, 5).destination);
  EXPECT_TRUE(app.click({170, 110}, 5.2).destination);
  EXPECT_EQ(app.stage().scene.teaching.point, traced);
}

TEST(Controls, ADroppedMapIsOpenedADroppedTourLoadedAndAMissingFileNamed) {
  const std::filesystem::path fixtures = source_folder() / "tests/fixtures";
  FakeWindow app(from_above());
  app.give({.dropped = {fixtures / "tour-v1.json"}});
  EXPECT_EQ(app.session.tour().tour.keyframes.size(), 3U);
  EXPECT_FALSE(app.session.take_load());
  for (const FileList& files :
       {FileList{fixtures / "opening.png"}, FileList{fixtures}, FileList{"a.tif", "b.tif"}}) {
    app.give({.dropped = files});
    EXPECT_EQ(std::get<FileList>(app.session.take_load().value()), files);
  }
  app.give({.dropped = {fixtures / "absent.png"}});
  EXPECT_TRUE(app.panels.messages().has_error());
}

TEST(Controls, ASceneThatIsDroppedWithItsMapIsOpenedAlone) {
  const std::filesystem::path samples = source_folder() / "samples";
  FakeWindow app(from_above());
  app.give({.dropped = {samples / "jacksboro.tif", samples / "jacksboro.json"}});
  EXPECT_EQ(std::get<FileList>(app.session.take_load().value()), FileList{samples / "jacksboro.json"});
}

TEST(Controls, ALoadThatWasBrokenOffIsOfferedAgain) {
  FakeWindow app(from_above());
  app.give({.dropped = {"a.tif", "b.tif"}});
  ASSERT_TRUE(app.session.take_load());
  app.session.put_load_back();
  EXPECT_EQ(std::get<FileList>(app.session.take_load().value()), (FileList{"a.tif", "b.tif"}));
}

TEST(Controls, InFlightADragIsTheYokeAndForwardHoldsTheHeightUnlessThatIsOff) {
  FakeWindow app(from_above());
  app.give({.pointer = {{100, 150}}, .button = ButtonEvent{0, true, 0}});
  EXPECT_EQ(app.give({.pointer = {{210, 40}}}), (Intent{.yoke = {1, 1, 1}}));
  EXPECT_EQ(app.give({.pointer = {{100, 160}}}), (Intent{.yoke = {1, 0, 0}}));
  app.give({.pointer = {{100, 160}}, .button = ButtonEvent{0, false, 1}});
  EXPECT_EQ(app.give({.keys = {GLFW_KEY_W, GLFW_KEY_LEFT}}), (Intent{.yoke = {1, 0, -1}}));
  app.ask(request::Change<CameraSettings>{{.following = {.height = false}}});
  EXPECT_EQ(app.give({.keys = {GLFW_KEY_W}}), kFullAhead);
}

TEST(Controls, ShiftIsFourTimesAsFast) {
  FakeWindow app(from_above());
  EXPECT_EQ(app.give({.keys = {GLFW_KEY_S, GLFW_KEY_E, GLFW_KEY_LEFT_SHIFT}}).throttle, Vec3(0, 4, -4));
}

TEST(Controls, ATrackpadLooksZoomsAndSetsTheSpeedByFractionsOfANotch) {
  FakeWindow app(from_above());
  const double speed = app.stage().rules().speed;
  const double fov = app.stage().scene.lens.fov;
  EXPECT_EQ(app.give({.scroll = {.sideways = 0.5}}).look, Vec2(-1.5, 0));
  for (int each = 0; each < 10; ++each) app.give({.scroll = {.pinch = 0.1}});
  EXPECT_NEAR(app.stage().scene.lens.fov, fov / 1.1, 1e-9);
  EXPECT_EQ(app.stage().rules().speed, speed);
  for (int each = 0; each < 10; ++each) app.give({.scroll = {.wheel = -0.1}});
  EXPECT_NEAR(app.stage().rules().speed, speed / 1.25, 1e-9);
  app.give({.scroll = {.pinch = -500}});
  EXPECT_FALSE(app.panels.messages().has_error());
}

TEST(Controls, ADragWithAltLooksAndDoesNotDrive) {
  FakeWindow app(from_above());
  app.give({.pointer = {{100, 100}}, .button = ButtonEvent{.pressed = true, .with_alt = true}});
  const Intent intent = app.give({.pointer = {{100, 40}}, .motion = {0, -60}});
  EXPECT_GT(intent.look.y, 10);
  EXPECT_EQ(intent.throttle, Vec3(0));
}

TEST(Shortcuts, EscapeClosesOneThingAtATime) {
  FakeWindow app(from_above());
  app.click({150, 90}, 0);
  app.press(GLFW_KEY_H);
  app.give({.presses = {{GLFW_KEY_O, true}}});
  ASSERT_TRUE(app.panels.has_dialog());
  app.give({.presses = {{GLFW_KEY_ESCAPE}}}, true);
  EXPECT_FALSE(app.panels.has_dialog());
  app.press(GLFW_KEY_ESCAPE);
  EXPECT_TRUE(app.stage().scene.teaching.point) << "that one closed the help";
  app.press(GLFW_KEY_ESCAPE);
  EXPECT_FALSE(app.stage().scene.teaching.point);
}

TEST(Shortcuts, TypingInAFieldNeitherDrivesNorFiresThem) {
  FakeWindow app(from_above());
  const FrameInput keys{.presses = {{GLFW_KEY_3}}, .keys = {GLFW_KEY_W}};
  EXPECT_EQ(app.give(keys, true), Intent{});
  EXPECT_EQ(app.stage().camera.mode, CameraMode::kFly);
  EXPECT_EQ(app.give(keys).yoke.power, 1);
  EXPECT_EQ(app.stage().camera.mode, CameraMode::kOrbit);
}

}  // namespace

}  // namespace vantage
