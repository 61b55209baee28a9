#pragma once

#include <compare>
#include <map>

#include "gl/program.h"

namespace vantage {

/// A program's two files and the #defines that choose its variant. Features are compiled in or out,
/// and not branched round, because a software rasteriser runs both sides of a branch.
struct ProgramKey {
  std::string vertex;
  std::string fragment;
  std::vector<std::string> defines;

  auto operator<=>(const ProgramKey&) const = default;
};

/// Compiles each variant when it is first asked for.
class ShaderLibrary {
 public:
  /// Makes the program current.
  const Program& use(const ProgramKey& key);

 private:
  std::map<ProgramKey, Program> programs_;
};

}  // namespace vantage
