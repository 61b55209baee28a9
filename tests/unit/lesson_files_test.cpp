#include "documents/lesson_files.h"

#include "support/fixtures.h"
#include "support/source_folder.h"
#include "teaching/course.h"

namespace vantage {
namespace {

TEST(LessonFiles, Version1OpensWhole) {
  std::vector<std::string> notices;
  const Lesson lesson = open_lesson(source_folder() / "tests/fixtures/lesson-v1.json", notices);
  EXPECT_TRUE(notices.empty());
  EXPECT_EQ((Names{lesson.name, lesson.topic, lesson.title, lesson.to_try}),
            (Names{"telephoto", "Week 3", "A long lens: 100% ##zoom", "widen the FOV."}));
  EXPECT_TRUE(lesson.text.ends_with("picture.\nIt is still %s one matrix."));
  EXPECT_TRUE(lesson.code.starts_with("Mat4 frustum("));
  EXPECT_EQ(lesson.panel, PipelineTab::kTrace);
  EXPECT_EQ(lesson.controls, LessonControls::kViewport);
  EXPECT_EQ(lesson.parts.at(0).scene.lens, (Lens{.fov = 10, .z_near = 1.0, .z_far = 21.0}));
  EXPECT_EQ(lesson.parts.at(1).scene.lens, (Lens{.fov = 90, .z_near = 1.0, .z_far = 21.0}));
  EXPECT_EQ(lesson.parts.at(1).text, "Ninety degrees.");
  const Lesson::Slider& slider = lesson.sliders.at(1);
  EXPECT_EQ(std::tuple(slider.label, slider.setting->name, slider.index, slider.range.high),
            std::tuple("Height of P", "point", 1U, 4.0));
}

TEST(LessonFiles, AWrongValueIsRefusedByItsKey) {
  // Of two members with one key, the later counts.
  const std::string start =
      R"({"version": 1, "name": "a", "title": "", "text": "", "try": "", "scene": {}, )";
  const auto slider = [](const char* rest) {
    return R"("sliders": [{"label": "A", "setting": "fov", "range": [1, 2], )" + std::string(rest) + "}]";
  };
  const std::vector<std::pair<std::string, std::string>> cases{
      {R"("name": "")", "name"},
      {R"("title": 7)", "title"},
      {R"("text": ["a"])", "text"},
      {R"("try": null)", "try"},
      {R"("topic": {})", "topic"},
      {R"("read": "f")", "read"},
      {R"("panel": "Matrix")", "panel"},
      {R"("controls": 1)", "controls"},
      {R"("continues": "yes")", "continues"},
      {R"("continues": true)", "continues"},
      {R"("scene": [])", "scene"},
      {R"("scene": {"projection": {"fov": 0}})", "projection.fov"},
      {R"("parts": {})", "parts"},
      {R"("parts": [{"label": "A"}, {}])", "parts[1].label"},
      {R"("parts": [{"label": "A", "scene": {"look": {"haze": -1}}}])", "parts[0].scene"},
      {slider(R"("setting": "zoom")"), "sliders[0].setting"},
      {slider(R"("setting": "shading")"), "sliders[0].setting"},
      {slider(R"("setting": "near")"), "projection.near"},
      {slider(R"("index": 1)"), "sliders[0].index"},
      {slider(R"("index": -1)"), "sliders[0].index"},
      {slider(R"("range": [0, 2])"), "sliders[0].range"},
      {slider(R"("range": [2, 1])"), "sliders[0].range"}};
  for (const auto& [rest, key] : cases) {
    std::vector<std::string> notices;
    try {
      parse_lesson(start + rest + "}", {}, nullptr, notices);
      ADD_FAILURE() << rest;
    } catch (const FormatError& error) {
      EXPECT_NE(std::string(error.what()).find('"' + key + '"'), std::string::npos) << error.what();
    }
  }
}

TEST(LessonFiles, EveryBuiltInOneComesBackFromBeingSaved) {
  const ScratchFolder folder;
  for (const Lesson& lesson : all_lessons()) {
    save_lesson(folder / "a.json", lesson);
    std::vector<std::string> notices;
    const Lesson read = open_lesson(folder / "a.json", notices);
    EXPECT_TRUE(notices.empty());
    EXPECT_EQ(read.scene, lesson.scene) << lesson.name;
    const auto whole = [](const Lesson::Part& part) { return std::tie(part.label, part.text, part.scene); };
    EXPECT_TRUE(!lesson.has_parts() || std::ranges::equal(read.parts, lesson.parts, {}, whole, whole))
        << lesson.name;
    EXPECT_EQ(std::tie(read.title, read.text, read.to_try, read.code, read.controls, read.panel),
              std::tie(lesson.title, lesson.text, lesson.to_try, lesson.code, lesson.controls, lesson.panel));
  }
}

TEST(Course, AFileOpenedAgainKeepsItsPlaceAndHidesNoBuiltInLesson) {
  const ScratchFolder folder;
  write_file(folder / "a.json", "a");
  write_file(folder / "b.json", "b");
  Course course(all_lessons());
  const Lesson& first = course.add({.file = folder / "a.json", .name = "warp"});
  const Lesson& second = course.add({.file = folder / "b.json", .name = "b"});
  const Lesson& again = course.add({.file = folder / "." / "a.json", .name = "warp"});
  EXPECT_EQ(course.lessons().size(), all_lessons().size() + 2);
  EXPECT_EQ(course.beside(all_lessons().back(), 1), &again);
  EXPECT_EQ(course.beside(first, 1), &second);
  EXPECT_EQ(course.beside(second, 1), nullptr);
  EXPECT_EQ(course.find("warp"), find_lesson("warp"));
}

}  // namespace
}  // namespace vantage
