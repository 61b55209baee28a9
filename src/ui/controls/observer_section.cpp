#include "ui/panels.h"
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
  if (bare_slider("Warp", warp, {{0, 1}},
                  "Deforms the ground and the view volume, matrix by matrix, into the window."))
    rate = 0;
  ImGui::SameLine();
  if (button(rate == 0 ? "Play" : "Stop", "Run the warp to its other end.", button_width, rate != 0)) {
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

void draw_observer_section(Workbench& bench) {
  constexpr std::array kHelp{"Look through the camera (O).",
                             "Look at the camera from outside. Drag circles it and the wheel zooms (O).",
                             "Both, side by side. Each takes its own mouse (O)."};
  Teaching& teaching = bench.stage.scene.teaching;
  if (const auto layout = button_row(kLayoutNames, kHelp, static_cast<int>(teaching.layout)))
    teaching.layout = static_cast<Layout>(*layout);
  if (bench.view.wide_angle) {
    note("A wide-angle view has no box to warp into a cube.");
    return;
  }
  const Teaching before = teaching;
  draw_warp(teaching.warp, bench.warp_rate);
  checkbox("Head-on", teaching.head_on,
           "Look down the camera's axis, in parallel. At the window stop, that is the camera's own picture.");
  if (teaching.layout == Layout::kCamera && (teaching != before || bench.warp_rate != 0))
    teaching.layout = Layout::kSplit;
  if (teaching.layout != Layout::kCamera) note(kStopHelp[std::lround(warp_stop(teaching.warp))]);
}

}  // namespace vantage
