#include <fmt/format.h>
#include "teaching/trace_report.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {

void draw_height_readout(const Rect& area, const Stage& stage) {
  if (!stage.scene.teaching.height_readout) return;
  const Surface surface = stage.surface();
  const Vec3& eye = stage.camera.frame.origin;
  const double ground = surface.height_at(on_map(eye));
  const Vec3 model = model_point(surface, at_height(on_map(eye), ground));
  const Interval values = stage.map->values;
  begin_panel("Height", area, {0.5, 1}, em(21), ImGuiWindowFlags_NoInputs);
  note("Under the camera");
  text(fmt::format("Texel ({:.1f}, {:.1f}) reads {:.3f}", model.x, model.z,
                   (model.y - values.low) / std::max(values.span(), 1e-9)));
  paragraph(fmt::format("The ground is at y = {:.3f}, and the eye at {:.3f}", ground, eye.y), kAccentColour);
  ImGui::End();
}

}  // namespace vantage
