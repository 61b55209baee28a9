#include "documents/lesson_files.h"

#include <fmt/format.h>

#include "base/embedded.h"
#include "base/json_fields.h"
#include "base/text.h"
#include "documents/scene_files.h"
#include "documents/scene_json.h"
#include "documents/source_excerpt.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostInAList = 99;

/// The settings under the key "scene", laid over `scene`.
Scene scene_in(const JsonFields& fields, const Scene& scene, const fs::path& folder,
               std::vector<std::string>& notices) {
  const Json& settings = fields.object("scene");
  try {
    return overlaid(scene, settings, folder, notices);
  } catch (const FormatError& error) {
    throw FormatError(fmt::format("{}, in \"{}\"", error.what(), fields.key_of("scene")));
  }
}

Lesson::Slider read_slider(const JsonFields& fields, const std::vector<Lesson::Part>& parts) {
  std::string name = fields.line("setting");
  std::ranges::replace(name, '_', '-');
  const auto setting = std::ranges::find(all_settings(), name, &Setting::name);
  if (setting == all_settings().end() || !setting->is<NumbersType>())
    fields.refuse("setting", "must name a setting that is made of numbers, such as fov");
  const auto is_unset = [&](const Lesson::Part& part) {
    return !std::holds_alternative<Numbers>(setting->get(part.scene));
  };
  if (std::ranges::any_of(parts, is_unset))
    fields.refuse("setting", fmt::format("is {}, so the scene must give \"{}\"", name, setting->key()));

  const std::vector<Range>& ranges = std::get<NumbersType>(setting->type).ranges;
  const Numbers index = fields.has("index") ? fields.numbers("index") : Numbers{0};
  if (index.size() != 1 || index[0] != std::floor(index[0]) || index[0] < 0 ||
      index[0] >= static_cast<double>(ranges.size()))
    fields.refuse("index", fmt::format("must be from 0 to {}, to choose among the setting's numbers",
                                       ranges.size() - 1));
  const auto place = static_cast<std::size_t>(index[0]);
  const Interval valid = ranges[place].valid;
  const Numbers range = fields.numbers("range");
  if (range.size() != 2 || range[0] >= range[1] || std::max(-range[0], range[1]) > 1e30 ||
      !valid.contains(range[0]) || !valid.contains(range[1]))
    fields.refuse("range",
                  fmt::format("must be two rising numbers within {:g} to {:g}", valid.low, valid.high));
  return {fields.line("label"), &*setting, place, {range[0], range[1]}};
}

void add_lines(std::string& code, const std::string& lines) {
  code += (code.empty() || lines.empty() ? "" : "\n") + lines;
}

void read_code(const JsonFields& fields, Lesson& lesson) {
  const Names names = fields.lines("read");
  if (names.size() < 2 || names.size() > kMostInAList)
    fields.refuse("read", "must be a list of a file and the functions in it to read");
  lesson.file_to_read = names.front();
  lesson.functions_to_read = {names.begin() + 1, names.end()};
  for (const std::string& function : lesson.functions_to_read)
    add_lines(lesson.code, embedded_definition(lesson.file_to_read, function));
}

/// From the author's own file, if "read" names one.
void read_own_code(Lesson& lesson, const fs::path& folder, std::vector<std::string>& notices) {
  const fs::path file = folder / from_utf8(lesson.file_to_read);
  std::error_code ignored;
  if (lesson.has_own_code || !lesson.code.empty() || !fs::is_regular_file(file, ignored)) return;
  const std::string source =
      fs::is_empty(file, ignored) ? "" : decode_text(read_file(file, kLargestDocument));
  for (const std::string& function : lesson.functions_to_read) {
    const std::string lines = definition_by_indent(source, function);
    if (lines.empty())
      notices.push_back(fmt::format("no function named {} is found in {}", function, lesson.file_to_read));
    add_lines(lesson.code, lines);
  }
  lesson.has_own_code = !lesson.code.empty();
}

/// As people number files: "week2" comes before "week10".
bool comes_before(const fs::path& one, const fs::path& other) {
  const auto padded = [](const fs::path& file) {
    std::string key, digits;
    for (const char letter : lower_case(to_utf8(file.filename()))) {
      if (is_digit(letter)) {
        digits += letter;
      } else {
        key += fmt::format("{:0>{}}{}", digits, digits.empty() ? 0 : 12, letter);
        digits.clear();
      }
    }
    return std::pair(key, file);
  };
  return padded(one) < padded(other);
}

