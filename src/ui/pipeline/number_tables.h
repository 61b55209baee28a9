// Matrices and coordinates, set out in columns.
#pragma once

#include "teaching/matrix_sheet.h"
#include "ui/widgets.h"

namespace vantage {

/// A number to so many significant digits, with what is only rounding shown as 0.
std::string figure(double value, int digits = 5);
/// Text that ends at the right of its table cell.
void right_aligned(std::string_view words, const ImVec4& colour, Face face = Face::kFixed);
/// The row over coordinate_row()s, with a letter for each column of numbers.
void coordinate_headings(std::string_view letters);
/// A table row: a name, then each number in a cell.
template <int Length>
void coordinate_row(const char* name, const glm::vec<Length, double>& values, const char* help) {
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  text(name, kAccentColour);
  tooltip(help);
  for (int each = 0; each < Length; ++each) {
    ImGui::TableNextColumn();
    right_aligned(figure(values[each], 6), kTextColour);
  }
}
/// The sixteen entries, each over its formula. Those that differ from `before` are highlighted.
void matrix_table(const WrittenMatrix& matrix, const Mat4& before);

}  // namespace vantage
