#include "documents/json_fields.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace vantage {
namespace {

std::string without_controls(std::string words, bool keeps_line_feeds) {
  std::erase(words, '\r');
  std::ranges::replace_if(
      words, [=](unsigned char letter) { return letter < ' ' && !(keeps_line_feeds && letter == '\n'); },
      ' ');
  return words;
}

}  // namespace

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

Numbers JsonFields::numbers(const char* key) const {
  const SettingValue value = value_from_json(needed(key));
  return std::holds_alternative<Numbers>(value) ? std::get<Numbers>(value) : Numbers{};
}

Names JsonFields::lines(const char* key) const {
  const SettingValue value = value_from_json(needed(key));
  Names names = std::holds_alternative<Names>(value) ? std::get<Names>(value) : Names{};
  for (std::string& name : names) name = without_controls(name, false);
  return names;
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
  if (!items.is_array() || items.size() > most ||
      !std::all_of(items.begin(), items.end(), [](const Json& item) { return item.is_object(); }))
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