/// Of two whole scenes, what must be laid over the first to give the second.
Json changed_settings(const Json& before, const Json& after) {
  Json changes = Json::object();
  for (const auto& [group, settings] : after.items()) {
    for (const auto& [key, value] : settings.items()) {
      if (before[group][key] != value) changes[group][key] = value;
    }
  }
  // Turning the water off also turns its search off, unless that is said too.
  if (changes.contains("terrain")) changes["terrain"]["water_search"] = after["terrain"]["water_search"];
  return changes;
}

Json slider_to_json(const Lesson::Slider& slider) {
  return {{"label", slider.label},
          {"setting", slider.setting->name},
          {"index", slider.index},
          {"range", value_to_json(Numbers{slider.range.low, slider.range.high})}};
}

}  // namespace

Lesson parse_lesson(std::string_view bytes, const fs::path& folder, const Lesson* before,
                    std::vector<std::string>& notices) {
  const Json document = parse_document(bytes);
  const JsonFields fields(document, "",
                          {"version", "name", "topic", "title", "text", "try", "read", "panel", "controls",
                           "continues", "scene", "parts", "sliders", "code", "hides_solution"},
                          notices);
  Lesson lesson{.name = fields.line("name"),
                .topic = fields.has("topic") ? fields.line("topic") : "Your lessons",
                .title = fields.line("title"),
                .text = fields.text("text"),
                .to_try = fields.text("try"),
                .panel = fields.choice<PipelineTab>("panel", kPipelineTabNames),
                .controls = fields.choice<LessonControls>("controls", kLessonControlsNames)};
  if (lesson.name.empty()) fields.refuse("name", "must not be empty");
  if (fields.has("read")) read_code(fields, lesson);
  lesson.has_own_code = fields.has("code");
  if (lesson.has_own_code) lesson.code = fields.text("code");
  lesson.hides_solution = fields.is_on("hides_solution");

  const bool continues = fields.is_on("continues");
  if (continues && before == nullptr)
    fields.refuse("continues", "needs a lesson before it; open its folder with --lessons");
  lesson.scene =
      scene_in(fields, continues ? before->scene : scene_under(fields.object("scene")), folder, notices);
  for (const JsonFields& part : fields.list("parts", kMostInAList, {"label", "text", "scene"}, notices)) {
    lesson.parts.push_back(
        {part.line("label"), part.has("text") ? part.text("text") : "",
         part.has("scene") ? scene_in(part, lesson.scene, folder, notices) : lesson.scene});
  }
  if (lesson.parts.empty()) lesson.parts.push_back({.scene = lesson.scene});
  for (const JsonFields& slider :
       fields.list("sliders", kMostInAList, {"label", "setting", "index", "range"}, notices))
    lesson.sliders.push_back(read_slider(slider, lesson.parts));
  return lesson;
}

bool is_lesson_file(const fs::path& file) {
  if (!is_json_file(file) || readable_size(file) > kLargestDocument) return false;
  const std::string bytes = read_file(file, kLargestDocument);
  const std::string text = decode_text(bytes);
  if (!has_text(text, "\"scene\"") && !has_text(text, "\"try\""))
    return false;  // A scene need not be parsed.
  try {
    const Json document = parse_document(bytes);
    return document.contains("scene") || document.contains("try");
  } catch (const FormatError&) {
    return has_text(text, "\"scene\"");  // Opening it will say what is wrong.
  }
}

bool is_surely_lesson(std::string_view bytes) {
  const std::string text = decode_text(bytes);
  return std::ranges::all_of(std::array{"\"scene\"", "\"title\"", "\"try\""},
                             [&](const char* key) { return has_text(text, key); });
}

Lesson open_lesson(const fs::path& file, std::vector<std::string>& notices, const Lesson* before) {
  try {
    std::vector<std::string> own;
    Lesson lesson = parse_lesson(read_file(file, kLargestDocument), folder_of(file), before, own);
    lesson.file = file;
    read_own_code(lesson, folder_of(file), own);
    for (const std::string& notice : own)
      notices.push_back(fmt::format("{}: {}", to_utf8(file.filename()), notice));
    return lesson;
  } catch (const FormatError& error) {
    throw FileError(file, error.what());
  }
}

