// A shorter start for software rasterisers that leaves the shaders' files as they are.
//
// A compiler unrolls a loop whose count it knows. In llvmpipe each texture fetch is hundreds of instructions,
// so a loop of four takes a tenth of a second longer to compile, and runs only a twentieth faster.
#pragma once

#include <string>

namespace vantage {

/// Each loop that opens with `for (int each = 0;` starts from a uniform instead, which is left at 0.
std::string with_rolled_loops(const std::string& shader);

}  // namespace vantage
