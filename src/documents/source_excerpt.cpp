#include "documents/source_excerpt.h"

#include <cctype>

#include "base/embedded.h"

namespace vantage {
namespace {

/// A definition starts in the first column with its return type, which a call or a comment does not.
bool starts_definition(std::string_view line, const std::string& opening) {
  const std::size_t at = line.find(opening);
  return at != std::string_view::npos && at > 0 && std::isalpha(static_cast<unsigned char>(line[0])) != 0 &&
         (line[at - 1] == ' ' || line[at - 1] == ':') && line.find('(') > at && !line.ends_with(';');
}

}  // namespace

std::string_view definition_in(std::string_view source, std::string_view function) {
  const std::string opening =
      std::string(function) + (function.find('(') == std::string_view::npos ? "(" : "");
  for (std::size_t start = 0; start < source.size();) {
    const std::string_view line = source.substr(start, source.find_first_of("\r\n", start) - start);
    if (starts_definition(line, opening)) {
      if (line.ends_with('}')) return line;
      const std::size_t end = source.find("\n}", start);
      return end == std::string_view::npos ? "" : source.substr(start, end + 2 - start);
    }
    start += line.size() + 1;
  }
  return "";
}

std::string embedded_definition(std::string_view file, std::string_view function) {
  const auto found = embedded_files().find(file);
  const bool is_source =
      file.starts_with("src/") || file.starts_with("examples/") || file.starts_with("shaders/");
  if (found == embedded_files().end() || !is_source) return "";
  std::string lines(definition_in(found->second, function));
  std::erase(lines, '\r');
  return lines;
}

}  // namespace vantage
