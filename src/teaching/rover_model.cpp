#include "teaching/rover_model.h"

#include "camera/rover.h"

namespace vantage {
namespace {

const Vec3 kPaint{1, 0.55, 0.15};
const Vec3 kMetal{0.82, 0.84, 0.88};
const Vec3 kRubber{0.17, 0.17, 0.19};
const Vec3 kHeadColour{0.3, 0.6, 1};

/// Each wheel's place in the chassis's x and z. The front is toward -z.
const std::array kWheelPlaces{Vec2(-0.36, -0.38), Vec2(0.36, -0.38), Vec2(-0.36, 0.38), Vec2(0.36, 0.38)};
constexpr double kWheelRadius = 0.14;

/// A matrix that takes the z axis from 0 to 1 onto a line, and scales x and y by `radius`.
Mat4 along(const Vec3& from, const Vec3& to, double radius) {
  const Vec3 way = glm::normalize(to - from);
  const Frame frame = camera_frame({from, from - way, std::abs(way.y) < 0.9 ? kWorldUp : Vec3(1, 0, 0)});
  return world_from_frame(frame) * scaling({radius, radius, glm::distance(from, to)});
}

void add_rod(Shapes& shapes, const Vec3& from, const Vec3& to, double radius, const Vec3& colour) {
  if (glm::distance(from, to) > 1e-3 * radius) shapes.add_cylinder(along(from, to, radius), colour);
}

/// Dark patches laid on the ground, one inside another, which seat the rover on it.
void add_shadow(Shapes& shapes, const Mat4& chassis, const Surface& surface, double size) {
  constexpr int kSides = 16;
  for (const double reach : {0.5, 0.6, 0.7, 0.8}) {
    const auto point = [&](const Vec2& offset) {
      const Vec2 position = on_map(chassis * Vec4(at_height(offset * Vec2(0.78, 1), 0), 1));
      return at_height(position, surface.floor_at(position) + 0.02 * size);
    };
    const auto rim = [&](int side) { return point(reach * heading_direction(360.0 * side / kSides)); };
    for (int side = 0; side < kSides; side += 2)
      shapes.glass.push_back({{point({}), rim(side), rim(side + 1), rim(side + 2)}, {0, 0, 0, 0.13}});
  }
}

void add_running_gear(Shapes& shapes, const Stage& stage, const Mat4& chassis, double size) {
  const std::array<Wheel, 4> wheels = rover_wheels(stage);
  for (std::size_t each = 0; each < wheels.size(); ++each) {
    const auto& [hub, axle, radius] = wheels[each];
    add_rod(shapes, hub - 0.4 * radius * axle, hub + 0.4 * radius * axle, radius, kRubber);
    add_rod(shapes, hub - 0.45 * radius * axle, hub + 0.45 * radius * axle, radius / 2, kMetal);
    const Vec3 joint = chassis * Vec4(at_height(kWheelPlaces[each] * Vec2(0.5, 0.8), 0.25), 1);
    add_rod(shapes, joint, hub, 0.022 * size, kMetal);
  }
}

}  // namespace

std::array<Wheel, 4> rover_wheels(const Stage& stage) {
  constexpr double kLockPerTurnRate = 0.35;  // Degrees that the front wheels turn, for each degree a second.
  const Surface surface = stage.surface();
  const double size = stage.rules().eye_height;
  const Mat4 chassis = rover_chain(stage.camera, surface)[0];
  const Vec3 up = chassis[1];
  std::array<Wheel, 4> wheels;
  for (std::size_t each = 0; each < wheels.size(); ++each) {
    const Vec2 position = on_map(chassis * Vec4(at_height(size * kWheelPlaces[each], 0), 1));
    const double lock = kWheelPlaces[each].y < 0 ? kLockPerTurnRate * stage.camera.turn_rate : 0;
    wheels[each] = {at_height(position, surface.floor_at(position)) + size * kWheelRadius * up,
                    (chassis * rotation({.heading = lock}))[0], size * kWheelRadius};
  }
  return wheels;
}

void add_rover(Shapes& shapes, const Stage& stage) {
  const Surface surface = stage.surface();
  const std::array<Mat4, 4> chain = rover_chain(stage.camera, surface);
  const double size = stage.rules().eye_height;
  const Mat4 sized = scaling(Vec3(size));
  const Mat4 chassis = chain[0] * sized;
  const Mat4 head = chain[0] * chain[1] * chain[2] * sized;
  const Mat4 camera = head * chain[3];

  add_shadow(shapes, chassis, surface, size);
  add_running_gear(shapes, stage, chassis, size);
  shapes.add_box(chassis, {{-0.24, 0.19, -0.5}, {0.24, 0.31, 0.48}}, kPaint);
  shapes.add_box(chassis, {{-0.19, 0.31, 0.12}, {0.19, 0.37, 0.43}}, kMetal);
  shapes.add_box(chassis, {{-0.3, 0.31, -0.42}, {0.3, 0.325, -0.12}}, {0.15, 0.25, 0.5});  // A solar panel.
  for (const double side : {-0.17, 0.17})
    shapes.add_box(chassis, {{side - 0.04, 0.24, 0.48}, {side + 0.04, 0.28, 0.49}}, {1, 0.15, 0.1});

  add_rod(shapes, chassis * Vec4(0, 0.25, 0, 1), head * Vec4(0, -0.1, 0, 1), 0.02 * size, kMetal);
  shapes.add_box(head, {{-0.14, -0.12, -0.05}, {0.14, -0.09, 0.05}}, kHeadColour);
  for (const double side : {-0.125, 0.125})
    shapes.add_box(head, {{side - 0.015, -0.1, -0.03}, {side + 0.015, 0.03, 0.03}}, kHeadColour);
  shapes.add_box(camera, {{-0.1, -0.06, -0.04}, {0.1, 0.06, 0.14}}, Vec3(0.95));
  add_rod(shapes, camera * Vec4(0, 0, -0.04, 1), camera * Vec4(0, 0, -0.12, 1), 0.045 * size, kRubber);
}

void add_rover_axes(Shapes& shapes, const Stage& stage) {
  const Vec4 yellow{1, 0.86, 0.3, 1};
  const double size = stage.rules().eye_height;
  const Mat4 chassis = rover_chain(stage.camera, stage.surface())[0];
  const Vec4 foot =
      chassis * Vec4(0.75 * size, 0, 0, 1);  // Beside the rover, where the mast does not hide it.
  const Vec4 tip = foot + 0.75 * size * chassis[1];
  shapes.lines.push_back({foot, tip, yellow, 2.5});
  shapes.marks.push_back({foot, yellow, 2, ""});
  shapes.marks.push_back({tip, yellow, 3, "ground's normal"});
  shapes.add_axes(world_from_frame(stage.camera.frame), 0.5 * size, "uvw");
}

}  // namespace vantage
