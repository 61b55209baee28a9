#include "ui/pipeline/explained_matrix.h"

#include <fmt/format.h>

#include "explain/words/entry_roles.h"
#include "explain/words/glm_call.h"
#include "explain/words/report.h"
#include "explain/words/sentences.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

/// A mistake in the projection within a product spoils a whole row.
bool shows_mistake(const Recognition& found, MatrixEntry entry) {
  return std::ranges::any_of(found.mistakes, [&](const Mistake& each) {
    return each.entry.row == entry.row &&
           (each.entry.column == entry.column || each.entry.column == 0 || each.in_projection);
  });
}

bool drag_entry(RoundedMatrix& matrix, MatrixEntry entry, MatrixKind kind, bool is_marked) {
  double& value = matrix.value[entry.column - 1][entry.row - 1];
  // A perspective's far plane goes from infinity to close by as this entry goes from -1 to -1.02.
  const bool is_touchy =
      kind == MatrixKind::kPerspective && entry.row == 3 && entry.column == 3 && std::abs(value + 1) < 0.1;
  const double step = is_touchy ? 1e-4 : 0.004 * (std::isfinite(value) ? std::max(std::abs(value), 0.5) : 1);
  ImGui::PushStyleColor(ImGuiCol_FrameBg, is_marked ? ImVec4(0.55F, 0.17F, 0.14F, 1)
                                                    : ImGui::GetStyleColorVec4(ImGuiCol_FrameBg));
  double edited = std::isnan(value) ? std::abs(value) : value + 0.0;
  const bool changed = number_field("An entry", edited, step, role_of_entry(kind, entry).c_str(), "%.6g");
  ImGui::PopStyleColor();
  if (!changed) return false;
  value = std::isfinite(edited) ? give_or_take(edited, 1e-7 * std::abs(edited)).roundest() : 0;
  matrix.error_bound[entry.column - 1][entry.row - 1] = 0;
  return true;
}

}  // namespace

bool draw_entries(ExplainedMatrix& matrix, MatrixKind used_as, bool marks_mistakes) {
  const Recognition& found = matrix.found;
  const char* title = used_as == MatrixKind::kView
                          ? "View"
                          : (used_as == MatrixKind::kPerspective ? "Projection" : "Projection times view");
  ImGui::PushID(title);
  text(title, kAccentColour);
  if (marks_mistakes) {
    const bool is_known = found.kind != MatrixKind::kUnknown;
    ImGui::SameLine();
    if (found.mistakes.empty()) {
      text(is_known ? "no mistake shows" : "of no known kind", is_known ? kGoodColour : kWarningColour);
    } else {
      text(counted(found.mistakes.size(), "mistake"), kErrorColour);
    }
  }
  const bool is_box = found.kind == MatrixKind::kOrthographic || found.kind == MatrixKind::kOblique;
  const MatrixKind kind = used_as == MatrixKind::kPerspective && is_box ? found.kind : used_as;
  bool changed = false;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {em(0.15F), em(0.15F)});
  const float width = shared_width(4);
  const FaceScope face(Face::kFixed);
  for (int each = 0; each < 16; ++each) {
    const MatrixEntry entry{each / 4 + 1, each % 4 + 1};
    if (entry.column > 1) ImGui::SameLine();
    ImGui::PushID(each);
    ImGui::SetNextItemWidth(width);
    changed |= drag_entry(matrix.written.matrix, entry, kind, marks_mistakes && shows_mistake(found, entry));
    ImGui::PopID();
  }
  ImGui::PopStyleVar();
  ImGui::Spacing();
  ImGui::PopID();
  return changed;
}

void draw_mistakes(const ExplainedMatrix& matrix) {
  for (const Mistake& mistake : matrix.found.mistakes) {
    const MistakeWords words = words_for(mistake, matrix.written.matrix);
    ImGui::Separator();
    paragraph(words.text, kErrorColour);
    paragraph("On screen: " + words.seen, kTextColour);
    paragraph("To mend: " + words.mend, kGoodColour);
  }
}

void draw_facts(const ExplainedMatrix& matrix, Requests& requests) {
  const Recognition& found = matrix.found;
  ImGui::PushID(&matrix);
  ImGui::Separator();
  paragraph(fmt::format("It is {}.", phrase_for(found.kind)), kAccentColour);
  for (const auto& [name, value] : facts_in(found)) {
    text(name, kDimColour);
    ImGui::SameLine(em(5.6F));
    paragraph(value, kTextColour);
  }
  if (const std::string call = glm_call_for(found); !call.empty()) {
    ImGui::PushFont(font_of(Face::kSmallFixed));
    paragraph(call, kFormulaColour);
    ImGui::PopFont();
    if (button(found.mistakes.empty() ? "Copy the call" : "Copy the mended call", "To the clipboard.")) {
      ImGui::SetClipboardText(call.c_str());
      requests.add(Message{"Copied to the clipboard."});
    }
  }
  for (const Note& each : found.notes) note(words_for(each).text);
  ImGui::PopID();
}

}  // namespace vantage
