#include "documents/tour_files.h"
#include <fmt/format.h>
#include "base/json_fields.h"
#include "base/text.h"
#include "documents/tour_json.h"

namespace vantage {
namespace {

/// Empty if the object lacks it, or it is null. `path` goes before its key in a FormatError.
std::optional<double> number_in_tour(const Json& object, const char* key, const Interval& range,
                                     const std::string& path) {
  const Json value = object.value(key, Json());
  if (value.is_null()) return std::nullopt;
  if (!value.is_number() || !range.contains(value.get<double>()))
    throw FormatError(
        fmt::format("\"{}{}\" must be a number from {} to {}", path, key, range.low, range.high));
  return value.get<double>();
}

/// The keys of its pose are a scene's own settings, and are checked as they are.
Keyframe keyframe_from(const Json& json, const std::string& path, std::vector<std::string>& notices) {
  if (!json.is_object() || !json.contains("eye") || json["eye"].is_null())
    throw FormatError(fmt::format("\"{}\" must be an object with an eye and a target", path));
  Scene scene{.lens = {.projection = Projection::kStereographic}};  // The one that allows any field of view.
  try {
    for (const auto& [key, value] : json.items()) {
      if (key == "time" || key == "route") continue;
      if (key != "eye" && key != "target" && key != "up" && key != "fov") {
        notices.push_back(unknown_key_notice(fmt::format("{}.{}", path, key)));
      } else if (!value.is_null()) {
        setting_named(key).set(scene, value_in_json(value));
      }
    }
    validate(scene);
  } catch (const InvalidSetting& error) {
    throw FormatError(fmt::format("\"{}.{}\" {}", path, error.setting().name, error.what()));
  }
  return {{*scene.camera.eye, *scene.camera.target, scene.camera.up},
          json.value("fov", Json()).is_null() ? std::nullopt : std::optional(scene.lens.fov),
          number_in_tour(json, "time", {0, kTourSeconds.high}, path + "."),
          number_in_tour(json, "route", {0, 1}, path + ".")};
}

}  // namespace

Tour tour_in_json(const Json& object, const std::string& prefix, std::vector<std::string>& notices) {
  const auto keyframes = object.find("keyframes");
  if (keyframes == object.end() || !keyframes->is_array() || keyframes->empty() ||
      keyframes->size() > kMostKeyframes) {
    throw FormatError(fmt::format("{}\"{}keyframes\" must be a list of 1 to {} poses",
                                  prefix.empty() ? "is not a tour: " : "", prefix, kMostKeyframes));
  }
  for (const auto& [key, json] : object.items()) {
    if (key != "version" && key != "keyframes" && key != "seconds" && key != "loop")
      notices.push_back(unknown_key_notice(prefix + key));
  }
  const Json loops = object.value("loop", Json());
  if (!loops.is_null() && !loops.is_boolean())
    throw FormatError(fmt::format("\"{}loop\" must be true or false", prefix));
  Tour tour{.seconds = number_in_tour(object, "seconds", kTourSeconds, prefix), .loops = loops == true};
  double latest = 0;
  for (const Json& json : *keyframes) {
    const std::string path = fmt::format("{}keyframes[{}]", prefix, tour.keyframes.size());
    const double time = tour.keyframes.emplace_back(keyframe_from(json, path, notices)).time.value_or(latest);
    if (time < latest)
      throw FormatError(
          fmt::format("\"{}.time\" must not be before an earlier keyframe's {:g}", path, latest));
    latest = time;
  }
  if (tour.seconds && *tour.seconds < latest) {
    notices.push_back(
        fmt::format("the tour's times run to {:g} s, and are shortened to fit its \"seconds\"", latest));
    tour.set_length(tour.seconds);
  }
  return tour;
}

bool is_tour_file(const std::filesystem::path& file) {
  if (std::error_code ignored; std::filesystem::is_directory(file, ignored)) return false;
  const std::string start = decode_text(read_start(file, 4096));
  if (start.find("\"keyframes\"") == std::string::npos) return false;
  try {
    return parse_document(read_file(file, kLargestDocument)).contains("keyframes");  // A scene's lie deeper.
  } catch (const FormatError&) {
    return true;  // Opening it as one will say what is wrong.
  }
}

Tour parse_tour(std::string_view bytes, std::vector<std::string>& notices) {
  return tour_in_json(parse_document(bytes), "", notices);
}

Tour open_tour(const std::filesystem::path& file, std::vector<std::string>& notices) {
  try {
    return parse_tour(read_file(file, kLargestDocument), notices);
  } catch (const FormatError& error) {
    throw FileError(file, error.what());
  }
}

Json tour_to_json(const Tour& tour) {
  const auto json_of = [](const auto& field) { return value_to_json(value_of(field)); };
  Json document{{"seconds", json_of(tour.seconds)}};
  if (tour.loops) document["loop"] = true;
  document["keyframes"] = Json::array();
  for (const auto& [pose, fov, time, route] : tour.keyframes) {
    document["keyframes"].push_back({{"eye", json_of(pose.eye)},
                                     {"target", json_of(pose.target)},
                                     {"up", json_of(pose.up)},
                                     {"fov", json_of(fov)}});
    if (time) document["keyframes"].back()["time"] = *time;
    if (route) document["keyframes"].back()["route"] = *route;
  }
  return document;
}

std::string print_tour(const Tour& tour) {
  Json document{{"version", kFormatVersion}};
  document.update(tour_to_json(tour));
  return print_document(document);
}

void save_tour(const std::filesystem::path& file, const Tour& tour) { write_file(file, print_tour(tour)); }

}  // namespace vantage
