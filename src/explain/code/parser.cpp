#include "explain/code/parser.h"

#include <fmt/format.h>

#include <cstdlib>
#include <utility>

#include "base/text.h"

namespace vantage {
namespace {

constexpr int kDeepest = 40;

/// How tightly an operator binds. 0 for any other token.
int precedence_of(const Token& token) {
  if (token.is("+") || token.is("-")) return 1;
  if (token.is("*") || token.is("/") || token.is("//") || token.is("%") || token.is("@")) return 2;
  return token.is("**") ? 4 : 0;
}
constexpr int kUnary = 3;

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

class Parser {
 public:
  Parser(const std::vector<Token>& tokens, Machine& machine) : tokens_(tokens), machine_(machine) {}

  std::vector<Stretch> run() && {
    std::map<std::string, Stretch> declarations;
    while (peek().kind != Token::Kind::kEnd) {
      if (take_structure()) continue;
      const Token& first = peek();
      machine_.begin_statement(first.line, is_in_branch_ || std::ranges::count(blocks_, true) > 0);
      take_statement();
      const Stretch whole{first.start, last().end()};
      if (machine_.has_made_matrix()) used_.push_back(whole);
      if (last().is("}")) declarations[std::string(first.text)] = whole;
    }
    for (const std::string& name : machine_.used_up()) used_.push_back(declarations[name]);
    return used_;
  }

 private:
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  [[nodiscard]] const Token& last() const { return tokens_[at_ > 0 ? at_ - 1 : 0]; }
  [[nodiscard]] bool is_on_same_line() const { return peek().line == last().line; }
  const Token& next() { return tokens_[peek().kind == Token::Kind::kEnd ? at_ : at_++]; }
  bool take(std::string_view mark) { return peek().is(mark) && next().is(mark); }

  /// Blocks, branches, macros and the types that declarations start with.
  bool take_structure() {
    const Token& token = peek();
    const bool is_name = token.kind == Token::Kind::kName;
    if (!is_on_same_line() && !last().is(",")) type_ = {};
    if (token.is("{") || token.is("}") || token.is(";")) {
      if (token.is("{") && blocks_.size() < kDeepest) blocks_.push_back(is_in_branch_);
      if (token.is("}") && !blocks_.empty()) blocks_.pop_back();
      is_in_branch_ = false;
      type_ = {};
    } else if (is_name && (token.text == "else" || (token.text == "if" && peek(1).is("(")))) {
      is_in_branch_ = true;
      if (peek(1).is("(")) at_ += 2, items_until(")");
      return token.text == "if" || next().kind == Token::Kind::kName;
    } else if (token.is("#") && peek(1).text == "define") {
      at_ += 2;
      take_macro();
      return true;
    } else if (is_name && peek(1).kind == Token::Kind::kName && peek(1).line == token.line &&
               peek(1).text != "as") {
      if (token.text != "const" && token.text != "new") type_ = token.text;
      is_in_branch_ &= token.text != "return";
    } else if (token.kind != Token::Kind::kMark || token.is("(") || token.is("[") || token.is("-")) {
      return false;
    }
    next();
    return true;
  }

  /// Its text is put in its place by C, so only one that is a single value, or in brackets, is worth one
  /// number.
  void take_macro() {
    const Token& name = next();
    machine_.glm_settings.is_left_handed |= name.text == "GLM_FORCE_LEFT_HANDED";
    machine_.glm_settings.depth_starts_at_zero |= name.text == "GLM_FORCE_DEPTH_ZERO_TO_ONE";
    if (!is_on_same_line() || peek().start == name.end()) return;
    machine_.begin_statement(name.line, false);
    CodeValue value = expression(kUnary);
    if (is_on_same_line() && precedence_of(peek()) > 0) {
      macros_with_operators_.emplace(name.text);
      value = operators_after(std::move(value), 0);
    }
    machine_.assign(std::string(name.text), {}, value, "auto");
  }

  void take_statement() {
    const std::size_t start = at_;
    const Token& first = peek();
    const std::string name(first.text);
    const bool is_made_in_place = !type_.empty() && peek(1).line == first.line &&
                                  (peek(1).is("(") || peek(1).is("{")) && is_class(type_);
    if (first.kind == Token::Kind::kName && is_made_in_place) {  // Such as glm::vec3 eye(0, 0, 3).
      at_ += 2;
      return machine_.assign(name, {}, machine_.call(type_, items_until(last().is("(") ? ")" : "}")), type_);
    }
    if (first.kind == Token::Kind::kName && take_assignment(name)) return;
    at_ = start;
    machine_.end_statement(expression(0), first.text);
  }

  static bool is_class(std::string_view type) {
    return type.ends_with("vec3") || type.ends_with("vec4") || type.ends_with("mat4") ||
           type.ends_with("XMFLOAT3");
  }

