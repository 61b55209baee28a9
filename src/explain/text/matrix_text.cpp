#include "explain/text/matrix_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <mutex>

#include "base/text.h"
#include "explain/code/code_reader.h"
#include "explain/text/grids.h"
#include "explain/text/numbers.h"
#include "explain/text/plain_text.h"

namespace vantage {
namespace {

/// Words that say how a matrix is stored, and not what it is for.
bool is_storage_word(std::string_view word) {
  constexpr std::array kWords{"glm",      "const", "float", "double",  "GLfloat",
                              "GLdouble", "np",    "array", "bmatrix", "pmatrix",
                              "cccc",     "rrrr",  "M_",    "auto",    "static"};
  return word.starts_with('\\') || is_digit(word.front()) || has_text(word, "mat4") ||
         has_text(word, "vec3") || has_text(word, "vec4") || word.ends_with("Array") ||
         std::ranges::count(kWords, word) > 0;
}

/// The nearest line of words before a matrix, up to its equals sign, unless it is a whole sentence.
std::string label_in(std::string_view gap) {
  constexpr std::size_t kMostWords = 5, kLongest = 60;
  for (int lines = 0; lines < 4 && !gap.empty(); ++lines) {
    const std::size_t start = gap.rfind('\n') + 1;
    const std::string_view line = gap.substr(start);
    std::vector<std::string_view> words = words_of_gap(line.substr(0, line.rfind('=')));
    std::erase_if(words, is_storage_word);
    const std::string label = fmt::format("{}", fmt::join(words, " "));
    if (!words.empty()) return words.size() <= kMostWords && label.size() <= kLongest ? label : "";
    gap = gap.substr(0, std::max<std::size_t>(start, 1) - 1);
  }
  return "";
}

/// A text's matrices, with one meaning of the comma.
struct TextReading {
  std::vector<WrittenNumber> numbers;
  std::vector<bool> is_taken;
  std::vector<PlacedMatrix> matrices;

