#include "ui/pipeline/your_matrix_tab.h"

#include <fmt/format.h>

#include "base/text.h"
#include "scene/ranges.h"
#include "teaching/yours/placement.h"
#include "ui/control_names.h"
#include "ui/pipeline/explained_matrix.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

constexpr const char* kTooMuchText = "That is more than 1 MiB of text. Give only the lines round the matrix.";

int resize_text(ImGuiInputTextCallbackData* field) {
  std::string& text = *static_cast<std::string*>(field->UserData);
  text.resize(field->BufTextLen);
  field->Buf = text.data();
  return 0;
}

std::string text_of_camera(const View& view) {
  const auto exactly = [](const Mat4& matrix) { return ExplainedMatrix{{computed(matrix)}}; };
  return text_of({exactly(view.pipeline.eye_from_world()), exactly(view.pipeline.clip_from_eye)});
}

std::string words_for_world(const YourWorld& world, bool places_eye) {
  const char* camera = places_eye ? "" : " The view is Vantage's own, so you can drive.";
  if (world == YourWorld{}) return fmt::format("One unit is a metre of the map.{}", camera);
  return fmt::format("To suit your numbers, the map is {}: one unit is {} of it.{}",
                     places_eye ? "scaled and put in front of the eye" : "scaled", metres(world.metres),
                     camera);
}

void draw_matrices(const Stage& stage, const View& view, Requests& requests) {
  // A drag must move the picture, and not the map, the picture's frame or the picture beside it. So those are
  // fixed as it starts.
  YourMatrix yours = settled(stage.scene.yours, stage, view);
  MatrixPair pair = pair_in(yours);
  const MatrixKind projection_kind = pair.is_product ? MatrixKind::kProjectionView : MatrixKind::kPerspective;
  bool is_dragged = false;
  if (pair.projection) is_dragged |= draw_entries(*pair.projection, projection_kind, yours.shows_answer);
  if (pair.view) is_dragged |= draw_entries(*pair.view, MatrixKind::kView, yours.shows_answer);
  if (is_dragged && yours.original.empty()) yours.original = yours.text;
  if (is_dragged) yours.text = MatrixText(text_of(pair));

  if (yours.shows_answer) {
    for (const auto* each : {&pair.projection, &pair.view}) {
      if (*each) draw_mistakes(**each);
    }
    for (const auto* each : {&pair.projection, &pair.view}) {
      if (*each) draw_facts(**each, requests);
    }
    ImGui::Separator();
    note(words_for_world(yours.world.value(), pair.places_eye()));
  } else if (button("Show the answer", "Marks the entry that is wrong, and says why.", shared_width(1))) {
    yours.shows_answer = true;
  }
  if (is_dragged || yours.shows_answer != stage.scene.yours.shows_answer)
    requests.add(request::Change<YourMatrix>{yours});
}

}  // namespace

bool YourMatrixTab::draw_buttons(const YourMatrix& yours, const View& view, Requests& requests) {
  const float width = shared_width(4);
  if (button("Paste", "Takes the clipboard's text, in place of what is in the box.", width)) pasting_.start();
  std::optional<std::string> given = pasting_.take();
  ImGui::SameLine();
  if (button("Camera's", "Starts from this frame's own view and projection.", width))
    given = text_of_camera(view);
  ImGui::SameLine();
  {
    const DisabledScope unless_shown(yours.text.empty());
    if (button("Back to the camera", "Puts your matrices away. Undo brings them back.", shared_width(1)))
      requests.add(request::Change<YourMatrix>{});
  }
  if (!given) return false;
  if (given->empty() || given->size() > kLargestMatrixText) {
    problem_ = given->empty() ? "The clipboard holds no text." : kTooMuchText;
    return false;
  }
  box_ = *given;
  order_.reset();
  return true;
}

bool YourMatrixTab::draw_box() {
  ImGui::PushFont(font_of(Face::kFixed));
  want_letters_of(box_);
  const float height = 5 * ImGui::GetTextLineHeight() + 2 * ImGui::GetStyle().FramePadding.y + 1;
  bool changed =
      ImGui::InputTextMultiline("##text", box_.data(), box_.capacity() + 1, {shared_width(1), height},
                                ImGuiInputTextFlags_CallbackResize, resize_text, &box_);
  ImGui::PopFont();
  name_control("Matrix text");
  ImGui::AlignTextToFramePadding();
  text("Each four numbers are");
  const DisabledScope unless_numbers(box_.empty() || order_used_ == NumberOrder::kCall);
  for (const NumberOrder order : {NumberOrder::kRows, NumberOrder::kColumns}) {
    const bool is_rows = order == NumberOrder::kRows;
    ImGui::SameLine();
    if (button(is_rows ? "a row" : "a column",
               is_rows ? "As a textbook prints a matrix." : "As OpenGL stores a matrix, and GLM prints one.",
               shared_width(is_rows ? 2 : 1), !box_.empty() && order == order_used_)) {
      order_ = order;
      changed = true;
    }
  }
  return changed;
}

void YourMatrixTab::read_box(const Stage& stage, const View& view, Requests& requests) {
  if (box_.size() > kLargestMatrixText) {
    problem_ = kTooMuchText;
    return;
  }
  if (box_.empty()) order_.reset();
  const MatrixSearch search = find_matrices(box_, order_);
  problem_ = search.problem.empty() || box_.empty() ? "" : capitalised(search.problem) + ".";
  const MatrixPair pair = pair_among(search.matrices);
  const std::optional<ExplainedMatrix>& first = pair.projection ? pair.projection : pair.view;
  if (!first) {  // The last picture stays, since this may be half typed.
    if (!search.matrices.empty())
      problem_ = "That is a viewport. Only a view or a projection can be drawn with.";
    return;
  }
  order_used_ = first->written.order;
  YourMatrix yours{.text = MatrixText(text_of(pair))};
  if (pair.window_aspect) yours.aspect = ranges::kYourAspect.valid.clamp(*pair.window_aspect);
  in_scene_ = yours.text;
  requests.add(request::Change<YourMatrix>{settled(yours, stage, view)});
}

void YourMatrixTab::draw(const Stage& stage, const View& view, Requests& requests) {
  const YourMatrix& yours = stage.scene.yours;
  if (yours.text != in_scene_) {  // A drag, an undo or a lesson has changed it.
    in_scene_ = yours.text;
    problem_.clear();
    order_.reset();
    const std::vector<FoundMatrix>& matrices = yours.text.search().matrices;
    order_used_ = matrices.empty() ? NumberOrder::kRows : matrices.front().order;
    box_ = yours.text.string();
    is_quiz_ = !yours.text.empty() && (is_quiz_ || !yours.shows_answer);
  }
  bool changed = draw_buttons(yours, view, requests);
  is_quiz_ = is_quiz_ && !changed;
  if (!is_quiz_) changed |= draw_box();
  if (changed) read_box(stage, view, requests);
  if (!problem_.empty()) paragraph(problem_, kWarningColour);
  if (yours.text.empty()) {
    note(
        "Paste or type your program's view matrix, its projection matrix, or both. The ground is then drawn "
        "with "
        "them, and any mistake is named.\n\nRows of numbers will do, or what GLM, NumPy, MATLAB or "
        "JavaScript printed, "
        "or a C array, or LaTeX. Other lines round them do no harm.");
    return;
  }
  draw_matrices(stage, view, requests);
}

}  // namespace vantage
