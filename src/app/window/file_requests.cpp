#include "app/window/file_requests.h"

#include <fmt/format.h>

#include <tuple>

#include "app/browser/class_marks.h"
#include "app/lesson_sets.h"
#include "app/output_guard.h"
#include "app/window/route_opening.h"
#include "base/page.h"
#include "base/text.h"
#include "documents/lesson_files.h"
#include "documents/pose_log_file.h"
#include "documents/scene_files.h"
#include "documents/tour_files.h"
#include "elevation/map_reader.h"
#include "elevation/routes/track.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

FileOutcome load_tour(const std::filesystem::path& file) {
  std::vector<std::string> notices;
  Tour tour;
  if (!is_tour_file(file) && is_json_file(file)) tour = open_scene(file, notices).tour;
  if (tour.keyframes.empty()) tour = open_tour(file, notices);
  return {.tour = std::move(tour),
          .message = Message{
              notices.empty()
                  ? "The tour is loaded. Tour flies it, and Undo brings back any keyframes that it replaced."
                  : capitalised(notices.front())}};
}

FileOutcome saved(const std::filesystem::path& file, const Tour& tour) {
  const std::string with =
      tour.keyframes.empty() ? "" : ", with " + counted(tour.keyframes.size(), "keyframe");
  return {.saved = tour, .message = Message{fmt::format("Saved {}{}", to_utf8(file), with)}};
}

FileOutcome write_scene(const std::filesystem::path& file, const Stage& stage, const TourEditor& editor,
                        Int2 window_size) {
  Scene scene = stage.as_scene();
  scene.picture.size = window_size;
  const Tour own = editor.is_scenic() ? Tour{} : editor.tour;
  save_scene(file, scene, own);
  FileOutcome outcome = saved(file, own);
  outcome.scene_file = file;
  for (const std::filesystem::path& part : scene.terrain.source.files()) {
    if (std::error_code ignored; std::filesystem::exists(part, ignored)) continue;
    outcome.message->text += fmt::format(". To open it again, put its map back at {}.", to_utf8(part));
    outcome.message->is_error = true;
    break;
  }
  return outcome;
}

FileOutcome write_tour(const std::filesystem::path& file, const Tour& tour) {
  if (tour.keyframes.empty()) throw FileError(file, "is not written, since the tour has no keyframes");
  save_tour(file, tour);
  return saved(file, tour);
}

Scene scene_read_as(const Stage& stage, const MapSource& source) {
  Scene scene = stage.as_scene_to_reopen();
  const auto scale_of = [](const MapSource& each) {
    return std::tie(each.layer, each.encoding, each.height_unit, each.vertical, each.raw_size, each.raw_type);
  };
  if (scale_of(source) != scale_of(scene.terrain.source)) {
    scene.camera = {};  // The map's scale must be worked out anew.
    scene.terrain = {.cell_size = stage.scene.terrain.cell_size};
  }
  scene.terrain.source = source;
  return scene;
}

/// The scenes in a scene's or a lesson's file. None if it is neither.
std::vector<Scene> scenes_in(const std::filesystem::path& file) {
  if (extension_of(file) != ".json" || !is_json_file(file) || is_tour_file(file)) return {};
  std::vector<std::string> none;
  try {
    if (!is_lesson_file(file)) return {open_scene(file, none).scene};
    std::vector<Scene> scenes;
    for (const Lesson::Part& part : open_lesson(file, none).parts) scenes.push_back(part.scene);
    return scenes;
  } catch (const FileError&) {  // It is reported when the file is opened.
    return {};
  }
}

/// A scene or a lesson may come together with its maps. They need no opening of their own.
FileList without_named_maps(const FileList& files) {
  FileList named;
  for (const std::filesystem::path& file : files) {
    for (const Scene& scene : scenes_in(file)) {
      FileList maps = scene.terrain.source.files();
      maps.insert(maps.end(), {scene.terrain.source.texture, scene.terrain.source.route});
      for (const std::filesystem::path& map : maps) {
        named.push_back(map);
        if (!map.empty()) std::ranges::copy(files_read_with(map), std::back_inserter(named));
      }
    }
  }
  FileList rest = files;
  std::erase_if(rest, [&](const std::filesystem::path& file) {
    std::error_code ignored;
    const auto is_it = [&](const auto& each) { return std::filesystem::equivalent(each, file, ignored); };
    return extension_of(file) != ".json" && std::ranges::any_of(named, is_it);
  });
  return rest;
}

}  // namespace

