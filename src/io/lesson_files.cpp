#include "io/lesson_files.h"

#include "io/embedded.h"
#include "io/json_document.h"

namespace vantage {
namespace {

Scene overlaid(Scene scene, const Json& settings) {
  std::vector<std::string> unknown;
  apply_settings(settings, scene, unknown);
  if (!unknown.empty()) throw std::logic_error("in a lesson, " + unknown.front());
  validate(scene);
  return scene;
}

/// With "continues", its scene is laid over that of the lesson before.
Lesson read_lesson(const Json& json, const std::vector<Lesson>& before) {
  Lesson lesson{.name = json.at("name"),
                .title = json.at("title"),
                .text = json.at("text"),
                .to_try = json.at("try"),
                .file_to_read = json.at("read").at(0),
                .function_to_read = json.at("read").at(1),
                .panel = json.value("panel", ""),
                .controls = json.value("controls", "")};
  const Scene scene = overlaid(
      json.value("continues", false) ? before.back().parts.front().scene : builtin_scene(), json.at("scene"));
  for (const Json& part : json.value("parts", Json::array())) {
    lesson.parts.push_back({part.at("label"), part.value("text", ""), overlaid(scene, part.at("scene"))});
  }
  if (lesson.parts.empty()) lesson.parts.push_back({.scene = scene});
  for (const Json& slider : json.value("sliders", Json::array())) {
    lesson.sliders.push_back({slider.at("label"),
                              &setting_named(slider.at("setting").get<std::string>()),
                              slider.value("index", 0U),
                              {slider.at("range").at(0), slider.at("range").at(1)}});
  }
  return lesson;
}

}  // namespace

const std::vector<Lesson>& all_lessons() {
  static const std::vector<Lesson> lessons = [] {
    std::vector<Lesson> read;
    for (const auto& [path, bytes] : embedded_files()) {
      if (path.starts_with("assets/lessons/")) read.push_back(read_lesson(parse_document(bytes), read));
    }
    return read;
  }();
  return lessons;
}

const Lesson* find_lesson(std::string_view name) {
  const auto found = std::ranges::find(all_lessons(), name, &Lesson::name);
  return found == all_lessons().end() ? nullptr : &*found;
}

const Lesson* lesson_beside(const Lesson& lesson, int step) {
  const std::ptrdiff_t index = &lesson - all_lessons().data() + step;
  return index >= 0 && index < std::ssize(all_lessons()) ? &all_lessons()[index] : nullptr;
}

}  // namespace vantage
