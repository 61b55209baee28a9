// How the camera lies over the ground: an artificial horizon, or in orbit a compass, and the ground's profile
// along its heading.
#include "ui/overlays/instruments.h"

#include <fmt/format.h>

#include "ui/overlays/route_overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

const Vec3 kSkyColour{0.25, 0.42, 0.64};
const Vec3 kEarthColour{0.36, 0.45, 0.24};
const Vec3 kWaterColour{0.12, 0.26, 0.45};
const Vec3 kCameraColour{1, 0.7, 0.25};

/// As on an aeroplane, the wings stay put, and the horizon moves as it does in the view.
void draw_horizon(ImDrawList& canvas, const Vec2& centre, double radius, const Attitude& attitude) {
  constexpr double kDegreesToRim = 35;
  const double roll = glm::radians(attitude.roll);
  const Vec2 down(std::sin(roll), std::cos(roll));
  const Vec2 along(down.y, -down.x);
  const double drop = std::clamp(attitude.pitch / kDegreesToRim, -0.95, 0.95);  // In radii.
  const glm::vec2 arc = kPi / 2 - roll + Vec2(-1, 1) * std::acos(drop);
  canvas.AddCircleFilled(to_imgui(centre), static_cast<float>(radius), to_imgui_colour(kSkyColour), 48);
  canvas.PathArcTo(to_imgui(centre), static_cast<float>(radius), arc.x, arc.y, 32);
  canvas.PathFillConvex(to_imgui_colour(kEarthColour));

  for (const double degrees : {-20, -10, 0, 10, 20}) {
    const double offset = drop - degrees / kDegreesToRim;
    if (std::abs(offset) > 0.96) continue;
    const Vec2 middle = centre + radius * offset * down;
    const Vec2 half = radius * (degrees == 0 ? std::sqrt(1 - offset * offset) : 0.18) * along;
    canvas.AddLine(to_imgui(middle - half), to_imgui(middle + half),
                   to_imgui_colour(Vec3(1), degrees == 0 ? 0.95 : 0.5), em(0.08F));
  }
  for (const double side : {-1, 1}) {
    canvas.AddLine(to_imgui(centre + Vec2(0.25 * side * radius, 0)),
                   to_imgui(centre + Vec2(0.7 * side * radius, 0)), to_imgui_colour(kCameraColour),
                   em(0.17F));
  }
  canvas.AddCircleFilled(to_imgui(centre), em(0.14F), to_imgui_colour(kCameraColour));
}

/// From above, with north up: the subject in the middle, and the camera on its circle.
void draw_orbit(ImDrawList& canvas, const Vec2& centre, double radius, double heading) {
  const Vec2 eye = centre - 0.62 * radius * heading_direction(heading);
  canvas.AddCircleFilled(to_imgui(centre), static_cast<float>(radius), to_imgui_colour(kEarthColour), 48);
  canvas.AddCircle(to_imgui(centre), static_cast<float>(0.62 * radius), to_imgui_colour(Vec3(1), 0.5), 48,
                   em(0.08F));
  canvas.AddText(to_imgui(glm::round(centre - Vec2(text_size("N").x / 2, radius + em(0.08F)))),
                 to_imgui_colour(Vec3(1), 0.8), "N");
  canvas.AddLine(to_imgui(eye), to_imgui(centre), to_imgui_colour(kCameraColour), em(0.1F));
  canvas.AddCircleFilled(to_imgui(centre), em(0.16F), IM_COL32_WHITE);
  canvas.AddCircleFilled(to_imgui(eye), em(0.25F), to_imgui_colour(kCameraColour));
}

double height_over_ground(const Stage& stage) {
  const Vec3& eye = stage.camera.frame.origin;
  return eye.y - stage.surface().floor_at(on_map(eye));
}

