// Every setting of a Scene, with its name, meaning and valid range. The command line, scene files and
// the panels' sliders are all built from this one table.
#pragma once

#include <functional>
#include <span>
#include <stdexcept>
#include <string_view>

#include "scene/setting_value.h"

namespace vantage {

struct Setting {
  enum class Kind { kSwitch, kNumbers, kWholeNumbers, kChoice, kPath };

  std::string group;  ///< Its object in a scene file.
  std::string name;   ///< Its option without the dashes, and with underscores its key in a scene file.
  std::string form;   ///< How it is typed, such as "X,Y,Z". Numbers are counted by their separators.
  std::string help;
  Kind kind = Kind::kNumbers;
  std::vector<Interval> ranges;  ///< Of each number, ends included. The last serves for any more.
  std::span<const char* const> choices;
  bool may_be_unset = false;
  std::function<SettingValue(const Scene&)> get;
  std::function<void(Scene&, const SettingValue&)> put;  ///< Unchecked: use set().

  /// Such as "terrain.cell_size".
  [[nodiscard]] std::string key() const;
  /// Throws InvalidSetting unless the value has this setting's shape and range.
  void set(Scene& scene, SettingValue value) const;
  /// The same from text as typed on a command line.
  void set_from_text(Scene& scene, const std::string& text) const;
};

const std::vector<Setting>& all_settings();
/// The name must exist.
const Setting& setting_named(std::string_view name);

/// what() is the reason, worded to follow the setting's option or key.
class InvalidSetting : public std::invalid_argument {
 public:
  InvalidSetting(std::string_view name, const std::string& reason)
      : std::invalid_argument(reason), setting_(&setting_named(name)) {}
  [[nodiscard]] const Setting& setting() const { return *setting_; }

 private:
  const Setting* setting_;
};

/// Throws InvalidSetting if settings that are each in range do not make sense together.
void validate(const Scene& scene);

/// Numbers separated by commas, or by x as in 1280x720. Empty unless all of the text is finite numbers.
Numbers parse_numbers(std::string_view text);

}  // namespace vantage
