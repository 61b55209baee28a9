#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {

void draw_messages(Workbench& bench) {
  if (bench.loading) {
    begin_panel("Loading", {0.5, 0.5}, em(22), ImGuiWindowFlags_NoInputs);
    note(bench.loading->caption);
    ImGui::ProgressBar(static_cast<float>(bench.loading->fraction), {-1, em(0.5F)}, "");
    ImGui::End();
  }
  if (!bench.shader_error.empty()) {
    begin_panel("Shader error", {0.5, 1}, em(34), ImGuiWindowFlags_NoInputs, {0, -em(3)});
    paragraph(bench.shader_error.substr(0, 600), kErrorColour);
    note("The last shaders that compiled are still running. Mend the file and save it.");
    ImGui::End();
  }
  if (!bench.message) return;
  const bool is_error = bench.message->is_error;
  begin_panel("Message", {0.5, 0}, em(28), is_error ? 0 : ImGuiWindowFlags_NoInputs, {0, em(7)});
  paragraph(bench.message->text, is_error ? kErrorColour : kTextColour);
  if (is_error && button("Dismiss", "Or press Escape.")) bench.message.reset();
  ImGui::End();
}

}  // namespace vantage
