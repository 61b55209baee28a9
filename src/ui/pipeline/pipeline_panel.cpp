#include "ui/pipeline/pipeline_panel.h"

#include "ui/widgets.h"

namespace vantage {

void PipelinePanel::draw(const Rect& area, const Stage& stage, const View& view,
                         std::optional<double> gpu_depth, bool has_clip_control, Requests& requests) {
  constexpr std::array kHelp{
      "The matrices that this frame was drawn with.", "One point, followed from the map to its pixel.",
      "How finely the depth buffer tells distances apart.", "The chain of frames that carries the camera."};
  if (!is_open) return;
  begin_panel("Pipeline", area, {0, 0}, area.size.x);
  if (const auto pressed = button_row(kPipelineTabNames, kHelp, static_cast<int>(tab)))
    tab = static_cast<PipelineTab>(*pressed);
  ImGui::Separator();
  const Teaching& teaching = stage.scene.teaching;
  switch (tab) {
    case PipelineTab::kMatrices:
      matrices_.draw(view, stage.surface(), stage.camera, textbook_, requests);
      break;
    case PipelineTab::kTrace:
      draw_trace_tab(teaching.point, view, stage.surface(), gpu_depth, textbook_, requests);
      break;
    case PipelineTab::kDepth:
      depth_.draw(stage.scene.lens, teaching, view, has_clip_control, requests);
      break;
    case PipelineTab::kRover: draw_rover_tab(stage, view, requests); break;
  }
  ImGui::End();
}

}  // namespace vantage
