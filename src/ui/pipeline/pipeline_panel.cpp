#include "ui/pipeline/pipeline_panel.h"

#include "ui/widgets.h"

namespace vantage {

void PipelinePanel::draw(const Rect& area, const Stage& stage, const View& view,
                         std::optional<double> gpu_depth, bool has_clip_control, Requests& requests) {
  constexpr std::array kHelp{
      "The matrices that this frame was drawn with.", "One point, followed from the map to its pixel.",
      "How finely the depth buffer tells distances apart.", "The chain of frames that carries the camera.",
      "Paste a matrix from your own program, and see what it draws."};
  if (!is_open) return;
  begin_panel("Pipeline", area, {0, 0}, area.size.x);
  const float cross = ImGui::GetFrameHeight();  // Of the button that closes it.
  for (std::size_t each = 0; each < kPipelineTabNames.size(); ++each) {
    const auto own = static_cast<PipelineTab>(each);
    if (each > 0) ImGui::SameLine();
    if (button(kPipelineTabNames[each], kHelp[each],
               static_cast<float>(text_size(kPipelineTabNames[each]).x) + em(1.1F), own == tab))
      tab = own;
  }
  ImGui::SameLine(ImGui::GetContentRegionMax().x - cross);
  if (button("×", "Close this panel (P).", cross)) is_open = false;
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
    case PipelineTab::kYourMatrix: yours_.draw(stage, view, requests); break;
  }
  ImGui::End();
}

}  // namespace vantage
