// The kinds of value that an option can take. Each function adds an option to CLI11, with its check.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>

#include "app/options.h"

namespace vantage {

inline CLI::Option* add_text(CLI::App& app, const std::string& name, const std::string& form,
                             const std::string& help, const std::function<void(const std::string&)>& take) {
  return app.add_option_function<std::string>(name, take, help)
      ->type_name(form)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

inline CLI::Option* add_path(CLI::App& app, const char* name, const char* form, const char* help,
                             std::filesystem::path& path) {
  return add_text(app, name, form, help, [name, &path](const std::string& text) {
    if (text.empty()) throw UsageError(fmt::format("{} must be a file's name, and is empty", name));
    path = from_utf8(text);
  });
}

template <class T>
CLI::Option* add_number(CLI::App& app, const char* name, const char* form, const char* help, Interval range,
                        T& value) {
  return add_text(app, name, form, help, [=, &value](const std::string& text) {
    const Numbers parsed = parse_numbers(text);
    if (parsed.size() != 1 || !range.contains(parsed[0]) ||
        (std::is_integral_v<T> && parsed[0] != std::floor(parsed[0]))) {
      throw UsageError(fmt::format("{} must be a {}number from {} to {}", name,
                                   std::is_integral_v<T> ? "whole " : "", range.low, range.high));
    }
    value = static_cast<T>(parsed[0]);
  });
}

template <int Length>
CLI::Option* add_point(CLI::App& app, const char* name, const char* form, const char* help,
                       std::optional<glm::vec<Length, double>>& point) {
  return add_text(app, name, form, help, [=, &point](const std::string& text) {
    const Numbers parsed = parse_numbers(text);
    if (parsed.size() != Length)
      throw UsageError(fmt::format("{} must be {} numbers, {}", name, Length, form));
    assign(point, parsed);
  });
}

/// `names` are in the order of the enum.
template <class Enum, class Field>
void add_choice(CLI::App& app, const char* name, std::span<const char* const> names, const char* help,
                Field& value) {
  add_text(app, name, fmt::format("{}", fmt::join(names, "|")), help, [=, &value](const std::string& text) {
    const auto chosen = std::ranges::find(names, text);
    if (chosen == names.end())
      throw UsageError(fmt::format("{} must be one of {}", name, fmt::join(names, ", ")));
    value = static_cast<Enum>(chosen - names.begin());
  });
}

}  // namespace vantage
