#include "io/lesson_files.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/embedded.h"
#include "io/json_document.h"
#include "io/source_excerpt.h"

namespace vantage {
namespace {

Scene overlaid(Scene scene, const Json& settings) {
  std::vector<std::string> unknown;
  apply_settings(settings, scene, unknown);
  if (!unknown.empty()) throw FormatError(unknown.front());
  validate(scene);
  return scene;
}

template <class Enum>
std::optional<Enum> choice_in(const Json& json, const char* key, std::span<const char* const> names) {
  if (!json.contains(key)) return std::nullopt;
  const auto found = std::ranges::find(names, json[key].get<std::string>());
  if (found == names.end())
    throw FormatError(fmt::format("\"{}\" must be one of {}", key, fmt::join(names, ", ")));
  return static_cast<Enum>(found - names.begin());
}

Lesson::Slider read_slider(const Json& json) {
  Lesson::Slider slider{json.at("label"),
                        &setting_named(json.at("setting").get<std::string>()),
                        json.value("index", 0U),
                        {json.at("range").at(0), json.at("range").at(1)}};
  const auto* type = std::get_if<NumbersType>(&slider.setting->type);
  if (type == nullptr || slider.index >= type->ranges.size())
    throw FormatError(fmt::format("the slider \"{}\" must name one of a setting's numbers", slider.label));
  const Interval valid = type->ranges[slider.index].valid;
  if (!valid.contains(slider.range.low) || !valid.contains(slider.range.high))
    throw FormatError(
        fmt::format("the slider \"{}\" must stay within {:g} to {:g}", slider.label, valid.low, valid.high));
  return slider;
}

/// With "continues", its scene is laid over that of the lesson before.
Lesson read_lesson(const Json& json, const std::vector<Lesson>& before) {
  Lesson lesson{.name = json.at("name"),
                .title = json.at("title"),
                .text = json.at("text"),
                .to_try = json.at("try"),
                .file_to_read = json.at("read").at(0),
                .functions_to_read = {json.at("read").begin() + 1, json.at("read").end()},
                .panel = choice_in<PipelineTab>(json, "panel", kPipelineTabNames),
                .controls = choice_in<LessonControls>(json, "controls", kLessonControlsNames)};
  for (const std::string& function : lesson.functions_to_read)
    lesson.code += fmt::format("{}{}", lesson.code.empty() ? "" : "\n",
                               embedded_definition(lesson.file_to_read, function));
  const Scene scene = overlaid(
      json.value("continues", false) && !before.empty() ? before.back().parts.front().scene : builtin_scene(),
      json.at("scene"));
  for (const Json& part : json.value("parts", Json::array())) {
    lesson.parts.push_back({part.at("label"), part.value("text", ""), overlaid(scene, part.at("scene"))});
  }
  if (lesson.parts.empty()) lesson.parts.push_back({.scene = scene});
  for (const Json& slider : json.value("sliders", Json::array()))
    lesson.sliders.push_back(read_slider(slider));
  return lesson;
}

}  // namespace

Lesson parse_lesson(std::string_view file, std::string_view bytes, const std::vector<Lesson>& before) {
  try {
    return read_lesson(parse_document(bytes), before);
  } catch (const InvalidSetting& error) {
    throw FileError(file, error.with_key());
  } catch (const std::exception& error) {
    throw FileError(file, error.what());
  }
}

const std::vector<Lesson>& all_lessons() {
  static const std::vector<Lesson> lessons = [] {
    std::vector<Lesson> read;
    for (const auto& [path, bytes] : embedded_files()) {
      if (path.starts_with("assets/lessons/")) read.push_back(parse_lesson(path, bytes, read));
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