  /// False if no equals sign follows the name and its indices.
  bool take_assignment(const std::string& name) {
    next();
    std::vector<CodeValue> indices;
    while (peek().is("[") && (peek(1).is("]") || peek(2).is("]")) && indices.size() < 2) {
      next();
      indices.push_back(peek().is("]") ? CodeValue{} : primary());
      take("]");
    }
    std::string_view type = type_;
    if (peek().is(":") && peek(1).kind == Token::Kind::kName &&
        peek(2).is("=")) {  // As in Rust and TypeScript.
      type = peek(1).text;
      at_ += 2;
    }
    const Token& mark = next();
    if (!mark.is("=") && !mark.is("*=") && !mark.is("/=") && !mark.is("+=") && !mark.is("-=")) return false;
    CodeValue value = expression(0);
    const bool is_whole =
        !is_on_same_line() || peek().is(";") || peek().is(",") || peek().is("}") || peek().is(")");
    if (!is_whole && value.as<CodeNumber>() != nullptr)
      value = {UnknownValue{fmt::format("the value of {} is not understood", name)}};
    if (!mark.is("=")) {
      CodeValue old = machine_.value_of(name);
      for (const CodeValue& index : indices) old = Machine::element_of(old, index);
      value = machine_.operate(old, mark.text.substr(0, 1), value);
    }
    machine_.assign(
        name, indices, value,
        is_class(type) || !indices.empty() || is_integer_type(type) || is_real_type(type) ? type : "");
    return true;
  }

  /// With the operators that bind more tightly than `least`.
  CodeValue expression(int least) {
    if (depth_ >= kDeepest) return next(), CodeValue{UnknownValue{"it is nested too deeply"}};
    ++depth_;
    CodeValue value = operators_after(unary(), least);
    --depth_;
    return value;
  }

  CodeValue operators_after(CodeValue value, int least) {
    // Outside brackets, a line that starts with a dash is a new one.
    while (precedence_of(peek()) > least && (brackets_ > 0 || is_on_same_line() || peek().is("*"))) {
      const Token& mark = next();
      const bool is_macro = macros_with_operators_.contains(peek().text) && !mark.is("+");
      const CodeValue right = expression(precedence_of(mark));
      value =
          is_macro && !mark.is("*")
              ? CodeValue{UnknownValue{fmt::format("the macro {} has no brackets round it", right.variable)}}
              : machine_.operate(value, mark.text, right);
    }
    return value;
  }

  CodeValue unary() {
    if (take("+") || take("&") || take("*")) return expression(kUnary);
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
      at_ += 3;
      return machine_.converted(expression(kUnary), type);
    }
    return with_postfixes(primary());
  }

  CodeValue with_postfixes(CodeValue value) {
    for (;;) {
      if (peek().is("[") && peek().start == last().end()) {
        next();
        const std::vector<CodeValue> index = items_until("]");
        // &m[0][0] stands for all of m.
        const bool is_address = value.as<CodeMatrix>() != nullptr && at_ > 4 && tokens_[at_ - 5].is("&");
        if (is_address && peek().is("[")) next(), items_until("]");
        if (!is_address) value = Machine::element_of(value, index.size() == 1 ? index[0] : CodeValue{});
      } else if (peek().is(".") && peek(1).start == peek().end() && peek(1).kind == Token::Kind::kName &&
                 peek(2).is("(")) {
        const std::string_view method = peek(1).text;
        at_ += 3;
        value = machine_.call_on(value, method, items_until(")"));
      } else if (peek().text == "as" && (is_real_type(peek(1).text) || is_integer_type(peek(1).text))) {
        next();
        value = machine_.converted(value, next().text);
      } else {
        return value;
      }
    }
  }

  CodeValue primary() {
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
    for (const CodeValue& item : items) machine_.end_statement(item, "");
    return {UnknownValue{why_unknown(items, "a list is not understood")}};
  }

  CodeValue name_or_call(std::string_view name) {
    if (peek().is("<") && peek(1).kind == Token::Kind::kName && peek(2).is(">")) {  // A template's argument.
      if (name.ends_with("_cast")) name = peek(1).text;
      at_ += 3;
    }
    const bool is_braced = peek().is("{") && peek().start == last().end();
    // As in "it is black (see below)".
    const bool is_prose = depth_ == 1 && !type_.empty() && peek().start > last().end() &&
                          tokens_[at_ - 2].kind == Token::Kind::kName &&
                          lower_case(std::string(last_part(name))) == name;
    if ((!peek().is("(") && !is_braced) || !is_on_same_line() || is_prose) return machine_.value_of(name);
    next();
    return machine_.call(name, items_until(is_braced ? "}" : ")"));
  }

  /// The values between commas. A bracket that is never closed ends with its statement, or at an empty line.
  std::vector<CodeValue> items_until(std::string_view closing) {
    const auto has_ended = [&] {
      return peek().is(")") || peek().is("]") || peek().is("}") || peek().is(";") ||
             peek().kind == Token::Kind::kEnd || peek().line > last().line + 3;
    };
    std::vector<CodeValue> items;
    ++brackets_;
    while (!has_ended()) {
      const Token& first = peek();
      CodeValue item = expression(0);
      bool has_choice = false;
      while (!has_ended() &&
             !peek().is(",")) {  // It is more than one expression. Only a matrix in it is of use.
        has_choice |= peek().is("?");
        const CodeValue more = expression(0);
        const bool holds_matrix = item.holds_matrix() || more.holds_matrix();
        if (!item.holds_matrix()) item = more;
        if (!holds_matrix || has_choice)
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

  const std::vector<Token>& tokens_;
  Machine& machine_;
  std::size_t at_ = 0;
  int depth_ = 0, brackets_ = 0;
  std::string_view type_;     ///< Of the declaration that is being read, if any.
  std::vector<bool> blocks_;  ///< For each open brace, whether it is a branch.
  bool is_in_branch_ = false;
  std::set<std::string_view> macros_with_operators_;
  std::vector<Stretch> used_;
};

}  // namespace

std::vector<Stretch> run_statements(const std::vector<Token>& tokens, Machine& machine) {
  return Parser(tokens, machine).run();
}

}  // namespace vantage
