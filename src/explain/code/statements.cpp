#include "explain/code/statements.h"

#include <fmt/format.h>

#include "base/text.h"
#include "explain/code/expressions.h"

namespace vantage {
namespace {

constexpr int kDeepestBlock = 40;

bool is_name(const Token& token) { return token.kind == Token::Kind::kName; }
bool is_number_type(std::string_view type) { return is_integer_type(type) || is_real_type(type); }
bool is_class(std::string_view type) {
  return is_one_of(last_part(type), " vec2 ivec2 vec3 dvec3 vec4 mat4 dmat4 XMFLOAT3 ");
}

class StatementReader : ExpressionReader {
 public:
  StatementReader(const std::vector<Token>& tokens, Machine& machine)
      : ExpressionReader(tokens, machine), machine_(machine) {}

  std::vector<Stretch> run() && {
    while (!is_at_end()) take_piece();
    for (const std::string& name : machine_.used_up()) used_.push_back(arrays_[name]);
    return used_;
  }

 private:
  /// Tries each form in turn from here. One that gives false may have moved on, which is undone.
  bool take_any(std::initializer_list<bool (StatementReader::*)()> forms) {
    const std::size_t start = at;
    return std::ranges::any_of(forms, [&](const auto form) {
      if ((this->*form)()) return true;
      at = start;
      return false;
    });
  }

  /// A statement, a block, or a token that is neither. It always moves on.
  void take_piece() {
    const Token& token = peek();
    if (!is_on_same_line() && !last().is(",")) type_ = {};
    if (nesting_ < kDeepestBlock &&
        take_any({&StatementReader::take_directive, &StatementReader::take_control,
                  &StatementReader::take_function}))
      return;
    if (token.is("{") && nesting_ < kDeepestBlock) return take_body({}, token);
    if (is_name(token) && is_name(peek(1)) && peek(1).line == token.line && peek(1).text != "as") {
      if (token.text != "const" && token.text != "new") type_ = token.text;
    } else if (token.kind != Token::Kind::kMark || token.is("(") || token.is("[") || token.is("-")) {
      return take_statement();
    }
    if (next().is(";")) type_ = {};
  }

  /// What is in braces, Python's indented lines, or else one statement. `head` is the keyword that it belongs
  /// to.
  void take_body(const Machine::Block& block, const Token& head) {
    machine_.enter(block);
    ++nesting_;
    type_ = {};
    if (take("{")) {
      while (!is_at_end() && !take("}")) take_piece();
    } else if (take(":")) {
      while (!is_at_end() && (is_on_same_line() || peek().indent > head.indent)) take_piece();
    } else {
      for (const std::size_t start = at;
           !is_at_end() && !peek().is("}") && (at == start || (is_on_same_line() && !last().is(";")));)
        take_piece();
    }
    --nesting_;
    machine_.leave();
  }

  bool take_control() {
    using Kind = Machine::Block::Kind;
    const Token& head = next();
    if (!is_one_of(head.text, " if elif for while switch ") || !is_name(head)) return false;
    machine_.begin_statement(head.line);
    if (head.text == "for" || head.text == "while" || head.text == "switch") {
      std::string_view counter;
      if (!skip_loop_head(counter)) return false;
      if (head.text == "for") machine_.forget(counter, "changes in a loop");
      take_body({head.text == "switch" ? Kind::kBranch : Kind::kLoop}, head);
      return true;
    }
    const bool has_brackets = peek().is("(");
    const std::size_t after_head = at;
    CodeValue condition =
        has_brackets && machine_.language() != Language::kPython ? CodeValue{} : expression();
    if (at == after_head && take("(")) {
      if (const std::vector<CodeValue> inside = items_until(")"); inside.size() == 1)
        condition = inside.front();
    }
    if (!has_brackets && !peek().is("{") && !peek().is(":")) return false;  // It is prose.
    const auto kind_if = [&](bool wanted) {
      const auto* number = condition.as<CodeNumber>();
      return number == nullptr                ? Kind::kBranch
             : (number->value != 0) == wanted ? Kind::kPlain
                                              : Kind::kSkipped;
    };
    take_body({kind_if(true)}, head);
    if (peek().text == "elif" || (peek().text == "else" && next().text == "else"))
      take_body({kind_if(false)}, head);
    return true;
  }

