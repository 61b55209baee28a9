// From input events to the stage, by way of requests. These open no window.
#include "app/window/controls.h"

#include <GLFW/glfw3.h>

#include "app/window/quality_governor.h"
#include "app/window/session.h"
#include "app/window/shortcuts.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

/// The window's loop, without the window.
struct FakeWindow {
  Panels panels;
  Session session{panels, {}};
  Controls controls;
  ScreenScale scale;

  explicit FakeWindow(Stage stage) {
    session.take_load();
    session.put_on_stage(std::move(stage));
  }

  [[nodiscard]] const Stage& stage() const { return session.stage(); }
  [[nodiscard]] Shot shot() const { return make_shot(stage(), {320, 200}); }
  void ask(const Request& wanted) { session.carry_out(wanted, shot().view); }

  Intent give(const FrameInput& input, bool is_typing = false) {
    const InputFocus focus{.is_typing = is_typing, .dialog_is_open = panels.has_dialog()};
    Requests requests;
    Intent intent = controls.interpret(input, {stage(), shot(), scale, focus}, requests);
    interpret_shortcuts(input, focus, requests);
    for (const Request& each : requests.take()) ask(each);
    return intent;
  }
  Intent click(const Vec2& position, double time) {
    give({.pointer = {position}, .button = ButtonEvent{0, true, time}});
    return give({.pointer = {position}, .button = ButtonEvent{0, false, time}});
  }
  void press(int key) { give({.presses = {{key}}}); }
};

Stage from_above() {
  Stage stage = rough_stage({131, 77}, 1);
  stage.camera = start_looking({{-70, 170, 110}, {0, 0, 0}}, CameraMode::kFly);
  return stage;
}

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
  const std::filesystem::path fixtures = std::filesystem::path(VANTAGE_SOURCE_DIR) / "tests/fixtures";
  FakeWindow app(from_above());
  app.give({.dropped = {fixtures / "tour-v1.json"}});
  EXPECT_EQ(app.session.tour().tour.keyframes.size(), 3U);
  EXPECT_FALSE(app.session.take_load());
  app.give({.dropped = {fixtures / "opening.png"}});
  EXPECT_EQ(std::get<std::filesystem::path>(app.session.take_load().value()), fixtures / "opening.png");
  app.give({.dropped = {fixtures / "absent.png"}});
  EXPECT_TRUE(app.panels.messages().has_error());
}

TEST(Controls, ShiftIsFourTimesAsFast) {
  FakeWindow app(from_above());
  EXPECT_EQ(app.give({.keys = {GLFW_KEY_S, GLFW_KEY_E, GLFW_KEY_LEFT_SHIFT}}).throttle, Vec3(0, 4, -4));
}

TEST(QualityGovernor, FindsTheResolutionThatGivesThirtyFramesASecond) {
  const Shot shot = FakeWindow(from_above()).shot();
  QualityGovernor governor;
  const auto settle = [&](double full_ms) {  // A made-up machine, whose time goes with the number of pixels.
    for (int frame = 0; frame < 100; ++frame)
      governor.record(full_ms * std::pow(governor.draft(shot).resolution, 2));
    return governor.draft(shot).resolution;
  };
  EXPECT_PRED1([](double ms) { return ms > 20 && ms < 1000.0 / 30; }, 120 * std::pow(settle(120), 2));
  EXPECT_EQ(settle(10), 1);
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
  EXPECT_EQ(app.give(keys).throttle, Vec3(0, 0, 1));
  EXPECT_EQ(app.stage().camera.mode, CameraMode::kOrbit);
}

TEST(Session, TheWarpPlaysToItsEndAndThenRests) {
  FakeWindow app(from_above());
  app.ask(request::PlayWarp{0.1});
  app.session.advance({}, 4);
  EXPECT_DOUBLE_EQ(app.stage().scene.teaching.warp, 0.4);
  EXPECT_TRUE(app.session.is_busy());
  app.session.advance({}, 7);
  EXPECT_EQ(app.stage().scene.teaching.warp, 1);
  EXPECT_FALSE(app.session.is_busy());
}

