#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

constexpr std::array<const char*, kWarpStops.size()> kStopHelp{
    "World: the camera and its view volume stand on the map.",
    "Eye: the view matrix has put the eye at the origin, looking down -z.",
    "Sheared: the middle of the view window is on the axis.",
    "Scaled: the sides have opened to 45°, or a box has become square.",
    "NDC: divided by w, the volume is a cube. Depth bunches toward far, and z has turned round.",
    "Window: the cube is stretched to the viewport and the depth range."};

void draw_warp(double& warp, double& rate) {
  constexpr double kPlayRate = 0.1;
  const float button_width = em(3.2F);
  row_label("Warp", button_width + ImGui::GetStyle().ItemSpacing.x);
  if (bare_slider("Warp", warp, {ranges::kWarp.slider},
                  "Deforms the ground and the view volume, matrix by matrix, into the window."))
    rate = 0;
  ImGui::SameLine();
  if (button(rate == 0 ? "Play###run" : "Stop###run", "Run the warp to its other end.", button_width,
             rate != 0)) {
    rate = rate != 0 ? 0 : std::copysign(kPlayRate, 0.999 - warp);
  }
  const int nearest = static_cast<int>(std::lround(warp_stop(warp)));
  for (const int first : {0, 3}) {
    if (const auto stop = button_row(std::span(kWarpStops).subspan(first, 3),
                                     std::span(kStopHelp).subspan(first), nearest - first)) {
      warp = static_cast<double>(first + *stop) / warp_stop(1);
      rate = 0;
    }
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
  draw_warp(edited.warp, rate);
  if (rate != warp_rate) requests.add(request::PlayWarp{rate});
  checkbox("Head-on", edited.head_on,
           "Look down the camera's axis, in parallel. At the window stop, that is the camera's own picture.");
  if (!has_observer(edited.layout) && (edited != teaching || rate != 0)) edited.layout = Layout::kSplit;
  if (has_observer(edited.layout)) note(kStopHelp[std::lround(warp_stop(edited.warp))]);
  requests.add_if_changed(teaching, edited);
}

}  // namespace vantage
