#include "elevation/map_reader.h"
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

// As WebGL 2 is, at its least.
TEST(Driver, OneWithNoExtrasDrawsTheSamePicturesAndDepths) {
  Driver bare = Rig::driver();
  bare.has_clip_control = bare.has_clip_distances = bare.has_16_bit_textures = bare.filters_floats =
      bare.is_desktop_gl = false;
  Progress unwatched;
  Scene hills;
  hills.terrain.source.builtin = BuiltinMap::kHills;
  Rig rig(make_stage(hills, read_map(hills.terrain.source, kLargestSide, unwatched)), RenderPath::kGpu);
  ASSERT_TRUE(rig.stage.surface().field().floats().empty()) << "it must have 16-bit heights";
  const double extent = rig.stage.surface().extent();
  rig.look({Vec3(0, 0.15, 0.4) * extent, {0, 0, 0}});
  rig.stage.scene.terrain.water = rig.stage.surface().bounds().centre().y;
  const Scene plain = rig.stage.scene;
  rig.picture();  // With clip control set to its default.
  GroundTextures ground(rig.stage.map, bare, rig.path);
  ground.finish(rig.stage.surface(), plain.look.sun);
  Renderer renderer(bare, rig.path);

  const std::vector<std::function<void(Scene&)>> changes{
      [](Scene& /*scene*/) {},
      [&](Scene& scene) { scene.lens.z_far = 0.4 * extent; },
      [](Scene& scene) { scene.picture.shading = Shading::kHeight; },
      [](Scene& scene) {
        scene.lens.depth_range = {0.9, 0.2};
        scene.picture.shading = Shading::kDepth;
      },
      [&](Scene& scene) {
        scene.lens.z_far = 0.5 * extent;
        scene.teaching.layout = Layout::kObserver;
        scene.teaching.warp = 0.7;
      },
      [](Scene& scene) {
        scene.yours = {.text = MatrixText("projection = 1 0 0 0  0 2 0 0  0 0 -1.002 -0.2  0 0 -1 0")};
      },
      [](Scene& scene) {
        scene.yours = {.text = MatrixText("projection = 1 0 0 0  0 2 0 0  0 0 1 9e9  0 0 -1 0")};
      }};
  for (std::size_t each = 0; each < changes.size(); ++each) {
    rig.stage.scene = plain;
    changes[each](rig.stage.scene);
    const std::vector<bool> are_empty = renderer.draw(rig.list(), ground).are_compared_empty;
    EXPECT_EQ(are_empty, rig.renderer().draw(rig.list(), rig.ground()).are_compared_empty) << each;
    EXPECT_EQ(std::ranges::count(are_empty, true) > 0, each + 2 >= changes.size()) << each;
    EXPECT_LT(mean_difference(renderer.read_picture(), rig.renderer().read_picture()), 0.1) << each;
    const Grid<float> depths = renderer.read_depth(depth_list_of(rig.shot()), ground, {0, 0, 320, 200});
    const Grid<float> usual = rig.depths();
    int differing = 0;
    for (std::size_t pixel = 0; pixel < usual.cells().size(); ++pixel)
      differing += std::abs(depths.cells()[pixel] - usual.cells()[pixel]) > 1e-5 ? 1 : 0;
    EXPECT_LT(differing, 10) << each;
  }
}

}  // namespace
}  // namespace vantage
