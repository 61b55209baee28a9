#include "elevation/tables/table.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <span>

#include "base/files.h"
#include "base/tab_memory.h"
#include "elevation/tables/coordinates.h"

namespace vantage {
namespace {

using Cells = std::vector<std::string_view>;

bool is_comment(std::string_view first_cell) {
  const std::string_view text = trimmed_cell(first_cell);
  return (text.starts_with('#') || text.starts_with("//") || text.starts_with('%')) &&
         read_cell(text).value == kTextCell;
}

/// Calls `visit(cells, values, line)` for each row that is not empty. All of a comment's values are text.
template <class Visit>
void for_each_row(std::string_view text, const Dialect& dialect, const Visit& visit) {
  Cells cells;
  std::vector<double> values;
  for (std::size_t line = 1; !text.empty(); ++line) {
    take_row(text, dialect, cells);
    if (std::ranges::all_of(cells, [](std::string_view cell) { return trimmed_cell(cell).empty(); }))
      continue;
    values.assign(cells.size(), kTextCell);
    if (!is_comment(cells.front()))
      std::ranges::transform(cells, values.begin(), [&](std::string_view cell) {
        return read_cell(cell, dialect.thousands_mark).value;
      });
    if (!visit(cells, values, line)) return;
  }
}

/// Sets the table's width and its columns of numbers, by the rows that have two numbers or more.
void find_shape(std::string_view text, Table& table) {
  constexpr std::size_t kEnoughRows = 20'000;
  std::map<std::size_t, std::size_t> rows_by_width;
  std::vector<std::int64_t> lead;  // Of numbers over text, in each column.
  std::size_t rows = 0, others = 0;
  for_each_row(text, table.dialect,
               [&](const Cells& /*cells*/, const std::vector<double>& values, std::size_t /*line*/) {
                 if (std::ranges::count_if(values, is_number) < 2) return ++others < 50 * kEnoughRows;
                 ++rows_by_width[values.size()];
                 lead.resize(std::max(lead.size(), values.size()));
                 for (std::size_t each = 0; each < values.size(); ++each)
                   lead[each] += is_number(values[each]) ? 1 : values[each] == kTextCell ? -1 : 0;
                 return ++rows < kEnoughRows;
               });
  const auto usual = std::ranges::max_element(
      rows_by_width, {}, [](const auto& each) { return std::pair(each.second, each.first); });
  if (rows < 2 || others > 10 * rows) return;
  table.width = usual->first;
  // A column between two of numbers is one too, even if it is all blank.
  for (std::size_t each = 0; each < table.width; ++each) {
    if (lead[each] > 0 || (lead[each] == 0 && !table.number_columns.empty()))
      table.number_columns.push_back(each);
  }
  while (rows < kEnoughRows && !table.number_columns.empty() && lead[table.number_columns.back()] == 0)
    table.number_columns.pop_back();
}

/// Lined up with the columns below. R leaves out the heading of its first.
std::vector<std::string> heading_from(const Cells& cells, const Table& table) {
  std::vector<std::string> heading;
  for (std::string_view cell : cells) {
    const bool is_unit = !heading.empty() && (cell.starts_with('(') || cell.starts_with('['));
    if (is_comment(cell) && heading.empty()) {
      cell.remove_prefix(std::min(cell.find_first_not_of("#/% "), cell.size()));
      if (cell.empty() && table.dialect.separator == ' ') continue;
    }
    if (!is_unit || table.dialect.separator != ' ') heading.emplace_back();
    heading.back().append(heading.back().empty() ? "" : " ").append(trimmed_cell(cell));
  }
  if (heading.size() + 1 == table.width && table.number_columns.back() + 1 == table.width)
    heading.emplace(heading.begin());
  if (heading.size() < table.number_columns.back() + 1 ||
      (table.dialect.separator == ' ' && heading.size() > table.width))
    return {};
  heading.resize(table.width);
  return heading;
}

class RowSorter {
 public:
  explicit RowSorter(Table& table) : table_(table), has_fault_(table.width + 1) {}

  void add(const Cells& cells, const std::vector<double>& values, std::size_t line) {
    const Tally tally = tally_of(cells, values);
    const bool is_void_row =
        values.size() == table_.width && std::ranges::count(values, kBlankCell) == std::ssize(values);
    const bool is_data =
        tally.words == 0 && tally.is_whole && tally.numbers >= std::max<std::size_t>(tally.slips, 1);
    if (table_.cells.empty() && !is_data && !is_void_row) return add_above(cells, values, line, tally);
    if (tally.numbers == 0 && !is_void_row) return;  // A note, or the heading again.
    // Such as "Total": a footer, unless more numbers follow.
    if (tally.words > 0 && !is_number(values.front())) return held_.push_back({cells, values, line});
    for (const Row& row : held_) append(row.cells, row.values, row.line);
    held_.clear();
    append(cells, values, line);
  }

