#include "documents/source_excerpt.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <sstream>

#include "base/embedded.h"
#include "base/text.h"

namespace vantage {
namespace {

/// A definition starts in the first column with its return type, which a call or a comment does not.
bool starts_definition(std::string_view line, const std::string& opening) {
  const std::size_t at = line.find(opening);
  return at != std::string_view::npos && at > 0 && std::isalpha(static_cast<unsigned char>(line[0])) != 0 &&
         (line[at - 1] == ' ' || line[at - 1] == ':') && line.find('(') > at && !line.ends_with(';');
}

std::size_t indent_of(const std::string& line) { return line.find_first_not_of(' '); }

/// Before a definition's name there are only words, such as its type or "def". A call has a sign, or a
/// keyword.
bool opens_function(const std::string& line, const std::string& opening) {
  const std::size_t at = line.find(opening);
  if (at == std::string::npos || (at > 0 && !has_any_of(" :*&", line.substr(at - 1, 1)))) return false;
  const std::string before = line.substr(0, at);
  const std::vector<std::string> words = words_in(before);
  const std::string code = line.substr(0, line.find_last_not_of(' ', line.find("//") - 1) + 1);
  if (words.empty()) return code.ends_with('{') && indent_of(line) == at;  // A method, in JavaScript.
  constexpr std::array kKeywords{"return", "if", "elif", "else", "while", "for", "await", "assert", "with"};
  return !has_any_of(before, "=(.,#/\"+-") && !code.ends_with(';') &&
         std::ranges::count(kKeywords, words[0]) == 0 && line[indent_of(line)] != '*';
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

std::string definition_by_indent(const std::string& source, const std::string& function) {
  const std::string opening = function + (has_text(function, "(") ? "" : "(");
  std::istringstream lines(with_all_replaced(with_all_replaced(source, "\r\n", "\n"), "\t", "    "));
  std::string line;
  while (std::getline(lines, line) && !opens_function(line, opening)) {
  }
  if (!lines) return "";
  const std::size_t indent = indent_of(line);
  std::string excerpt = on_one_line(line.substr(indent));
  while (std::getline(lines, line)) {
    const bool is_inside = indent_of(line) > indent;  // A blank line too.
    const char first = is_inside ? ' ' : line[indent_of(line)];
    const bool is_directive =
        first == '#' && has_text(excerpt.substr(0, excerpt.find('\n', excerpt.find('\n') + 1)), "{");
    if (!is_inside && !is_directive && !has_any_of("{})", {&first, 1})) break;
    excerpt += '\n' + on_one_line(line.substr(std::min({indent, indent_of(line), line.size()})));
    if (first == '}') break;
  }
  return excerpt.substr(0, excerpt.find_last_not_of(" \n") + 1);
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
