// A student's matrices are made for a cube a few units wide, and a map is kilometres wide. So the map gets a
// model matrix that puts it where their camera looks.
#pragma once

#include "stage/stage.h"
#include "teaching/yours/mended_pair.h"

namespace vantage {

/// The same, with its world and its aspect chosen where they were open. `view` is the camera's own. Matrices
/// that already suit the map, such as Vantage's own, keep its metres, and so does a map whose scale the user
/// gave.
YourMatrix settled(YourMatrix yours, const Stage& stage, const View& view);

MatrixPair pair_in(const YourMatrix& yours);

}  // namespace vantage
