#include "gl/shader_library.h"

#include "io/embedded.h"

namespace vantage {
namespace {

std::string read_embedded(const std::string& name) {
  return std::string(embedded_files().at("shaders/" + name));
}

Program build(const ProgramKey& key, const ShaderReader& read) {
  return {ShaderSource(key.vertex, key.defines, read), ShaderSource(key.fragment, key.defines, read)};
}

}  // namespace

const Program& ShaderLibrary::use(const ProgramKey& key) {
  auto found = programs_.find(key);
  if (found == programs_.end()) found = programs_.emplace(key, build(key, read_embedded)).first;
  found->second.use();
  return found->second;
}

}  // namespace vantage
