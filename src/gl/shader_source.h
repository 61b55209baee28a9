// GLSL with its #include lines filled in, remembering where each line came from.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "gl/shader_switch.h"

namespace vantage {

/// what() gives the file, the line and the compiler's words.
class ShaderError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The text of the shader file with this name, if there is one.
using ShaderReader = std::function<std::optional<std::string>(const std::string& name)>;

/// The words and signs of some GLSL, without its comments.
std::vector<std::string> glsl_tokens(std::string_view text);
/// Only where `from` is a whole name.
std::string with_glsl_word_replaced(std::string_view text, std::string_view from, std::string_view to);
/// The names of the uniforms that some GLSL declares, under any #if.
std::set<std::string> declared_uniforms(std::string_view text);

class ShaderSource {
 public:
  /// Each of `switches` becomes a #define after the #version line. A file is included once at most.
  ShaderSource(const std::string& name, const ShaderSwitches& switches, const ShaderReader& read);

  [[nodiscard]] const std::string& name() const { return files_.front(); }
  [[nodiscard]] const std::string& text() const { return text_; }
  /// A compiler's log with its line numbers turned into "file:line".
  [[nodiscard]] std::string with_file_names(const std::string& log) const;

 private:
  void append_file(const std::string& name, const ShaderSwitches& switches, const ShaderReader& read);

  std::string text_;
  std::vector<std::string> files_;
  std::vector<std::string> origins_;  ///< "file:line" for each line of the text.
};

}  // namespace vantage
