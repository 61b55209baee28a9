// A trace in words, the same for the panel and for `vantage trace`.
#pragma once

#include <string>

#include "stage/view.h"

namespace vantage {

/// A world point as (column, sample value, row). On a map scaled flat, the value is the one there.
Vec3 model_point(const Surface& surface, const Vec3& world);

/// Such as "-w <= x".
std::string plane_test_text(std::size_t plane, bool reversed_z);

/// One sentence on where the point ended up, and why.
std::string explain(const Trace& trace, const View& view);

/// The pixel, from the top left, that holds a point inside the view.
std::optional<Int2> pixel_of(const Trace& trace, const View& view);

enum class DepthVerdict { kAgrees, kClipped, kHidden, kUnderWater, kOffSurface, kOffCentre, kCoarserDetail };

/// Why the depth that the GPU holds at a traced point's pixel is, or is not, the trace's own.
DepthVerdict judge_depth(const Trace& trace, double gpu_depth, const View& view, const Surface& surface);
const char* explain(DepthVerdict verdict);

}  // namespace vantage
