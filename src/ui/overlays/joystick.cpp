#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {

void draw_joystick(const Joystick& joystick) {
  const auto& [origin, stick, radius] = joystick;
  ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
  const ImU32 ink = to_imgui_colour(Vec3(1), 0.85);
  canvas.AddCircleFilled(to_imgui(origin), static_cast<float>(radius), to_imgui_colour(Vec3(0), 0.14), 64);
  canvas.AddCircle(to_imgui(origin), static_cast<float>(radius), to_imgui_colour(Vec3(1), 0.55), 64,
                   em(0.1F));
  for (const double heading : {0, 90, 180, 270}) {
    const Vec2 out = heading_direction(heading) * radius;
    const Vec2 side = heading_direction(heading + 90) * radius * 0.06;
    canvas.AddTriangleFilled(to_imgui(origin + 0.92 * out), to_imgui(origin + 0.83 * out + side),
                             to_imgui(origin + 0.83 * out - side), ink);
  }
  canvas.AddLine(to_imgui(origin), to_imgui(stick), ink, em(0.13F));
  canvas.AddCircleFilled(to_imgui(origin), em(0.2F), ink);
  canvas.AddCircleFilled(to_imgui(stick), em(0.7F), ImGui::GetColorU32(kAccentColour));
}

}  // namespace vantage