std::vector<Lesson> open_lessons_in(const fs::path& folder, std::vector<std::string>& notices) {
  FileList files;
  std::error_code error;
  for (fs::directory_iterator each(folder, error); !error && each != fs::directory_iterator();
       each.increment(error)) {
    const fs::path& file = each->path();
    if (extension_of(file) == ".json" && !to_utf8(file.filename()).starts_with('.')) files.push_back(file);
  }
  if (error)
    throw FileError(folder, fmt::format("cannot be read as a folder of lessons ({})", error.message()));
  std::ranges::sort(files, comes_before);
  std::vector<Lesson> lessons;
  for (const fs::path& file : files) {
    if (is_lesson_file(file))
      lessons.push_back(open_lesson(file, notices, lessons.empty() ? nullptr : &lessons.back()));
  }
  if (lessons.empty())
    throw FileError(folder, "holds no lesson; each is a .json file with a \"title\" and a \"scene\"");
  return lessons;
}

void save_lesson(const fs::path& file, const Lesson& lesson) {
  Json document{{"version", kFormatVersion},
                {"name", lesson.name},
                {"title", lesson.title},
                {"text", lesson.text},
                {"try", lesson.to_try}};
  if (!lesson.functions_to_read.empty()) {
    document["read"] = lesson.functions_to_read;
    document["read"].insert(document["read"].begin(), lesson.file_to_read);
  }
  if (lesson.has_own_code) document["code"] = lesson.code;
  if (lesson.hides_solution) document["hides_solution"] = true;
  if (lesson.panel) document["panel"] = kPipelineTabNames[static_cast<std::size_t>(*lesson.panel)];
  if (lesson.controls)
    document["controls"] = kLessonControlsNames[static_cast<std::size_t>(*lesson.controls)];
  for (const Lesson::Slider& slider : lesson.sliders) {
    const auto has_it = [&](const Scene& scene) {
      return std::holds_alternative<Numbers>(slider.setting->get(scene));
    };
    if (has_it(lesson.scene) && std::ranges::all_of(lesson.parts, has_it, &Lesson::Part::scene))
      document["sliders"].push_back(slider_to_json(slider));
  }
  document["scene"] = scene_to_json(lesson.scene, file);
  for (const Lesson::Part& part : lesson.has_parts() ? lesson.parts : std::vector<Lesson::Part>()) {
    const Json changes = changed_settings(document["scene"], scene_to_json(part.scene, file));
    document["parts"].push_back({{"label", part.label}, {"text", part.text}, {"scene", changes}});
  }
  write_file(file, print_document(document, 3));
}

std::string relocated_lesson(const Lesson& lesson,
                             const std::function<std::string(const fs::path&)>& renamed) {
  Json document = parse_document(read_file(lesson.file, kLargestDocument));
  const auto rename_in = [&](Json& holder, const MapSource& source) {
    if (!holder.contains("scene") || !holder["scene"].contains("terrain")) return;
    Json& terrain = holder["scene"]["terrain"];
    if (terrain.contains("file") && !source.file.empty()) terrain["file"] = renamed(source.file);
    if (terrain.contains("texture") && !source.texture.empty()) terrain["texture"] = renamed(source.texture);
    if (terrain.contains("route") && !source.route.empty()) terrain["route"] = renamed(source.route);
    for (std::size_t each = 0; terrain.contains("more_files") && each < source.more_files.size(); ++each)
      terrain["more_files"][each] = renamed(source.more_files[each]);
  };
  rename_in(document, lesson.scene.terrain.source);
  for (std::size_t part = 0; document.contains("parts") && part < document["parts"].size(); ++part)
    rename_in(document["parts"][part], lesson.parts.at(part).scene.terrain.source);
  if (lesson.has_own_code) document["code"] = lesson.code;  // The rest of its file may be a solution.
  return print_document(document, 3);
}

const std::vector<Lesson>& all_lessons() {
  static const std::vector<Lesson> lessons = [] {
    std::vector<Lesson> read;
    for (const auto& [path, bytes] : embedded_files()) {
      if (!path.starts_with("assets/lessons/")) continue;
      try {
        std::vector<std::string> unknown;
        read.push_back(parse_lesson(bytes, {}, read.empty() ? nullptr : &read.back(), unknown));
        if (!unknown.empty()) throw FormatError(unknown.front());
      } catch (const FormatError& error) {
        throw FileError(path, error.what());
      }
    }
    return read;
  }();
  return lessons;
}

const Lesson* find_lesson(std::string_view name) {
  const auto found = std::ranges::find(all_lessons(), name, &Lesson::name);
  return found == all_lessons().end() ? nullptr : &*found;
}

}  // namespace vantage
