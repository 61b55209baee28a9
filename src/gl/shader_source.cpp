#include "gl/shader_source.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <sstream>

#include "base/text.h"

namespace vantage {
namespace {

bool is_in_word(unsigned char letter) { return std::isalnum(letter) != 0 || letter == '_'; }

/// A word, or else one character.
std::size_t first_token_length(std::string_view text) {
  return std::max<std::size_t>(std::ranges::find_if_not(text, is_in_word) - text.begin(), 1);
}

}  // namespace

std::vector<std::string> glsl_tokens(std::string_view text) {
  const auto skip_past = [&](std::string_view end) {
    const std::size_t at = text.find(end, 2);
    text = at == std::string_view::npos ? "" : text.substr(at + end.size());
  };
  std::vector<std::string> tokens;
  while (!text.empty()) {
    if (text.starts_with("//") || text.starts_with("/*")) {
      skip_past(text[1] == '/' ? "\n" : "*/");
      continue;
    }
    const std::size_t length = first_token_length(text);
    if (!is_space(text.front())) tokens.emplace_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return tokens;
}

std::string with_glsl_word_replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  while (!text.empty()) {
    const std::size_t length = first_token_length(text);
    result += text.substr(0, length) == from ? to : text.substr(0, length);
    text.remove_prefix(length);
  }
  return result;
}

// In "uniform vec3 a, b[2], c = vec3(1, 2, 3);", a name comes just before one of ,;[= outside any brackets.
std::set<std::string> declared_uniforms(std::string_view text) {
  std::set<std::string> names;
  bool in_declaration = false;
  bool wants_name = false;
  int brackets = 0;
  std::string previous;
  for (const std::string& token : glsl_tokens(text)) {
    if (token == "uniform") in_declaration = wants_name = true;
    const bool ends_name = token == "," || token == ";" || token == "[" || token == "=";
    if (in_declaration && brackets == 0 && ends_name) {
      if (wants_name) names.insert(previous);
      wants_name = token == ",";
      in_declaration = token != ";";
    }
    brackets += (token == "(" ? 1 : 0) - (token == ")" ? 1 : 0);
    previous = token;
  }
  return names;
}

ShaderSource::ShaderSource(const std::string& name, const ShaderSwitches& switches,
                           const ShaderReader& read) {
  append_file(name, switches, read);
  if (origins_.empty()) throw ShaderError(name + ":1: the file is empty");
}

void ShaderSource::append_file(const std::string& name, const ShaderSwitches& switches,
                               const ShaderReader& read) {
  if (std::ranges::find(files_, name) != files_.end()) return;
  files_.push_back(name);
  std::istringstream lines(read(name).value_or(""));
  int number = 0;
  const auto append_line = [&](const std::string& line) {
    text_ += line + '\n';
    origins_.push_back(fmt::format("{}:{}", name, number));
  };
  for (std::string line; std::getline(lines, line);) {
    ++number;
    const std::size_t quote = line.find('"');
    if (line.starts_with("#include") && quote != line.rfind('"')) {
      const std::string included = line.substr(quote + 1, line.rfind('"') - quote - 1);
      if (!read(included))
        throw ShaderError(fmt::format("{}:{}: there is no {} to include", name, number, included));
      append_file(included, {}, read);
      continue;
    }
    append_line(line);
    if (!line.starts_with("#version")) continue;
    for (const ShaderSwitch each : switches) append_line(fmt::format("#define {}", define_of(each)));
  }
}

// Drivers start a message with "0:12(3):", "0(12) :" or "ERROR: 0:12:", where 12 is the line.
std::string ShaderSource::with_file_names(const std::string& log) const {
  std::string result;
  std::istringstream lines(log);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t start = std::min(line.find("0:"), line.find("0("));
    const std::size_t message = line.find(": ", start);
    if (message != std::string::npos) {
      const std::size_t number = std::strtoul(&line[start + 2], nullptr, 10);
      line = origins_[std::clamp<std::size_t>(number, 1, origins_.size()) - 1] + line.substr(message);
    }
    if (!line.empty()) result += (result.empty() ? "" : "\n") + line;
  }
  return result;
}

}  // namespace vantage
