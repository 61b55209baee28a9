#include "render/software/flat_uniforms.h"

#include <fmt/format.h>

#include <sstream>

#include "gl/shader_source.h"

namespace vantage {

ShaderPair with_flat_uniforms(const ShaderPair& shaders) {
  const std::set<std::string> types{"float", "vec2", "vec3", "vec4", "mat4"};
  const std::set<std::string> in_vertex_shader = declared_uniforms(shaders.vertex);
  std::string fragment;
  std::string outputs;
  std::string copies;
  std::istringstream lines(shaders.fragment);
  for (std::string line; std::getline(lines, line);) {
    const std::vector<std::string> words = glsl_tokens(line);
    if (words.size() != 4 || words[0] != "uniform" || !types.contains(words[1]) || words[3] != ";") {
      fragment += line + '\n';
      continue;
    }
    const std::string& type = words[1];
    const std::string& name = words[2];
    fragment += fmt::format("flat in {0} flat_{1};\n#define {1} flat_{1}\n", type, name);
    if (!in_vertex_shader.contains(name)) outputs += fmt::format("uniform {} {};\n", type, name);
    outputs += fmt::format("flat out {} flat_{};\n", type, name);
    copies += fmt::format("flat_{0} = {0};\n", name);
  }

  // The vertex shader's own main() is renamed, and called from a new one.
  std::string vertex = shaders.vertex;
  vertex.insert(vertex.find('\n', vertex.find("#version")) + 1, "#define main own_main\n");
  vertex += fmt::format("#undef main\n{}void main() {{\n{}own_main();\n}}\n", outputs, copies);
  return {vertex, fragment};
}

}  // namespace vantage
