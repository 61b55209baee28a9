// The code that an instructor's lesson shows, and that it hides.
#include "documents/lesson_files.h"
#include "documents/source_excerpt.h"
#include "support/fixtures.h"
#include "teaching/course.h"

namespace vantage {
namespace {

TEST(OwnCode, AFunctionIsFoundInSeveralLanguagesAndACallIsNot) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"// lift() is below\nfloat lift(float);\nx = lift(1);\nfloat Map::lift(float y)\r\n{\r\n\treturn "
       "y;\r\n}\r\nint z;",
       "float Map::lift(float y)\n{\n    return y;\n}"},
      {"class A:\n  def other(self):\n    return lift(1)\n\n  def lift(\n    y,\n  ):\n\n    return y\n\n  z "
       "= 1\n",
       "def lift(\n  y,\n):\n\n  return y"},
      {"class A {\n  lift(y) {\n    if (y) {\n    }\n  }\n}", "lift(y) {\n  if (y) {\n  }\n}"},
      {"vec3 lift(vec3 p) {\n#if 1\n  return p;\n#endif\n}\n",
       "vec3 lift(vec3 p) {\n#if 1\n  return p;\n#endif\n}"},
      {"int lift(int y) { return y; }\nint more() {\n}", "int lift(int y) { return y; }"},
      {"int uplift(int y) {\n  lift(y);\n}", ""}};
  for (const auto& [source, excerpt] : cases) EXPECT_EQ(definition_by_indent(source, "lift"), excerpt);
}

TEST(OwnCode, IsReadFromBesideTheLessonAndSurvivesBeingSavedElsewhere) {
  const ScratchFolder folder, other;
  write_file(folder / "mine.cpp", "int twice(int x) {\n  return 2 * x;\n}\n");
  write_file(folder / "a.json",
             R"({"version": 1, "name": "a", "title": "", "text": "", "try": "", "scene": {},
                                    "read": ["mine.cpp", "twice", "thrice"], "hides_solution": true})");
  std::vector<std::string> notices;
  save_lesson(other / "b.json", open_lesson(folder / "a.json", notices));
  const Lesson copy = open_lesson(other / "b.json", notices);
  EXPECT_EQ(copy.code, "int twice(int x) {\n  return 2 * x;\n}");
  EXPECT_TRUE(copy.hides_solution);
  EXPECT_EQ(notices, std::vector<std::string>{"a.json: no function named thrice is found in mine.cpp"});
}

TEST(OwnCode, OneLessonHidesTheAssignmentsCardsAndNoOthers) {
  Course course(all_lessons());
  EXPECT_TRUE(course.find("step6")->has_code_card());
  course.add({.file = "a.json", .name = "own", .code = "x", .has_own_code = true, .hides_solution = true});
  Lesson later = *find_lesson("step6");
  later.file = later.name = "later";
  course.add(later);
  for (const Lesson* lesson : course.lessons()) {
    if (lesson->name.starts_with("step") || lesson->name == "later") {
      EXPECT_FALSE(lesson->has_code_card()) << lesson->name;
    }
  }
  EXPECT_TRUE(course.find("own")->has_code_card() && course.find("pivot")->has_code_card());
  EXPECT_EQ(course.beside(*course.find("step1"), 1), course.find("step2"));
}

}  // namespace
}  // namespace vantage
