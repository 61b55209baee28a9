#include <fmt/format.h>

#include <sstream>

#include "base/files.h"
#include "camera/rover.h"
#include "documents/lesson_files.h"
#include "documents/source_excerpt.h"
#include "support/fixtures.h"
#include "support/source_folder.h"
#include "teaching/props.h"
#include "teaching/warp.h"

namespace vantage {
namespace {

TEST(Rover, ChainIsTheInverseOfTheViewMatrix) {
  Dice dice(1);
  Stage stage = rough_stage({131, 77}, 1);
  for (int trial = 0; trial < 200; ++trial) {
    stage.scene.camera = {.position = dice.on(stage.surface()),
                          .heading = dice.between(0, 360),
                          .pan = dice.between(-180, 180),
                          .tilt = dice.between(-80, 80),
                          .eye_height = dice.between(1, 9),
                          .following = {(trial & 1) == 0, (trial & 2) == 0, (trial & 4) == 0}};
    stage.reset_camera();
    stage.advance({.throttle = {0, 0, 1}, .steer = 0.5}, 0.3);
    const std::array<Mat4, 4> chain = rover_chain(stage.camera, stage.surface());
    ASSERT_TRUE(is_near(glm::inverse(chain[0] * chain[1] * chain[2] * chain[3]),
                        stage.view({16, 9}).pipeline.eye_from_world(), 1e-7));
    ASSERT_NEAR(chain[0][3].y, stage.surface().height_at(on_map(chain[0][3])), 1e-9);
  }
}

TEST(Warp, IsContinuousAndNeverTurnsWNegativeInsideTheVolume) {
  Stage stage = rough_stage({33, 21}, 1);
  for (const Lens& lens :
       in_every_matrix_projection({.bounds = Bounds{-3, 1, -2, 5}, .z_near = 2.0, .z_far = 9.0})) {
    stage.scene.lens = lens;
    const View view = stage.view({320, 200});
    for (const Vec3& corner :
         corners_of(glm::inverse(view.pipeline.clip_from_eye), canonical_box(view.pipeline))) {
      Vec3 before = corner;
      for (int step = 0; step <= 1000; ++step) {
        const Mat4 warp = warp_matrix(view, step / 1000.0);
        ASSERT_GT((warp * Vec4(corner, 1)).w, 0);
        ASSERT_LT(glm::distance(through(warp, corner), before), 0.2);
        before = through(warp, corner);
      }
      EXPECT_TRUE(is_near(glm::abs(through(warp_matrix(view, 0.8), corner) + Vec3(0, 0, 4.5)), Vec3(4.5)))
          << "a cube of side 9";
    }
  }
}

TEST(Warp, ItsCaptionsSayOnlyWhatHappensToThisView) {
  Stage stage = rough_stage({33, 21}, 1);
  for (const std::optional<Bounds>& bounds : {std::optional<Bounds>(), std::optional(Bounds{-3, 1, -2, 5})}) {
    for (const Lens& lens : in_every_matrix_projection({.bounds = bounds, .z_near = 2.0, .z_far = 9.0})) {
      stage.scene.lens = lens;
      const View view = stage.view({320, 200});
      const auto says = [&](std::size_t stop, const char* words) {
        return warp_caption(view, stop).find(words) != std::string::npos;
      };
      EXPECT_EQ(says(2, "nothing moves"), bool{is_near(warp_matrix(view, 0.4), Mat4(1))});
      const double half_way = through(warp_matrix(view, 0.8), {0, 0, -5.5}).z;  // The cube is 9 deep.
      EXPECT_EQ(says(4, "bunches"), half_way < -4.6);
    }
  }
}

TEST(Lessons, VanishingPointsAreWhereTheBoxsEdgesMeet) {
  for (std::size_t part = 0; part < 5; ++part) {
    const Stage stage = lesson_stage("vanishing", part);
    const Pipeline pipeline = stage.view({1280, 720}).pipeline;
    std::size_t drawn = 0;
    for (const Shapes::Mark& mark : make_props(stage.scene.teaching, pipeline.camera).marks) {
      const Vec4 image = pipeline.window_from_ndc() * pipeline.clip_from_world() * mark.position;
      if (image.w <= 0) continue;
      ++drawn;
      EXPECT_TRUE(pipeline.viewport.contains(image / image.w));
      const auto edge = [&](int corner) {
        const auto pixel = [&](int each) {
          return Vec3(Vec2(project(pipeline, kVanishingBox.corner(each))), 1);
        };
        return glm::cross(pixel(corner), pixel(corner ^ (1 << (mark.label[0] - 'x'))));
      };
      const Vec3 meeting = glm::cross(edge(0), edge(7));
      EXPECT_LT(glm::distance(Vec2(meeting / meeting.z), Vec2(image / image.w)), 1e-6) << mark.label;
    }
    EXPECT_EQ(drawn, part < 3 ? part + 1 : 0);
  }
}

TEST(Lessons, ThePivotsOutlinesFollowTheThreeFactors) {
  // The door's far top corner is 1.3 east of the hinge at (2, 0, -1), 1.5 up and 0.05 south.
  const Shapes shapes = make_props({.prop = Prop::kDoor, .door_angle = 90}, {});
  EXPECT_TRUE(is_near(shapes.marks.at(0).position, {3.3, 1.5, -0.95, 1}));
  EXPECT_TRUE(is_near(shapes.marks.at(1).position, {1.3, 1.5, 0.05, 1}));
  EXPECT_TRUE(is_near(shapes.marks.at(2).position, {0.05, 1.5, -1.3, 1}));
  EXPECT_TRUE(is_near(shapes.marks.at(3).position, {2.05, 1.5, -2.3, 1}));
}

TEST(Lessons, ShowingZFightingMakesADepthStepLargerThanTheBoardsGap) {
  Stage stage = rough_stage({131, 77}, 1);
  show_z_fighting(stage.scene.lens, stage.scene.teaching, stage.view({320, 200}));
  const View view = stage.view({320, 200});
  const Trace boards = view.trace(stage.scene.teaching.boards.value());
  EXPECT_TRUE(boards.inside());
  EXPECT_GT(depth_step(view.pipeline, view.depth_format, -boards.eye.z), kBoardGap * -boards.eye.z);
}

/// What each step adds, as a student would notice it.
std::array<bool, 8> behaviours_of(Stage stage) {
  const Frame start = stage.camera.frame;
  Stage looked = stage;
  looked.advance({.look = {20, 0}}, 0.1);
  bool rises = false;
  bool pitches = false;
  bool rolls = false;
  for (int step = 0; step < 40; ++step) {
    stage.advance({.throttle = {0, 0, 1}}, 0.1);
    rises |= std::abs(stage.camera.frame.origin.y - 0.5) > 0.05;
    pitches |= std::abs(attitude_of(stage.camera.frame).pitch - attitude_of(start).pitch) > 3;
    rolls |= std::abs(attitude_of(stage.camera.frame).roll) > 3;
  }
  return {!is_near(view_matrix(start), translation({0, -0.5, 0})),
          looked.camera.frame.w != start.w,
          stage.camera.frame.origin != start.origin,
          stage.surface().bounds().high.y > 0,
          stage.scene.teaching.height_readout,
          rises,
          pitches,
          rolls};
}

TEST(Lessons, EachStepAddsItsOwnBehaviourAndNoOther) {
  for (int step = 1; step <= 9; ++step) {
    const Stage stage = lesson_stage(fmt::format("step{}", step));
    const std::array<bool, 8> behaviours = behaviours_of(stage);
    for (int each = 0; each < 8; ++each)
      EXPECT_EQ(behaviours[each], step >= each + 2) << "step " << step << ", behaviour of step " << each + 2;
    EXPECT_NEAR(stage.surface().bounds().high.y, step < 5 ? 0 : 0.3, 1e-12);
    if (step == 1) continue;
    const Scene& before = find_lesson(fmt::format("step{}", step - 1))->scene;
    const Scene& now = find_lesson(fmt::format("step{}", step))->scene;
    EXPECT_EQ(std::ranges::count_if(all_settings(),
                                    [&](const Setting& each) { return each.get(before) != each.get(now); }),
              1);
  }
}

TEST(Excerpt, IsADefinitionAndNeverACallOrAComment) {
  EXPECT_EQ(definition_in("// view()\nMat4 Camera::view(int x) {\r\n  {\n  }\n}\nint y;\n}", "view"),
            "Mat4 Camera::view(int x) {\r\n  {\n  }\n}");
  EXPECT_EQ(definition_in("int f(int) { a; }\nint f(char) { b; }\nint g() {\n}", "f(char"),
            "int f(char) { b; }");
  for (const char* other : {"  return view(1)", "// view()", "Mat4 view(int x);", "Mat4 preview(int x) {",
                            "int f() { view(1); }"})
    EXPECT_EQ(definition_in(std::string(other) + "\n}\n", "view"), "") << other;
}

std::string source_of(const std::string& file) {
  std::string source = read_file(source_folder() / file, 1 << 20);
  std::erase(source, '\r');
  return source;
}

TEST(Lessons, EachShowsWholeFunctionsJustAsTheSourceHasThem) {
  for (const Lesson& lesson : all_lessons()) {
    SCOPED_TRACE(lesson.name);
    // The code behind these three is Vantage's own machinery, and would teach nothing.
    const bool has_none =
        lesson.name == "vanishing" || lesson.name == "content-preserving" || lesson.name == "mistakes";
    ASSERT_EQ(lesson.functions_to_read.empty(), has_none);
    if (has_none) continue;
    const std::string source = source_of(lesson.file_to_read);
    std::string_view rest = lesson.code;
    for (const std::string& function : lesson.functions_to_read) {
      const std::string_view first_line = rest.substr(0, rest.find('\n'));
      EXPECT_NE(first_line.find(function), std::string::npos);
      const std::string_view lines =
          first_line.ends_with('}') ? first_line : rest.substr(0, rest.find("\n}") + 2);
      EXPECT_NE(source.find(fmt::format("\n{}\n", lines)), std::string::npos) << lines;
      EXPECT_EQ(std::ranges::count(lines, '{'), std::ranges::count(lines, '}'));
      rest.remove_prefix(std::min(lines.size() + 1, rest.size()));
    }
    EXPECT_EQ(rest, "");
  }
}

TEST(Lessons, EachStepsCodeIsFromThatStepOfTheAssignment) {
  const std::string source = source_of("examples/assignment/main.cpp");
  for (int step = 1; step <= 9; ++step) {
    const std::size_t start = source.find(fmt::format("// ---- Step {}:", step));
    const std::string section = source.substr(start, source.find("// ---- ", start + 1) - start);
    std::istringstream lines(find_lesson(fmt::format("step{}", step))->code);
    int count = 0;
    for (std::string line; std::getline(lines, line); ++count)
      EXPECT_NE(section.find('\n' + line + '\n'), std::string::npos) << step << ": " << line;
    EXPECT_GE(count, 3) << step;
  }
}

TEST(Lessons, EveryFileIsALessonWithANameOfItsOwn) {
  const std::filesystem::directory_iterator files(source_folder() / "assets/lessons");
  EXPECT_EQ(std::ssize(all_lessons()), std::distance(begin(files), end(files)));
  for (const Lesson& lesson : all_lessons()) EXPECT_EQ(find_lesson(lesson.name), &lesson);
}

TEST(Lessons, EveryPartStartsAndHasItsSlidersValuesInRange) {
  for (const Lesson& lesson : all_lessons()) {
    for (std::size_t part = 0; part < lesson.parts.size(); ++part) {
      const Stage stage = lesson_stage(lesson.name, part);
      for (const Lesson::Slider& slider : lesson.sliders) {
        const SettingValue value = slider.setting->get(stage.scene);
        ASSERT_TRUE(std::holds_alternative<Numbers>(value))
            << lesson.name << " must set " << slider.setting->name;
        EXPECT_TRUE(slider.range.contains(std::get<Numbers>(value).at(slider.index))) << lesson.name;
      }
    }
  }
}

}  // namespace
}  // namespace vantage
