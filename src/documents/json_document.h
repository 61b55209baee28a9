// What scene, tour and lesson files have in common. Only documents/ includes this.
#pragma once

#include "base/files.h"
#include "base/json.h"
#include "scene/setting_value.h"
#include "scene/settings.h"

namespace vantage {

/// The format version of scenes and tours that this release writes, and the latest that it reads.
inline constexpr int kFormatVersion = 1;
inline constexpr std::uintmax_t kLargestDocument = 16 << 20;

/// A JSON object with a known "version". Throws FormatError.
Json parse_document(std::string_view bytes);
/// Indented, with each list of numbers on one line, and each object too that lies `levels` deep.
std::string print_document(const Json& document, int levels = 2);

/// JSON of any other shape becomes an empty list of numbers, which no setting accepts.
SettingValue value_in_json(const Json& json);
Json value_to_json(const SettingValue& value);

/// Lays a document's settings over a scene. An unknown key adds a notice.
/// Throws FormatError and InvalidSetting.
void apply_settings(const Json& document, Scene& scene, std::vector<std::string>& notices);

}  // namespace vantage
