#include "stage/shapes.h"

namespace vantage {
namespace {

/// Faces are lit from a fixed direction, high in the south-west.
Shapes::Quad shaded(const std::array<Vec3, 4>& corners, const Vec3& paint, const Vec3& normal) {
  return {corners, {paint * (0.72 + glm::dot(normal, Vec3(-0.07, 0.27, 0.14))), 1}, paint, normal};
}

}  // namespace

std::optional<SeenLine> seen_part(const Shapes::Line& line, const Mat4& clip_from_world) {
  Vec4 from = clip_from_world * line.from;
  Vec4 to = clip_from_world * line.to;
  bool reaches_end = true;
  for (std::size_t side = 0; side < 4; ++side) {
    const double from_side = glm::dot(clip_planes(false)[side], from);
    const double to_side = glm::dot(clip_planes(false)[side], to);
    if (from_side < 0 && to_side < 0) return std::nullopt;
    if (from_side < 0 || to_side < 0)
      (from_side < 0 ? from : to) = glm::mix(from, to, from_side / (from_side - to_side));
    reaches_end = reaches_end && to_side >= 0;
  }
  if (from.w <= 0 || to.w <= 0) return std::nullopt;
  return SeenLine{from / from.w, to / to.w, reaches_end};
}

std::optional<Vec2> seen_at(const Shapes::Mark& mark, const View& view) {
  Vec4 clip = view.pipeline.clip_from_world() * mark.position;
  if (view.wide_angle) clip = {view.wide_angle->ndc_of(view.pipeline.eye_from_world() * mark.position), 0, 1};
  if (!(clip.w * (1 + 1e-9) > std::max(std::abs(clip.x), std::abs(clip.y)))) return std::nullopt;
  return clip / clip.w;
}

std::array<Vec3, 8> corners_of(const Mat4& matrix, const Box& box) {
  std::array<Vec3, 8> corners;
  for (int each = 0; each < 8; ++each) {
    const Vec4 corner = matrix * Vec4(box.corner(each), 1);
    corners[each] = corner / corner.w;
  }
  return corners;
}

void Shapes::add_arrow(const Vec3& from, const Vec3& to, const Vec4& colour, std::string label) {
  lines.push_back({{from, 1}, {to, 1}, colour, 2.5, Stroke::kArrow});
  add_label(to, colour, std::move(label));
}

void Shapes::add_span(const Vec3& from, const Vec3& to, const Vec4& colour, std::string label) {
  add_line(from, to, colour, 2.5);
  add_label((from + to) / 2.0, colour, std::move(label));
}

void Shapes::add_dashes(const Vec3& from, const Vec3& to, const Vec4& colour, std::string label) {
  lines.push_back({{from, 1}, {to, 1}, colour, 2, Stroke::kDashed});
  add_label((from + to) / 2.0, colour, std::move(label));
}

void Shapes::add_arc(const Vec3& centre, const Vec3& spoke, const Vec3& axis, double degrees,
                     const Vec4& colour, std::string label) {
  constexpr int kPieces = 32;
  std::vector<Vec3> points;
  for (int each = 0; each <= kPieces; ++each)
    points.push_back(centre + Vec3(rotation(degrees * each / kPieces, axis) * Vec4(spoke, 0)));
  add_path(points, colour);
  add_label(points[kPieces / 2], colour, std::move(label));
}

void Shapes::add_path(const std::vector<Vec3>& points, const Vec4& colour, double width) {
  for (std::size_t each = 1; each < points.size(); ++each)
    add_line(points[each - 1], points[each], colour, width);
}

void Shapes::add_dot(const Vec3& at, const Vec4& colour, std::string label, double radius) {
  marks.push_back({{at, 1}, colour, radius, std::move(label)});
}

void Shapes::add_label(const Vec3& at, const Vec4& colour, std::string label) {
  if (!label.empty()) add_dot(at, colour, std::move(label), 0);
}

void Shapes::add_all(const Shapes& more) {
  solids.insert(solids.end(), more.solids.begin(), more.solids.end());
  glass.insert(glass.end(), more.glass.begin(), more.glass.end());
  lines.insert(lines.end(), more.lines.begin(), more.lines.end());
  marks.insert(marks.end(), more.marks.begin(), more.marks.end());
}

void Shapes::add_box(const Mat4& world_from_local, const Box& box, const Vec3& colour) {
  const std::array<Vec3, 8> corners = corners_of(world_from_local, box);
  for (int axis = 0; axis < 3; ++axis) {
    const int along = 1 << (axis + 1) % 3;
    const int across = 1 << (axis + 2) % 3;
    for (const int first : {0, 1 << axis}) {
      const Vec3 normal = (first == 0 ? -1.0 : 1.0) * glm::normalize(Vec3(world_from_local[axis]));
      solids.push_back(shaded(
          {corners[first], corners[first + along], corners[first + along + across], corners[first + across]},
          colour, normal));
    }
  }
}

void Shapes::add_cylinder(const Mat4& world_from_local, const Vec3& colour) {
  constexpr int kSides = 16;
  const auto outward = [](double side) { return heading_direction(360 * side / kSides); };
  const auto rim = [&](int side, double z) { return Vec3(world_from_local * Vec4(outward(side), z, 1)); };
  const auto facing = [&](const Vec3& local) {
    return glm::normalize(Vec3(world_from_local * Vec4(local, 0)));
  };
  for (int side = 0; side < kSides; ++side) {
    solids.push_back(shaded({rim(side, 0), rim(side + 1, 0), rim(side + 1, 1), rim(side, 1)}, colour,
                            facing({outward(side + 0.5), 0})));
  }
  for (const double z : {0, 1}) {
    for (int side = 1; side + 2 < kSides; side += 2)
      solids.push_back(shaded({rim(0, z), rim(side, z), rim(side + 1, z), rim(side + 2, z)}, colour,
                              facing({0, 0, z - 0.5})));
  }
}

void Shapes::add_edges(const std::array<Vec3, 8>& corners, const Vec4& colour, double width) {
  for (int corner = 0; corner < 8; ++corner) {
    for (const int step : {1, 2, 4}) {
      if ((corner & step) == 0) add_line(corners[corner], corners[corner + step], colour, width);
    }
  }
}

double Shapes::distance_to_solid(const Ray& ray) const {
  double nearest = kInfinity;
  for (const Quad& quad : solids) {
    const std::array<Vec3, 4>& corners = quad.corners;
    const Vec3 normal = glm::cross(corners[2] - corners[0], corners[3] - corners[1]);
    const double distance = glm::dot(corners[0] - ray.origin, normal) / glm::dot(ray.direction, normal);
    bool is_inside = distance > 0;
    for (std::size_t each = 0; each < 4 && is_inside; ++each)
      is_inside =
          glm::dot(glm::cross(corners[(each + 1) % 4] - corners[each], ray.at(distance) - corners[each]),
                   normal) >= 0;
    if (is_inside) nearest = std::min(nearest, distance);
  }
  return nearest;
}

void Shapes::add_axes(const Mat4& world_from_local, double length, std::string_view names) {
  for (int axis = 0; axis < 3; ++axis) {
    const Vec4 tip = world_from_local[3] + length * world_from_local[axis];
    add_arrow(world_from_local[3], tip, kAxisColours[axis], std::string(names.substr(axis, 1)));
  }
}

}  // namespace vantage
