#include <fmt/format.h>

#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {

void draw_detail_section(Workbench& bench) {
  PictureSettings& picture = bench.stage.scene.picture;
  choice("Quality", picture.quality, kQualityNames,
         "Without a GPU, Auto draws fast and small while the view moves, and in full when it is still.");
  auto_slider("Error", picture.lod_error, bench.lod_error, {{0, 16}, "%.1f px"},
              "The drawn ground is nowhere further than this from the true surface. 0 draws it exactly.");
  checkbox("Cull", picture.cull, "Leave out ground that is outside the view or behind hills.");
  ImGui::SameLine();
  checkbox("Freeze", bench.freeze_selection,
           "Keep the patches chosen for this view, then fly out and look at them.");
  ImGui::SameLine();
  bool levels = picture.shading == Shading::kLod;
  if (checkbox("Levels", levels, "Colour each patch by its level of detail."))
    picture.shading = levels ? Shading::kLod : Shading::kNatural;

  note(fmt::format("{} triangles in {} patches", bench.counts.triangles, bench.counts.patches));
  if (bench.frame_ms.empty()) return;
  const std::vector<float> times(bench.frame_ms.begin(), bench.frame_ms.end());
  const float top = std::max(40.0F, std::ranges::max(times));
  ImGui::PlotLines("##times", times.data(), static_cast<int>(times.size()), 0,
                   fmt::format("frame time, 0 to {:.0f} ms", top).c_str(), 0, top,
                   {ImGui::GetContentRegionAvail().x, em(3.5F)});
}

}  // namespace vantage
