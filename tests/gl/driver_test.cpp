#include "rig.h"

namespace vantage {
namespace {

TEST(RenderPath, AutoGoesByTheDriversNameInAnyCase) {
  for (const char* name : {"llvmpipe (LLVM 15.0.6, 256 bits)", "virgl (LLVMPIPE (LLVM 15.0.6, 256 bits))",
                           "Apple Software Renderer", "D3D12 (Microsoft Basic Render Driver)"})
    EXPECT_TRUE(names_software_rasteriser(name)) << name;
  for (const char* name : {"Apple M1", "Mesa Intel(R) UHD Graphics 620", "virgl (AMD Radeon RX 580)"})
    EXPECT_FALSE(names_software_rasteriser(name)) << name;
  EXPECT_EQ(path_for({.is_software = true}, RenderPath::kAuto), RenderPath::kSoftware);
  EXPECT_EQ(path_for({}, RenderPath::kAuto), RenderPath::kGpu);
}

}  // namespace
}  // namespace vantage
