// What several figures share.
#pragma once

#include <fmt/format.h>

#include "teaching/figures/figures.h"

namespace vantage {

inline const Vec4 kGold{1, 0.84, 0.3, 1};
inline const Vec4 kOrange{1, 0.62, 0.25, 1};
inline const Vec4 kCyan{0.5, 0.88, 1, 1};
inline const Vec4 kViolet{0.78, 0.62, 1, 1};
inline const Vec4 kFaint{1, 1, 1, 0.4};

inline Vec4 faded(const Vec4& colour, double opacity) { return {Vec3(colour), opacity}; }
inline std::string in_degrees(double angle) { return chalked(angle, 1) + "°"; }
/// The level unit vector that a heading points along.
inline Vec3 level(double heading) { return at_height(heading_direction(heading), 0); }

/// The world point on the near plane that is seen at this NDC x and y.
Vec3 on_near_plane(const View& view, const Vec2& ndc);
/// Where the level directions vanish.
void add_horizon(Shapes& shapes, const View& view);
/// A dot for the eye, and a small pyramid with a gable on its top side.
void add_camera(Shapes& shapes, const Frame& camera, double size, std::string label);
void add_triangle(Shapes& shapes, const std::array<Vec3, 3>& corners, const Vec4& colour);
/// A board that only says why the figure cannot be drawn.
Figure needs(const std::string& what);
/// A view matrix's rows are u, v and w, so they take their colours.
Board::Table with_axis_colours(Board::Table table);

}  // namespace vantage
