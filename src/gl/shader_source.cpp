#include "gl/shader_source.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>

namespace vantage {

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