  /// Up to the loop's body. False if none follows.
  bool skip_loop_head(std::string_view& counter) {
    const bool has_brackets = peek().is("(");
    for (int depth = 0, count = 0; count < 100 && !is_at_end(); ++count) {
      if (!has_brackets && (peek().is("{") || peek().is(":") || !is_on_same_line()))
        return is_on_same_line() && (peek().is("{") || peek(1).line > peek().line) &&
               (!counter.empty() || machine_.language() == Language::kPython);
      const Token& token = next();
      if (counter.empty() && is_name(token) && (peek().is("=") || peek().is(":") || peek().text == "in"))
        counter = token.text;
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (has_brackets && depth == 0) return true;
    }
    return false;
  }

  /// A definition. Its body is read where it stands, with no values for its parameters.
  bool take_function() {
    const bool is_python = last().text == "def";
    const Token& name = next();
    if (!is_name(name) || !take("(")) return false;
    std::vector<std::pair<std::string_view, std::string_view>> parameters;  // Each one's name and type.
    for (int count = 0; !peek().is(")"); ++count) {
      if (count > 100 || is_at_end() || peek().is("(") || peek().is(";")) return false;
      const bool ends_one =
          is_name(peek()) && (peek(1).is(",") || peek(1).is(")") || peek(1).is("=") || peek(1).is(":"));
      if (ends_one && !last().is(":") && !last().is("="))
        parameters.emplace_back(peek().text, peek(1).is(":") ? peek(2).text : last().text);
      next();
    }
    next();
    while (is_one_of(peek().text, " const override noexcept ")) next();
    if (!peek().is(is_python ? ":" : "{")) return false;
    take_body({Machine::Block::Kind::kFunction, name.text, parameters}, name);
    return true;
  }

  /// The preprocessor's lines, and imports.
  bool take_directive() {
    const bool has_hash = peek().is("#");
    const bool is_import = (at == 0 || !is_on_same_line()) &&
                           (peek().text == "import" || (peek().text == "from" && peek(2).text == "import"));
    const std::string_view word = peek(1).text;
    if (!is_import && !(has_hash && is_one_of(word, " define include if ifdef ifndef else elif endif ")))
      return false;
    at += 2;
    if (word == "define") return take_macro(), true;
    if (has_hash && is_one_of(word, " else elif endif ") && open_directives_ > 0) --open_directives_;
    if (has_hash && is_one_of(word, " if ifdef ifndef else elif ")) ++open_directives_;
    while (!is_at_end() && is_on_same_line() && !take(";")) next();
    return true;
  }

  void take_macro() {
    const Token& name = next();
    machine_.conventions.is_left_handed |= name.text == "GLM_FORCE_LEFT_HANDED";
    machine_.conventions.depth_starts_at_zero |= name.text == "GLM_FORCE_DEPTH_ZERO_TO_ONE";
    if (!is_on_same_line() || peek().start == name.end()) return;
    machine_.begin_statement(name.line);
    CodeValue value = operand();
    if (is_on_same_line() && is_at_operator()) {
      loose_macros.emplace(name.text);
      value = operators_after(std::move(value));
    }
    machine_.enter({open_directives_ > 0 ? Machine::Block::Kind::kBranch : Machine::Block::Kind::kPlain});
    machine_.assign(std::string(name.text), {}, value);
    machine_.leave();
  }

