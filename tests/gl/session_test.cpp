// Requests, and the passing of time. These open no window.
#include "documents/tour_files.h"
#include "fake_window.h"
#include "support/source_folder.h"

namespace vantage {
namespace {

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

TEST(Session, AFullTourRefusesAnotherKeyframeAndEndsARecording) {
  FakeWindow app(from_above());
  const ScratchFolder folder;
  Tour nearly_full;
  for (std::size_t each = 1; each < kMostKeyframes; ++each)
    nearly_full.keyframes.push_back({{{0.001 * static_cast<double>(each), 300, 0}, {0, 0, -50}}});
  save_tour(folder / "long.json", nearly_full);
  app.ask(request::UseFile{FilePurpose::kOpenTour, folder / "long.json"});
  app.press(GLFW_KEY_K);
  ASSERT_EQ(app.session.tour().tour.keyframes.size(), kMostKeyframes);
  app.press(GLFW_KEY_K);
  app.panels.messages().clear_refusal();
  EXPECT_TRUE(app.panels.messages().is_empty()) << "it was a refusal, and no word that one was added";

  app.ask(request::RecordOrStopTour{});
  ASSERT_TRUE(app.session.tour().is_recording());
  app.session.advance({.throttle = {0, 0, 1}}, 0.1);
  EXPECT_FALSE(app.session.tour().is_recording());
  EXPECT_TRUE(app.panels.messages().has_error());
}

TEST(Session, NoTourOrLessonIsSavedOverTheMap) {
  const ScratchFolder folder;
  write_file(folder / "map.png", "heights");
  Stage stage = from_above();
  stage.scene.terrain.source.file = folder / "map.png";
  FakeWindow app(stage);
  app.press(GLFW_KEY_K);
  app.ask(request::UseFile{FilePurpose::kSaveTour, folder / "map.png"});
  app.ask(request::SaveLesson{folder / "map.png"});
  EXPECT_EQ(read_file(folder / "map.png", 99), "heights");
  EXPECT_TRUE(app.panels.messages().has_error());
}

Stage near_the_north_edge() {
  Stage stage = stage_of({101, 101}, {2, 2}, [](double, double) { return 0; });
  stage.scene.camera = {.position = Vec2(30, -80), .heading = 10.0, .eye_height = 2.0, .speed = 20.0};
  stage.reset_camera();
  return stage;
}

TEST(Session, AtTheEdgeTheDriverIsToldAndTurnedToFaceTheMap) {
  Stage stage = near_the_north_edge();
  stage.scene.teaching.mouse_look = false;  // That holds back the user, and not the turn.
  FakeWindow app(stage);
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
  app.ask(request::TravelTo{{30, 0, -93}});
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
  app.ask(request::UseFile{FilePurpose::kRescueScene, folder / "absent/tour.json"});
  EXPECT_FALSE(app.session.has_quit()) << "they could not be written";
  app.ask(request::UseFile{FilePurpose::kRescueScene, folder / "tour.json"});
  EXPECT_TRUE(app.session.has_quit());
}

TEST(Session, DiscardedKeyframesAreKeptIfTheOtherFileDoesNotOpen) {
  FakeWindow app(from_above());
  app.press(GLFW_KEY_K);
  for (const bool opens : {false, true}) {
    app.give({.dropped = {source_folder() / "tests/fixtures/opening.png"}});
    EXPECT_FALSE(app.session.take_load()) << "it asks first";
    app.ask(request::DiscardKeyframes{});
    EXPECT_TRUE(app.session.take_load());
    opens ? app.session.put_on_stage(from_above()) : app.session.give_up_load();
    EXPECT_EQ(app.session.tour().is_unsaved(), !opens);
  }
}

TEST(Session, KeyframesThatALessonPutAsideAreAskedAboutToo) {
  FakeWindow app(from_above());
  app.press(GLFW_KEY_K);
  app.press(GLFW_KEY_L);
  app.session.take_load();
  app.session.put_on_stage(lesson_stage("step1"));
  EXPECT_TRUE(app.session.tour().tour.keyframes.empty());
  app.press(GLFW_KEY_K);
  app.ask(request::Quit{});
  const ScratchFolder folder;
  app.ask(request::UseFile{FilePurpose::kRescueScene, folder / "lesson.json"});
  EXPECT_FALSE(app.session.has_quit());
  app.ask(request::UseFile{FilePurpose::kRescueTour, folder / "own.json"});
  EXPECT_TRUE(app.session.has_quit());
}

TEST(Session, LoadTakesTheKeyframesOutOfAScene) {
  const ScratchFolder folder;
  FakeWindow app(from_above());
  app.press(GLFW_KEY_K);
  app.ask(request::UseFile{FilePurpose::kSaveScene, folder / "scene.json"});
  app.ask(request::ClearTour{});
  app.ask(request::UseFile{FilePurpose::kOpenTour, folder / "scene.json"});
  EXPECT_EQ(app.session.tour().tour.keyframes.size(), 1U);
}

}  // namespace
}  // namespace vantage
