#include "ui/overlays/log_charts.h"

#include <fmt/format.h>

#include "ui/control_names.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

const Vec3 kLoggedColour{1, 0.76, 0.32};
const Vec3 kTrueGroundColour{0.4, 0.75, 0.45};

/// From a chart's two quantities to the screen.
struct ChartAxes {
  Rect area;
  double longest = 1;  ///< Metres.
  Interval values;

  [[nodiscard]] Vec2 at(double metres, double value) const {
    return area.corner +
           area.size * Vec2(metres / longest, (values.high - values.clamp(value)) / values.span());
  }
};

void write_on_chart(const Vec2& at, const Vec2& anchor, const std::string& words,
                    const Vec3& colour = Vec3(0.68)) {
  ImGui::GetWindowDrawList()->AddText(to_imgui(glm::round(at - anchor * text_size(words))),
                                      to_imgui_colour(colour), words.c_str());
}

void draw_chart_grid(const ChartAxes& axes, bool names_distances) {
  const auto rule = [](const Vec2& from, const Vec2& to) {
    ImGui::GetWindowDrawList()->AddLine(to_imgui(glm::round(from)), to_imgui(glm::round(to)),
                                        to_imgui_colour(Vec3(1), 0.12));
  };
  const double rise = round_number_below(axes.values.span() * std::min(em(3) / axes.area.size.y, 0.7));
  for (double count = std::ceil(axes.values.low / rise); count * rise <= axes.values.high; ++count) {
    rule(axes.at(0, count * rise), axes.at(axes.longest, count * rise));
    write_on_chart(axes.at(0, count * rise) - Vec2(em(0.3F), 0), {1, 0.5},
                   fmt::format("{:g}", count * rise + 0.0));
  }
  const double run = round_number_below(axes.longest * em(10) / axes.area.size.x);
  for (int count = 0; count * run < 0.95 * axes.longest; ++count) {
    rule(axes.at(count * run, axes.values.low), axes.at(count * run, axes.values.high));
    if (names_distances)
      write_on_chart(axes.at(count * run, axes.values.low), {0.5, -0.15}, fmt::format("{:g} m", count * run));
  }
}

void draw_curve(const ChartAxes& axes, const Series& metres, const Series& values, const Vec3& colour,
                float width) {
  constexpr std::size_t kMostPoints = 1500;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  for (std::size_t row = 0; row < values.size(); row += values.size() / kMostPoints + 1)
    canvas.PathLineTo(to_imgui(axes.at(metres[row], values[row])));
  canvas.PathStroke(to_imgui_colour(colour), 0, width);
}

}  // namespace

std::optional<std::size_t> draw_log_charts(const LogCharts& charts, const Vec2& size,
                                           std::optional<std::size_t> shown) {
  const Series& metres = charts.metres;
  if (metres.empty()) {
    note("The log has no pose to draw.");
    return std::nullopt;
  }
  const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
  const double each_height = (size.y - em(1.2F)) / static_cast<double>(charts.charts.size());
  const Vec2 margin(em(2.6F), em(1.6F));
  ChartAxes axes{{corner + margin, glm::max(Vec2(size.x, each_height) - margin, 1.0)},
                 std::max(metres.back(), 1e-3)};
  write_on_chart(corner + Vec2(size.x, em(0.35F)), {1, 0}, "The ground", kTrueGroundColour);
  write_on_chart(corner + Vec2(size.x - em(5.8F), em(0.35F)), {1, 0}, "The log", kLoggedColour);
  for (const LogChart& chart : charts.charts) {
    const double low = std::min(std::ranges::min(chart.camera), std::ranges::min(chart.ground));
    const double high = std::max(std::ranges::max(chart.camera), std::ranges::max(chart.ground));
    const double spare = 0.05 * (high - low) + 0.01 + 1e-6 * std::abs(high);
    axes.values = {low - spare, high + spare};
    write_on_chart(axes.area.corner, {0, 1.25}, chart.title, Vec3(0.94));
    draw_chart_grid(axes, &chart == &charts.charts.back());
    draw_curve(axes, metres, chart.ground, kTrueGroundColour, em(0.2F));
    draw_curve(axes, metres, chart.camera, kLoggedColour, em(0.08F));
    if (shown) {
      ImGui::GetWindowDrawList()->AddLine(to_imgui(axes.at(metres[*shown], axes.values.low)),
                                          to_imgui(axes.at(metres[*shown], axes.values.high)),
                                          IM_COL32_WHITE);
    }
    axes.area.corner.y += each_height;
  }
  ImGui::InvisibleButton("Charts", to_imgui(glm::max(size, 1.0)));
  name_control("Charts");
  if (!ImGui::IsItemActive()) return std::nullopt;
  const double held = (ImGui::GetMousePos().x - axes.area.corner.x) / axes.area.size.x * axes.longest;
  return std::min<std::size_t>(std::ranges::lower_bound(metres, held) - metres.begin(), metres.size() - 1);
}

}  // namespace vantage
