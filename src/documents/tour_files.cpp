#include "documents/tour_files.h"
#include <fmt/format.h>
#include "base/json_fields.h"
#include "base/text.h"
#include "documents/tour_json.h"

namespace vantage {
namespace {

/// Its keys are a scene's own settings, and are checked as they are.
Keyframe keyframe_from(const Json& json, const std::string& path, std::vector<std::string>& notices) {
  if (!json.is_object() || !json.contains("eye") || json["eye"].is_null())
    throw FormatError(fmt::format("\"{}\" must be an object with an eye and a target", path));
  Scene scene{.lens = {.projection = Projection::kStereographic}};  // The one that allows any field of view.
  try {
    for (const auto& [key, value] : json.items()) {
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
          json.value("fov", Json()).is_null() ? std::nullopt : std::optional(scene.lens.fov)};
}

}  // namespace

Tour tour_in_json(const Json& object, const std::string& prefix, std::vector<std::string>& notices) {
  const auto keyframes = object.find("keyframes");
  if (keyframes == object.end() || !keyframes->is_array() || keyframes->empty() ||
      keyframes->size() > kMostKeyframes) {
    throw FormatError(fmt::format("{}\"{}keyframes\" must be a list of 1 to {} poses",
                                  prefix.empty() ? "is not a tour: " : "", prefix, kMostKeyframes));
  }
  Tour tour;
  for (const auto& [key, json] : object.items()) {
    if (key != "version" && key != "keyframes" && key != "seconds")
      notices.push_back(unknown_key_notice(prefix + key));
    if (key != "seconds" || json.is_null()) continue;
    if (!json.is_number() || json < kTourSeconds.low || json > kTourSeconds.high)
      throw FormatError(fmt::format("\"{}seconds\" must be a number from {} to {}", prefix, kTourSeconds.low,
                                    kTourSeconds.high));
    tour.seconds = json.get<double>();
  }
  for (const Json& json : *keyframes)
    tour.keyframes.push_back(
        keyframe_from(json, fmt::format("{}keyframes[{}]", prefix, tour.keyframes.size()), notices));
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
  Json document{{"seconds", json_of(tour.seconds)}, {"keyframes", Json::array()}};
  for (const auto& [pose, fov] : tour.keyframes) {
    document["keyframes"].push_back({{"eye", json_of(pose.eye)},
                                     {"target", json_of(pose.target)},
                                     {"up", json_of(pose.up)},
                                     {"fov", json_of(fov)}});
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
