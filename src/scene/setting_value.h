// A scene's fields in one common form, which the command line and JSON both convert to and from.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "scene/paths.h"
#include "scene/scene.h"

namespace vantage {

using Numbers = std::vector<double>;
/// Unset, a switch, one or more numbers, or a word or path.
using SettingValue = std::variant<std::monostate, bool, Numbers, std::string>;

inline SettingValue value_of(bool field) { return field; }
inline SettingValue value_of(double field) { return Numbers{field}; }
template <int Length, class T>
SettingValue value_of(const glm::vec<Length, T>& field) {
  Numbers numbers;
  for (int each = 0; each < Length; ++each) numbers.push_back(field[each]);
  return numbers;
}
inline SettingValue value_of(const Interval& field) { return Numbers{field.low, field.high}; }
inline SettingValue value_of(const DepthRange& field) { return Numbers{field.from, field.to}; }
inline SettingValue value_of(const Sun& field) { return Numbers{field.azimuth, field.elevation}; }
inline SettingValue value_of(const Viewport& field) {
  return value_of(glm::ivec4(field.x, field.y, field.width, field.height));
}
inline SettingValue value_of(const std::filesystem::path& field) {
  return field.empty() ? SettingValue() : to_utf8(field);
}
template <class T>
SettingValue value_of(const std::optional<T>& field) {
  return field ? value_of(*field) : SettingValue();
}

// These require a value of the field's own shape.

inline void assign(bool& field, const SettingValue& value) { field = std::get<bool>(value); }
inline void assign(double& field, const SettingValue& value) { field = std::get<Numbers>(value).at(0); }
template <int Length, class T>
void assign(glm::vec<Length, T>& field, const SettingValue& value) {
  for (int each = 0; each < Length; ++each) field[each] = static_cast<T>(std::get<Numbers>(value).at(each));
}
template <class Pair>
requires std::same_as<Pair, Interval> || std::same_as<Pair, DepthRange> || std::same_as<Pair, Sun>
void assign(Pair& field, const SettingValue& value) {
  field = {std::get<Numbers>(value).at(0), std::get<Numbers>(value).at(1)};
}
inline void assign(Viewport& field, const SettingValue& value) {
  glm::ivec4 numbers;
  assign(numbers, value);
  field = {numbers.x, numbers.y, numbers.z, numbers.w};
}
inline void assign(std::filesystem::path& field, const SettingValue& value) {
  field = std::holds_alternative<std::monostate>(value) ? "" : from_utf8(std::get<std::string>(value));
}
template <class T>
void assign(std::optional<T>& field, const SettingValue& value) {
  field.reset();
  if (!std::holds_alternative<std::monostate>(value)) assign(field.emplace(), value);
}

}  // namespace vantage
