#include "explain/text/sixteen.h"

#include <algorithm>

#include "base/text.h"
#include "explain/text/plain_text.h"

namespace vantage {
namespace {

/// Whether the text before the first number opens a matrix of GLM or GLSL, or of Rust's glam, cgmath or
/// nalgebra.
bool opens_columns(std::string_view gap) {
  if (has_text(gap, "x_axis") || has_text(gap, "{ data: [") || has_text(gap, "Matrix4 [") ||
      has_text(gap, "Matrix4 {"))
    return true;
  const std::size_t type = gap.rfind("mat4");
  if (type == std::string_view::npos) return false;
  return has_any_of(gap.substr(type, gap.find_first_of("\n;:", type) - type), "({");
}

/// Whether one of `marks` comes after each four numbers, and nowhere else between them.
bool is_parted_in_fours(const Sixteen& numbers, std::string_view marks) {
  for (std::size_t each = 1; each < numbers.size(); ++each) {
    if (has_any_of(numbers[each].gap, marks) != (each % 4 == 0)) return false;
  }
  return true;
}

/// A printer keeps either so many decimals or so many digits, and may drop zeros at the end. The longest of
/// the sixteen show how many. This allows for both kinds.
double error_bound_of(const WrittenNumber& number, const Digits& longest) {
  const double size = std::abs(number.value);
  if (!std::isfinite(size)) return 0;
  const bool is_typed_whole = longest.decimals < 2 && size == std::floor(size);
  if (!number.digits || is_typed_whole) return kFloatError * size;
  const double last_decimal = std::pow(10.0, -longest.decimals);
  const double last_digit =
      size == 0 ? 0 : std::pow(10.0, std::floor(std::log10(size)) + 1 - longest.significant);
  return std::max(last_decimal, last_digit) / 2 + kFloatError * size;
}

}  // namespace

NumberOrder order_of(const Sixteen& numbers) {
  const std::string_view opening = numbers.front().gap;
  if (opens_columns(opening)) return NumberOrder::kColumns;
  for (const char* marks : {"[", "(", "{", ";"}) {
    if (is_parted_in_fours(numbers, marks)) return NumberOrder::kRows;
  }
  if (!is_parted_in_fours(numbers, "\n")) return NumberOrder::kColumns;
  // An array in one pair of brackets is flat, however it is broken into lines.
  const std::size_t last_mark = opening.find_last_not_of(" \t\n");
  const bool is_array = last_mark != std::string_view::npos && has_any_of(opening.substr(last_mark), "([{") &&
                        has_text(numbers[4].gap, ",") && !has_any_of(numbers[4].gap, ")]}");
  return is_array ? NumberOrder::kColumns : NumberOrder::kRows;
}

RoundedMatrix matrix_from(const Sixteen& numbers, NumberOrder order) {
  Digits longest;
  for (const WrittenNumber& number : numbers) {
    const Digits own = number.digits.value_or(Digits{});
    longest = {std::max(longest.decimals, own.decimals), std::max(longest.significant, own.significant)};
  }
  RoundedMatrix columns;
  for (int each = 0; each < 16; ++each) {
    columns.value[each / 4][each % 4] = numbers[each].value;
    columns.error_bound[each / 4][each % 4] = error_bound_of(numbers[each], longest);
  }
  return order == NumberOrder::kColumns ? columns : columns.transposed();
}

}  // namespace vantage