FileOutcome carry_out(const FileRequest& wanted, const Stage& stage, const TourEditor& editor,
                      Int2 window_size) {
  if (const auto* read = std::get_if<request::ReadMapAs>(&wanted))
    return {.scene_to_reopen = scene_read_as(stage, read->source)};
  const auto& [purpose, file, more_files] = std::get<request::UseFile>(wanted);
  if (saves(purpose)) refuse_to_overwrite_map(stage.scene.terrain.source, file);
  switch (purpose) {
    case FilePurpose::kOpen:
    case FilePurpose::kOpenFolder: break;
    case FilePurpose::kSaveFilm:
    case FilePurpose::kSaveGif:
    case FilePurpose::kSaveLessonZip:
    case FilePurpose::kSaveLesson: throw std::logic_error("a film and a lesson have requests of their own");
    case FilePurpose::kOpenTour: return is_route_file(file) ? open_route(file, {}, stage) : load_tour(file);
    case FilePurpose::kOpenRoute: return open_route(file, {}, stage);
    case FilePurpose::kDrapeTexture: {
      MapSource draped = stage.scene.terrain.source;
      draped.texture = file;
      return {.scene_to_reopen = scene_read_as(stage, draped)};
    }
    case FilePurpose::kSaveScene:
    case FilePurpose::kRescueScene: return write_scene(file, stage, editor, window_size);
    case FilePurpose::kSaveTour: return write_tour(file, editor.tour);
    case FilePurpose::kRescueTour: return write_tour(file, editor.unsaved_elsewhere().at(0));
  }
  if (more_files.empty() && is_tour_file(file)) return load_tour(file);
  FileList files = MapSource{.file = file, .more_files = more_files}.files();
  if (const auto marked = kIsBrowser ? mark_class(files, stage) : std::nullopt) return {.message = marked};
  if (files.size() > 1) files = without_named_maps(files);
  if (const std::optional<std::filesystem::path> log = take_pose_log_from(files))
    return {.files_to_open = files.empty() ? std::nullopt : std::optional(files), .log_to_open = log};
  if (const auto route = std::ranges::find_if(files, is_route_file); route != files.end()) {
    const std::filesystem::path line = *route;
    files.erase(route);
    if (std::ranges::any_of(files, is_route_file))
      throw FileError(line,
                      "is one of several routes; open one at a time, or zip them and open that as a route");
    return open_route(line, files, stage);
  }
  if (std::ranges::all_of(files, is_lesson_zip)) return {.lessons_to_open = files};
  if (extension_of(files.front()) != ".json" && files.size() > 1) return {.files_to_open = files};
  std::ranges::sort(files);
  return std::ranges::all_of(files, is_lesson_file) ? FileOutcome{.lessons_to_open = files}
                                                    : FileOutcome{.files_to_open = files};
}

Lesson write_lesson(const request::SaveLesson& wanted, const Stage& stage,
                    const std::optional<LessonPlace>& present, Int2 window_size) {
  refuse_to_overwrite_map(stage.scene.terrain.source, wanted.file);
  if (extension_of(wanted.file) == ".zip")
    throw FileError(wanted.file,
                    "would not be a zip; save a .json, and then choose Save your lessons as one zip");
  Lesson lesson = present ? *present->lesson : Lesson{};
  lesson.name = to_utf8(wanted.file.stem());
  lesson.title = wanted.words.title.empty() ? lesson.name : wanted.words.title;
  lesson.text = wanted.words.text;
  lesson.to_try = wanted.words.to_try;
  lesson.scene = stage.as_scene();
  lesson.scene.picture.size = window_size;
  if (present && wanted.words.keeps_parts) {
    lesson.parts.at(present->part).scene = lesson.scene;
    for (Lesson::Part& part : lesson.parts) part.scene.picture.size = window_size;
  } else {
    lesson.parts.clear();
  }
  save_lesson(wanted.file, lesson);
  std::vector<std::string> none;
  return open_lesson(wanted.file, none);
}

}  // namespace vantage
