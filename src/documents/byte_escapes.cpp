#include "documents/byte_escapes.h"

#include "base/json.h"

namespace vantage {
namespace {

/// Of the character that starts the text, or 0 if that is not valid UTF-8.
std::size_t length_of_character(std::string_view text) {
  const auto first = static_cast<unsigned char>(text.front());
  const std::size_t length = first < 0x80 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
  const Json character = std::string(text.substr(0, length));
  const bool is_valid = character.dump(-1, ' ', false, Json::error_handler_t::ignore) ==
                        character.dump(-1, ' ', false, Json::error_handler_t::replace);
  return is_valid ? length : 0;
}

}  // namespace

// In UTF-8, U+EF80 to U+EFFF are EE BE 80 to EE BF BF.
std::string with_bytes_escaped(std::string_view name) {
  std::string text;
  while (!name.empty()) {
    const std::size_t length = length_of_character(name);
    const auto byte = static_cast<unsigned char>(name.front());
    text += length > 0
                ? std::string(name.substr(0, length))
                : std::string{'\xEE', byte < 0xC0 ? '\xBE' : '\xBF', static_cast<char>(0x80 | (byte & 0x3F))};
    name.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

std::string with_bytes_restored(std::string_view name) {
  std::string bytes;
  while (!name.empty()) {
    const bool is_escape = name.size() >= 3 && (name.starts_with("\xEE\xBE") || name.starts_with("\xEE\xBF"));
    bytes += is_escape ? static_cast<char>(name[2] | (name[1] == '\xBF' ? 0x40 : 0)) : name.front();
    name.remove_prefix(is_escape ? 3 : 1);
  }
  return bytes;
}

}  // namespace vantage
