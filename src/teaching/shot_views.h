// From a shot to the plain views that the renderer draws.
#pragma once

#include "teaching/shot.h"

namespace vantage {

/// In the chase view, that view and its props take the place of the camera's.
DrawList draw_list_of(const Shot& shot);

/// The camera's own view alone, at full resolution, for reading its depths.
DrawList depth_list_of(const Shot& shot);

/// What the mesh of the view that is shown is chosen for.
MeshPlan mesh_plan_of(const Shot& shot);

}  // namespace vantage
