// The members of a JSON object, each taken as the type that it must have.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/json.h"

namespace vantage {

std::string unknown_key_notice(std::string_view key);

/// A member that is missing or wrong throws a FormatError that names its key.
class JsonFields {
 public:
  using Keys = std::initializer_list<std::string_view>;

  /// `prefix` is the way to the object, such as "parts[2].". A key that is not `known` adds a notice.
  JsonFields(const Json& object, std::string prefix, Keys known, std::vector<std::string>& notices);

  [[nodiscard]] bool has(const char* key) const {
    return object_->contains(key) && !(*object_)[key].is_null();
  }
  [[nodiscard]] std::string key_of(const char* key) const { return prefix_ + key; }
  [[noreturn]] void refuse(const char* key, std::string_view reason) const;

  /// Control characters but the line feed become spaces.
  [[nodiscard]] std::string text(const char* key) const;
  /// That one too.
  [[nodiscard]] std::string line(const char* key) const;
  [[nodiscard]] const Json& object(const char* key) const;
  /// These two are empty if it is anything else.
  [[nodiscard]] std::vector<double> numbers(const char* key) const;
  [[nodiscard]] std::vector<std::string> lines(const char* key) const;

  // The rest may be left out.
  [[nodiscard]] bool is_on(const char* key) const;
  [[nodiscard]] std::vector<JsonFields> list(const char* key, std::size_t most, Keys known,
                                             std::vector<std::string>& notices) const;
  /// `names` are in the order of the enum.
  template <class Enum>
  [[nodiscard]] std::optional<Enum> choice(const char* key, std::span<const char* const> names) const {
    return has(key) ? std::optional(static_cast<Enum>(index_among(key, names))) : std::nullopt;
  }

 private:
  [[nodiscard]] const Json& needed(const char* key) const;
  [[nodiscard]] std::size_t index_among(const char* key, std::span<const char* const> names) const;

  const Json* object_;
  std::string prefix_;
};

}  // namespace vantage
