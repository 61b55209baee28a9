#include "io/tour_files.h"
#include <fmt/format.h>
#include "io/json_document.h"
#include "io/text.h"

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
        setting_named(key).set(scene, value_from_json(value));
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

bool is_tour_file(const std::filesystem::path& file) {
  return decode_text(read_start(file, 4096)).find("\"keyframes\"") != std::string::npos;
}

Tour parse_tour(std::string_view bytes, std::vector<std::string>& notices) {
  const Json document = parse_document(bytes);
  const auto keyframes = document.find("keyframes");
  if (keyframes == document.end() || !keyframes->is_array() || keyframes->empty() ||
      keyframes->size() > kMostKeyframes) {
    throw FormatError(
        fmt::format("is not a tour: \"keyframes\" must be a list of 1 to {} poses", kMostKeyframes));
  }
  Tour tour;
  for (const auto& [key, json] : document.items()) {
    if (key != "version" && key != "keyframes" && key != "seconds")
      notices.push_back(unknown_key_notice(key));
    if (key != "seconds" || json.is_null()) continue;
    if (!json.is_number() || json < kTourSeconds.low || json > kTourSeconds.high)
      throw FormatError(
          fmt::format("\"seconds\" must be a number from {} to {}", kTourSeconds.low, kTourSeconds.high));
    tour.seconds = json.get<double>();
  }
  for (const Json& json : *keyframes)
    tour.keyframes.push_back(
        keyframe_from(json, fmt::format("keyframes[{}]", tour.keyframes.size()), notices));
  return tour;
}

Tour open_tour(const std::filesystem::path& file, std::vector<std::string>& notices) {
  try {
    return parse_tour(read_file(file, kLargestDocument), notices);
  } catch (const FormatError& error) {
    throw FileError(file, error.what());
  }
}

void save_tour(const std::filesystem::path& file, const Tour& tour) {
  const auto json_of = [](const auto& field) { return json_from_value(value_of(field)); };
  Json document{
      {"version", kFormatVersion}, {"seconds", json_of(tour.seconds)}, {"keyframes", Json::array()}};
  for (const auto& [pose, fov] : tour.keyframes) {
    document["keyframes"].push_back({{"eye", json_of(pose.eye)},
                                     {"target", json_of(pose.target)},
                                     {"up", json_of(pose.up)},
                                     {"fov", json_of(fov)}});
  }
  write_file(file, print_document(document));
}

}  // namespace vantage
