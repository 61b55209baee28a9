// Source code as a list of tokens, for the few languages that graphics courses use.
#pragma once

#include <string_view>
#include <vector>

namespace vantage {

struct Token {
  enum class Kind { kName, kNumber, kMark, kEnd };
  Kind kind = Kind::kEnd;
  std::string_view text;  ///< A name is whole with its namespaces and members: "glm::vec3", "Math.PI".
  std::size_t start = 0;  ///< Its place in the source.
  int line = 1;
  int indent = 0;  ///< Of its line, in bytes.

  [[nodiscard]] bool is(std::string_view mark) const { return kind == Kind::kMark && text == mark; }
  [[nodiscard]] std::size_t end() const { return start + text.size(); }
};

enum class Comments { kSkipped, kReadAsCode };

/// Any text will do. The last token is of the kind kEnd.
std::vector<Token> tokens_of(std::string_view source, Comments comments);

/// Above all they differ in what 800 / 600 is.
enum class Language {
  kLikeC,       ///< C, C++, Java, C# and GLSL. It is 1.
  kRust,        ///< 1.
  kJavaScript,  ///< 1.33.
  kPython,      ///< 1.33.
  kUnsure,      ///< A call is taken to be C's, and a list of numbers to be plain mathematics.
};
Language language_of(const std::vector<Token>& tokens);

/// Such as "vec3", of "glm::vec3". And what stands before that, such as "glm".
std::string_view last_part(std::string_view name);
std::string_view qualifier_of(std::string_view name);

/// Each of `words` has a space on both sides.
bool is_one_of(std::string_view word, std::string_view words);
bool is_integer_type(std::string_view name);
bool is_real_type(std::string_view name);

}  // namespace vantage
