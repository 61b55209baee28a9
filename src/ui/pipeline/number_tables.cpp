#include "ui/pipeline/number_tables.h"

#include <fmt/format.h>

#include "base/text.h"

namespace vantage {

std::string figure(double value, int digits) {
  return fmt::format("{:.{}g}", std::abs(value) < 1e-12 ? 0 : value,
                     std::abs(value) < 1e-2 ? std::max(digits - 3, 4) : digits);
}

void right_aligned(std::string_view words, const ImVec4& colour, Face face) {
  const FaceScope scope(face);
  const auto width = static_cast<float>(text_size(words).x);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(ImGui::GetContentRegionAvail().x - width, 0.0F));
  text(words, colour);
}

void coordinate_headings(std::string_view letters) {
  for (const float weight : {0.75F, 1.1F, 1.1F, 1.1F, 0.95F})
    ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthStretch, weight);
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  for (std::size_t each = 0; each < letters.size(); ++each) {
    ImGui::TableNextColumn();
    right_aligned(letters.substr(each, 1), kFormulaColour);
  }
}

void matrix_table(const WrittenMatrix& matrix, const Mat4& before) {
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {em(0.3F), em(0.07F)});
  const ImVec2 spacing = ImGui::GetStyle().ItemSpacing;
  if (ImGui::BeginTable(
          matrix.name.c_str(), 4,
          ImGuiTableFlags_BordersOuterV | ImGuiTableFlags_SizingStretchSame | ImGuiTableFlags_NoClip)) {
    for (const float weight : {0.9F, 0.9F, 1.1F, 1.1F})
      ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthStretch, weight);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {spacing.x, 0});
    for (int entry = 0; entry < 16; ++entry) {
      const int row = entry / 4;
      const int column = entry % 4;
      const double value = matrix.value[column][row];
      const std::string formula = matrix.short_formula(row, column);
      // Far is usually thousands of times near, so it shows only in the later digits.
      const int digits = row == 2 && has_text(formula, "f") ? 9 : 5;
      const std::string shown = figure(value, digits);
      const bool changed = shown != figure(before[column][row], digits);
      ImGui::TableNextColumn();
      if (changed) ImGui::TableSetBgColor(ImGuiTableBgTarget_CellBg, to_imgui_colour({1, 0.7, 0.2}, 0.16));
      const ImVec4 plain = shown == "0" ? kDimColour : kTextColour;
      right_aligned(shown, changed ? kWarningColour : plain);
      tooltip(figure(value, 10), 0);
      if (formula.find_first_not_of("-01") != std::string::npos) {
        right_aligned(formula, kFormulaColour, Face::kSmall);
      }
    }
    ImGui::PopStyleVar();
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
}

}  // namespace vantage
