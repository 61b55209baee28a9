#include "explain/code/expressions.h"

#include <fmt/format.h>

#include <cstdlib>
#include <utility>

#include "base/text.h"

namespace vantage {
namespace {

constexpr int kDeepest = 40;

/// How tightly an operator binds. 0 for any other token.
int precedence_of(const Token& token) {
  if (token.kind != Token::Kind::kMark) return 0;
  constexpr std::array kLevels{" || ", " && ", " < > <= >= == != ", " + - ", " * / // % @ ", "", " ** "};
  for (std::size_t level = 0; level < kLevels.size(); ++level) {
    if (is_one_of(token.text, kLevels[level])) return static_cast<int>(level) + 1;
  }
  return 0;
}
constexpr int kUnary = 6;

CodeValue number_in(std::string_view text) {
  const std::string digits(text.substr(0, 400));
  char* end = nullptr;
  CodeNumber number{std::strtod(digits.c_str(), &end), false, true};
  const std::string_view written(digits.c_str(), end - digits.c_str());
  const std::string ending = lower_case(end);
  if (!has_text("  f d u l ul f32 _f32 f64 _f64 ", ' ' + ending + ' '))
    return {UnknownValue{fmt::format("{} is not a number", text.substr(0, 24))}};
  number.is_integer = !has_any_of(written, ".eE") && !has_any_of(ending, "fd");
  const std::size_t decimals =
      has_any_of(written, "eE") ? 0 : written.size() - std::min(written.find('.'), written.size());
  if (decimals > 2 && number.value != std::floor(number.value))
    number.error_bound = 5 * std::pow(0.1, decimals);
  return {number};
}

}  // namespace

bool ExpressionReader::is_at_operator() const { return precedence_of(peek()) > 0; }

CodeValue ExpressionReader::operand() { return expression(kUnary); }

CodeValue ExpressionReader::choice() {
  CodeValue condition = expression();
  if (condition.holds_matrix() || !take("?")) return condition;
  CodeValue first = expression();
  if (!take(":")) return first;  // It was a question.
  const CodeValue second = expression();
  const auto* number = condition.as<CodeNumber>();
  if (number == nullptr || peek().is("?"))
    return unknown_from({condition, first, second}, "it makes several choices");
  return number->value != 0 ? first : second;
}

CodeValue ExpressionReader::expression(int least) {
  if (depth_ >= kDeepest) return next(), CodeValue{UnknownValue{"it is nested too deeply"}};
  ++depth_;
  CodeValue value = operators_after(unary(), least);
  --depth_;
  return value;
}

CodeValue ExpressionReader::operators_after(CodeValue value, int least) {
  // Outside brackets, a line that starts with a dash is a new one.
  while (precedence_of(peek()) > least && (brackets_ > 0 || is_on_same_line() || peek().is("*"))) {
    const Token& mark = next();
    const CodeValue right = expression(precedence_of(mark));
    const std::string macro = loose_macros.contains(value.variable) ? value.variable : right.variable;
    value = machine_.operate(value, mark.text, right);
    if (loose_macros.contains(macro))
      value = {
          UnknownValue{fmt::format("the macro {} has no brackets round it", macro), value.holds_matrix()}};
  }
  return value;
}

CodeValue ExpressionReader::unary() {
  if (take("+") || take("*")) return operand();
  if (take("!")) return operate(operand(), "==", real_value(0));
  if (take("&")) {  // Whatever gets a number's address may change it.
    CodeValue value = operand();
    if (value.as<CodeNumber>() != nullptr && !value.variable.empty())
      machine_.forget(value.variable, "is set by a call");
    return value;
  }
  if (peek().text == "new") next();
  if (take("-")) {
    CodeValue value{expression(kUnary).is};
    auto* number = std::get_if<CodeNumber>(&value.is);
    if (number == nullptr) return machine_.operate(real_value(-1), "*", value);
    number->value = -number->value;
    return value;
  }
  const std::string_view type = peek(1).text;
  if (peek().is("(") && peek(2).is(")") && (is_integer_type(type) || is_real_type(type))) {
    at += 3;
    return machine_.converted(expression(kUnary), type);
  }
  return with_postfixes(primary());
}

CodeValue ExpressionReader::with_postfixes(CodeValue value) {
  for (;;) {
    if (peek().is("[") && peek().start == last().end()) {
      next();
      const std::vector<CodeValue> index = items_until("]");
      // &m[0][0] stands for all of m.
      const bool is_address = value.as<CodeMatrix>() != nullptr && at > 4 && tokens_[at - 5].is("&");
      if (is_address && peek().is("[")) next(), items_until("]");
      if (!is_address) value = Machine::element_of(value, index.size() == 1 ? index[0] : CodeValue{});
    } else if (peek().is(".") && peek(1).start == peek().end() && peek(1).kind == Token::Kind::kName &&
               peek(2).is("(")) {
      const std::string_view method = peek(1).text;
      at += 3;
      value = machine_.call_on(value, method, items_until(")"));
    } else if (peek().text == "as" && (is_real_type(peek(1).text) || is_integer_type(peek(1).text))) {
      next();
      value = machine_.converted(value, next().text);
    } else {
      return value;
    }
  }
}

CodeValue ExpressionReader::primary() {
  if (peek().is(")") || peek().is("]") || peek().is("}") || peek().is(",") || peek().is(";"))
    return {UnknownValue{"a value is missing"}};
  const Token& token = next();
  if (token.kind == Token::Kind::kNumber) return number_in(token.text);
  if (token.kind == Token::Kind::kName) return name_or_call(token.text);
  if (!token.is("(") && !token.is("[") && !token.is("{"))
    return {UnknownValue{fmt::format("{} is not understood", token.text)}};
  const std::vector<CodeValue> items = items_until(token.is("(") ? ")" : token.is("[") ? "]" : "}");
  if (token.is("(") && items.size() == 1) return items[0];
  const auto numbers = numbers_in(items);
  if (numbers) return {CodeList{*numbers, !items.empty() && items[0].as<CodeList>() != nullptr}};
  // Such as a call in a line of JSON, or in a remark in brackets.
  for (const CodeValue& item : items) machine_.end_statement(item, "", false);
  return {UnknownValue{why_unknown(items, "a list is not understood")}};
}

CodeValue ExpressionReader::name_or_call(std::string_view name) {
  if (peek().is("<") && peek(1).kind == Token::Kind::kName && peek(2).is(">")) {  // A template's argument.
    if (name.ends_with("_cast")) name = peek(1).text;
    at += 3;
  }
  const bool is_braced = peek().is("{") && peek().start == last().end();
  if ((!peek().is("(") && !is_braced) || !is_on_same_line()) return machine_.value_of(name);
  next();
  return machine_.call(name, items_until(is_braced ? "}" : ")"));
}

std::vector<CodeValue> ExpressionReader::items_until(std::string_view closing) {
  const auto has_ended = [&] {
    return peek().is(")") || peek().is("]") || peek().is("}") || peek().is(";") ||
           peek().kind == Token::Kind::kEnd || peek().line > last().line + 3;
  };
  std::vector<CodeValue> items;
  ++brackets_;
  while (!has_ended()) {
    const Token& first = peek();
    CodeValue item = choice();

    while (!has_ended() &&
           !peek().is(",")) {  // It is more than one expression. Only a matrix in it is of use.

      const CodeValue more = expression(0);
      const bool holds_matrix = item.holds_matrix() || more.holds_matrix();
      if (!item.holds_matrix()) item = more;
      if (!holds_matrix)
        item = {UnknownValue{fmt::format("what follows {} is not understood", first.text.substr(0, 24)),
                             holds_matrix}};
    }
    items.push_back(std::move(item));
    take(",");
  }
  --brackets_;
  if (!take(closing) && closing == ")") items.push_back({UnknownValue{"a bracket is not closed"}});
  return items;
}

}  // namespace vantage
