#include "app/window/copy_link.h"

#include <imgui.h>

#include "app/links/link_writer.h"
#include "base/page.h"

namespace vantage {

Message copy_link(const Session& session) {
  const Link link = link_to(session.stage().as_scene(), session.lesson());
  const std::string page = ask_page("address");
  ImGui::SetClipboardText(address_of(link, page).c_str());

  std::string words = "The link is copied.";
  if (link.leaves_map) {
    words +=
        " Your own map cannot travel with it, so it opens the island with this lens. To share this view, "
        "save "
        "the scene and send that with the map.";
  } else if (link.leaves_texture) {
    words += " Your draped picture cannot travel with it.";
  }
  if (link.leaves_route) words += " Your route cannot travel with it: send its file.";
  if (link.leaves_lesson) words += " It does not hold your lesson's words: send the lesson's file for those.";
  if (!session.tour().is_scenic() && !session.tour().tour.keyframes.empty())
    words += " It does not hold your keyframes: a saved scene does.";
  if (page.starts_with("file:")) words += " This page is a file, so the link works only on this computer.";
  return {.text = words, .seconds_left = 3 + static_cast<double>(words.size()) / 20};
}

}  // namespace vantage
