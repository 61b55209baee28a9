#include <fmt/format.h>
#include "teaching/trace_report.h"
#include "ui/control_names.h"
#include "ui/pipeline/number_tables.h"
#include "ui/pipeline/tabs.h"

namespace vantage {
namespace {

void draw_coordinates(const Trace& trace, const View& view, const Surface& surface, bool textbook) {
  if (!ImGui::BeginTable("Coordinates", 5, ImGuiTableFlags_SizingStretchSame | ImGuiTableFlags_NoClip))
    return;
  coordinate_headings("xyzw");
  coordinate_row("Model", Vec4(model_point(surface, trace.world), 1), "Column, sample value and row.");
  coordinate_row("World", Vec4(trace.world, 1), "Metres east, up and south.");
  coordinate_row("Eye", Vec4(trace.eye, 1), "Metres along u, v and w. Ahead is negative z.");
  if (!view.wide_angle) coordinate_row("Clip", trace.clip, "x, y, z and w, before the divide.");
  if (trace.ndc && trace.window) {
    textbook = textbook && !view.pipeline.reversed_z;
    coordinate_row("NDC", *trace.ndc, "Clip x, y and z, divided by w.");
    if (textbook)
      coordinate_row("  textbook", *trace.ndc * Vec3(1, 1, -1), "The same x and y, and the opposite z.");
    coordinate_row("Window", *trace.window, "Pixels from the bottom left, and depth.");
    if (textbook) coordinate_row("  textbook", Vec2(*trace.window) - 0.5, "Pixel centres are on integers.");
  }
  if (const std::optional<Int2> pixel = pixel_of(trace, view))
    coordinate_row("Pixel", Vec2(*pixel), "From the top left, as a mouse counts.");
  ImGui::EndTable();
}

void draw_plane_tests(const Trace& trace, const View& view) {
  if (view.wide_angle || !ImGui::BeginTable("Planes", 2, ImGuiTableFlags_BordersOuterH)) return;
  for (std::size_t plane = 0; plane < trace.within.size(); ++plane) {
    ImGui::TableNextColumn();
    text(kClipPlaneNames[plane], kDimColour);
    ImGui::SameLine(em(4.1F));
    text(plane_test_text(plane, view.pipeline.reversed_z));
    ImGui::SameLine(em(8.5F));
    text(trace.within[plane] ? "yes" : "no", trace.within[plane] ? kGoodColour : kErrorColour);
  }
  ImGui::EndTable();
}

void draw_depth_check(const Trace& trace, const View& view, const Surface& surface,
                      std::optional<double> gpu_depth) {
  if (!trace.window || !pixel_of(trace, view)) {
    note(explain(DepthVerdict::kClipped));
  } else if (gpu_depth) {
    text(fmt::format("Depth, predicted  {:.8f}", trace.window->z));
    ImGui::SameLine(0, em(1));
    const std::string measured = fmt::format("GPU  {:.8f}", *gpu_depth);
    text(measured);
    name_control(measured);
    const DepthVerdict verdict = judge_depth(trace, *gpu_depth, view, surface);
    verdict == DepthVerdict::kAgrees ? paragraph(explain(verdict), kGoodColour) : note(explain(verdict));
  }
}

}  // namespace

void draw_trace_tab(const std::optional<Vec3>& point, const View& view, const Surface& surface,
                    std::optional<double> gpu_depth, bool& textbook, Requests& requests) {
  Vec3 typed = point.value_or(Vec3(0));
  if (numbers("Point P", typed, surface.extent() / 2000, "World x, y and z."))
    requests.add(request::MarkPoint{typed});
  checkbox("Textbook convention too", textbook, "Near is at z = +1, and pixel centres are on integers.");
  ImGui::SameLine(ImGui::GetContentRegionMax().x - em(4));
  if (button("Clear", "Remove the mark (Escape).", em(4))) requests.add(request::MarkPoint{});
  if (!point) {
    note("Click the ground, or type a point. It is followed through the pipeline as you drive.");
    return;
  }
  const Trace trace = view.trace(*point);
  draw_coordinates(trace, view, surface, textbook);
  draw_plane_tests(trace, view);
  paragraph(explain(trace, view), trace.inside() ? kTextColour : kWarningColour);
  ImGui::Separator();
  draw_depth_check(trace, view, surface, gpu_depth);
}

}  // namespace vantage
