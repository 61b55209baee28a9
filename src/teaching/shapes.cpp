#include "teaching/shapes.h"

namespace vantage {
namespace {

/// Faces are lit from a fixed direction, high in the south-west.
Vec4 shaded(const Vec3& colour, const Vec3& normal) {
  return {colour * (0.72 + glm::dot(normal, Vec3(-0.07, 0.27, 0.14))), 1};
}

}  // namespace

std::array<Vec3, 8> corners_of(const Mat4& matrix, const Box& box) {
  std::array<Vec3, 8> corners;
  for (int each = 0; each < 8; ++each) {
    const Vec4 corner = matrix * Vec4(box.corner(each), 1);
    corners[each] = corner / corner.w;
  }
  return corners;
}

void Shapes::add_box(const Mat4& world_from_local, const Box& box, const Vec3& colour) {
  const std::array<Vec3, 8> corners = corners_of(world_from_local, box);
  for (int axis = 0; axis < 3; ++axis) {
    const int along = 1 << (axis + 1) % 3;
    const int across = 1 << (axis + 2) % 3;
    for (const int first : {0, 1 << axis}) {
      const Vec3 normal = (first == 0 ? -1.0 : 1.0) * glm::normalize(Vec3(world_from_local[axis]));
      solids.push_back(
          {{corners[first], corners[first + along], corners[first + along + across], corners[first + across]},
           shaded(colour, normal)});
    }
  }
}

void Shapes::add_cylinder(const Mat4& world_from_local, const Vec3& colour) {
  constexpr int kSides = 16;
  const auto outward = [](double side) { return heading_direction(360 * side / kSides); };
  const auto rim = [&](int side, double z) { return Vec3(world_from_local * Vec4(outward(side), z, 1)); };
  const auto facing = [&](const Vec3& local) {
    return shaded(colour, glm::normalize(Vec3(world_from_local * Vec4(local, 0))));
  };
  for (int side = 0; side < kSides; ++side) {
    solids.push_back(
        {{rim(side, 0), rim(side + 1, 0), rim(side + 1, 1), rim(side, 1)}, facing({outward(side + 0.5), 0})});
  }
  for (const double z : {0, 1}) {
    for (int side = 1; side + 2 < kSides; side += 2)
      solids.push_back(
          {{rim(0, z), rim(side, z), rim(side + 1, z), rim(side + 2, z)}, facing({0, 0, z - 0.5})});
  }
}

void Shapes::add_edges(const std::array<Vec3, 8>& corners, const Vec4& colour, double width) {
  for (int corner = 0; corner < 8; ++corner) {
    for (const int step : {1, 2, 4}) {
      if ((corner & step) == 0) add_line(corners[corner], corners[corner + step], colour, width);
    }
  }
}

void Shapes::add_axes(const Mat4& world_from_local, double length, std::string_view names) {
  for (int axis = 0; axis < 3; ++axis) {
    const Vec4 tip = world_from_local[3] + length * world_from_local[axis];
    lines.push_back({world_from_local[3], tip, kAxisColours[axis], 2.5});
    marks.push_back({tip, kAxisColours[axis], 3, std::string(names.substr(axis, 1))});
  }
}

}  // namespace vantage
