#include "base/json_fields.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>

#include "base/files.h"

namespace vantage {
namespace {

std::string without_controls(std::string words, bool keeps_line_feeds) {
  std::erase(words, '\r');
  std::ranges::replace_if(
      words, [=](unsigned char letter) { return letter < ' ' && !(keeps_line_feeds && letter == '\n'); },
      ' ');
  return words;
}

bool is_list_of(const Json& json, bool (Json::*is_wanted)() const) {
  return json.is_array() && std::all_of(json.begin(), json.end(), std::mem_fn(is_wanted));
}

}  // namespace

std::string unknown_key_notice(std::string_view key) {
  return fmt::format("the unknown key \"{}\" is ignored", key.substr(0, 80));
}

JsonFields::JsonFields(const Json& object, std::string prefix, Keys known, std::vector<std::string>& notices)
    : object_(&object), prefix_(std::move(prefix)) {
  for (const auto& member : object.items()) {
    if (std::ranges::count(known, member.key()) == 0)
      notices.push_back(unknown_key_notice(prefix_ + member.key()));
  }
}

void JsonFields::refuse(const char* key, std::string_view reason) const {
  throw FormatError(fmt::format("\"{}\" {}", key_of(key), reason));
}

const Json& JsonFields::needed(const char* key) const {
  if (!object_->contains(key)) refuse(key, "is missing");
  return (*object_)[key];
}

std::string JsonFields::text(const char* key) const {
  constexpr std::size_t kMostBytes = 20'000;
  if (!needed(key).is_string()) refuse(key, "must be text, in quotes");
  const auto& words = needed(key).get_ref<const std::string&>();
  if (words.size() > kMostBytes) refuse(key, fmt::format("must be at most {} bytes long", kMostBytes));
  return without_controls(words, true);
}

std::string JsonFields::line(const char* key) const { return without_controls(text(key), false); }

const Json& JsonFields::object(const char* key) const {
  if (!needed(key).is_object()) refuse(key, "must be an object, in braces");
  return needed(key);
}

std::vector<double> JsonFields::numbers(const char* key) const {
  const Json& member = needed(key);
  if (member.is_number()) return {member.get<double>()};
  return is_list_of(member, &Json::is_number) ? member.get<std::vector<double>>() : std::vector<double>();
}

std::vector<std::string> JsonFields::lines(const char* key) const {
  std::vector<std::string> lines;
  if (!is_list_of(needed(key), &Json::is_string)) return lines;
  for (const Json& item : needed(key)) lines.push_back(without_controls(item.get<std::string>(), false));
  return lines;
}

bool JsonFields::is_on(const char* key) const {
  if (has(key) && !needed(key).is_boolean()) refuse(key, "must be true or false");
  return has(key) && needed(key).get<bool>();
}

std::vector<JsonFields> JsonFields::list(const char* key, std::size_t most, Keys known,
                                         std::vector<std::string>& notices) const {
  std::vector<JsonFields> objects;
  if (!has(key)) return objects;
  const Json& items = needed(key);
  if (!is_list_of(items, &Json::is_object) || items.size() > most)
    refuse(key, fmt::format("must be a list of at most {} objects, each in braces", most));
  for (const Json& item : items)
    objects.emplace_back(item, fmt::format("{}[{}].", key_of(key), objects.size()), known, notices);
  return objects;
}

std::size_t JsonFields::index_among(const char* key, std::span<const char* const> names) const {
  const std::string word = needed(key).is_string() ? text(key) : "";
  const auto found = std::ranges::find(names, word);
  if (found == names.end()) refuse(key, fmt::format("must be one of {}", fmt::join(names, ", ")));
  return found - names.begin();
}

}  // namespace vantage
