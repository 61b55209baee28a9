#include "app/links/query.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "base/text.h"

namespace vantage {
namespace {

std::string percent_decoded(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    unsigned char byte = 0;
    const bool is_escape = text.front() == '%' && text.size() >= 3 &&
                           std::from_chars(text.data() + 1, text.data() + 3, byte, 16).ptr == text.data() + 3;
    bytes += is_escape ? static_cast<char>(byte) : text.front() == '+' ? ' ' : text.front();
    text.remove_prefix(is_escape ? 3 : 1);
  }
  return bytes;
}

/// Commas stay, so that a list of numbers can be read.
std::string percent_encoded(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) {
    const bool is_letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
    const bool is_plain = is_letter || is_digit(byte) || has_any_of({&byte, 1}, "-._,/");
    text += is_plain ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  }
  return text;
}

}  // namespace

QueryFields parse_query(std::string_view text) {
  QueryFields fields;
  while (!text.empty()) {
    const std::string_view field = text.substr(0, text.find('&'));
    text.remove_prefix(std::min(field.size() + 1, text.size()));
    if (field.empty()) continue;
    const std::size_t equals = field.find('=');
    fields.push_back({percent_decoded(field.substr(0, equals))});
    if (equals != std::string_view::npos) fields.back().value = percent_decoded(field.substr(equals + 1));
  }
  return fields;
}

std::string print_query(const QueryFields& fields) {
  std::string text;
  for (const auto& [name, value] : fields)
    text += (text.empty() ? "" : "&") + percent_encoded(name) + (value ? "=" + percent_encoded(*value) : "");
  return text;
}

}  // namespace vantage
