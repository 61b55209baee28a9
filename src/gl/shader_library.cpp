#include "gl/shader_library.h"

#include <algorithm>

#include "base/embedded.h"
#include "base/files.h"
#include "base/paths.h"
#include "base/text.h"
#include "gl/old_shaders.h"

namespace vantage {
namespace {

std::optional<std::string> read_built_in(const std::string& name) {
  const auto found = embedded_files().find("shaders/" + name);
  return found == embedded_files().end() ? std::nullopt : std::optional<std::string>(found->second);
}

}  // namespace

bool is_shader_file(const std::filesystem::path& file) {
  const std::filesystem::path extension = file.extension();
  return extension == ".vert" || extension == ".frag" || extension == ".glsl";
}

ShaderLibrary::ShaderLibrary(const Driver& driver, ShaderRewrite rewrite) : rewrite_(rewrite) {
  if (!driver.has_clip_distances) of_driver_.insert(ShaderSwitch::kNoClipDistances);
  if (!driver.filters_floats) of_driver_.insert(ShaderSwitch::kNoFloatFilter);
}

Program ShaderLibrary::build(const ProgramKey& key, const Files& files) const {
  const ShaderReader read = [&](const std::string& name) {
    const auto on_disk = files.find(name);
    return on_disk != files.end() ? on_disk->second : read_built_in(name);
  };
  // The built-in shaders say which uniforms there are. A user's version is free to leave some out.
  const std::string built_in = ShaderSource(key.vertex, {}, read_built_in).text() +
                               ShaderSource(key.fragment, {}, read_built_in).text();
  const std::set<std::string> uniforms = declared_uniforms(built_in);
  ShaderSwitches switches = key.switches;
  switches.insert(of_driver_.begin(), of_driver_.end());
  const ShaderSource vertex(key.vertex, switches, read);
  const ShaderSource fragment(key.fragment, switches, read);
  try {
    return {vertex, fragment, uniforms, rewrite_};
  } catch (const ShaderError&) {  // The rewriting may be at fault, and it has moved the lines.
    if (rewrite_ == nullptr) throw;
    return {vertex, fragment, uniforms, nullptr};
  }
}

const Program& ShaderLibrary::use(const ProgramKey& key) {
  auto found = programs_.find(key);
  if (found == programs_.end()) {
    try {
      found = programs_.emplace(key, build(key, good_)).first;
    } catch (const ShaderError& failure) {  // A mistake can hide in a variant that was not in use.
      if (good_.empty()) throw;
      if (error_.empty()) error_ = failure.what();
      found = programs_.emplace(key, build(key, {})).first;
    }
  }
  found->second.use();
  return found->second;
}

bool ShaderLibrary::lacks(const std::string& name, std::string_view word) const {
  return is_edited(name) && std::ranges::count(edited_.at(name), word) == 0;
}

std::vector<std::string> ShaderLibrary::notices() const { return unused_shader_notices(good_); }

void ShaderLibrary::watch(const std::filesystem::path& folder) {
  std::error_code ignored;
  if (!std::filesystem::is_directory(folder, ignored))
    throw FileError(folder, "is not a folder; name a copy of Vantage's shaders/");
  folder_ = folder;
  refresh();
}

// Contents are compared, not times, which can be too coarse to tell two quick saves apart.
bool ShaderLibrary::refresh() {
  constexpr std::uintmax_t kLargestShader = 1 << 20;
  if (!is_watching()) return false;
  Files files;
  try {
    for (const auto& entry : std::filesystem::directory_iterator(folder_)) {
      if (!entry.is_regular_file() || !is_shader_file(entry.path())) continue;
      files[to_utf8(entry.path().filename())] =
          entry.file_size() == 0 ? "" : decode_text(read_start(entry.path(), kLargestShader));
    }
  } catch (const std::runtime_error&) {
    return false;  // An editor is part way through saving.
  }
  if (files == latest_) return false;
  latest_ = files;
  std::erase_if(files, [](const auto& file) { return is_unedited_old_shader(file.second); });
  use_todays_names(files);
  try {
    for (const auto& [name, text] : files) {
      if (const std::optional<std::string> advice = old_shader_advice(name, text)) throw ShaderError(*advice);
    }
    std::map<ProgramKey, Program> rebuilt;
    for (const auto& [key, old] : programs_) rebuilt.emplace(key, build(key, files));
    programs_ = std::move(rebuilt);
    ++revision_;
    good_ = files;
    edited_.clear();
    for (const auto& [name, text] : files) {
      std::vector<std::string> tokens = glsl_tokens(text);
      if (tokens != glsl_tokens(read_built_in(name).value_or(""))) edited_[name] = std::move(tokens);
    }
    error_.clear();
  } catch (const ShaderError& failure) {
    error_ = failure.what();
  }
  return true;
}

}  // namespace vantage
