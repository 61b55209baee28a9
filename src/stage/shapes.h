// Things drawn besides the ground: teaching props and markers. World space; colours are the screen's.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "stage/view.h"

namespace vantage {

struct Shapes {
  struct Quad {
    std::array<Vec3, 4> corners;  ///< In order round it.
    Vec4 colour;                  ///< With opacity.
    Vec3 paint{0}, normal{0};     ///< On a box or a cylinder: what that colour was shaded from.
    bool operator==(const Quad&) const = default;
  };
  enum class Stroke { kPlain, kDashed, kArrow };
  /// The ends are homogeneous, so w = 0 gives a line that runs to a vanishing point.
  struct Line {
    Vec4 from, to;
    Vec4 colour;
    double width = 1.5;  ///< Pixels. From 2 up it gets a dark edge, and so shows on any ground.
    Stroke stroke = Stroke::kPlain;
    bool operator==(const Line&) const = default;
  };
  /// A dot of a fixed size on screen. The panels write its label beside it.
  struct Mark {
    Vec4 position;
    Vec4 colour;
    double radius = 5;  ///< Pixels.
    std::string label;
    bool operator==(const Mark&) const = default;
  };

  std::vector<Quad> solids;  ///< Depth-tested and opaque.
  std::vector<Quad> glass;   ///< Depth-tested and see-through.
  std::vector<Line> lines;   ///< These two are drawn over everything.
  std::vector<Mark> marks;

  void add_line(const Vec3& from, const Vec3& to, const Vec4& colour, double width = 1.5) {
    lines.push_back({{from, 1}, {to, 1}, colour, width});
  }
  /// Its label goes at its tip.
  void add_arrow(const Vec3& from, const Vec3& to, const Vec4& colour, std::string label = "");
  /// The label of each of these three goes at its middle.
  void add_span(const Vec3& from, const Vec3& to, const Vec4& colour, std::string label);
  void add_dashes(const Vec3& from, const Vec3& to, const Vec4& colour, std::string label = "");
  /// It turns `spoke` about a unit axis through `centre`.
  void add_arc(const Vec3& centre, const Vec3& spoke, const Vec3& axis, double degrees, const Vec4& colour,
               std::string label);
  void add_path(const std::vector<Vec3>& points, const Vec4& colour, double width = 2);
  void add_dot(const Vec3& at, const Vec4& colour, std::string label = "", double radius = 4);
  void add_label(const Vec3& at, const Vec4& colour, std::string label);
  void add_all(const Shapes& more);
  /// A box in a local frame, with each face shaded by its direction.
  void add_box(const Mat4& world_from_local, const Box& box, const Vec3& colour);
  /// Round a local frame's z axis, from z = 0 to 1, with a radius of 1.
  void add_cylinder(const Mat4& world_from_local, const Vec3& colour);
  /// The edges of anything box-like, whose corners are numbered as Box::corner's.
  void add_edges(const std::array<Vec3, 8>& corners, const Vec4& colour, double width = 1.5);
  /// A frame's first three columns, in red, green and blue, each with a letter of `names`.
  void add_axes(const Mat4& world_from_local, double length, std::string_view names);

  /// How far along a ray it first meets a solid. Infinite if it meets none.
  [[nodiscard]] double distance_to_solid(const Ray& ray) const;

  bool operator==(const Shapes&) const = default;
};

/// Of the traced point.
inline const Vec4 kPointColour{1, 0.25, 0.8, 1};
/// Red, green and blue, light enough to read.
inline const std::array kAxisColours{Vec4(1, 0.36, 0.33, 1), Vec4(0.4, 0.92, 0.4, 1), Vec4(0.4, 0.64, 1, 1)};

/// The part of a line that is in view, in NDC x and y. The side planes alone cut away all that is behind the
/// eye; near and far are ignored, so that a line can reach its vanishing point.
struct SeenLine {
  Vec2 from, to;
  bool reaches_end = true;
};
std::optional<SeenLine> seen_part(const Shapes::Line& line, const Mat4& clip_from_world);

/// A mark's NDC x and y, if it is in view or on the very edge.
std::optional<Vec2> seen_at(const Shapes::Mark& mark, const View& view);

/// A box's corners through a matrix, and the divide.
std::array<Vec3, 8> corners_of(const Mat4& matrix, const Box& box);

}  // namespace vantage
