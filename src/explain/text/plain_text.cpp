#include "explain/text/plain_text.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "base/text.h"

namespace vantage {
namespace {

using Respelling = std::pair<std::string_view, std::string_view>;
// clang-format off
constexpr auto kRespellings = std::to_array<Respelling>({
    {"\r\n", "\n"}, {"\r", "\n"},
    // Minus signs and dashes; other commas and spaces; infinity, times and root.
    {"\u2212", "-"}, {"\u2013", "-"}, {"\u2012", "-"}, {"\u2011", "-"}, {"\u2010", "-"}, {"\uFF0D", "-"},
    {"\uFF0C", ", "}, {"\u00A0", " "}, {"\u3000", " "}, {"\uFEFF", ""}, {"\u200B", ""},
    {"\u221E", "inf"}, {"\u00D7", "\\times"}, {"\u221A", "\\sqrt"},
    // LaTeX.
    {"\\\\", ";"}, {"\\cr", ";"}, {"{,}", ","}, {"\\infty", "inf"}, {"\\cdot", "\\times"},
    {"\\dfrac", "\\frac"}, {"\\tfrac", "\\frac"}, {"\\,", " "}, {"\\;", " "}, {"\\!", ""}, {"\\quad", " "},
    {"\\hline", " "}, {"\\left", ""}, {"\\right", ""}, {"\\phantom{-}", ""},
    // HTML.
    {"&amp;", "&"}, {"&nbsp;", " "},
});
// clang-format on

std::optional<Respelling> respelling_at(std::string_view text) {
  for (const Respelling& each : kRespellings) {
    if (text[0] == each.first[0] && text.starts_with(each.first)) return each;
  }
  return std::nullopt;
}

/// The length of the C comment that `text` starts with, or 0. One that holds four numbers does not count,
/// since people paste a program's output into its comments.
std::size_t length_of_comment(std::string_view text) {
  constexpr std::size_t kLongest = 200;
  if (!text.starts_with("//") && !text.starts_with("/*")) return 0;
  const std::string_view start = text.substr(0, kLongest);
  std::string_view comment = start.substr(0, start.find_first_of("\r\n"));
  if (text[1] == '*') {
    if (!has_text(comment.substr(2), "*/")) return 0;
    comment = comment.substr(0, comment.find("*/", 2) + 2);
  }
  int numbers = 0;
  for (std::size_t at = 1; at < comment.size(); ++at)
    numbers += is_digit(comment[at]) && !is_digit(comment[at - 1]) && comment[at - 1] != '.' ? 1 : 0;
  return numbers < 4 && comment.size() < kLongest ? comment.size() : 0;
}

/// The length of a terminal's colour code, or of the height in LaTeX's \\[4pt]. Else 0.
std::size_t length_of_layout(std::string_view text, char before) {
  const std::string_view start = text.substr(0, 16);
  if (text.starts_with("\x1B[")) return start.find('m') + 1;  // npos + 1 is 0.
  const std::size_t end = start.find(']');
  const bool is_height = before == ';' && text.starts_with('[') && end != std::string_view::npos && end > 2 &&
                         is_letter(text[end - 1]) && is_letter(text[end - 2]);
  return is_height ? end + 1 : 0;
}

}  // namespace

std::string plain_text(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::optional<Respelling> known = respelling_at(text);
    std::size_t used = length_of_layout(text, plain.empty() ? ' ' : plain.back());
    if (known) {
      plain += known->second;
      used = known->first.size();
    } else if (text[0] == '\xE2') {  // U+2000 to U+2FFF: spaces, arrows, tall brackets and box lines.
      plain += ' ';
      used = std::min<std::size_t>(3, text.size());
    } else if (used == 0) {
      plain += text[0];
      used = 1;
    }
    text.remove_prefix(used);
  }
  return plain;
}

std::string without_code_marks(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    std::size_t used = length_of_comment(text);
    for (const std::string_view cast : {"(float)", "(double)", "(GLfloat)"})
      used += text.starts_with(cast) ? cast.size() : 0;
    // A type's numbers, as in vec<4,float,0>.
    if (text.front() == '<' && (plain.ends_with("vec") || plain.ends_with("mat")))
      used = text.substr(0, 60).find('>') + 1;
    if (used == 0) plain += text[0];
    text.remove_prefix(std::max<std::size_t>(used, 1));
  }
  return plain;
}

}  // namespace vantage
