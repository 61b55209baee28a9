// Links, both ways. These open no window.
#include <gtest/gtest.h>

#include <fstream>
#include <random>

#include "app/links/link_reader.h"
#include "app/links/link_writer.h"
#include "documents/lesson_files.h"
#include "support/source_folder.h"

namespace vantage {
namespace {

OpenedLink follow(std::string_view query) { return open_link(parse_query(query)); }

void expect_same_view(const Scene& opened, const Scene& wanted, const std::string& query) {
  for (const Setting& setting : all_settings()) {
    if (!travels_in_links(setting)) continue;
    const SettingValue got = setting.get(opened), value = setting.get(wanted);
    const auto* numbers = std::get_if<Numbers>(&value);
    EXPECT_TRUE(numbers != nullptr || got == value) << setting.name << " in " << query;
    for (std::size_t each = 0; numbers != nullptr && each < numbers->size(); ++each) {
      EXPECT_NEAR(std::get<Numbers>(got).at(each), (*numbers)[each], 1e-9 * std::abs((*numbers)[each]))
          << setting.name << " in " << query;
    }
  }
}

void expect_round_trip(const Scene& scene, const std::optional<LessonPlace>& place) {
  const std::string query = print_query(link_to(scene, place).fields);
  const OpenedLink link = follow(query);
  EXPECT_EQ(link.faults, std::vector<std::string>()) << query;
  EXPECT_EQ(link.options.lesson, place ? place->lesson : nullptr);
  EXPECT_EQ(link.options.lesson_place().part, place ? place->part : 0);
  expect_same_view(link.scene, scene, query);
}

TEST(Links, AreEncodedAsBrowsersDo) {
  const QueryFields fields{{"a b", "1,-2e+3&é=%#"}, {"on"}, {"empty", ""}};
  EXPECT_EQ(print_query(fields), "a%20b=1,-2e%2B3%26%C3%A9%3D%25%23&on&empty=");
  EXPECT_EQ(parse_query(print_query(fields)), fields);
  EXPECT_EQ(parse_query("&x=a+b%2cc%zz%-1%4&&"), (QueryFields{{"x", "a b,c%zz%-1%4"}}));
}

TEST(Links, OfTheFirstVersionStillOpen) {
  std::ifstream file(source_folder() / "tests/fixtures/links-v1.txt");
  std::vector<OpenedLink> links;
  for (std::string address; std::getline(file, address);) {
    links.push_back(follow(address.substr(address.find_first_of("?#") + 1)));
    EXPECT_EQ(links.back().faults, std::vector<std::string>()) << address;
  }
  ASSERT_EQ(links.size(), 5U);
  EXPECT_EQ(links[0].options.lesson->name, "warp");
  EXPECT_EQ(links[0].scene.lens.fov, 70);

  const Scene& drive = links[1].scene;
  EXPECT_EQ(drive.terrain, builtin_scene().terrain);
  EXPECT_EQ(drive.camera.ride, Ride::kLow);
  EXPECT_EQ(drive.camera.position, Vec2(1984.25, 2816.5));
  EXPECT_EQ(drive.lens.depth_range, (DepthRange{1, 0}));
  EXPECT_FALSE(drive.camera.following.roll);
  EXPECT_TRUE(drive.picture.wireframe);

  EXPECT_EQ(links[2].options.lesson_part, 2);
  EXPECT_EQ(links[2].scene.lens.lines.at(1).hold, Hold::kVertical);
  EXPECT_EQ(links[3].scene.yours.text.string(), "glm::perspective(45.0f, 4.0f / 3.0f, 0.1f, 100.0f)\n");
  EXPECT_EQ(links[4].scene.terrain.source.builtin, BuiltinMap::kSample);
  EXPECT_TRUE(links[4].options.plays_tour);
  EXPECT_EQ(links[4].options.seconds, 20);
  EXPECT_EQ(links[4].options.ui_scale, 1.5);
}

// Any lesson's scene can be reached from any other's by the controls, and takes most settings with it.
TEST(Links, ReopenAnyLessonsSceneFromAnyOther) {
  std::vector<LessonPlace> places;
  for (const Lesson& lesson : all_lessons()) {
    for (std::size_t part = 0; part < lesson.parts.size(); ++part) places.push_back({&lesson, part});
  }
  std::mt19937 random(7);
  for (const LessonPlace& place : places) {
    Scene scene = place.lesson->parts[place.part].scene;
    EXPECT_EQ(link_to(scene, place).fields.size(), place.part == 0 ? 1U : 2U);
    scene.camera.mode = scene.camera.mode.value_or(CameraMode::kFly);  // One that is in play has a mode.
    expect_round_trip(scene, std::nullopt);
    expect_round_trip(scene, places[random() % places.size()]);
  }
}

TEST(Links, UndoWhatAnotherOptionWouldChange) {
  Scene scene = builtin_scene();
  scene.terrain.source.builtin = BuiltinMap::kSample;  // That option takes the island's sea and biome away.
  expect_round_trip(scene, std::nullopt);
  scene = builtin_scene();
  scene.terrain.water.reset();  // And this one ends the search for water.
  scene.teaching.warp = 0.5;    // And this one shows the observer.
  expect_round_trip(scene, std::nullopt);
}

TEST(Links, NameAWrongOptionAndKeepTheRest) {
  const std::map<std::string, std::string> faults{{"near=-1", "near must be from"},
                                                  {"fov=wide", "fov must be a number"},
                                                  {"fov=200", "fov must be less than 180"},
                                                  {"eye=1,2,3", "eye needs a target"},
                                                  {"part=2", "part needs a lesson"},
                                                  {"lesson=warp&part=9", "part must be at most"},
                                                  {"ui-scale=9", "ui-scale must be a number from 0.5 to 4"},
                                                  {"seconds", "seconds needs a value"},
                                                  {"wireframe=perhaps", "wireframe must stand alone"},
                                                  {"no-fov", "\"no-fov\" is not an option"},
                                                  {"%3Cb%3E%0A=1", "\"<b> \" is not an option"}};
  for (const auto& [field, words] : faults) {
    const OpenedLink link = follow("haze=2&" + field);
    ASSERT_EQ(link.faults.size(), 1U) << field;
    EXPECT_TRUE(link.faults.front().starts_with(words)) << link.faults.front();
    EXPECT_EQ(link.scene.look.haze, 2);
  }
}

TEST(Links, TakeNamesAsPeopleCopyThem) {
  const OpenedLink link = follow("--FOV=70&amp;eye_height=9");
  EXPECT_TRUE(link.faults.empty());
  EXPECT_EQ(link.scene.lens.fov, 70);
  EXPECT_EQ(link.scene.camera.eye_height, 9);
}

TEST(Links, AlwaysGiveASceneThatMakesSense) {
  const std::array values{"",        "0",    "1",   "200",  "-1",       "1,0",  "0,1,0",
                          "1,2,3,4", "auto", "off", "warp", "mercator", "\xff["};
  std::mt19937 random(3);
  for (int trial = 0; trial < 60; ++trial) {
    QueryFields fields;
    while (fields.size() < 60)
      fields.push_back(
          {all_settings()[random() % all_settings().size()].name, values[random() % values.size()]});
    EXPECT_NO_THROW(validate(open_link(fields).scene)) << print_query(fields);
  }
}

TEST(Links, CannotNameAFile) {
  const std::string lesson = to_utf8(source_folder() / "tests/fixtures/lesson-v1.json");
  for (const char* name : {"file", "more-files", "texture", "lesson", "lessons", "tour", "shaders",
                           "pose-log", "FILE", "", "help", "-lessons"}) {
    const OpenedLink link = open_link({{name, lesson}});
    EXPECT_EQ(link.faults.size(), 1U) << name;
    EXPECT_EQ(link.scene, builtin_scene());
    EXPECT_TRUE(link.options.files.empty() && link.options.tour_file.empty());
  }
}

TEST(Links, LeaveAUsersMapBehindAndKeepTheLens) {
  const Link link = link_to({.terrain = {.source = {.file = "alps.tif"}},
                             .camera = {.position = Vec2(9e4, 0)},
                             .lens = {.fov = 33}},
                            std::nullopt);
  EXPECT_TRUE(link.leaves_map);
  EXPECT_EQ(address_of(link, "v.html"), "v.html?fov=33");
}

TEST(Links, ThatAreLongAreKeptFromTheServer) {
  EXPECT_TRUE(
      address_of({{{"your-matrix", std::string(3000, '1')}}}, "v.html").starts_with("v.html#your-matrix=1"));
}

}  // namespace
}  // namespace vantage
