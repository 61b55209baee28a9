// Changes that move the lens and the camera together, so that the subject is not lost.
#pragma once

#include "stage/stage.h"

namespace vantage {

/// The subject keeps its place in the picture, and between matrix projections its size. A driving
/// camera that turns parallel goes into orbit above its subject.
void set_projection(Stage& stage, const View& view, Projection projection);

/// From the ground, flight and an orbit begin with an ascent, and from the air driving begins with a landing.
/// An exact pose in the air stays as it is.
///
/// A parallel view cannot show driving or flying forward, so choosing either goes back to the lens from
/// before. The camera goes back too. If the user has moved it since, driving lands on the subject instead.
void choose_mode(Stage& stage, CameraMode mode);

/// Changes the field of view while backing away or closing in, so that the subject keeps its size.
void dolly_zoom(Stage& stage, double fov);

enum class Preset { kTop, kFront, kSide, kIsometric };
/// Frames the whole map in a parallel projection.
void apply_preset(Stage& stage, Preset preset, double aspect);

/// Makes near and far clip nothing.
void fit_near_and_far(Stage& stage, const View& view);

}  // namespace vantage
