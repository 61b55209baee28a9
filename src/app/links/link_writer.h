// From a view to the link that opens it again.
#pragma once

#include "app/links/query.h"
#include "scene/lesson.h"

namespace vantage {

struct Link {
  QueryFields fields;
  bool leaves_map = false;  ///< The user's own. The link keeps the lens and the look, on the island.
  bool leaves_texture = false;
  bool leaves_route = false;
  bool leaves_lesson = false;  ///< The user's own. The link keeps its scene.
};

/// `scene` is from Stage::as_scene(). It names a built-in lesson, and then only the settings that differ from
/// that, or from the first scene.
Link link_to(const Scene& scene, const std::optional<LessonPlace>& place);

/// A server may refuse a long address, but is never sent what follows a #. So long fields go there.
std::string address_of(const Link& link, const std::string& page);

}  // namespace vantage