TEST(Session, ARefusedEditSaysWhyAndAnEmptyTourIsNotSaved) {
  FakeWindow app(from_above());
  app.ask(request::Change<Lens>{{.fov = 200}});
  EXPECT_EQ(app.stage().scene.lens.fov, 50);
  EXPECT_TRUE(app.panels.messages().is_counting_down());
  const ScratchFolder folder;
  app.ask(request::UseFile{FilePurpose::kSaveTour, folder / "tour.json"});
  EXPECT_TRUE(app.panels.messages().has_error());
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

Stage near_the_north_edge() {
  Stage stage = stage_of({101, 101}, {2, 2}, [](double, double) { return 0; });
  stage.scene.camera = {.position = Vec2(30, -80), .heading = 10.0, .eye_height = 2.0, .speed = 20.0};
  stage.reset_camera();
  return stage;
}

TEST(Session, AtTheEdgeTheDriverIsToldAndTurnedToFaceTheMap) {
  FakeWindow app(near_the_north_edge());
  for (int frame = 0; frame < 90 && app.panels.messages().is_empty(); ++frame)
    app.session.advance({.throttle = {0, 0, 1}}, 1.0 / 30);
  EXPECT_LT(app.stage().camera.frame.origin.z, -95);
  EXPECT_TRUE(app.session.is_busy()) << "the turn goes on if the driver lets go";
  for (int frame = 0; frame < 90; ++frame) app.session.advance({}, 1.0 / 30);
  const Frame& camera = app.stage().camera.frame;
  EXPECT_LT(degrees_between(camera.forward(), at_height(-on_map(camera.origin), 0)), 3);
  EXPECT_FALSE(app.session.is_busy());
}

TEST(Session, AJourneyToTheEdgeEndsFacingTheMapButOneMayStillLookOut) {
  FakeWindow app(near_the_north_edge());
  app.ask(request::TravelTo{{30, 0, -100}});
  for (int frame = 0; frame < 150; ++frame) app.session.advance({}, 1.0 / 30);
  EXPECT_GT(app.stage().camera.frame.forward().z, 0.9);
  app.session.advance({.look = {180, 0}}, 0.1);
  for (int frame = 0; frame < 90; ++frame) app.session.advance({}, 1.0 / 30);
  EXPECT_LT(app.stage().camera.frame.forward().z, -0.9);
}

TEST(Session, UndoBringsBackClearedKeyframesAndARecordingIsOneStep) {
  FakeWindow app(from_above());
  const std::vector<Keyframe>& keyframes = app.session.tour().tour.keyframes;
  app.press(GLFW_KEY_K);
  app.ask(request::BeginGesture{});
  app.ask(request::RecordOrStopTour{});
  for (int frame = 0; frame < 32; ++frame) app.session.advance({.throttle = {0, 0, 1}}, 0.1);
  app.ask(request::BeginGesture{});
  app.ask(request::RecordOrStopTour{});
  const std::size_t recorded = keyframes.size();
  ASSERT_GT(recorded, 4U);
  app.ask(request::BeginGesture{});
  app.ask(request::ClearTour{});
  for (const std::size_t expected : {recorded, std::size_t{1}, std::size_t{0}}) {
    app.give({.presses = {{GLFW_KEY_Z, true}}});
    EXPECT_EQ(keyframes.size(), expected);
  }
  app.give({.presses = {{GLFW_KEY_Z, true, true}}});
  app.give({.presses = {{GLFW_KEY_Y, true}}});
  EXPECT_EQ(keyframes.size(), recorded);
}

TEST(Session, ReadingTheMapInAnotherWayIsUndoneByReadingItAgain) {
  FakeWindow app(from_above());
  const auto finish_load = [&] {
    app.session.put_on_stage(make_stage(std::get<Scene>(app.session.take_load().value()), app.stage().map));
  };
  app.ask(request::ReadMapAs{{.smooth = true}});
  finish_load();
  EXPECT_FALSE(app.stage().scene.terrain.cell_size) << "a guess stays a guess";
  for (const History::Way way : {History::Way::kUndo, History::Way::kRedo}) {
    app.ask(request::StepHistory{way});
    finish_load();
    EXPECT_EQ(app.stage().scene.terrain.source.smooth, way == History::Way::kRedo);
  }
}

TEST(Session, UnsavedKeyframesHoldUpQuittingUntilTheyAreSaved) {
  const ScratchFolder folder;
  FakeWindow app(from_above());
  app.press(GLFW_KEY_K);
  app.ask(request::Quit{});
  EXPECT_TRUE(app.panels.has_dialog());
  app.ask(request::UseFile{FilePurpose::kRescueTour, folder / "absent/tour.json"});
  EXPECT_FALSE(app.session.has_quit()) << "they could not be written";
  app.ask(request::UseFile{FilePurpose::kRescueTour, folder / "tour.json"});
  EXPECT_TRUE(app.session.has_quit());
}

TEST(Session, DiscardedKeyframesAreKeptIfTheOtherFileDoesNotOpen) {
  FakeWindow app(from_above());
  app.press(GLFW_KEY_K);
  for (const bool opens : {false, true}) {
    app.give({.dropped = {std::filesystem::path(VANTAGE_SOURCE_DIR) / "tests/fixtures/opening.png"}});
    EXPECT_FALSE(app.session.take_load()) << "it asks first";
    app.ask(request::DiscardKeyframes{});
    EXPECT_TRUE(app.session.take_load());
    opens ? app.session.put_on_stage(from_above()) : app.session.give_up_load();
    EXPECT_EQ(app.session.tour().unsaved() == nullptr, opens);
  }
}

TEST(Session, KeyframesThatALessonPutAsideAreAskedAboutToo) {
  FakeWindow app(from_above());
  app.press(GLFW_KEY_K);
  app.press(GLFW_KEY_L);
  app.session.take_load();
  app.session.put_on_stage(lesson_stage("step1"));
  EXPECT_TRUE(app.session.tour().tour.keyframes.empty());
  app.ask(request::Quit{});
  EXPECT_FALSE(app.session.has_quit());
}

}  // namespace

}  // namespace vantage
