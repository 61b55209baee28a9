#include "explain/code/tokens.h"

#include <algorithm>
#include <array>

#include "base/text.h"
#include "explain/text/plain_text.h"

namespace vantage {
namespace {

bool is_in_name(char letter) { return is_letter(letter) || is_digit(letter); }

std::size_t length_of_name(std::string_view text) {
  std::size_t end = 0;
  for (std::size_t joint = 0; end + joint < text.size() && is_letter(text[end + joint]);) {
    for (end += joint; end < text.size() && is_in_name(text[end]);) ++end;
    const std::string_view rest = text.substr(end);
    joint = rest.starts_with("::") || rest.starts_with("->") ? 2 : rest.starts_with('.') ? 1 : 0;
  }
  return end;
}

/// With any ending, such as the f of 1.0f or the _f32 of Rust.
std::size_t length_of_number(std::string_view text) {
  if (!is_digit(text[0]) && !(text.size() > 1 && text[0] == '.' && is_digit(text[1]))) return 0;
  std::size_t end = 1;
  while (end < text.size() &&
         (is_in_name(text[end]) || (text[end] == '.' && !text.substr(end).starts_with(".to_")) ||
          (has_any_of(text.substr(end, 1), "+-") && has_any_of(text.substr(end - 1, 1), "eE"))))
    ++end;
  return end;
}

std::size_t length_of_any_comment(std::string_view text) {
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  return text.starts_with("//") || text.starts_with("# ") ? std::min(text.find('\n'), text.size()) : 0;
}

}  // namespace

std::vector<Token> tokens_of(std::string_view source, Comments comments) {
  std::vector<Token> tokens;
  int line = 1, indent = 0, depth = 0;
  for (std::size_t at = 0, length = 0; at < source.size(); at += length) {
    const std::string_view rest = source.substr(at);
    // Within a call, and between two values, "//" is Python's division.
    const bool divides = rest.starts_with("//") && depth > 0 && tokens.back().kind != Token::Kind::kMark &&
                         tokens.back().line == line &&
                         has_text(rest.substr(0, rest.substr(0, 200).find('\n')), ")");
    length = is_space(rest[0])                            ? 1
             : comments == Comments::kSkipped && !divides ? length_of_any_comment(rest)
                                                          : 0;
    if (length > 0) {
      line += static_cast<int>(std::ranges::count(rest.substr(0, length), '\n'));
      continue;
    }
    Token::Kind kind = Token::Kind::kName;
    if (length = length_of_name(rest); length == 0) {
      length = length_of_number(rest);
      kind = length > 0 ? Token::Kind::kNumber : Token::Kind::kMark;
    }
    if (length == 0)
      length = is_one_of(rest.substr(0, 2), " == != <= >= *= /= += -= ** // => && || << >> ") ? 2 : 1;
    if (tokens.empty() || tokens.back().line < line)
      indent = static_cast<int>(at - (source.rfind('\n', at) + 1));
    tokens.push_back({kind, rest.substr(0, length), at, line, indent});
    depth = std::max(depth + (tokens.back().is("(") ? 1 : tokens.back().is(")") ? -1 : 0), 0);
  }
  tokens.push_back({Token::Kind::kEnd, {}, source.size(), line + 1});
  return tokens;
}

Language language_of(const std::vector<Token>& tokens) {
  bool is_c = false, has_let = false, is_javascript = false, is_python = false, assigns = false,
       has_semicolon = false;
  for (std::size_t each = 0; each + 1 < tokens.size(); ++each) {
    const Token &token = tokens[each], &next = tokens[each + 1];
    const std::string_view text = token.text;
    const bool declares = next.kind == Token::Kind::kName && next.line == token.line;
    is_c |= has_text(text, "::") || text.starts_with("XM") || (token.is("#") && next.text == "define") ||
            (declares && (is_integer_type(text) || is_real_type(text))) ||
            (token.kind == Token::Kind::kNumber && text.ends_with('f') && has_text(text, "."));
    // Prose has such words too.
    const Token& third = tokens[std::min(each + 2, tokens.size() - 1)];
    const bool binds = declares && (third.is("=") || third.is(":") || third.is("(") || next.text == "mut");
    const bool starts_line = each == 0 || tokens[each - 1].line < token.line;
    has_let |= text == "let" && binds;
    is_javascript |= is_one_of(qualifier_of(text), " mat4 glMatrix.mat4 m4 THREE Math ") ||
                     (binds && is_one_of(text, " var let const function "));
    is_python |= is_one_of(qualifier_of(text), " math np glm ") ||
                 (declares && starts_line && is_one_of(text, " import def "));
    assigns |= token.is("=");
    has_semicolon |= token.is(";");
  }
  if (is_c) return has_let ? Language::kRust : Language::kLikeC;
  if (is_javascript) return Language::kJavaScript;
  return is_python || (assigns && !has_semicolon) ? Language::kPython : Language::kUnsure;
}

bool is_one_of(std::string_view word, std::string_view words) {
  for (std::size_t at = words.find(word); !word.empty() && at != std::string_view::npos;
       at = words.find(word, at + 1)) {
    if (at > 0 && words[at - 1] == ' ' && words.substr(at + word.size()).starts_with(' ')) return true;
  }
  return false;
}

std::string_view last_part(std::string_view name) { return name.substr(name.find_last_of(":.>") + 1); }

std::string_view qualifier_of(std::string_view name) {
  name.remove_suffix(last_part(name).size());
  return name.substr(0, name.find_last_not_of(":.->") + 1);
}

bool is_integer_type(std::string_view name) {
  return is_one_of(
      last_part(name),
      " int unsigned long short size_t GLint GLuint GLsizei UINT uint int32_t uint32_t i32 u32 usize ");
}

bool is_real_type(std::string_view name) {
  return is_one_of(last_part(name), " float double GLfloat GLdouble FLOAT f32 f64 float32 ");
}

}  // namespace vantage
