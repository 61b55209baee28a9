#pragma once

#include "stage/stage.h"

namespace vantage {

/// A tour that circles the camera's subject once, level and at an even pace, and ends where it began. From
/// the ground, the subject is the peak that Orbit would choose.
Tour plan_turntable(Stage stage, std::optional<double> seconds = {});

}  // namespace vantage
