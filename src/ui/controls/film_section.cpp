#include <fmt/format.h>

#include "base/page.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_sizes(const char* kind, FilePurpose purpose, std::initializer_list<Int2> sizes,
                Requests& requests) {
  text(kind);
  const float width = shared_width(3);
  ImGui::PushID(kind);
  for (const Int2& size : sizes) {
    if (size != *sizes.begin()) ImGui::SameLine();
    if (button(fmt::format("{} x {}", size.x, size.y).c_str(),
               "Then choose its file. A smaller one is made sooner.", width))
      requests.add(request::ChooseFile{purpose, size});
  }
  ImGui::PopID();
}

}  // namespace

void draw_tour_length(const TourEditor& editor, const Stage& stage, Requests& requests) {
  std::optional<double> seconds = editor.tour.seconds;
  auto_slider("Length", seconds, editor.seconds(stage),
              {ranges::kTourLength.slider, "%.3g s", true, ranges::kTourLength.valid},
              "How long the whole flight takes. A shorter one flies faster.");
  if (seconds != editor.tour.seconds) requests.add(request::SetTourLength{seconds});
}

void draw_film_section(const TourEditor& editor, const Stage& stage, Requests& requests) {
  const bool is_own = !editor.tour.keyframes.empty() && !editor.is_scenic();
  note(is_own ? fmt::format("The film flies through your {}, as Tour does.",
                            counted(editor.tour.keyframes.size(), "keyframe"))
       : stage.map->route && !editor.tour.loops
           ? "The film follows the route, as Tour does, so a shorter one flies faster."
       : editor.tour.loops
           ? "The film circles the subject once, and can be looped."
           : "The film is the whole scenic flight that Tour shows, so a shorter one flies faster. The "
             "Edit menu lets you make your own.");
  draw_tour_length(editor, stage, requests);
  draw_sizes("Press a size to export an MP4 video:", FilePurpose::kSaveFilm,
             {{640, 360}, {1280, 720}, {1920, 1080}}, requests);
  if (kIsBrowser) return note("The desktop program also exports GIFs.");
  draw_sizes("Or to export a GIF:", FilePurpose::kSaveGif, {{320, 180}, {640, 360}}, requests);
}

}  // namespace vantage
