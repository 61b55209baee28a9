#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {

void draw_lens_controls(Workbench& bench) {
  Lens& lens = bench.stage.scene.lens;
  const ViewVolume& volume = bench.view.volume;
  slider("FOV", lens.fov, {{1, 170}, "%.1f°"},
         "The vertical field of view. Narrow zooms in; wide stretches the edges.");

  // Each slider keeps its whole scale, and stops just short of the other plane.
  constexpr double kLeastRatio = 1.01;
  const double furthest = std::max(4 * bench.stage.surface().extent(), 10.0);
  const SliderStyle distance{{0.001, furthest}, "%.6g m", true};
  if (auto_slider("Near", lens.z_near, volume.n, distance,
                  "Anything nearer is clipped. Raising it makes depth more precise.") &&
      lens.z_near) {
    lens.z_near = std::min(*lens.z_near, volume.f / kLeastRatio);
  }
  if (auto_slider("Far", lens.z_far, volume.f, distance, "Anything further is clipped.") && lens.z_far) {
    lens.z_far = std::max(*lens.z_far, volume.n * kLeastRatio);
  }
}

}  // namespace vantage
