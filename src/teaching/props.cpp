#include "teaching/props.h"

#include <fmt/format.h>

#include "scene/ranges.h"

namespace vantage {
namespace {

/// Rails at x = ±1, with their tops at y = -1, running north.
void add_tracks(Shapes& shapes) {
  for (const double x : {-1, 1})
    shapes.add_box(translation({x, -1, 0}), {{-0.03, -0.05, -8}, {0.03, 0, 1}}, {0.85, 0.87, 0.92});
  for (int sleeper = -2; sleeper < 16; ++sleeper) {
    shapes.add_box(translation({0, -1.05, -0.5 * sleeper}), {{-1.25, -0.04, -0.07}, {1.25, 0, 0.07}},
                   {0.5, 0.33, 0.2});
  }
}

// A direction's vanishing point is the image of (direction, w = 0).
void add_vanishing_box(Shapes& shapes, const Frame& camera) {
  shapes.add_box(Mat4(1), kVanishingBox, {0.95, 0.85, 0.65});
  for (int axis = 0; axis < 3; ++axis) {
    Vec4 direction(0);
    direction[axis] = camera.forward()[axis] < 0 ? -1 : 1;
    const bool vanishes = std::abs(camera.forward()[axis]) > 1e-6;
    for (int corner = 0; corner < 8; ++corner) {
      if ((corner & 1 << axis) != 0) continue;
      const Vec3 start = kVanishingBox.corner(corner);
      shapes.add_line(start, kVanishingBox.corner(corner + (1 << axis)), kAxisColours[axis], 2.5);
      if (vanishes)
        shapes.lines.push_back({{start, 1}, direction, kAxisColours[axis] * Vec4(1, 1, 1, 0.85), 1.2});
    }
    if (vanishes)
      shapes.marks.push_back({direction, kAxisColours[axis], 6, std::string(1, "xyz"[axis]) + " vanishes"});
  }
}

/// A door on a hinge at kPivot, and its outline after each factor of T R T^-1.
void add_door(Shapes& shapes, double angle) {
  const Box door{kPivot + Vec3(0, 0, -0.05), kPivot + Vec3(1.3, 1.5, 0.05)};
  const auto outline = [&](const Mat4& matrix, const Vec4& colour, const char* label) {
    shapes.add_edges(corners_of(matrix, door), colour, 2);
    shapes.marks.push_back({matrix * Vec4(door.high, 1), colour, 3, label});
  };
  outline(Mat4(1), Vec4(1), "start");
  outline(translation(-kPivot), kDoorStepColours[0], "1. to the origin");
  outline(rotation(angle, kWorldUp) * translation(-kPivot), kDoorStepColours[1], "2. rotated");
  outline(rotation_about(kPivot, angle, kWorldUp), kDoorStepColours[2], "3. carried back");
  shapes.add_box(rotation_about(kPivot, angle, kWorldUp), door, {1, 0.7, 0.25});
  shapes.add_axes(Mat4(1), 0.7, "xyz");
  shapes.marks.push_back({{kPivot, 1}, Vec4(1), 5, "hinge"});
  shapes.add_dot({}, Vec4(1), "origin");
}

/// Three walls, with posts, beams and windows: things that a viewer knows to be straight.
void add_courtyard(Shapes& shapes) {
  const Vec3 plaster{1.22, 1.08, 0.86}, timber{0.55, 0.33, 0.2}, glass{0.3, 0.45, 0.62};
  const auto add_wall = [&](const Vec3& corner, double heading, double length,
                            const std::vector<double>& posts) {
    // In its own frame, a wall runs along x and faces +z.
    const Mat4 wall = translation(corner) * rotation({.heading = heading});
    const auto add = [&](const Vec2& low, const Vec2& high, double proud, const Vec3& colour) {
      shapes.add_box(wall, {{low, -0.1}, {high, proud}}, colour);
    };
    const double top = kCourtyard.high.y;
    add({0, 0}, {length, top}, -0.03, plaster);
    for (const double y : {0.0, top - 0.14}) add({0, y}, {length, y + 0.14}, 0, timber);
    for (std::size_t each = 0; each < posts.size(); ++each) {
      add({posts[each] - 0.07, 0}, {posts[each] + 0.07, top}, 0, timber);
      if (each > 0) add({posts[each - 1] + 0.4, 1.1}, {posts[each] - 0.4, 2.4}, -0.015, glass);
    }
  };
  const auto& [low, high] = kCourtyard;
  add_wall(low, 0, high.x - low.x, {0, 2.13, 4.27, 6.4});
  add_wall({high.x, 0, low.z}, 90, high.z - low.z, {0, 1.5, 3, 4.75, 6.5});
  add_wall({low.x, 0, high.z}, -90, high.z - low.z, {0, 1.75, 3.5, 5, 6.5});
}

// The red board is behind, but is drawn first: it shows wherever the two depths round to the same value.
// They stand askew, so that depth changes across them.
void add_boards(Shapes& shapes, const Vec3& centre, const Frame& camera) {
  const Vec3 sight = centre - camera.origin;
  const double distance = glm::length(sight);
  const Vec3 across = 0.16 * distance * at_height(heading_direction(heading_of(on_map(sight)) + 86), 0);
  const Vec3 up = 0.075 * distance * kWorldUp;
  const auto add_board = [&](const Vec3& middle, const Vec4& colour) {
    shapes.solids.push_back(
        {{middle - across - up, middle + across - up, middle + across + up, middle - across + up}, colour});
  };
  add_board(centre + kBoardGap * sight, {0.9, 0.2, 0.16, 1});
  add_board(centre, {0.98, 0.95, 0.85, 1});
  shapes.add_label(centre + up, Vec4(1),
                   fmt::format("white board, {:.5g} m away\nred board, {:.2g} m behind it", distance,
                               kBoardGap * distance));
}

}  // namespace

void show_z_fighting(Lens& lens, Teaching& teaching, const View& view) {
  const Viewport& viewport = view.pipeline.viewport;
  const Ray sight = view.sight_through(Vec2(viewport.x, viewport.y) + viewport.size() * Vec2(0.5, 0.8));
  const double distance = round_number_below(view.volume.f / 3);
  teaching.boards = sight.origin + distance * glm::normalize(sight.direction);
  lens.z_near = std::max(distance / 50000, ranges::kNear.valid.low);
  if (lens.bounds && lens.projection == Projection::kPerspective)
    lens.bounds = lens.bounds->scaled(*lens.z_near / view.volume.n);
}

Shapes make_props(const Teaching& teaching, const Frame& camera) {
  Shapes shapes;
  switch (teaching.prop) {
    case Prop::kTracks: add_tracks(shapes); break;
    case Prop::kBox: add_vanishing_box(shapes, camera); break;
    case Prop::kDoor: add_door(shapes, teaching.door_angle); break;
    case Prop::kLens:
      shapes.add_box(Mat4(1), kSubject, {1.15, 0.7, 0.28});
      shapes.add_box(Mat4(1), kTower, {0.85, 0.68, 1.1});
      break;
    case Prop::kCourtyard: add_courtyard(shapes); break;
    default: break;  // The others are only figures.
  }
  if (teaching.boards) add_boards(shapes, *teaching.boards, camera);
  if (teaching.point) shapes.marks.push_back({{*teaching.point, 1}, kPointColour, 5.5, "P"});
  return shapes;
}

}  // namespace vantage
