#include <fmt/format.h>
#include "teaching/props.h"
#include "ui/pipeline/tabs.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void plot_depth(const View& view, std::optional<double> traced, bool& logarithmic) {
  constexpr int kSteps = 160;
  ImGui::AlignTextToFramePadding();
  note("Window depth against distance");
  ImGui::SameLine(em(16));
  const bool is_linear = view.pipeline.is_parallel();
  ImGui::BeginDisabled(is_linear);
  checkbox("Log scale", logarithmic, "Give each doubling of distance the same width.");
  ImGui::EndDisabled();
  const double n = view.volume.n;
  const double f = view.volume.f;
  const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos()) + Vec2(em(1.1F), em(0.3F));
  const Vec2 size(ImGui::GetContentRegionAvail().x - em(1.3F), em(8));
  const auto place = [&](double distance) {
    const double along =
        logarithmic && !is_linear ? std::log(distance / n) / std::log(f / n) : (distance - n) / (f - n);
    return to_imgui(corner + size * Vec2(along, 1 - window_depth(view.pipeline, distance)));
  };
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(to_imgui(corner - 3.0), to_imgui(corner + size + 3.0),
                       ImGui::GetColorU32(ImGuiCol_Header));
  // Even steps in the logarithm put points where the curve bends.
  for (int step = 0; step <= kSteps; ++step) {
    const double share = static_cast<double>(step) / kSteps;
    canvas.PathLineTo(place(is_linear ? glm::mix(n, f, share) : n * std::pow(f / n, share)));
  }
  canvas.PathStroke(ImGui::GetColorU32(kAccentColour), 0, em(0.13F));
  if (traced) canvas.AddCircleFilled(place(*traced), em(0.3F), to_imgui_colour(kPointColour));

  const auto label = [&](const Vec2& at, const std::string& words, double align) {
    canvas.AddText(to_imgui(at - Vec2(align * ImGui::CalcTextSize(words.c_str()).x, 0)),
                   ImGui::GetColorU32(ImGuiCol_TextDisabled), words.c_str());
  };
  label(corner + Vec2(-em(0.5F), -em(0.4F)), "1", 1);
  label(corner + Vec2(-em(0.5F), size.y - em(0.6F)), "0", 1);
  label(corner + Vec2(0, size.y + em(0.3F)), "near, " + metres(n), 0);
  label(corner + size + Vec2(0, em(0.3F)), "far, " + metres(f), 1);
  ImGui::Dummy({0, em(9.7F)});
}

}  // namespace

void DepthTab::draw(const Lens& lens, const Teaching& teaching, const View& view, bool has_clip_control,
                    Requests& requests) {
  Lens new_lens = lens;
  Teaching new_teaching = teaching;
  constexpr std::array kFormats{"16 bits", "24 bits", "32-bit float"};
  choice("Buffer", new_lens.depth_format, kFormats, "What the depth buffer stores.");
  ImGui::BeginDisabled(!has_clip_control);
  checkbox("Reversed z", new_lens.reversed_z,
           "Near at 1 and far at 0. With a float buffer, precision then hardly depends on near.");
  ImGui::EndDisabled();
  ImGui::SameLine();
  bool fighting = teaching.boards.has_value();
  if (checkbox("Show z-fighting", fighting,
               "Hang two boards in the distance, almost touching, and lower Near until they fight.")) {
    new_teaching.boards.reset();
    new_lens.z_near.reset();
    if (fighting) show_z_fighting(new_lens, new_teaching, view);
  }
  if (!has_clip_control) note("This GL driver has no clip control, which reversed z needs.");

  const auto distance_of = [&](const std::optional<Vec3>& point) -> std::optional<double> {
    const double distance = point ? -view.trace(*point).eye.z : -kInfinity;
    return distance >= view.volume.n && distance <= view.volume.f ? std::optional(distance) : std::nullopt;
  };
  const std::optional<double> traced = distance_of(teaching.point);
  plot_depth(view, traced, is_logarithmic_);
  const double n = view.volume.n;
  const double f = view.volume.f;
  note(fmt::format("Half of all depth values lie nearer than {}.",
                   metres(view.pipeline.is_parallel() ? (n + f) / 2 : 2 * n * f / (n + f))));
  ImGui::Separator();
  const auto step_at = [&](const char* place, double distance) {
    text(fmt::format("One step at {}, {} away:", place, metres(distance)));
    ImGui::SameLine();
    text(metres(depth_step(view.pipeline, view.depth_format, distance)), kAccentColour);
  };
  if (traced) step_at("P", *traced);
  step_at("the far plane", f);
  if (const std::optional<double> boards = distance_of(teaching.boards)) {
    step_at("the boards", *boards);
    note(fmt::format("The red board is {} behind the white. It can show while a step is more than that.",
                     metres(*boards * kBoardGap)));
  }
  requests.add_if_changed(lens, new_lens);
  requests.add_if_changed(teaching, new_teaching);
}

}  // namespace vantage
