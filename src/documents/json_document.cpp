#include "documents/json_document.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/json_fields.h"
#include "base/text.h"
#include "scene/settings.h"

namespace vantage {
namespace {

constexpr int kDeepestNesting = 16;
constexpr int kMostKeys = 1000;  // Of one object. Keys keep their order, which makes each look-up linear.

std::string print(const Json& json, int depth, int levels) {
  const auto is_nested = [](const Json& each) { return each.is_structured(); };
  const std::string indent(2 * static_cast<std::size_t>(depth), ' ');
  std::vector<std::string> items;
  if (!json.is_structured()) return json.dump(-1, ' ', false, Json::error_handler_t::replace);
  for (const auto& [key, item] : json.items())
    items.push_back((json.is_object() ? Json(key).dump() + ": " : "") + print(item, depth + 1, levels));
  const char* brackets = json.is_object() ? "{}" : "[]";
  if (json.is_array() ? std::none_of(json.begin(), json.end(), is_nested) : depth >= levels) {
    return fmt::format("{}{}{}", brackets[0], fmt::join(items, ", "), brackets[1]);
  }
  return fmt::format("{0}\n{1}  {2}\n{1}{3}", brackets[0], indent, fmt::join(items, ",\n  " + indent),
                     brackets[1]);
}

}  // namespace

Json parse_document(std::string_view bytes) {
  std::array<int, kDeepestNesting + 2> keys{};
  const auto limit_size = [&keys](int depth, Json::parse_event_t event, Json& /*parsed*/) {
    if (depth > kDeepestNesting)
      throw FormatError(fmt::format("is nested more than {} deep, so it is not a scene, a tour or a lesson",
                                    kDeepestNesting));
    if (event == Json::parse_event_t::object_start) keys[depth + 1] = 0;
    if (event == Json::parse_event_t::key && ++keys[depth] > kMostKeys)
      throw FormatError("has too many keys to be a scene, a tour or a lesson");
    return true;
  };
  Json document;
  try {
    document = Json::parse(decode_text(bytes), limit_size, true, true);
  } catch (const Json::exception& error) {
    const std::string_view words = error.what();
    if (words.find("ill-formed UTF-8") != std::string_view::npos)
      throw FormatError("has letters in an old code page; save it as UTF-8");
    throw FormatError(fmt::format("is not valid JSON: {}", words.substr(words.find("] ") + 2, 160)));
  }
  if (!document.is_object() || !document.contains("version"))
    throw FormatError("is not a scene, a tour or a lesson: it needs \"version\": 1");
  const Json& version = document["version"];
  if (version.is_number() && version > kFormatVersion) {
    throw FormatError(
        fmt::format("is version {}, and this Vantage reads up to version {}; use a newer Vantage",
                    version.dump(), kFormatVersion));
  }
  if (version != kFormatVersion) throw FormatError("\"version\" must be the number 1");
  return document;
}

std::string print_document(const Json& document, int levels) { return print(document, 0, levels) + '\n'; }

/// No numbers, which every setting refuses, unless all of the list is lines.
static SettingValue lines_in_json(const Json& list) {
  const auto is_point = [](const Json& json) {
    return json.is_array() && json.size() == 3 && json[0].is_number() && json[1].is_number() &&
           json[2].is_number();
  };
  MarkedLines lines;
  for (const Json& line : list) {
    if (!line.is_object() || line.size() != (line.contains("hold") ? 3 : 2)) return Numbers{};
    const Json from = line.value("from", Json()), to = line.value("to", Json());
    const auto hold = std::ranges::find(kHoldNames, line.value("hold", Json("straight")),
                                        [](const char* name) { return Json(name); }) -
                      kHoldNames.begin();
    if (!is_point(from) || !is_point(to) || hold == std::ssize(kHoldNames)) return Numbers{};
    const auto point = [](const Json& json) {
      return Vec3(json[0].get<double>(), json[1].get<double>(), json[2].get<double>());
    };
    lines.push_back({point(from), point(to), static_cast<Hold>(hold)});
  }
  return lines;
}

SettingValue value_in_json(const Json& json) {
  if (json.is_null()) return {};
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_string()) return json.get<std::string>();
  if (json.is_number()) return Numbers{json.get<double>()};
  if (json.is_array() &&
      std::all_of(json.begin(), json.end(), [](const Json& each) { return each.is_string(); }))
    return json.get<Names>();
  if (json.is_array() &&
      std::all_of(json.begin(), json.end(), [](const Json& each) { return each.is_number(); }))
    return json.get<Numbers>();
  return json.is_array() ? lines_in_json(json) : Numbers{};
}

Json value_to_json(const SettingValue& value) {
  if (const auto* on = std::get_if<bool>(&value)) return *on;
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  if (const auto* names = std::get_if<Names>(&value)) return *names;
  Json list = Json::array();
  if (const auto* lines = std::get_if<MarkedLines>(&value)) {
    for (const auto& [from, to, hold] : *lines) {
      list.push_back({{"from", value_to_json(value_of(from))},
                      {"to", value_to_json(value_of(to))},
                      {"hold", kHoldNames[static_cast<std::size_t>(hold)]}});
    }
    return list;
  }
  const auto* numbers = std::get_if<Numbers>(&value);
  if (numbers == nullptr) return nullptr;
  for (const double number : *numbers) {
    list.push_back(number == std::round(number) && std::abs(number) < 1e15
                       ? Json(static_cast<std::int64_t>(number))
                       : Json(number));
  }
  return list.size() == 1 ? list.front() : list;
}

void apply_settings(const Json& document, Scene& scene, std::vector<std::string>& notices) {
  for (const auto& [group, members] : document.items()) {
    if (group == "version") continue;
    if (std::ranges::find(all_settings(), group, &Setting::group) == all_settings().end()) {
      notices.push_back(unknown_key_notice(group));
      continue;
    }
    if (!members.is_object()) throw FormatError(fmt::format("\"{}\" must be an object, in braces", group));
    for (const auto& [key, json] : members.items()) {
      const std::string path = fmt::format("{}.{}", group, key);
      const auto setting = std::ranges::find(all_settings(), path, &Setting::key);
      if (setting == all_settings().end()) {
        notices.push_back(unknown_key_notice(path));
      } else {
        setting->set(scene,
                     setting->is<ChoiceType>() && json.is_number() ? json.dump() : value_in_json(json));
      }
    }
  }
}

}  // namespace vantage
