#include <fmt/format.h>

#include "ui/overlays/log_charts.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {

void draw_replay_card(const Rect& area, const Replay& replay, const std::string& map_name,
                      Requests& requests) {
  const Verdict& verdict = replay.verdict();
  begin_panel("Replay", area, {1, 0}, area.size.x);
  if (title_with_close(fmt::format("{} of {} marks", verdict.score(), kFullMarks).c_str()))
    requests.add(request::CloseReplay{});
  note(fmt::format("{} is judged on the map \"{}\". If it was driven on another, open that one.", replay.name,
                   map_name));
  if (button(replay.is_playing ? "Pause" : "Play",
             "Ride along with the log. Drag in a chart to go to that place.", em(5)))
    requests.add(request::PlayReplay{!replay.is_playing});
  {
    const FaceScope small(Face::kSmall);
    if (const auto row =
            draw_log_charts(replay.charts(), {ImGui::GetContentRegionAvail().x, em(19)}, replay.row()))
      requests.add(request::SeekReplay{*row});
  }
  for (std::size_t each = 0; each < verdict.steps.size(); ++each) {
    const Finding& step = verdict.steps[each];
    paragraph(fmt::format("Step {}, {}: {}", kMarkedSteps[each].number, kMarkedSteps[each].title,
                          step.is_wrong() ? step.id : name_of(step.result)),
              step.is_right()   ? kGoodColour
              : step.is_wrong() ? kErrorColour
                                : kWarningColour);
    if (step.is_right()) {
      tooltip(step.text);
    } else if (verdict.has_own_text(each)) {
      paragraph(step.text, kTextColour);
    }
  }
  for (const std::string& notice : verdict.notices) note(notice);
  ImGui::End();
}

}  // namespace vantage
