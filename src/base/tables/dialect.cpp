#include "base/tables/dialect.h"

#include <algorithm>
#include <map>

#include "base/tables/cell.h"
#include "base/text.h"

namespace vantage {
namespace {

bool ends_line(char letter) { return letter == '\n' || letter == '\r'; }

/// Where a cell's quotes close, if it starts with one. Otherwise its start. A doubled quote is a letter.
std::size_t past_quotes(std::string_view text, std::size_t start, char separator) {
  constexpr std::size_t kLongest = 2000;  // A stray quote must not swallow the table.
  const std::size_t open = text.substr(0, start + 16).find_first_not_of(' ', start);
  if (open == std::string_view::npos || text[open] != '"') return start;
  text = text.substr(0, open + kLongest);
  std::size_t close = text.find('"', open + 1);
  while (close != std::string_view::npos && text.substr(close).starts_with("\"\""))
    close = text.find('"', close + 2);
  if (close == std::string_view::npos) return start;
  const char next = close + 1 < text.size() ? text[close + 1] : separator;
  return next == separator || next == ' ' || next == '\t' || ends_line(next) ? close + 1 : start;
}

/// Whole lines from all through the text, or the starts of long ones.
std::vector<std::string_view> some_lines(std::string_view text) {
  constexpr std::size_t kCount = 300, kLongest = 3000;
  std::vector<std::string_view> lines;
  for (std::size_t at = 0; at < text.size(); at = text.find_first_not_of("\r\n", at)) {
    const auto line_end = [&](std::size_t from) {
      return std::find_if(text.begin() + std::min(from, text.size()), text.end(), ends_line) - text.begin();
    };
    std::string_view line = text.substr(at, line_end(at) - at);
    if (line.size() > kLongest) line = line.substr(0, line.find_last_of(" \t;|,", kLongest));
    lines.push_back(line.substr(0, kLongest));
    at = line_end(at + lines.size() % 2 * text.size() / kCount);  // In pairs: a row may take two lines.
  }
  return lines;
}

std::size_t digits_in_numbers(const std::vector<std::string_view>& lines, const Dialect& dialect) {
  std::size_t digits = 0;
  std::vector<std::string_view> cells;
  for (std::string_view line : lines) {
    take_row(line, dialect, cells);
    std::erase_if(cells, [](std::string_view cell) { return !is_number(read_cell(cell).value); });
    for (std::size_t each = 0; cells.size() > 1 && each < cells.size(); ++each)
      digits += std::ranges::count_if(cells[each], is_digit);
  }
  return digits;
}

/// Decides what "1,234" and "1.234" mean, by the other numbers.
void settle_marks(const std::vector<std::string_view>& lines, Dialect& dialect) {
  struct Column {
    bool has_doubtful = false, has_hundreds = false;
  };
  std::map<std::size_t, Column> columns;
  std::map<char, int> decimal, doubtful;
  bool could_be_heights = true;  // As thousands, they would all be under 10,000.
  std::vector<std::string_view> cells;
  for (std::string_view line : lines) {
    take_row(line, dialect, cells);
    for (std::size_t each = 0; each < cells.size(); ++each) {
      const CellValue cell = read_cell(cells[each]);
      ++decimal[cell.decimal_mark];
      ++doubtful[cell.doubtful_mark];
      columns[each].has_doubtful |= cell.doubtful_mark != 0;
      columns[each].has_hundreds |=
          cell.doubtful_mark == 0 && std::abs(cell.value) >= 100 && std::abs(cell.value) < 1000;
      could_be_heights &= cell.doubtful_mark == 0 || std::abs(cell.value) < 10;
    }
  }
  const char mark = doubtful[','] > doubtful['.'] ? ',' : '.';
  const char other = mark == ',' ? '.' : ',';
  if (doubtful[mark] == 0 || decimal[mark] > decimal[other]) return;
  // One column does not hold both 987 and 1.234, if that is less than two.
  const bool goes_on_from_hundreds = std::ranges::any_of(
      columns, [](const auto& column) { return column.second.has_doubtful && column.second.has_hundreds; });
  const bool is_plain = decimal[other] > 0 || (could_be_heights && goes_on_from_hundreds);
  dialect.is_doubtful = !is_plain && mark == ',' && could_be_heights;
  if (is_plain || (dialect.is_doubtful && dialect.separator != ';')) dialect.thousands_mark = mark;
}

}  // namespace

void take_row(std::string_view& text, const Dialect& dialect, std::vector<std::string_view>& cells) {
  const bool by_spaces = dialect.separator == ' ';
  const auto separates = [&](std::size_t at) {
    return at < text.size() && (text[at] == dialect.separator || (by_spaces && text[at] == '\t'));
  };
  const auto is_in_row = [&](std::size_t at) { return at < text.size() && !ends_line(text[at]); };
  cells.clear();
  std::size_t at = 0;
  for (bool has_more = true; has_more; at += has_more ? 1 : 0) {
    while (by_spaces && separates(at)) ++at;
    const std::size_t start = at;
    if (dialect.has_quotes) at = past_quotes(text, start, dialect.separator);
    while (is_in_row(at) && !separates(at)) ++at;
    const std::string_view cell = text.substr(start, at - start);
    if (!by_spaces || !trimmed_cell(cell).empty() || cell == "\"\"") cells.push_back(cell);
    has_more = is_in_row(at);
  }
  text.remove_prefix(at);
  text.remove_prefix(text.starts_with("\r\n") ? 2 : text.empty() ? 0 : 1);
}

Dialect dialect_of(std::string_view text) {
  const std::vector<std::string_view> lines = some_lines(text);
  Dialect best;
  std::size_t most = 0;
  // A comma may be decimal, so it comes after the others. A spreadsheet may have put whole rows in quotes.
  for (const bool has_quotes : {true, false}) {
    for (const char separator : {'\t', ';', '|', ' ', ',', ':'}) {
      const std::size_t digits = digits_in_numbers(lines, {separator, has_quotes});
      if (digits <= most + most / 4) continue;  // A few more may be from a title, or a column of notes.
      most = digits;
      best = {separator, has_quotes};
    }
  }
  settle_marks(lines, best);
  return best;
}

}  // namespace vantage
