#include "terrain/mesh/ground_mesh.h"

#include "base/parallel.h"
#include "terrain/mesh/refinement_criteria.h"

namespace vantage {
namespace {

// The first part is small, so that work on it starts soon. Later ones double, since each costs a driver
// memory.
constexpr std::size_t kFirstPartTriangles = 768;
constexpr std::size_t kMostPartTriangles = 16384;

struct Corner {
  Int2 at;
  bool is_own = true;       ///< On the builder's side of the gaze.
  float exact = 0;          ///< The surface's value there.
  double value = 0;         ///< As drawn.
  std::int64_t index = -1;  ///< Among the vertices of all parts so far, once a triangle has used it.

  [[nodiscard]] MeshVertex vertex() const { return {at, value}; }
};

/// Makes the part of the mesh that lies to one side of the gaze. A hill hides only what is straight behind
/// it, so the two sides need nothing of each other. A triangle that lies across the gaze goes by its apex.
class MeshBuilder {
 public:
  MeshBuilder(const Surface& surface, const MeshPlan& plan, bool is_right_side, std::int64_t most_triangles)
      : surface_(surface),
        rtin_errors_(surface.terrain()->rtin_errors()),
        criteria_(surface, plan),
        rightward_(on_map(glm::cross(plan.pipeline.camera.forward(), kWorldUp)) * surface.scale().cell),
        is_right_side_(is_right_side),
        most_triangles_(most_triangles),
        last_(surface.field().size() - 1) {}

  GroundMesh run() && {
    const int side = rtin_errors_.side();
    Corner north_west = corner_at({0, 0});
    Corner north_east = corner_at({side, 0});
    Corner south_west = corner_at({0, side});
    Corner south_east = corner_at({side, side});
    const InView in_view = criteria_.first_in_view();
    const bool from_north_east = criteria_.is_ahead({0, 0}, {1, -1});
    if (from_north_east) refine(north_east, north_west, south_east, in_view);
    refine(south_west, south_east, north_west, in_view);
    if (!from_north_east) refine(north_east, north_west, south_east, in_view);
    if (!part_.triangles.empty()) hand_over();
    mesh_.skyline = std::move(criteria_.horizon);
    return std::move(mesh_);
  }

 private:
  [[nodiscard]] Corner corner_at(Int2 at) const {
    const float value = surface_.field().clamped(at);
    return {at, criteria_.is_ahead(at, -rightward_) == is_right_side_, value, value};
  }

  [[nodiscard]] Vec3 world_point(const MeshVertex& vertex) const {
    return surface_.point_of(vertex.sample, vertex.value);
  }

  /// A box round all that can be drawn for a triangle that is half of this node.
  [[nodiscard]] Box drawn_bounds(const Node& node, std::initializer_list<const Corner*> corners) const {
    const Box exact = surface_.bounds(node);
    Box box = exact;
    for (const Corner* corner : corners) {
      const double geomorph_offset = (corner->value - corner->exact) * surface_.scale().metres_per_value;
      box.low.y = std::min(box.low.y, exact.low.y + geomorph_offset);
      box.high.y = std::max(box.high.y, exact.high.y + geomorph_offset);
    }
    return box;
  }

  /// The right angle is at `apex`, and the corners run anticlockwise from above.
  void refine(Corner& apex, Corner& left, Corner& right, InView in_view) {
    if (!apex.is_own && !left.is_own && !right.is_own) return;
    const Int2 first = glm::min(apex.at, glm::min(left.at, right.at));
    if (first.x >= last_.x || first.y >= last_.y || mesh_.triangles > most_triangles_) return;
    const Int2 hypotenuse = right.at - left.at;
    const int square_side = hypotenuse.y == 0 ? 0 : std::abs(hypotenuse.x);  // If it is half of a square.
    if (square_side == 1) return refine_half_cell(apex, left, right);
    if (square_side >= kLeafCells && (in_view == InView::kPartly || criteria_.horizon)) {
      const Node node{std::countr_zero(static_cast<unsigned>(square_side / kLeafCells)), first / square_side};
      in_view = criteria_.in_view_of(node, drawn_bounds(node, {&apex, &left, &right}), in_view);
      if (in_view == InView::kNot) return;
    }

    Corner middle = corner_at((left.at + right.at) / 2);
    const double morph_factor =
        criteria_.morph_factor_of(middle.at, middle.exact, rtin_errors_[middle.at], hypotenuse);
    if (morph_factor == 0) return add(apex, left, right);
    middle.value = geomorphed(left, right, middle.exact, morph_factor);
    const bool from_right = criteria_.is_ahead(middle.at, hypotenuse);
    if (from_right) refine(middle, right, apex, in_view);
    refine(middle, apex, left, in_view);
    if (!from_right) refine(middle, right, apex, in_view);
  }

  /// The value of the vertex between two corners. With only its own share of the rise added, the whole mesh
  /// is an average of meshes that are each within the error.
  static double geomorphed(const Corner& left, const Corner& right, double exact, double morph_factor) {
    const double rise = exact - (static_cast<double>(left.exact) + right.exact) / 2;
    return (left.value + right.value) / 2 + morph_factor * rise;
  }