  void take_statement() {
    const Token& first = peek();
    machine_.begin_statement(first.line);
    if (!is_name(first) || !take_any({&StatementReader::take_declaration, &StatementReader::take_assignment,
                                      &StatementReader::take_tuple})) {
      // As in "it is black (see below)".
      const bool is_prose = !type_.empty() && is_name(first) && peek(1).start > first.end() &&
                            peek(1).is("(") && lower_case(std::string(first.text)) == first.text;
      const CodeValue value = is_prose ? (next(), CodeValue{}) : expression();
      machine_.end_statement(value, first.text, peek().is(";") && type_.empty());
    }
    const Stretch whole{first.start, last().end()};
    if (machine_.has_made_matrix()) used_.push_back(whole);
    if (last().is("}")) arrays_[std::string(first.text)] = whole;
  }

  /// One with no equals sign, such as "float w;" or "glm::vec3 eye(0, 0, 3)".
  bool take_declaration() {
    const std::string name(next().text);
    if (!is_class(type_) && !is_number_type(type_)) return false;
    if (peek().is(";") || peek().is(",")) return machine_.declare(name, type_), true;
    if (!is_on_same_line() || (!take("(") && !take("{"))) return false;
    machine_.assign(name, {}, machine_.call(type_, items_until(last().is("(") ? ")" : "}")), type_);
    return true;
  }

  bool take_assignment() {
    const std::string name(next().text);
    std::vector<CodeValue> indices;
    while (peek().is("[") && (peek(1).is("]") || peek(2).is("]")) && indices.size() < 2) {
      next();
      const std::vector<CodeValue> inside = items_until("]");
      indices.push_back(inside.empty() ? CodeValue{} : inside.front());
    }
    if (!indices.empty() && peek().is(".") && is_one_of(peek(1).text, " x y z w ")) {
      indices.push_back(real_value(static_cast<double>(std::string_view("xyzw").find(peek(1).text))));
      at += 2;
    }
    std::string_view type = type_;
    if (peek().is(":") && is_name(peek(1)) && peek(2).is("=")) {  // As in Rust and TypeScript.
      type = peek(1).text;
      at += 2;
    }
    const Token& mark = next();
    if (mark.kind != Token::Kind::kMark || !is_one_of(mark.text, " = *= /= += -= ")) return false;
    CodeValue value = choice();
    const bool is_whole = !is_on_same_line() || is_one_of(peek().text, " ; , } ) ");
    if (!is_whole && value.as<CodeNumber>() != nullptr)
      value = {UnknownValue{fmt::format("the value of {} is not understood", name)}};
    if (!mark.is("=")) {
      CodeValue old = machine_.value_of(name);
      for (const CodeValue& index : indices) old = Machine::element_of(old, index);
      value = machine_.operate(old, mark.text.substr(0, 1), value);
    }
    machine_.assign(name, indices, value, type);
    return true;
  }

  /// Python's "w, h = 800, 600".
  bool take_tuple() {
    std::vector<std::string> names{std::string(next().text)};
    while (names.size() < 16 && peek().is(",") && is_name(peek(1))) {
      next();
      names.emplace_back(next().text);
    }
    if (names.size() < 2 || !type_.empty() || !take("=")) return false;
    std::vector<CodeValue> values{choice()};
    while (values.size() < 16 && take(",")) values.push_back(choice());
    for (std::size_t each = 0; each < names.size(); ++each) {
      machine_.assign(names[each], {},
                      values.size() == names.size()
                          ? values[each]
                          : Machine::element_of(values[0], real_value(static_cast<double>(each))));
    }
    return true;
  }

  Machine& machine_;
  std::string_view type_;  ///< The word before the present name, which in a declaration is its type.
  int nesting_ = 0, open_directives_ = 0;
  std::map<std::string, Stretch> arrays_;
  std::vector<Stretch> used_;
};

}  // namespace

std::vector<Stretch> run_statements(const std::vector<Token>& tokens, Machine& machine) {
  return StatementReader(tokens, machine).run();
}

}  // namespace vantage