/// Seen from the right, so ahead is to the right. The eye stays put, and the ground slides past.
void draw_profile(ImDrawList& canvas, const Rect& strip, const Stage& stage) {
  constexpr double kStretch = 2;  // Of heights.
  constexpr int kSteps = 50;
  const Surface surface = stage.surface();
  const CameraState& camera = stage.camera;
  const double eye_height = stage.rules().eye_height;
  const double span = std::max(std::min(50 * eye_height, surface.extent()),
                               15 * (height_over_ground(stage) - 2 * eye_height));
  const double scale = strip.size.x / span;
  const Vec2 eye = strip.corner + strip.size * Vec2(0.33, 0.42);
  const auto y_of = [&](double height) {
    return eye.y + kStretch * scale * (camera.frame.origin.y - height);
  };
  // Fills down from a line. Anti-aliasing would show the joins, and the stroke on top hides the steps.
  const auto fill = [&](const Vec2& left, const Vec2& right, const Vec3& colour) {
    const double bottom = std::max({strip.end().y, left.y, right.y});
    const ImVec2 white = ImGui::GetFontTexUvWhitePixel();
    canvas.PrimReserve(6, 4);
    canvas.PrimQuadUV(to_imgui(left), to_imgui(right), to_imgui({right.x, bottom}),
                      to_imgui({left.x, bottom}), white, white, white, white, to_imgui_colour(colour));
  };

  canvas.PushClipRect(to_imgui(strip.corner), to_imgui(strip.end()), true);
  canvas.AddRectFilled(to_imgui(strip.corner), to_imgui(strip.end()), to_imgui_colour(kSkyColour));
  std::optional<Vec3> before;  // Its x, and the y of the floor and of the ground.
  for (int step = 0; step <= kSteps; ++step) {
    const double x = strip.corner.x + strip.size.x * step / kSteps;
    const Vec2 position =
        on_map(camera.frame.origin) + (x - eye.x) / scale * heading_direction(camera.attitude.heading);
    if (!surface.contains(position)) continue;
    const Vec3 here(x, y_of(surface.floor_at(position)), y_of(surface.height_at(position)));
    const Vec3 last = std::exchange(before, here).value_or(here);
    if (last.y < last.z || here.y < here.z) fill({last.x, last.y}, {x, here.y}, kWaterColour);
    fill({last.x, last.z}, {x, here.z}, kEarthColour);
    canvas.PathLineTo(to_imgui({x, here.y}));
  }
  canvas.PathStroke(to_imgui_colour(Vec3(1), 0.8), 0, em(0.08F));

  const double pitch = glm::radians(camera.attitude.pitch);
  const Vec2 gaze = glm::normalize(Vec2(std::cos(pitch), -kStretch * std::sin(pitch)));
  const ImU32 ink = to_imgui_colour(kCameraColour);
  canvas.AddLine(to_imgui(eye), to_imgui({eye.x, y_of(surface.floor_at(on_map(camera.frame.origin)))}), ink,
                 em(0.08F));
  canvas.AddLine(to_imgui(eye), to_imgui(eye + double{em(2)} * gaze), ink, em(0.13F));
  canvas.AddCircleFilled(to_imgui(eye), em(0.23F), ink);
  const std::string caption = fmt::format("Side view, {} long", metres(two_digits_above(0.999 * span)));
  canvas.AddText(to_imgui({strip.corner.x + em(0.3F), strip.corner.y + em(0.1F)}),
                 to_imgui_colour(Vec3(1), 0.75), caption.c_str());
  canvas.PopClipRect();
}

void draw_reading(const char* name, const std::string& value) {
  text(name, kDimColour);
  ImGui::SameLine();
  text(value);
}

std::string whole_degrees(double degrees) {
  const double whole = std::round(degrees);
  return whole == 0 ? "0°" : fmt::format("{:+.0f}°", whole);
}

void draw_driving_row(const Stage& stage, Requests& requests) {
  draw_reading("Pitch", whole_degrees(stage.camera.attitude.pitch));
  ImGui::SameLine(em(5.7F));
  draw_reading("Roll", whole_degrees(stage.camera.attitude.roll));
  ImGui::SameLine(em(11.2F));
  bool chases = stage.scene.teaching.layout == Layout::kChase;
  if (checkbox("See the rover", chases, "Drive it from behind (C). The View menu can add its axes."))
    requests.add(request::StartOrLeaveChase{});
}

void draw_airborne_row(const Stage& stage, Requests& requests) {
  if (stage.camera.mode == CameraMode::kOrbit) {
    draw_reading("Distance to the middle", metres(stage.camera.subject_distance));
  } else {
    draw_reading("Above the ground", metres(height_over_ground(stage)));
  }
  ImGui::SameLine(ImGui::GetContentRegionMax().x - em(3.6F));
  if (!button("Land", "Come down on gentle ground, and drive (1).", em(3.6F))) return;
  requests.add(request::InterruptTour{});
  requests.add(request::SetMode{CameraMode::kDrive});
}

}  // namespace

bool has_room_for_instruments(const Rect& area) { return area.size.y >= em(7.6F); }

void draw_instruments(const Rect& area, const Stage& stage, Requests& requests) {
  begin_panel("Instruments", area, {0, 1}, area.size.x, ImGuiWindowFlags_NoScrollbar);
  ImGui::AlignTextToFramePadding();
  stage.camera.mode == CameraMode::kDrive ? draw_driving_row(stage, requests)
                                          : draw_airborne_row(stage, requests);

  const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
  const Vec2 size(ImGui::GetContentRegionAvail().x, em(4.6F));
  const Vec2 past_dial(size.y + em(0.5F), 0);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const bool orbits = stage.camera.mode == CameraMode::kOrbit;
  orbits ? draw_orbit(canvas, corner + size.y / 2, size.y / 2, stage.camera.attitude.heading)
         : draw_horizon(canvas, corner + size.y / 2, size.y / 2, stage.camera.attitude);
  const bool shows_route = stage.map->route && (!stage.is_driving() || stage.route_driver);
  (shows_route ? draw_route_profile : draw_profile)(canvas, {corner + past_dial, size - past_dial}, stage);
  ImGui::Dummy(to_imgui(size));
  tooltip(fmt::format("Left, {}. Right, {}.",
                      orbits ? "the orbit from above" : "the horizon as the camera sees it",
                      shows_route ? "the route's heights from end to end"
                                  : "the ground behind and ahead, from the side, with its heights doubled"));
  ImGui::End();
}

}  // namespace vantage
