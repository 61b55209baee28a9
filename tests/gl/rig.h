#pragma once

#include "render/renderer.h"
#include "support/fixtures.h"
#include "teaching/shot_views.h"

namespace vantage {

/// Draws a stage with the real renderer. The renderer throws on any GL error, which fails the test.
class Rig {
 public:
  explicit Rig(Stage first_stage, RenderPath first_path = RenderPath::kSoftware);

  Stage stage;
  RenderPath path;

  void look(const LookAt& look_at) { stage.camera = start_looking(look_at, CameraMode::kFly); }
  /// A seeded view: on the ground, low in the air, or from beyond the map's edge, by `kind` % 3.
  void look_at_random(Dice& dice, int kind);

  [[nodiscard]] Shot shot() const { return make_shot(stage, stage.scene.picture.size); }
  [[nodiscard]] DrawList list() const { return draw_list_of(shot()); }
  Grid<float> depths() { return depths(shot()); }
  Grid<float> depths(const Shot& wanted);
  Picture picture() { return picture(shot()); }
  Picture picture(const Shot& wanted);
  /// Makes the GL context, if there is none yet.
  static const Driver& driver();
  /// All rigs of one path share it.
  [[nodiscard]] Renderer& renderer() const;

  GroundTextures& ground();

 private:
  std::optional<GroundTextures> ground_;
};

/// The fixture of a suite whose tests run once on each path.
using OnEachPath = testing::TestWithParam<RenderPath>;
inline auto each_path() { return testing::Values(RenderPath::kGpu, RenderPath::kSoftware); }
inline std::string name_of_path(const testing::TestParamInfo<RenderPath>& path) {
  return kRenderPathNames.at(static_cast<std::size_t>(path.param));
}

struct ScreenErrors {
  int pixels = 0;
  double largest = 0;
};
/// Carries each drawn pixel back into the world, and measures how many pixels away the surface's
/// point straight above or below it would be drawn.
ScreenErrors screen_errors(const Grid<float>& depths, const Shot& shot);

/// The mean difference of two pictures' channels, in 0..255.
double mean_difference(const Picture& one, const Picture& other);

}  // namespace vantage
