// A precedence-climbing parser that works out values as it goes: Pratt, "Top Down Operator Precedence", 1973.
#pragma once

#include "explain/code/machine.h"

namespace vantage {

/// A place among the tokens, and the expressions that start there.
class ExpressionReader {
 public:
  ExpressionReader(const std::vector<Token>& tokens, Machine& machine) : tokens_(tokens), machine_(machine) {}

  std::size_t at = 0;
  /// Names of macros such as `#define H 300 + 300`, which are not one value where they are used.
  std::set<std::string_view> loose_macros;

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at + ahead, tokens_.size() - 1)];
  }
  [[nodiscard]] const Token& last() const {
    return tokens_[std::min(at > 0 ? at - 1 : 0, tokens_.size() - 1)];
  }
  [[nodiscard]] bool is_at_end() const { return peek().kind == Token::Kind::kEnd; }
  [[nodiscard]] bool is_on_same_line() const { return peek().line == last().line; }
  [[nodiscard]] bool is_at_operator() const;
  const Token& next() { return is_at_end() ? tokens_.back() : tokens_[at++]; }
  bool take(std::string_view mark) { return peek().is(mark) && next().is(mark); }

  /// With the operators that bind more tightly than `least`.
  CodeValue expression(int least = 0);
  /// One with no operator but a sign.
  CodeValue operand();
  CodeValue operators_after(CodeValue value, int least = 0);
  /// An expression, or C's choice between two.
  CodeValue choice();
  /// The values between commas, after an opening bracket. One that is never closed ends with its statement.
  std::vector<CodeValue> items_until(std::string_view closing);

 private:
  CodeValue unary();
  CodeValue with_postfixes(CodeValue value);
  CodeValue primary();
  CodeValue name_or_call(std::string_view name);

  const std::vector<Token>& tokens_;
  Machine& machine_;
  int depth_ = 0, brackets_ = 0;
};

}  // namespace vantage
