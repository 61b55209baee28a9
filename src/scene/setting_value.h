// A scene's fields in one common form, which the command line and JSON both convert to and from.
#pragma once

#include <string>
#include <tuple>
#include <variant>
#include <vector>

#include "base/paths.h"
#include "scene/scene.h"

namespace vantage {

using Numbers = std::vector<double>;
using Names = std::vector<std::string>;
using MarkedLines = std::vector<MarkedLine>;
/// Unset, a switch, one or more numbers, a word or path, a list of paths, or marked lines.
using SettingValue = std::variant<std::monostate, bool, Numbers, std::string, Names, MarkedLines>;

// The numbers that each type of field is made of, in the order in which users write them.
inline auto numbers_in(double& field) { return std::tie(field); }
inline auto numbers_in(Int2& field) { return std::tie(field.x, field.y); }
inline auto numbers_in(Vec2& field) { return std::tie(field.x, field.y); }
inline auto numbers_in(Vec3& field) { return std::tie(field.x, field.y, field.z); }
inline auto numbers_in(LatLon& field) { return std::tie(field.latitude, field.longitude); }
inline auto numbers_in(Interval& field) { return std::tie(field.low, field.high); }
inline auto numbers_in(DepthRange& field) { return std::tie(field.from, field.to); }
inline auto numbers_in(Sun& field) { return std::tie(field.azimuth, field.elevation); }
inline auto numbers_in(ObserverPose& field) { return std::tie(field.turn, field.pitch, field.zoom); }
inline auto numbers_in(Bounds& field) { return std::tie(field.left, field.right, field.bottom, field.top); }
inline auto numbers_in(YourWorld& field) {
  return std::tie(field.origin.x, field.origin.y, field.origin.z, field.metres);
}
inline auto numbers_in(Viewport& field) { return std::tie(field.x, field.y, field.width, field.height); }

template <class T>
concept MadeOfNumbers = requires(T& field) {
  numbers_in(field);
};

inline SettingValue value_of(bool field) { return field; }
template <MadeOfNumbers T>
SettingValue value_of(T field) {
  return std::apply([](auto... each) { return Numbers{static_cast<double>(each)...}; }, numbers_in(field));
}
inline SettingValue value_of(const std::filesystem::path& field) {
  return field.empty() ? SettingValue() : to_utf8(field);
}
inline SettingValue value_of(const FileList& field) {
  Names names;
  for (const std::filesystem::path& path : field) names.push_back(to_utf8(path));
  return names;
}
inline SettingValue value_of(const MarkedLines& field) { return field; }
inline SettingValue value_of(const std::string& field) { return field.empty() ? SettingValue() : field; }
inline SettingValue value_of(const MatrixText& field) { return value_of(field.string()); }
template <class T>
SettingValue value_of(const std::optional<T>& field) {
  return field ? value_of(*field) : SettingValue();
}

// These throw unless the value has the field's own shape.

inline void assign(bool& field, const SettingValue& value) { field = std::get<bool>(value); }
template <MadeOfNumbers T>
void assign(T& field, const SettingValue& value) {
  std::size_t next = 0;
  const auto take = [&]<class Number>(Number& number) {
    number = static_cast<Number>(std::get<Numbers>(value).at(next++));
  };
  std::apply([&](auto&... each) { (take(each), ...); }, numbers_in(field));
}
inline void assign(std::filesystem::path& field, const SettingValue& value) {
  field = std::holds_alternative<std::monostate>(value) ? "" : from_utf8(std::get<std::string>(value));
}
inline void assign(FileList& field, const SettingValue& value) {
  field.clear();
  if (std::holds_alternative<std::monostate>(value)) return;
  for (const std::string& name : std::get<Names>(value)) field.push_back(from_utf8(name));
}
inline void assign(MarkedLines& field, const SettingValue& value) {
  field = std::holds_alternative<std::monostate>(value) ? MarkedLines() : std::get<MarkedLines>(value);
}
inline void assign(std::string& field, const SettingValue& value) {
  field = std::holds_alternative<std::monostate>(value) ? "" : std::get<std::string>(value);
}
inline void assign(MatrixText& field, const SettingValue& value) {
  std::string text;
  assign(text, value);
  field = MatrixText(std::move(text));
}
template <class T>
void assign(std::optional<T>& field, const SettingValue& value) {
  field.reset();
  if (!std::holds_alternative<std::monostate>(value)) assign(field.emplace(), value);
}

}  // namespace vantage
