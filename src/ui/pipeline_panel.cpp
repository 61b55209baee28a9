#include <fmt/format.h>

#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {

void draw_pipeline_panel(Workbench& bench) {
  if (!bench.show_pipeline) return;
  begin_panel("Pipeline", {1, 0}, em(24));
  for (const auto& [name, matrix] : {std::pair{"View", bench.view.pipeline.eye_from_world()},
                                     {"Projection", bench.view.pipeline.clip_from_eye}}) {
    text(name);
    if (!ImGui::BeginTable(name, 4)) continue;
    for (int entry = 0; entry < 16; ++entry) {
      ImGui::TableNextColumn();
      text(fmt::format("{:.5g}", matrix[entry % 4][entry / 4]));
    }
    ImGui::EndTable();
  }
  ImGui::End();
}

}  // namespace vantage
