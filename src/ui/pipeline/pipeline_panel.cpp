#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {

void draw_pipeline_panel(Workbench& bench) {
  constexpr std::array kHelp{
      "The matrices of this frame, as uploaded.", "One point, followed from the map to its pixel.",
      "How finely the depth buffer tells distances apart.", "The chain of frames that carries the camera."};
  if (!bench.show_pipeline) return;
  begin_panel("Pipeline", {1, 0}, em(24.5F));
  if (const auto tab = button_row(kPipelineTabNames, kHelp, static_cast<int>(bench.tab)))
    bench.tab = static_cast<PipelineTab>(*tab);
  ImGui::Separator();
  switch (bench.tab) {
    case PipelineTab::kMatrices: draw_matrices_tab(bench); break;
    case PipelineTab::kTrace: draw_trace_tab(bench); break;
    case PipelineTab::kDepth: draw_depth_tab(bench); break;
    case PipelineTab::kRover: draw_rover_tab(bench); break;
  }
  ImGui::End();
}

}  // namespace vantage
