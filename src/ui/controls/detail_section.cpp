#include <fmt/format.h>

#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {

void draw_detail_section(const PictureSettings& picture, const FrameStats& stats, Requests& requests) {
  PictureSettings edited = picture;
  choice("Quality", edited.quality, kQualityNames,
         "Auto is High, but Fast while the view moves if High would not be smooth.");
  auto_slider("Error", edited.lod_error, stats.lod_error, {ranges::kLodError.slider, "%.1f px"},
              "The drawn ground is nowhere further than this from the true surface. 0 draws it exactly.");
  checkbox("Cull", edited.cull, "Leave out ground that is outside the view or behind hills.");
  ImGui::SameLine();
  bool frozen = stats.is_frozen;
  if (checkbox("Freeze", frozen, "Keep the triangles chosen for this view, then fly out and look at them."))
    requests.add(request::FreezeDetail{frozen});
  ImGui::SameLine();
  bool levels = edited.shading == Shading::kLod;
  if (checkbox("Levels", levels, "Colour each triangle by its size."))
    edited.shading = levels ? Shading::kLod : Shading::kNatural;
  requests.add_if_changed(picture, edited);

  note(fmt::format("{} triangles", stats.counts.triangles));
  if (stats.frame_ms.empty()) return;
  const std::vector<float> times(stats.frame_ms.begin(), stats.frame_ms.end());
  const float top = std::max(40.0F, std::ranges::max(times));
  ImGui::PlotLines("##times", times.data(), static_cast<int>(times.size()), 0,
                   fmt::format("frame time, 0 to {:.0f} ms", top).c_str(), 0, top,
                   {ImGui::GetContentRegionAvail().x, em(3.5F)});
}

}  // namespace vantage
