#include "ui/controls/code_card.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "ui/widgets.h"

namespace vantage {
namespace {

float code_line_height() {
  return std::round(font_of(Face::kSmallFixed)->FontSize * ImGui::GetIO().FontGlobalScale * 1.05F);
}

/// A row's closing // only keeps a formatter from joining lines, and is left out.
void draw_code_line(std::string_view line) {
  const std::size_t comment = std::min(line.find("//"), line.size());
  text(line.substr(0, comment));
  if (comment + 2 >= line.size()) return;
  ImGui::SameLine(0, 0);
  text(line.substr(comment), kGoodColour);
}

}  // namespace

double code_card_height(const Lesson& lesson) {
  constexpr std::ptrdiff_t kMostLines = 12;
  if (!lesson.has_code_card()) return 0;
  const double heading = 2 * ImGui::GetStyle().WindowPadding.y + em(1);
  if (lesson.code.empty()) return heading;
  const auto lines = static_cast<double>(std::min(std::ranges::count(lesson.code, '\n') + 1, kMostLines));
  return heading + ImGui::GetStyle().ItemSpacing.y + ImGui::GetStyle().ScrollbarSize +
         lines * code_line_height();
}

void draw_code_card(const Rect& area, const Lesson& lesson) {
  std::vector<std::string> names;
  for (const std::string& function : lesson.functions_to_read)
    names.push_back(function.substr(0, function.find('(')) + "()");
  begin_strip("Code", area);
  text(names.empty() ? "Code" : fmt::format("{}", fmt::join(names, " and ")), kAccentColour);
  if (!names.empty()) {
    ImGui::SameLine();
    text("in " + lesson.file_to_read, kDimColour);
  }
  if (!lesson.code.empty()) {
    ImGui::BeginChild(ImGui::GetID(lesson.name.c_str()), {0, 0}, false, ImGuiWindowFlags_HorizontalScrollbar);
    ImGui::PushFont(font_of(Face::kSmallFixed));
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, code_line_height() - ImGui::GetFontSize()});
    std::istringstream lines(lesson.code);
    for (std::string line; std::getline(lines, line);) draw_code_line(line);
    ImGui::PopStyleVar();
    ImGui::PopFont();
    ImGui::EndChild();
  }
  ImGui::End();
}

}  // namespace vantage
