#include "base/tables/cell.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "base/text.h"

namespace vantage {
namespace {

bool means_no_value(std::string_view text) {
  constexpr std::array kWords{"",      "nan",       "-nan",    "na",      "n/a",   "#n/a",    "#nv",
                              "null",  "none",      "nil",     "inf",     "-inf",  "-",       "--",
                              "*",     "?",         ".",       "<na>",    "\\n",   "void",    "—",
                              "–",     "nodata",    "no data", "missing", "#num!", "#div/0!", "#value!",
                              "#ref!", "-nan(ind)", "1.#qnan", "-1.#ind"};
  return text.size() < 10 && std::ranges::count(kWords, lower_case(std::string(text))) > 0;
}

/// Nearly every cell is as plain as "-12.5". This is several times as fast as strtod, and as exact.
std::optional<CellValue> read_plain_cell(std::string_view text, char thousands_mark) {
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(is_negative ? 1 : 0);
  if (text.empty() || text.size() > 15 || text == "." || text == ",") return std::nullopt;
  double digits = 0, divisor = 1;
  char mark = 0;
  for (const char letter : text) {
    if (is_digit(letter)) {
      digits = 10 * digits + (letter - '0');
      divisor *= mark != 0 ? 10 : 1;
    } else if (mark == 0 && (letter == '.' || letter == ',')) {
      mark = letter;
    } else {
      return std::nullopt;
    }
  }
  digits *= is_negative ? -1 : 1;
  if (mark == ',' && divisor == 1) return CellValue{kTextCell};  // That comma separates cells.
  if (divisor != 1000 || text.size() > 7 || text[0] == '0' || text[0] == mark)
    return CellValue{digits / divisor, mark};
  return CellValue{mark == thousands_mark ? digits : digits / divisor, 0, mark};
}

/// In ASCII, with an apostrophe for each space between thousands, and without a unit of metres or degrees.
std::string simplified(std::string_view cell) {
  std::string text(cell);
  // Each is in UTF-8, and then as the Windows code page has it.
  for (const auto& [from, to] : {std::pair{"−", "-"},
                                 {"–", "-"},
                                 {"\x96", "-"},
                                 {"\u00A0", " "},
                                 {"\u202F", " "},
                                 {"\u2009", " "},
                                 {"\xA0", " "},
                                 {"’", "'"},
                                 {"\x92", "'"},
                                 {"°", ""},
                                 {"\xB0", ""},
                                 {"\uFEFF", ""}}) {
    text = with_all_replaced(std::move(text), from, to);
  }
  // East Asian keyboards type wide letters, U+FF01 and on, in the order of ASCII.
  for (std::size_t at = text.find("\xEF\xBC"); at != std::string::npos && at + 2 < text.size();
       at = text.find("\xEF\xBC", at + 1))
    text.replace(at, 3, 1, static_cast<char>(' ' + (text[at + 2] & 0x3F)));
  if (trimmed_cell(text).ends_with('m')) text.resize(text.rfind('m'));
  text = std::string(trimmed_cell(text));
  // Accountants' ways to write a negative number.
  if (text.starts_with('(') && text.ends_with(')')) {
    text.front() = '-';
    text.pop_back();
  }
  if (text.ends_with('-')) std::rotate(text.begin(), text.end() - 1, text.end());
  if (text.starts_with('+')) text.erase(0, 1);
  std::ranges::replace(text, ' ', '\'');
  return text;
}

/// Takes the separators out of such as "5,199,985". False if they are not between groups of digits.
bool ungroup(std::string& text, char separator) {
  for (std::size_t at = text.find(separator); at != std::string::npos; at = text.find(separator, at)) {
    text.erase(at, 1);
    const std::size_t end = std::min(text.find_first_not_of("0123456789", at), text.size());
    const bool is_last = end == text.size() || text[end] != separator;
    if (at == 0 || !is_digit(text[at - 1]) || (end - at != 3 && (is_last || end - at != 2))) return false;
  }
  return true;
}

CellValue read_fancy_cell(std::string text) {
  const auto last = text.find_last_of(".,");
  const auto other_than = [](char mark) { return mark == '.' ? ',' : '.'; };
  char mark = last == std::string::npos ? '\0' : text[last];
  if (mark != 0 && text.find(mark) != last) mark = other_than(mark);  // Only a separator comes twice.
  if (!ungroup(text, '\'') || (mark != 0 && !ungroup(text, other_than(mark))) || text.ends_with(','))
    return {kTextCell};
  std::ranges::replace(text, ',', '.');
  std::ranges::replace(text, 'D', 'E');  // Fortran's exponent.
  char* end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  if (text.empty() || end != text.c_str() + text.size() || text.find_first_of("xX") != std::string::npos)
    return {kTextCell};
  return {std::abs(number) < 1e30 ? number : kBlankCell, mark};  // The largest floats mark no data.
}

}  // namespace

std::string_view trimmed_cell(std::string_view text) {
  const auto is_padding = [](char letter) {
    return !is_digit(letter) &&
           (is_space(letter) || std::string_view("\"'[]{};=\x1A").find(letter) != std::string_view::npos);
  };
  while (!text.empty() && is_padding(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_padding(text.back())) text.remove_suffix(1);
  return text;
}

CellValue read_cell(std::string_view text, char thousands_mark) {
  text = trimmed_cell(text);
  if (const std::optional<CellValue> plain = read_plain_cell(text, thousands_mark)) return *plain;
  if (means_no_value(text)) return {};
  if (text.size() > 400) return {kTextCell};
  const std::string simple = simplified(text);
  if (simple.empty() && !text.ends_with('m')) return {};
  const std::optional<CellValue> plain = read_plain_cell(simple, thousands_mark);
  return plain ? *plain : read_fancy_cell(simple);
}

}  // namespace vantage
