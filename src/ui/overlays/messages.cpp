#include "ui/overlays/messages.h"

#include "ui/control_names.h"
#include "ui/option_names.h"
#include "ui/widgets.h"

namespace vantage {

std::string error_text(const std::exception& error) {
  const auto* invalid = dynamic_cast<const InvalidSetting*>(&error);
  const char* words = dynamic_cast<const std::bad_alloc*>(&error) != nullptr
                          ? "There is not enough memory for that."
                          : error.what();
  return (invalid != nullptr ? invalid->setting().key() + " " : "") + words;
}

Message error_message(const std::exception& error) {
  return {.text = naming_controls(error_text(error)), .is_error = true};
}

Message refusal_message(const std::string& reason) {
  return {.text = reason + " Nothing was changed.", .seconds_left = 7, .is_refusal = true};
}

void MessageBoard::pass_time(double seconds) {
  if (is_counting_down() && (message_->seconds_left -= seconds) < 0) clear();
}

void MessageBoard::draw(const Rect& area) {
  if (!message_) return;
  begin_panel("Message", area, {0.5, 0.2}, std::min<double>(text_size(message_->text).x + em(2), em(28)),
              has_error() ? 0 : ImGuiWindowFlags_NoInputs);
  paragraph(message_->text, has_error() ? kErrorColour : kTextColour);
  name_control(message_->text);
  if (has_error() && button("Dismiss", "Or press Escape.")) clear();
  ImGui::End();
}

void draw_loading(const Loading& loading) {
  begin_panel("Loading", whole_screen(), {0.5, 0.5}, em(22), ImGuiWindowFlags_NoInputs);
  note(loading.caption);
  ImGui::ProgressBar(static_cast<float>(loading.fraction), {-1, em(0.5F)}, "");
  ImGui::End();
}

void draw_stoppable_progress(const Loading& progress, bool can_cancel, Requests& requests) {
  begin_panel("Export", whole_screen(), {0.5, 1}, em(28));
  paragraph(progress.caption, kTextColour);
  ImGui::ProgressBar(static_cast<float>(progress.fraction), {shared_width(1) - em(6.4F), 0});
  ImGui::SameLine();
  {
    const DisabledScope unless_it_can_stop(!can_cancel);
    if (button("Cancel", "Or press Escape.", shared_width(1))) requests.add(request::Dismiss{});
  }
  ImGui::End();
}

void draw_fetch_question(const std::string& question, Requests& requests) {
  begin_dialog("Fetch", em(24));
  paragraph(question, kTextColour);
  if (button("Fetch", "The server learns which place this is.", shared_width(2), true))
    requests.add(request::AllowFetch{});
  ImGui::SameLine();
  if (button("Cancel", "Or press Escape.", shared_width(1))) requests.add(request::Dismiss{});
  ImGui::End();
}

void draw_shader_error(const std::string& error) {
  begin_panel("Shader error", whole_screen(), {0.5, 0.9}, em(34), ImGuiWindowFlags_NoInputs);
  paragraph(error.substr(0, 600), kErrorColour);
  note("The last shaders that compiled are still running. Mend the file and save it.");
  ImGui::End();
}

}  // namespace vantage
