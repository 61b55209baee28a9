#pragma once

#include "teaching/observer.h"

namespace vantage {

/// What the observer draws over the ground. `corners` are the view volume's as shown, near ones first.
Shapes make_diagram(const Stage& stage, const View& view, const Observer& observer,
                    const std::array<Vec3, 8>& corners);

}  // namespace vantage
