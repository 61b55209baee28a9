#pragma once

#include "render/renderer.h"
#include "support/fixtures.h"

namespace vantage {

/// Draws a stage with the real renderer. The renderer throws on any GL error, which fails the test.
class Rig {
 public:
  explicit Rig(Stage first_stage);

  Stage stage;

  void look(const LookAt& look_at) { stage.camera = start_looking(look_at, CameraMode::kFly); }
  /// A seeded view: on the ground, low in the air, or from beyond the map's edge, by `kind` % 3.
  void look_at_random(Dice& dice, int kind);

  [[nodiscard]] Shot shot() const { return make_shot(stage, stage.scene.picture.size); }
  Grid<float> depths();
  Picture picture() { return picture(shot()); }
  Picture picture(const Shot& wanted);
  static Renderer& renderer();

  GroundTextures& ground();

 private:
  std::optional<GroundTextures> ground_;
};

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
