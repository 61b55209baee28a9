#include "render/software/rolled_loops.h"

#include <string_view>

namespace vantage {

std::string with_rolled_loops(const std::string& shader) {
  constexpr std::string_view kOpening = "for (int each = 0;";
  std::string rolled = shader;
  for (std::size_t at = rolled.find(kOpening); at != std::string::npos; at = rolled.find(kOpening, at))
    rolled.replace(at, kOpening.size(), "for (int each = unknown_zero;");
  return rolled.insert(rolled.find('\n', rolled.find("#version")) + 1, "uniform int unknown_zero;\n");
}

}  // namespace vantage
