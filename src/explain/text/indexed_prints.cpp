#include "explain/text/indexed_prints.h"

#include "base/text.h"
#include "explain/text/plain_text.h"

namespace vantage {
namespace {

/// The one letter that names a number, as in "{x = 1.5". Else 0.
char component_before(std::string_view gap) {
  const std::size_t end = gap.find_last_not_of(" \t=:");
  if (end == std::string_view::npos || end + 1 == gap.size() || (end > 0 && is_letter(gap[end - 1])))
    return 0;
  return gap[end];
}

/// A debugger lists a matrix's four vectors as they are stored, which in GLM is by columns. It may give each
/// component under three names, and put indices and types between them.
std::optional<IndexedPrint> debugger_print_at(std::string_view text, std::span<const WrittenNumber> numbers,
                                              std::size_t first) {
  constexpr std::size_t kMostBetween = 5;
  IndexedPrint print{{}, NumberOrder::kColumns, first};
  for (std::size_t each = first, skipped = 0;
       each < numbers.size() && print.entries.size() < 16 && skipped <= kMostBetween; ++each) {
    const char component = component_before(numbers[each].gap);
    if (component == "xyzw"[print.entries.size() % 4]) {
      print.entries.push_back(print.last = each);
      skipped = 0;
    } else if (print.entries.empty() || has_text("xyzw", {&component, 1})) {
      return std::nullopt;
    } else {
      ++skipped;
    }
  }
  if (print.entries.size() < 16) return std::nullopt;
  const std::string_view within =
      text.substr(numbers[first].start, numbers[print.last].end - numbers[first].start);
  const bool is_debuggers = print.last - first > 15 || has_text(within, "vec") || has_text(within, "[");
  return is_debuggers ? std::optional(print) : std::nullopt;
}

/// Four lines of five numbers, of which the first count from 0 or from 1. So may a line above them.
std::optional<IndexedPrint> data_frame_at(std::span<const WrittenNumber> numbers, std::size_t first) {
  const double start = numbers[first].value;
  if (first + 20 > numbers.size() || (start != 0 && start != 1)) return std::nullopt;
  IndexedPrint print{{}, NumberOrder::kRows, first, first + 19};
  for (std::size_t each = first; each < std::min(first + 21, numbers.size()); ++each) {
    const std::size_t row = (each - first) / 5;
    const bool is_index = (each - first) % 5 == 0;
    const bool starts_line = each == 0 || numbers[each].line > numbers[each - 1].line;
    const bool is_whole = numbers[each].digits && numbers[each].digits->decimals == 0;
    if (starts_line != is_index ||
        (is_index && row < 4 && (!is_whole || numbers[each].value != start + static_cast<double>(row))))
      return std::nullopt;
    if (is_index) continue;
    if (!words_of_gap(numbers[each].gap).empty() || has_any_of(numbers[each].gap, "([{")) return std::nullopt;
    print.entries.push_back(each);
  }
  if (first >= 4 && numbers[first - 4].value + 3 == numbers[first - 1].value &&
      numbers[first - 4].line + 1 == numbers[first].line)
    print.first = first - 4;
  return print;
}

/// A debugger's list of an array, with lines such as "[12]  0.5  float".
std::optional<IndexedPrint> listed_array_at(std::span<const WrittenNumber> numbers, std::size_t first) {
  IndexedPrint print{{}, NumberOrder::kColumns, first, first + 31};
  for (std::size_t index = 0, each = first; index < 16; ++index, each += 2) {
    if (each + 1 >= numbers.size() || numbers[each].value != static_cast<double>(index) ||
        !numbers[each].gap.ends_with('['))
      return std::nullopt;
    print.entries.push_back(each + 1);
  }
  return print;
}

}  // namespace

std::vector<IndexedPrint> find_indexed_prints(std::string_view text, std::span<const WrittenNumber> numbers) {
  std::vector<IndexedPrint> prints;
  for (std::size_t first = 0; first < numbers.size(); ++first) {
    std::optional<IndexedPrint> print = debugger_print_at(text, numbers, first);
    if (!print) print = data_frame_at(numbers, first);
    if (!print) print = listed_array_at(numbers, first);
    if (!print) continue;
    prints.push_back(*print);
    first = print->last;
  }
  return prints;
}

}  // namespace vantage
