#pragma once

#include <filesystem>
#include <map>
#include <tuple>

#include "gl/driver.h"
#include "gl/program.h"

namespace vantage {

/// A program's two files, and the switches that choose its variant.
struct ProgramKey {
  std::string vertex;
  std::string fragment;
  ShaderSwitches switches;

  // Not a defaulted <=>, which Apple's standard library lacks for containers.
  bool operator<(const ProgramKey& other) const {
    return std::tie(vertex, fragment, switches) < std::tie(other.vertex, other.fragment, other.switches);
  }
};

/// By its ending: .vert, .frag or .glsl.
bool is_shader_file(const std::filesystem::path& file);

/// Compiles each variant when it is first asked for. Shaders on disk can replace the built-in ones;
/// while they do not compile, the last that did are used.
class ShaderLibrary {
 public:
  ShaderLibrary(const Driver& driver, ShaderRewrite rewrite);

  /// Makes the program current.
  const Program& use(const ProgramKey& key);

  /// Takes shaders from this folder, where it has them. Throws FileError if it is not a folder.
  void watch(const std::filesystem::path& folder);
  /// Recompiles if a watched file has changed, and then returns true.
  bool refresh();
  [[nodiscard]] bool is_watching() const { return !folder_.empty(); }
  /// Whether the file in use differs from the built-in one, by more than comments and spacing.
  [[nodiscard]] bool is_edited(const std::string& name) const { return edited_.contains(name); }
  /// Whether the file in use lacks a name that the built-in one has. One from an earlier release may.
  [[nodiscard]] bool lacks(const std::string& name, std::string_view word) const;
  /// Counts the times that the programs have been replaced.
  [[nodiscard]] int revision() const { return revision_; }
  /// Why the shaders on disk are not in use, with file and line; empty if they are.
  [[nodiscard]] const std::string& error() const { return error_; }
  /// About files of the user's that have no effect.
  [[nodiscard]] std::vector<std::string> notices() const;

 private:
  using Files = std::map<std::string, std::string>;
  [[nodiscard]] Program build(const ProgramKey& key, const Files& files) const;

  ShaderSwitches of_driver_;
  ShaderRewrite rewrite_;
  std::map<ProgramKey, Program> programs_;
  std::filesystem::path folder_;
  Files latest_;                                            ///< As on disk.
  Files good_;                                              ///< As when they last compiled.
  std::map<std::string, std::vector<std::string>> edited_;  ///< With the tokens of each.
  std::string error_;
  int revision_ = 0;
};

}  // namespace vantage
