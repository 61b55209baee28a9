// Which parts of an image the camera and the observer draw in.
#pragma once

#include "scene/scene.h"

namespace vantage {

/// The part of an image that the panels leave for the views. Empty if the views fill the image.
using Room = std::optional<Viewport>;

struct Areas {
  Viewport camera;
  Viewport observer;
};
Areas areas_of(Layout layout, Int2 image_size, const Room& room);

/// The camera's viewport in a room: the one that the lens asks for, moved and shrunk until it lies in `area`.
/// With none, as much of the area as is no taller than wide.
Viewport viewport_within(const std::optional<Viewport>& wanted, const Viewport& area);
/// The largest of this aspect, in the middle of `area`. A window that bounds give is then not stretched.
Viewport viewport_shaped(double aspect, const Viewport& area);

}  // namespace vantage
