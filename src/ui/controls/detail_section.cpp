#include <fmt/format.h>

#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {

void draw_detail_section(const PictureSettings& picture, const FrameStats& stats, Requests& requests) {
  PictureSettings edited = picture;
  choice("Quality", edited.quality, kQualityNames,
         "Auto is High, but Fast while the view moves if High would not be smooth.");
  auto_slider("Accuracy", edited.lod_error, stats.lod_error, {ranges::kLodError.slider, "within %.1f pixels"},
              "The drawn ground is nowhere further than this from the true surface. 0 draws it exactly.");
  checkbox("Skip ground that is out of sight", edited.cull,
           "Culling: what is outside the view or behind hills is not drawn.");
  bool frozen = stats.is_frozen;
  if (checkbox("Keep this view's triangles as I move", frozen, "Then fly out, and look at what was chosen."))
    requests.add(request::FreezeDetail{frozen});
  bool levels = edited.shading == Shading::kLod;
  if (checkbox("Colour the triangles by their size", levels, "The level of detail: small triangles are red."))
    edited.shading = levels ? Shading::kLod : Shading::kNatural;
  requests.add_if_changed(picture, edited);

  note(fmt::format("{} triangles", stats.counts.triangles));
  if (stats.frame_ms.empty()) return note("Move, and the frames' times are plotted here.");
  const std::vector<float> times(stats.frame_ms.begin(), stats.frame_ms.end());
  const float top = std::max(40.0F, std::ranges::max(times));
  ImGui::PlotLines("##times", times.data(), static_cast<int>(times.size()), 0,
                   fmt::format("frame time, 0 to {:.0f} ms", top).c_str(), 0, top,
                   {ImGui::GetContentRegionAvail().x, em(3.5F)});
}

}  // namespace vantage
