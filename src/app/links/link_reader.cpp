#include "app/links/link_reader.h"

#include <fmt/format.h>

#include "app/lesson_options.h"
#include "app/setup.h"
#include "base/text.h"
#include "documents/lesson_files.h"

namespace vantage {
namespace {

/// The options that are not settings, and that a link may hold.
constexpr std::array kLinkOptions{"lesson",  "part",     "tour",       "turntable",
                                  "seconds", "ui-scale", "render-path"};

// In a link, an option has no dashes before its name.
std::string fault_of(const UsageError& error) { return with_all_replaced(error.what(), "--", ""); }
std::string fault_of(const InvalidSetting& error) { return error.setting().name + " " + error.what(); }

/// Names get copied from a command line, from a scene's keys, and from HTML, where & is written &amp;.
QueryField tidied(QueryField field) {
  std::string& name = field.name;
  name = with_all_replaced(lower_case(name), "_", "-");
  for (const std::string_view start : {"amp;", "--"}) {
    if (name.starts_with(start)) name.erase(0, start.size());
  }
  return field;
}

/// A switch is on if it stands alone.
bool is_on(const QueryField& field) {
  const std::string word = lower_case(field.value.value_or(""));
  if (word.empty() || word == "true" || word == "1") return true;
  if (word == "false" || word == "0") return false;
  throw UsageError(fmt::format("{} must stand alone, or be true or false", field.name));
}

/// Empty if it asks for nothing.
std::optional<std::string> argument_for(const QueryField& field) {
  if (field.name == "tour" || field.name == "turntable")
    return is_on(field) ? std::optional("--" + field.name) : std::nullopt;
  const std::string value = field.value.value_or("");
  if (field.name == "lesson" && find_lesson(value) == nullptr)
    throw UsageError(fmt::format("lesson must be one of {}", names_in(Course(all_lessons()))));
  if (value.empty()) throw UsageError(fmt::format("{} needs a value", field.name));
  return fmt::format("--{}={}", field.name, value);
}

void give_setting(Options& options, const QueryField& field) {
  for (const Setting& setting : all_settings()) {
    const bool is_negated = setting.is<SwitchType>() && field.name == "no-" + setting.name;
    if (field.name != setting.name && !is_negated) continue;
    if (!travels_in_links(setting)) break;
    if (!setting.is<SwitchType>()) return options.give(setting, field.value.value_or(""));
    options.overrides.emplace_back(&setting, is_on(field) != is_negated);
    return;
  }
  constexpr std::size_t kLongestName = 40;
  throw UsageError(fmt::format("\"{}\" is not an option that a link can give",
                               on_one_line(field.name.substr(0, kLongestName))));
}

/// Settings that are each right may not make sense together. The one that is blamed goes, or else the last.
Scene scene_without_conflicts(Options& options, std::vector<std::string>& faults) {
  const SceneFile opened{builtin_scene()};
  while (true) {
    try {
      return scene_from(options, opened);
    } catch (const InvalidSetting& error) {
      if (options.overrides.empty()) throw;
      faults.push_back(fault_of(error));
      const auto is_blamed = [&](const auto& given) { return given.first == &error.setting(); };
      if (std::erase_if(options.overrides, is_blamed) == 0) options.overrides.pop_back();
    } catch (const UsageError& error) {
      if (std::exchange(options.lesson_part, 1) == 1) throw;
      faults.push_back(fault_of(error));
    }
  }
}

}  // namespace

bool travels_in_links(const Setting& setting) {
  return !setting.is<PathType>() && !setting.is<PathListType>() && setting.name != "size";
}

OpenedLink open_link(const QueryFields& fields) {
  OpenedLink link;
  std::map<std::string, std::string> arguments;  // By name, so the last of each counts.
  Options settings;
  for (const QueryField& written : fields) {
    const QueryField field = tidied(written);
    try {
      if (std::ranges::count(kLinkOptions, field.name) == 0) {
        give_setting(settings, field);
      } else if (const auto argument = argument_for(field); argument && parse_options({*argument})) {
        arguments[field.name] = *argument;
      }
    } catch (const InvalidSetting& error) {
      link.faults.push_back(fault_of(error));
    } catch (const UsageError& error) {
      link.faults.push_back(fault_of(error));
    }
  }
  if (arguments.contains("turntable")) arguments.erase("tour");
  std::vector<std::string> accepted;
  accepted.reserve(arguments.size());
  for (const auto& [name, argument] : arguments) accepted.push_back(argument);
  link.options = parse_options(accepted).value();
  link.options.overrides = std::move(settings.overrides);
  link.scene = scene_without_conflicts(link.options, link.faults);
  return link;
}

}  // namespace vantage
