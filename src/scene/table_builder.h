// How a row of settings_table.cpp becomes a Setting.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "scene/settings.h"

namespace vantage {

/// Plain pointers, so that fields of one type share their code. A type for each field is slow to compile.
template <class T>
struct SceneField {
  const T& (*to_read)(const Scene&);
  T& (*to_write)(Scene&);

  const T& operator()(const Scene& scene) const { return to_read(scene); }
  T& operator()(Scene& scene) const { return to_write(scene); }
};

/// Names a field of a Scene, for reading and for writing.
// clang-format off
#define FIELD(path)                                                                           \
  (SceneField<decltype(Scene().path)>{[](const Scene& scene) -> auto& { return scene.path; }, \
                                      [](Scene& scene) -> auto& { return scene.path; }})
// clang-format on

template <class T>
struct Unwrapped {
  using Type = T;
  static constexpr bool kIsOptional = false;
};
template <class T>
struct Unwrapped<std::optional<T>> {
  using Type = T;
  static constexpr bool kIsOptional = true;
};

/// The C++ type of a FIELD, without the std::optional that may be round it.
template <class Field>
using FieldOf = Unwrapped<std::remove_cvref_t<std::invoke_result_t<Field, Scene&>>>;

/// Each function adds a row. A field of the wrong type, or a wrong count of ranges, does not compile.
class TableBuilder {
 public:
  std::string group;
  std::vector<Setting> settings;

  /// The field's type says how many numbers there are, and whether they are whole. Give a range for each
  /// number, or one for them all.
  template <class Field, std::same_as<Range>... Ranges>
  NumbersType& numbers(const char* name, const char* form, Field field, const char* help, Ranges... given) {
    using Parts = decltype(numbers_in(std::declval<typename FieldOf<Field>::Type&>()));
    constexpr std::size_t kCount = std::tuple_size_v<Parts>;
    static_assert(sizeof...(given) == 1 || sizeof...(given) == kCount,
                  "give one range, or one for each number");
    NumbersType type{.ranges = {given...}, .are_whole = std::same_as<std::tuple_element_t<0, Parts>, int&>};
    type.ranges.resize(kCount, Range(type.ranges.front()));
    return std::get<NumbersType>(add(name, form, field, help, type).type);
  }

  /// A switch that is on by default is turned off by --no-NAME.
  template <class Field>
  void toggle(const char* name, Field field, const char* help) {
    static_assert(std::same_as<typename FieldOf<Field>::Type, bool>);
    add(name, "", field, help, SwitchType{});
  }

  template <class Field>
  void path(const char* name, const char* form, Field field, const char* help) {
    static_assert(std::same_as<typename FieldOf<Field>::Type, std::filesystem::path>);
    add(name, form, field, help, PathType{}).may_be_unset = true;
  }

  template <class Field>
  void paths(const char* name, const char* form, Field field, const char* help) {
    static_assert(std::same_as<typename FieldOf<Field>::Type, FileList>);
    add(name, form, field, help, PathListType{}).may_be_unset = true;
  }

  template <class Field>
  void text(const char* name, const char* form, Field field, const char* help) {
    using Type = typename FieldOf<Field>::Type;
    static_assert(std::same_as<Type, std::string> || std::same_as<Type, MatrixText>);
    add(name, form, field, help, NameType{}).may_be_unset = true;
  }

  template <class Field>
  void lines(const char* name, const char* form, Field field, const char* help) {
    static_assert(std::same_as<typename FieldOf<Field>::Type, MarkedLines>);
    add(name, form, field, help, LinesType{}).may_be_unset = true;
  }

  /// `names` are in the order of the field's enum.
  template <class Field>
  void choice(const char* name, std::span<const char* const> names, Field field, const char* help) {
    using Enum = typename FieldOf<Field>::Type;
    static_assert(std::is_enum_v<Enum>);
    const auto get = [=](const Scene& scene) {
      const std::optional<Enum> chosen = field(scene);
      return chosen ? SettingValue(std::string(names[static_cast<std::size_t>(*chosen)])) : SettingValue();
    };
    const auto put = [=](Scene& scene, const SettingValue& value) {
      field(scene) = {};
      if (const auto* word = std::get_if<std::string>(&value)) {
        field(scene) = static_cast<Enum>(std::ranges::find(names, *word) - names.begin());
      }
    };
    settings.push_back({group, name, fmt::format("{}", fmt::join(names, "|")), help, ChoiceType{names},
                        FieldOf<Field>::kIsOptional, get, put});
  }

 private:
  template <class Field, class Type>
  Setting& add(const char* name, const char* form, Field field, const char* help, const Type& type) {
    const auto get = [field](const Scene& scene) { return value_of(field(scene)); };
    const auto put = [field](Scene& scene, const SettingValue& value) { assign(field(scene), value); };
    settings.push_back({group, name, form, help, type, FieldOf<Field>::kIsOptional, get, put});
    return settings.back();
  }
};

}  // namespace vantage
