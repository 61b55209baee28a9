#include "ui/pipeline/matrices_tab.h"

#include "teaching/matrix_export.h"
#include "ui/pipeline/number_tables.h"

namespace vantage {
namespace {

/// The value that the matrix of this name had in an earlier step; if it had none, its own.
Mat4 value_before(const WrittenMatrix& matrix, const PipelineStep& before) {
  if (before.matrix.name == matrix.name) return before.matrix.value;
  if (before.textbook && before.textbook->name == matrix.name) return before.textbook->value;
  for (const Product& product : before.products) {
    const auto found = std::ranges::find(product.factors, matrix.name, &WrittenMatrix::name);
    if (found != product.factors.end()) return found->value;
  }
  return matrix.value;
}

void draw_step(const PipelineStep& step, const PipelineStep& before, bool& factored, bool textbook) {
  const auto draw_named = [&](const WrittenMatrix& matrix) {
    note(matrix.name);
    matrix_table(matrix, value_before(matrix, before));
  };
  ImGui::AlignTextToFramePadding();
  text(step.matrix.name, kAccentColour);
  ImGui::SameLine();
  text(step.purpose, kDimColour);
  ImGui::SameLine(ImGui::GetContentRegionMax().x - em(4.2F));
  if (button("Factors", "The simpler matrices that multiply to this one.", em(4.2F), factored))
    factored = !factored;
  matrix_table(step.matrix, value_before(step.matrix, before));
  if (textbook && step.textbook) draw_named(*step.textbook);
  if (!factored) return;
  ImGui::Indent();
  for (const Product& product : step.products) {
    ImGui::PushID(product.title.c_str());
    paragraph("= " + product.title, kGoodColour);
    std::ranges::for_each(product.factors, draw_named);
    ImGui::PopID();
  }
  ImGui::Unindent();
}

void draw_copy_buttons(const View& view, const Surface& surface, Requests& requests) {
  constexpr std::array kForms{"Copy GLM", "Copy classic GL", "Copy LaTeX"};
  constexpr std::array kHelp{"As glm::lookAt and glm::frustum or glm::ortho.",
                             "As gluLookAt, glFrustum or glOrtho, and glViewport.",
                             "The four matrices, as bmatrix."};
  const auto form = button_row(kForms, kHelp);
  if (!form) return;
  const std::array texts{as_glm_calls(view), as_classic_gl_calls(view), as_latex(view, surface)};
  ImGui::SetClipboardText(texts[*form].c_str());
  requests.add(Message{"Copied to the clipboard."});
}

}  // namespace

void MatricesTab::draw(const View& view, const Surface& surface, const CameraState& camera, bool& textbook,
                       Requests& requests) {
  const Sheet sheet = write_out(view, surface);
  const auto value = [](const PipelineStep& step) { return step.matrix.value; };
  if (!std::ranges::equal(sheet, latest_, {}, value, value)) previous_ = std::exchange(latest_, sheet);

  draw_copy_buttons(view, surface, requests);
  checkbox("Textbook convention too", textbook,
           "Many courses take n and f as negative z coordinates, and put pixel centres on integers.");
  ImGui::SameLine();
  if (button("Type the camera", "Give its pose as numbers.", shared_width(1), is_typing_camera_))
    is_typing_camera_ = !is_typing_camera_;
  if (is_typing_camera_) camera_entry_.draw(camera, surface.extent() / 2000, requests);
  ImGui::Separator();
  for (std::size_t each = 0; each < sheet.size(); ++each) {
    ImGui::PushID(static_cast<int>(each));
    draw_step(sheet[each], previous_[each], factored_[each], textbook);
    ImGui::PopID();
  }
}

}  // namespace vantage
