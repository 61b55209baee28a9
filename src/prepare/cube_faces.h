// A wide-angle picture is resampled from the faces of a cube round the eye.
#pragma once

#include "stage/draw_list.h"

namespace vantage {

/// The faces that any of the picture falls on.
std::vector<int> faces_in_view(const WideAngle& wide_angle);
/// Pixels along a face's side that keep the picture about as sharp as its viewport allows.
int face_side(const WideAngle& wide_angle, const Viewport& viewport, int largest_cube);

/// The ordinary view that draws one face of a wide-angle view.
RenderView view_of_face(RenderView view, int face, int side);

}  // namespace vantage