  /// The surface splits every cell from north-west to south-east. Half of the mesh's cells are split the
  /// other way, and need one more vertex, in their middle.
  void refine_half_cell(Corner& apex, Corner& left, Corner& right) {
    const Int2 hypotenuse = right.at - left.at;
    if (hypotenuse.x == hypotenuse.y) return add(apex, left, right);
    Corner opposite = corner_at(left.at + right.at - apex.at);
    const double crease = (static_cast<double>(apex.exact) + opposite.exact) / 2;
    const auto [low, high] = std::minmax({apex.exact, left.exact, right.exact, opposite.exact});
    const NestedBounds bounds{
        static_cast<float>(std::abs(crease - (static_cast<double>(left.exact) + right.exact) / 2)),
        (high - low) / 2};
    const Vec2 sample = Vec2(left.at + right.at) / 2.0;
    const double morph_factor =
        criteria_.morph_factor_of(sample, low + bounds.half_height, bounds, hypotenuse);
    if (morph_factor == 0) return add(apex, left, right);
    if (apex.is_own && morph_factor == 1) {
      // That vertex has arrived, so each half draws one of the surface's own triangles. They may be out of
      // order.
      part_.triangles.push_back({index_of(left), index_of(opposite), index_of(apex)});
    } else if (apex.is_own) {
      part_.add(std::array{MeshVertex{sample, geomorphed(left, right, crease, morph_factor)}, right.vertex(),
                           apex.vertex(), left.vertex()});
    }
    if (criteria_.horizon) {
      criteria_.horizon->add_line(world_point(left.vertex()), world_point(apex.vertex()));
      criteria_.horizon->add_line(world_point(apex.vertex()), world_point(right.vertex()));
    }
    hand_over_if_full();
  }

  std::uint32_t index_of(Corner& corner) {
    if (corner.index < earlier_vertices_) {
      corner.index = earlier_vertices_ + std::ssize(part_.vertices);
      part_.vertices.push_back(corner.vertex());
    }
    return static_cast<std::uint32_t>(corner.index - earlier_vertices_);
  }

  void add(Corner& apex, Corner& left, Corner& right) {
    const Int2 furthest = glm::max(apex.at, glm::max(left.at, right.at));
    const bool is_cut = furthest.x > last_.x || furthest.y > last_.y;
    const bool is_seen =
        is_cut || !criteria_.horizon ||
        criteria_.horizon->add_if_seen(
            {world_point(apex.vertex()), world_point(left.vertex()), world_point(right.vertex())});
    if (!is_seen || !apex.is_own) return;
    if (is_cut) {
      part_.add(ClippedTriangle(apex.vertex(), left.vertex(), right.vertex())
                    .up_to(0, last_.x)
                    .up_to(1, last_.y)
                    .corners());
    } else {
      part_.triangles.push_back({index_of(apex), index_of(left), index_of(right)});
    }
    hand_over_if_full();
  }

  void hand_over_if_full() {
    if (part_.triangles.size() < part_triangles_) return;
    part_triangles_ = std::min(2 * part_triangles_, kMostPartTriangles);
    hand_over();
  }

  void hand_over() {
    earlier_vertices_ += std::ssize(part_.vertices);
    mesh_.triangles += std::ssize(part_.triangles);
    mesh_.parts.push_back(part_);
    part_.clear();
  }

  const Surface& surface_;
  const RtinErrorHierarchy& rtin_errors_;
  RefinementCriteria criteria_;
  Vec2 rightward_;
  bool is_right_side_;
  std::int64_t most_triangles_;
  Int2 last_;
  GroundMesh mesh_;
  MeshPart part_;
  std::size_t part_triangles_ = kFirstPartTriangles;
  std::int64_t earlier_vertices_ = 0;
};

}  // namespace

std::optional<GroundMesh> build_mesh(const Surface& surface, const MeshPlan& plan,
                                     std::int64_t most_triangles) {
  std::array<GroundMesh, 2> sides;
  std::array builders{MeshBuilder(surface, plan, false, most_triangles),
                      MeshBuilder(surface, plan, true, most_triangles)};
  parallel_for(2, [&](int begin, int end) {
    for (int side = begin; side < end; ++side) sides[side] = std::move(builders[side]).run();
  });
  auto& [left, right] = sides;
  GroundMesh mesh{.skyline = std::move(left.skyline), .triangles = left.triangles + right.triangles};
  if (mesh.triangles > most_triangles) return std::nullopt;
  if (mesh.skyline && right.skyline) mesh.skyline->add(*right.skyline);
  for (std::size_t each = 0; each < std::max(left.parts.size(), right.parts.size()); ++each) {
    for (GroundMesh& side : sides) {
      if (each < side.parts.size()) mesh.parts.push_back(std::move(side.parts[each]));
    }
  }
  return mesh;
}

}  // namespace vantage
