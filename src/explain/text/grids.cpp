#include "explain/text/grids.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "base/text.h"
#include "explain/text/indexed_prints.h"
#include "explain/text/plain_text.h"
#include "explain/text/sixteen.h"

namespace vantage {
namespace {

bool has_word(std::string_view text) {
  return std::ranges::any_of(text, [](char each) { return is_letter(each) || is_digit(each); });
}

/// The whole lines of a gap: all but its first and last.
std::string_view lines_within(std::string_view gap) {
  const std::size_t first = gap.find('\n');
  return first == std::string_view::npos ? "" : gap.substr(first + 1, gap.rfind('\n') - first);
}

bool has_empty_line(std::string_view gap) {
  const std::string_view lines = lines_within(gap);
  return !lines.empty() && lines.find_first_not_of(" \t\n") == std::string_view::npos;
}

/// The letters of a gap's last line. Rows of one matrix have the same ones, such as a logger's "INFO row".
std::string letters_before(std::string_view gap) {
  std::string letters;
  std::ranges::copy_if(gap.substr(gap.rfind('\n') + 1), std::back_inserter(letters), is_letter);
  return letters;
}

/// A single number's name, such as m[1][2], M23 or "7":
struct NumberKey {
  std::string letters;
  std::string digits;  ///< With zeros in front, so that they sort as numbers do.
};

NumberKey key_before(std::string_view gap) {
  NumberKey key;
  const std::size_t end = gap.find_last_not_of(" \t\"':=(") + 1;
  gap = gap.substr(0, end);
  for (const char each : gap.substr(gap.find_last_of(" \t\n,;{") + 1)) {
    if (is_letter(each)) key.letters += each;
    if (is_digit(each)) key.digits += each;
  }
  if (key.letters.size() == 1 && has_any_of(key.letters, "xyzwXYZW") && key.digits.empty()) key.letters = "x";
  if (key.digits.size() == 1) key.digits.insert(0, 1, '0');
  return key;
}

std::vector<NumberRun> split_numbers(std::size_t count, const std::vector<bool>& is_taken,
                                     const std::function<bool(std::size_t)>& starts_anew) {
  std::vector<NumberRun> runs;
  for (std::size_t each = 0; each < count; ++each) {
    if (is_taken[each]) continue;
    if (each == 0 || is_taken[each - 1] || starts_anew(each)) runs.emplace_back();
    runs.back().push_back(each);
  }
  return runs;
}

class GridFinder {
 public:
  GridFinder(std::string_view text, std::span<const WrittenNumber> numbers, std::vector<bool>& is_taken,
             std::optional<NumberOrder> order)
      : text_(text), numbers_(numbers), is_taken_(is_taken), order_(order) {}

  /// The clearest layouts go first, and the looser ones get what is left.
  std::vector<PlacedMatrix> find() && {
    for (const IndexedPrint& print : find_indexed_prints(text_, numbers_)) {
      take(print.entries, print.order);
      for (std::size_t each = print.first; each <= print.last; ++each) is_taken_[each] = true;
    }
    std::vector<NumberRun> rows;
    for (const NumberRun& run : unbroken_runs()) {
      if (run.size() == 16 || (run.size() % 16 == 0 && has_text(numbers_[run[16]].gap, "\n"))) take_all(run);
      if (run.size() != 4) continue;
      if (!rows.empty() && has_word(lines_within(between(rows.back().back(), run.front()))))
        take_rows(std::exchange(rows, {}));
      rows.push_back(run);
    }
    take_rows(rows);
    for (const NumberRun& cluster : clusters_of(numbers_, is_taken_)) {
      if (cluster.size() == 16 && !has_uneven_rows(cluster)) take_all(cluster);
    }
    take_named_numbers();
    return std::move(found_);
  }

 private:
  [[nodiscard]] std::string_view between(std::size_t one, std::size_t later) const {
    return text_.substr(numbers_[one].end, numbers_[later].start - numbers_[one].end);
  }

  /// A comma at the end of a line carries a run on.
  [[nodiscard]] std::vector<NumberRun> unbroken_runs() const {
    return split_numbers(numbers_.size(), is_taken_, [&](std::size_t each) {
      const std::string_view gap = numbers_[each].gap;
      return has_word(gap) || has_any_of(gap, "()[]{}:=") || (has_text(gap, "\n") && !has_text(gap, ","));
    });
  }

  /// Sixteen numbers on four lines of other lengths are a slip of the hand, and not a list that has wrapped.
  [[nodiscard]] bool has_uneven_rows(const NumberRun& run) const {
    std::map<int, int> counts;
    for (const std::size_t each : run) ++counts[numbers_[each].line];
    return counts.size() == 4 && counts.rbegin()->second > 1 &&
           std::ranges::any_of(counts, [](const auto& line) { return line.second != 4; });
  }