  TextReading(std::string_view text, DecimalMark mark, std::optional<NumberOrder> order)
      : numbers(scan_numbers(text, mark)), is_taken(numbers.size()) {
    matrices = find_grids(text, numbers, is_taken, order);
  }
};

/// Where each matrix starts in the text, with where it ends and what it is.
using MatricesByPlace = std::map<std::size_t, std::pair<std::size_t, FoundMatrix>>;

bool overlaps_any(const MatricesByPlace& found, std::size_t start, std::size_t end) {
  const auto later = found.lower_bound(end);
  return later != found.begin() && std::prev(later)->second.first > start;
}

/// The most numbers that stand together outside any matrix.
std::vector<WrittenNumber> largest_leftover(const TextReading& reading, const MatricesByPlace& found) {
  std::vector<WrittenNumber> largest;
  for (const NumberRun& cluster : clusters_of(reading.numbers, reading.is_taken)) {
    const std::span numbers = std::span(reading.numbers).subspan(cluster.front(), cluster.size());
    if (numbers.size() > largest.size() && !overlaps_any(found, numbers.front().start, numbers.back().end))
      largest.assign(numbers.begin(), numbers.end());
  }
  return largest;
}

/// Such as "15 numbers at line 2, in rows of 4, 4, 3, 4".
std::string described(const std::vector<WrittenNumber>& numbers) {
  constexpr std::size_t kMostRowsListed = 6;
  std::vector<int> rows{0};
  for (const WrittenNumber& number : numbers) {
    if (rows.back() > 0 && has_text(number.gap, "\n")) rows.push_back(0);
    ++rows.back();
  }
  const bool lists_rows = rows.size() > 1 && rows.size() <= kMostRowsListed;
  return fmt::format("{} number{} at line {}{}", numbers.size(), numbers.size() == 1 ? "" : "s together",
                     numbers.front().line,
                     lists_rows ? fmt::format(", in rows of {}", fmt::join(rows, ", ")) : "");
}

std::string problem_with(const std::vector<WrittenNumber>& leftover, bool has_matrix) {
  if (has_matrix) {
    const bool looks_like_one = leftover.size() >= 12 && leftover.size() <= 20;
    return looks_like_one ? fmt::format("left out {}: a matrix needs 4 rows of 4", described(leftover)) : "";
  }
  if (leftover.empty()) return "found no numbers; a matrix needs 16, as 4 rows of 4 or as one list";
  return fmt::format("found {}{}; a matrix needs 16, as 4 rows of 4 or as one list",
                     leftover.size() < 9 ? "no more than " : "", described(leftover));
}

/// Zeros at the end tell how finely it was rounded, so they are written too.
std::string entry_as_text(const Rounded& entry) {
  const double value = entry.value + 0.0;
  const double printed_width = entry.width() - 2 * kFloatError * std::abs(value);
  const double decimals = printed_width > 1e-9 ? std::round(-std::log10(printed_width)) : 0;
  const auto places = [](double count) { return static_cast<int>(count > 0 ? std::min(count, 9.0) : 0); };
  const std::string padded =
      decimals < 0 && value != 0
          ? fmt::format("{:.{}e}", value, places(std::floor(std::log10(std::abs(value))) + decimals))
          : fmt::format("{:.{}f}", value, places(decimals));
  const bool loses_nothing = padded.size() < 20 && std::strtod(padded.c_str(), nullptr) == value;
  return loses_nothing ? padded : fmt::format("{:.10g}", value);
}

// The comma in "1,5" may be a decimal mark, or may part two numbers. Only the right reading makes sixteen.
MatrixSearch find_prints(std::string_view text, std::optional<NumberOrder> order) {
  const std::string plain = without_code_marks(text);
  const std::array readings{TextReading(plain, DecimalMark::kCommaToo, order),
                            TextReading(plain, DecimalMark::kPoint, order)};
  MatricesByPlace found;
  for (const TextReading& reading : readings) {
    for (const PlacedMatrix& each : reading.matrices) {
      const WrittenNumber& first = reading.numbers[each.first];
      const std::size_t end = reading.numbers[each.last].end;
      if (!overlaps_any(found, first.start, end))
        found[first.start] = {end, {each.matrix, each.order, first.line, label_in(first.gap)}};
    }
  }
  MatrixSearch search{.problem = problem_with(largest_leftover(readings.front(), found), !found.empty())};
  for (const auto& [start, each] : found) search.matrices.push_back(each.second);
  return search;
}

MatrixSearch find_in(const std::string& plain, Comments comments, std::optional<NumberOrder> order) {
  CodeReading code = read_code(plain, comments);
  MatrixSearch search = find_prints(code.rest, order);
  if (!code.problem.empty() || (search.matrices.empty() && !code.matrices.empty()))
    search.problem = code.problem;
  std::ranges::move(code.matrices, std::back_inserter(search.matrices));
  std::ranges::stable_sort(search.matrices, {}, &FoundMatrix::line);
  return search;
}

}  // namespace

MatrixSearch find_matrices(std::string_view text, std::optional<NumberOrder> order) {
  const std::string plain = plain_text(text);
  MatrixSearch search = find_in(plain, Comments::kSkipped, order);
  if (!search.matrices.empty() || has_text(search.problem, "cannot be worked out")) return search;
  return find_in(plain, Comments::kReadAsCode, order);  // People paste into comments too.
}

std::string matrix_as_text(const RoundedMatrix& matrix) {
  std::array<std::string, 16> entries;
  std::array<std::size_t, 4> widths{};
  for (int each = 0; each < 16; ++each) {
    entries[each] = entry_as_text(matrix(each / 4 + 1, each % 4 + 1));
    widths[each % 4] = std::max(widths[each % 4], entries[each].size());
  }
  std::string text;
  for (int each = 0; each < 16; ++each)
    text += fmt::format("{:>{}}{}", entries[each], widths[each % 4], each % 4 == 3 ? "\n" : "  ");
  return text;
}

struct MatrixText::Shared {
  std::string text;
  std::once_flag is_searched;
  MatrixSearch search;
};

MatrixText::MatrixText(std::string text) {
  if (text.empty()) return;
  shared_ = std::make_shared<Shared>();
  shared_->text = std::move(text);
}

MatrixText::Shared& MatrixText::shared() const {
  static Shared no_text;
  return shared_ ? *shared_ : no_text;
}

const std::string& MatrixText::string() const { return shared().text; }

const MatrixSearch& MatrixText::search() const {
  Shared& own = shared();
  std::call_once(own.is_searched, [&] { own.search = find_matrices(own.text); });
  return own.search;
}

}  // namespace vantage
