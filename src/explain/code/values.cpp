#include "explain/code/values.h"

#include <fmt/format.h>

#include "explain/code/tokens.h"

namespace vantage {
namespace {

CodeNumber operate_on_numbers(const CodeNumber& left, std::string_view mark, const CodeNumber& right) {
  const double a = left.value, b = right.value;
  const bool are_integers = left.is_integer && right.is_integer;
  if (mark == "/") return {a / b, false, left.is_typed && right.is_typed};
  if (mark == "//") return {std::floor(a / b), are_integers};
  if (mark == "%") return {std::fmod(a, b), are_integers};
  if (mark == "**") return {std::pow(a, b), are_integers};
  if (is_one_of(mark, " + - * ")) return {mark == "+" ? a + b : mark == "-" ? a - b : a * b, are_integers};
  const bool holds = mark == "&&"   ? a != 0 && b != 0
                     : mark == "||" ? a != 0 || b != 0
                                    : is_one_of(mark, a < b   ? " < <= != "
                                                      : a > b ? " > >= != "
                                                              : " <= >= == ");
  return {holds ? 1.0 : 0.0, true};
}

/// Entry by entry. A single number goes with each.
std::optional<CodeList> operate_on_lists(const CodeValue& left, std::string_view mark,
                                         const CodeValue& right) {
  const auto* one = left.as<CodeList>();
  const auto* other = right.as<CodeList>();
  const bool fits = one != nullptr && other != nullptr
                        ? one->numbers.size() == other->numbers.size()
                        : left.as<CodeNumber>() != nullptr || right.as<CodeNumber>() != nullptr;
  if ((one == nullptr && other == nullptr) || !fits) return std::nullopt;
  CodeList list = one != nullptr ? *one : *other;
  for (std::size_t each = 0; each < list.numbers.size(); ++each) {
    list.numbers[each] =
        operate_on_numbers(one != nullptr ? one->numbers[each] : std::get<CodeNumber>(left.is), mark,
                           other != nullptr ? other->numbers[each] : std::get<CodeNumber>(right.is));
  }
  return list;
}

}  // namespace

bool CodeValue::holds_matrix() const {
  if (const auto* unknown = as<UnknownValue>()) return unknown->holds_matrix;
  return as<CodeMatrix>() != nullptr && !as<CodeMatrix>()->is_typed;
}

CodeValue vector_value(const Vec3& vector) { return {CodeList{{{vector.x}, {vector.y}, {vector.z}}}}; }

CodeValue matrix_value(const Mat4& matrix, MatrixRole role) { return {CodeMatrix{{matrix}, {.role = role}}}; }

CodeValue matrix_of(const std::vector<CodeNumber>& numbers, NumberOrder order) {
  CodeMatrix matrix{.is_typed = std::ranges::all_of(numbers, &CodeNumber::is_typed)};
  for (int each = 0; each < 16; ++each) {
    matrix.entries.value[each / 4][each % 4] = numbers[each].value;
    matrix.entries.error_bound[each / 4][each % 4] = numbers[each].error_bound;
  }
  if (order == NumberOrder::kRows) matrix.entries = matrix.entries.transposed();
  return {matrix};
}

std::string why_unknown(const std::vector<CodeValue>& parts, const std::string& otherwise) {
  for (const CodeValue& part : parts) {
    if (const auto* unknown = part.as<UnknownValue>()) return unknown->why;
  }
  return otherwise;
}

CodeValue unknown_from(const std::vector<CodeValue>& parts, const std::string& why) {
  return {UnknownValue{why_unknown(parts, why), std::ranges::any_of(parts, &CodeValue::holds_matrix)}};
}

CodeValue product_of(const CodeMatrix& left, const CodeMatrix& right) {
  constexpr std::size_t kMostFactors = 12;
  const auto is_plain_identity = [](const CodeMatrix& each) { return each.entries.value == Mat4(1); };
  if (is_plain_identity(left) || is_plain_identity(right)) {
    CodeMatrix same = is_plain_identity(left) ? right : left;
    same.is_typed = false;
    return {same};
  }
  CodeMatrix product{product_within_rounding(left.entries, right.entries)};
  for (const CodeMatrix* each : {&left, &right}) {
    const CodeFacts& own = each->facts;
    std::vector<MatrixFactor>& factors = product.facts.factors;
    own.factors.empty() ? factors.push_back({each->entries, own.role})
                        : void(factors.insert(factors.end(), own.factors.begin(), own.factors.end()));
    if (factors.size() > kMostFactors) factors.resize(kMostFactors);
    if (own.depth_starts_at_zero) product.facts.depth_starts_at_zero = own.depth_starts_at_zero;
    product.facts.is_left_handed |= own.is_left_handed;
    product.facts.is_for_row_vectors |= own.is_for_row_vectors;
  }
  return {product};
}

CodeValue operate(const CodeValue& left, std::string_view mark, const CodeValue& right) {
  const auto* one = left.as<CodeMatrix>();
  const auto* other = right.as<CodeMatrix>();
  if (one != nullptr && other != nullptr &&
      (mark == "*" || mark == "@"))  // DirectXMath's left one acts first.
    return one->facts.is_for_row_vectors || other->facts.is_for_row_vectors ? product_of(*other, *one)
                                                                            : product_of(*one, *other);
  if (left.as<CodeNumber>() != nullptr && right.as<CodeNumber>() != nullptr)
    return {operate_on_numbers(*left.as<CodeNumber>(), mark, *right.as<CodeNumber>())};
  if (const std::optional<CodeList> list = operate_on_lists(left, mark, right)) return {*list};
  const auto* factor = (one != nullptr ? right : left).as<CodeNumber>();
  if ((one != nullptr || other != nullptr) && factor != nullptr && mark == "*")
    return matrix_value((one != nullptr ? one : other)->entries.value * factor->value);
  if (const auto* point = right.as<CodeList>();
      one != nullptr && point != nullptr && point->numbers.size() == 4 && mark == "*") {
    const std::vector<CodeNumber>& p = point->numbers;
    const Vec4 moved = one->entries.value * Vec4(p[0].value, p[1].value, p[2].value, p[3].value);
    return {CodeList{{{moved.x}, {moved.y}, {moved.z}, {moved.w}}}};
  }
  return unknown_from({left, right}, fmt::format("{} between such values is not known here", mark));
}

}  // namespace vantage