  void finish() {
    if (!held_.empty()) table_.footer = trimmed_cell(held_.front().cells.front()).substr(0, 24);
  }

 private:
  struct Row {
    Cells cells;
    std::vector<double> values;
    std::size_t line = 0;
  };
  /// What a row has in the columns of numbers.
  struct Tally {
    std::size_t numbers = 0;
    std::size_t words = 0;
    std::size_t slips = 0;  ///< Text that starts as a number does.
    bool is_whole = false;
  };

  [[nodiscard]] Tally tally_of(const Cells& cells, const std::vector<double>& values) const {
    Tally tally{.is_whole = values.size() > table_.number_columns.back()};
    for (const std::size_t column : table_.number_columns) {
      if (column >= values.size()) break;
      tally.numbers += is_number(values[column]) ? 1 : 0;
      if (values[column] == kTextCell)
        ++(trimmed_cell(cells[column]).find_first_of("-0123456789") == 0 ? tally.slips : tally.words);
    }
    return tally;
  }

  /// A title or a heading. One that is nearly a row of numbers is held back, in case it is the last.
  void add_above(const Cells& cells, const std::vector<double>& values, std::size_t line,
                 const Tally& tally) {
    const std::size_t columns = table_.number_columns.size();
    std::vector<double> labels(values.begin() + 1, values.end());
    unwrap_longitudes(labels);
    const bool could_be_labels = values.front() == kTextCell && tally.numbers > 2 &&
                                 (std::ranges::adjacent_find(labels, std::less_equal()) == labels.end() ||
                                  std::ranges::adjacent_find(labels, std::greater_equal()) == labels.end());
    const bool has_a_slip = tally.words == 1 && tally.numbers + 1 == columns && !could_be_labels &&
                            (columns > 4 || !table_.headings.empty());
    const bool is_short = tally.words == 0 && tally.numbers > std::max<std::size_t>(columns / 2, 4) &&
                          values.size() + 1 < table_.width;
    held_.clear();
    if (has_a_slip || is_short) {
      held_.push_back({cells, values, line});
    } else if (std::vector<std::string> heading = heading_from(cells, table_); !heading.empty()) {
      table_.headings.insert(table_.headings.begin(), std::move(heading));
      table_.headings.resize(std::min<std::size_t>(table_.headings.size(), 3));
    }
  }

  void append(const Cells& cells, const std::vector<double>& values, std::size_t line) {
    for (const std::size_t column : table_.number_columns) {
      if (has_fault_[column]) continue;
      if (column >= values.size()) {
        note_fault(column, line,
                   fmt::format("has {} values, where the others have {}; it may be cut off", values.size(),
                               table_.width));
      } else if (values[column] == kTextCell) {
        note_fault(
            column, line,
            fmt::format("has \"{}\", which is not a number", trimmed_cell(cells[column]).substr(0, 24)));
      }
    }
    const std::size_t kept = std::min(values.size(), table_.width);
    if (std::ranges::any_of(std::span(values).subspan(kept), is_number))
      note_fault(table_.width, line,
                 fmt::format("has {} values, where the others have {}", values.size(), table_.width));
    check_fits_in_tab(1.5 * sizeof(double) * static_cast<double>(table_.cells.size()));  // With room to grow.
    table_.cells.insert(table_.cells.end(), values.begin(),
                        values.begin() + static_cast<std::ptrdiff_t>(kept));
    table_.cells.insert(table_.cells.end(), table_.width - kept, kBlankCell);
    missing_ += table_.width - kept;
    if (missing_ > 1'000'000 + table_.cells.size() / 2)
      table_.check(table_.number_columns);  // It is no table at all.
  }

  void note_fault(std::size_t column, std::size_t line, const std::string& words) {
    if (!has_fault_[column]) table_.faults.push_back({column, fmt::format("line {} {}", line, words)});
    has_fault_[column] = true;
  }

  Table& table_;
  std::vector<bool> has_fault_;
  std::vector<Row> held_;  ///< Only what follows shows whether they are data.
  std::size_t missing_ = 0;
};

}  // namespace

void Table::check(const std::vector<std::size_t>& columns) const {
  for (const Fault& fault : faults) {
    if (std::ranges::count(columns, fault.column) > 0) throw FormatError(fault.words);
  }
}

Table parse_table(std::string_view text) {
  Table table{.dialect = dialect_of(text)};
  find_shape(text, table);
  if (table.number_columns.size() < 2) return {};
  RowSorter sorter(table);
  for_each_row(text, table.dialect,
               [&](const Cells& cells, const std::vector<double>& values, std::size_t line) {
                 sorter.add(cells, values, line);
                 return true;
               });
  sorter.finish();
  return table;
}

}  // namespace vantage
