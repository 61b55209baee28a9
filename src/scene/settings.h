// Every setting of a Scene, with its name, meaning, type and range. The command line, scene files and
// lessons are read through this table, and what the panels change is checked against it.
//
//     Scene scene;
//     setting_named("fov").set_from_text(scene, "70");  // Throws InvalidSetting for "700" or "wide".
//     validate(scene);                                  // Throws if settings contradict each other.
#pragma once

#include <functional>
#include <span>
#include <stdexcept>
#include <string_view>

#include "scene/ranges.h"
#include "scene/setting_value.h"

namespace vantage {

struct SwitchType {};
struct PathType {};
struct PathListType {};
struct NameType {};
struct LinesType {};
struct ChoiceType {
  std::span<const char* const> names;
};
struct NumbersType {
  std::vector<Range> ranges;  ///< One for each number.
  bool are_whole = false;
  bool one_serves_for_all = false;  ///< A single number may be given, and is repeated.
  bool is_place = false;            ///< Its text may be in any of the forms that people write.
  const char* unset_word = "auto";  ///< What to type to unset it, if it may be unset.
};

struct Setting {
  std::string group;  ///< Its object in a scene file.
  std::string name;   ///< Its option without the dashes, and with underscores its key in a scene file.
  std::string form;   ///< How the help shows its value, such as "X,Y,Z".
  std::string help;
  std::variant<SwitchType, PathType, PathListType, NameType, ChoiceType, NumbersType, LinesType> type;
  bool may_be_unset = false;
  std::function<SettingValue(const Scene&)> get;
  std::function<void(Scene&, const SettingValue&)> put;  ///< Unchecked: use set().

  template <class Type>
  [[nodiscard]] bool is() const {
    return std::holds_alternative<Type>(type);
  }
  /// Such as "terrain.cell_size".
  [[nodiscard]] std::string key() const;
  /// Throws InvalidSetting unless the value has this setting's type and range.
  void set(Scene& scene, SettingValue value) const;
  /// The same from text as typed on a command line.
  void set_from_text(Scene& scene, const std::string& text) const;
};

const std::vector<Setting>& all_settings();
/// Throws std::logic_error if there is none.
const Setting& setting_named(std::string_view name);

/// what() is the reason, worded to follow the setting's option or key.
class InvalidSetting : public std::invalid_argument {
 public:
  InvalidSetting(std::string_view name, const std::string& reason)
      : std::invalid_argument(reason), setting_(&setting_named(name)) {}
  [[nodiscard]] const Setting& setting() const { return *setting_; }
  /// The reason after the setting's key in quotes, as an error in a file is worded.
  [[nodiscard]] std::string with_key() const;

 private:
  const Setting* setting_;
};

/// Throws InvalidSetting if settings that are each in range do not make sense together.
void validate(const Scene& scene);
/// The same for a scene that was edited directly. It also checks the range of each setting that changed.
void validate_edit(const Scene& before, const Scene& after);

/// Numbers separated by commas, or by x as in 1280x720. Empty unless all of the text is finite numbers.
Numbers parse_numbers(std::string_view text);

}  // namespace vantage