  /// `rows` follow each other closely, but some may be log lines that happen to have four numbers.
  void take_rows(const std::vector<NumberRun>& rows) {
    std::vector<NumberRun> alike;  // Each holds the numbers of rows that start with the same letters.
    std::string letters;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const std::size_t first = rows[row].front();
      const std::string_view gap = row == 0 ? numbers_[first].gap : between(rows[row - 1].back(), first);
      if (std::exchange(letters, letters_before(gap)) != letters_before(gap) || row == 0 ||
          has_empty_line(gap))
        alike.emplace_back();
      alike.back().insert(alike.back().end(), rows[row].begin(), rows[row].end());
    }
    NumberRun used;
    for (std::size_t each = 0; each < alike.size(); ++each) {
      // The first row may have the label to itself.
      const bool has_heading = each > 0 && alike[each - 1].size() == 4 && alike[each].size() % 16 == 12;
      if (has_heading) used.insert(used.end(), alike[each - 1].begin(), alike[each - 1].end());
      if (has_heading || alike[each].size() % 16 == 0)
        used.insert(used.end(), alike[each].begin(), alike[each].end());
    }
    if (used.empty() && rows.size() % 4 == 0) {  // Every row has a label of its own.
      for (const NumberRun& row : rows) used.insert(used.end(), row.begin(), row.end());
    }
    take_all(used);
  }

  /// Such as "m[0] = 1.8; m[4] = 0; ...". Their indices give their order.
  void take_named_numbers() {
    const auto key = [&](std::size_t each) { return key_before(numbers_[each].gap); };
    const auto starts_anew = [&](std::size_t each) {
      return !has_word(numbers_[each].gap) || key(each).letters != key(each - 1).letters;
    };
    for (const NumberRun& run : split_numbers(numbers_.size(), is_taken_, starts_anew)) {
      for (std::size_t start = 0; run.size() % 16 == 0 && start < run.size(); start += 16) {
        const NumberRun as_written(&run[start], &run[start] + 16);
        std::map<std::string, std::size_t> by_index;
        for (const std::size_t each : as_written) by_index[key(each).digits] = each;
        NumberRun sorted;
        for (const auto& [digits, each] : by_index) sorted.push_back(each);
        sorted.size() == 16 ? take(sorted, NumberOrder::kColumns) : take(as_written, {});
      }
    }
  }

  void take_all(const NumberRun& run) {
    for (std::size_t start = 0; start < run.size(); start += 16) take(std::span(run).subspan(start, 16), {});
  }

  void take(std::span<const std::size_t> indices, std::optional<NumberOrder> own_order) {
    Sixteen sixteen;
    for (std::size_t each = 0; each < sixteen.size(); ++each) {
      sixteen[each] = numbers_[indices[each]];
      if (each > 0 && indices[each - 1] < indices[each] && !own_order)
        sixteen[each].gap = between(indices[each - 1], indices[each]);
      is_taken_[indices[each]] = true;
    }
    const NumberOrder order = order_.value_or(own_order.value_or(order_of(sixteen)));
    const auto [first, last] = std::ranges::minmax(indices);
    const RoundedMatrix matrix = matrix_from(sixteen, order);
    const double factor = common_factor(first);
    found_.push_back({first, last, {matrix.value * factor, matrix.error_bound * factor}, order});
  }

  /// MATLAB prints "1.0e+03 *" over a matrix of large numbers.
  [[nodiscard]] double common_factor(std::size_t first) const {
    const std::string_view gap = numbers_[first].gap;
    const bool has_one = first > 0 && gap.starts_with(" *") && has_text(gap, "\n") &&
                         gap.find_first_not_of(" \t\n", 2) == std::string_view::npos;
    return has_one && numbers_[first - 1].value > 0 ? numbers_[first - 1].value : 1;
  }

  std::string_view text_;
  std::span<const WrittenNumber> numbers_;
  std::vector<bool>& is_taken_;
  std::optional<NumberOrder> order_;
  std::vector<PlacedMatrix> found_;
};

}  // namespace

std::vector<NumberRun> clusters_of(std::span<const WrittenNumber> numbers,
                                   const std::vector<bool>& is_taken) {
  return split_numbers(numbers.size(), is_taken, [&](std::size_t each) {
    return has_word(numbers[each].gap) || has_empty_line(numbers[each].gap);
  });
}

std::vector<PlacedMatrix> find_grids(std::string_view text, std::span<const WrittenNumber> numbers,
                                     std::vector<bool>& is_taken, std::optional<NumberOrder> order) {
  return GridFinder(text, numbers, is_taken, order).find();
}

}  // namespace vantage
