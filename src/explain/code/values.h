// What an expression in a user's code can be worth, and the operators between such values.
#pragma once

#include <algorithm>
#include <string>
#include <variant>
#include <vector>

#include "explain/text/matrix_text.h"

namespace vantage {

/// It cannot be worked out.
struct UnknownValue {
  std::string why;            ///< Such as "width has no value in this text".
  bool holds_matrix = false;  ///< It stands for a matrix, so the user must be told.
  bool is_integer = false;
};

struct CodeNumber {
  double value = 0;
  bool is_integer = false;
  bool is_typed = false;   ///< It is written out, perhaps as a fraction or a root, and not computed.
  double error_bound = 0;  ///< From its last digit, if it is typed with decimals.
};

/// A vector, or an array.
struct CodeList {
  std::vector<CodeNumber> numbers;
  bool is_nested = false;
};

struct CodeMatrix {
  RoundedMatrix entries;  ///< Its error bound is only that of typed digits.
  CodeFacts facts;
  bool is_typed = false;  ///< Its entries are written out, so it is read as a print is.
};

struct CodeValue {
  std::variant<UnknownValue, CodeNumber, CodeList, CodeMatrix> is;
  std::string variable;  ///< Its name, if the expression is nothing else.

  template <class T>
  [[nodiscard]] const T* as() const {
    return std::get_if<T>(&is);
  }
  /// Whether it is a matrix that code has made, or failed to.
  [[nodiscard]] bool holds_matrix() const;
};

inline CodeValue real_value(double number) { return {CodeNumber{number}}; }
CodeValue vector_value(const Vec3& vector);
CodeValue matrix_value(const Mat4& matrix, MatrixRole role = MatrixRole::kUnsaid);
/// From sixteen numbers in that order.
CodeValue matrix_of(const std::vector<CodeNumber>& numbers, NumberOrder order);
/// The reason of the first of `parts` that is unknown.
std::string why_unknown(const std::vector<CodeValue>& parts, const std::string& otherwise);
/// For that reason. It holds a matrix if any part does.
CodeValue unknown_from(const std::vector<CodeValue>& parts, const std::string& why);

/// `mark` is one of + - * / %, Python's // and **, or a comparison, which gives 0 or 1. A division of
/// integers is exact here.
CodeValue operate(const CodeValue& left, std::string_view mark, const CodeValue& right);
/// As a textbook writes it, with the right one acting first.
CodeValue product_of(const CodeMatrix& left, const CodeMatrix& right);

}  // namespace vantage
