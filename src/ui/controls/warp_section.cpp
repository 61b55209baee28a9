#include "base/text.h"
#include "teaching/warp.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_warp(const View& view, double& warp, double& rate) {
  constexpr double kPlayRate = 0.1;
  const float button_width = em(3.2F);
  row_label("Progress", button_width + ImGui::GetStyle().ItemSpacing.x);
  if (bare_slider("Progress", warp, {ranges::kWarp.slider},
                  "Deforms the ground and the view volume, matrix by matrix, into the window."))
    rate = 0;
  ImGui::SameLine();
  if (button(rate == 0 ? "Play###run" : "Stop###run", "Run through all the steps.", button_width,
             rate != 0)) {
    rate = rate != 0 ? 0 : std::copysign(kPlayRate, 0.999 - warp);
  }
  const auto nearest = static_cast<std::size_t>(std::lround(warp_stop(warp)));
  const float width = shared_width(3);
  for (std::size_t stop = 0; stop < kWarpStops.size(); ++stop) {
    if (stop % 3 != 0) ImGui::SameLine();
    if (!button(capitalised(kWarpStops[stop]).c_str(), warp_caption(view, stop), width, stop == nearest))
      continue;
    warp = static_cast<double>(stop) / warp_stop(1);
    rate = 0;
  }
}

}  // namespace

void draw_warp_section(const Teaching& teaching, const View& view, double warp_rate, Requests& requests) {
  if (view.wide_angle) {
    note("A wide-angle view has no box to warp into a cube.");
    return;
  }
  Teaching edited = teaching;
  double rate = warp_rate;
  draw_warp(view, edited.warp, rate);
  if (rate != warp_rate) requests.add(request::PlayWarp{rate});
  checkbox("Look along the camera's axis", edited.head_on,
           "In parallel. At the window stop, that is the camera's own picture.");
  if (!has_observer(edited.layout) && (edited != teaching || rate != 0)) edited.layout = Layout::kSplit;
  note(has_observer(edited.layout) ? warp_caption(view, std::lround(warp_stop(edited.warp)))
                                   : "Press Play to watch the matrices, one by one, squeeze what the camera "
                                     "sees into a cube, and then into the window.");
  requests.add_if_changed(teaching, edited);
}

}  // namespace vantage
