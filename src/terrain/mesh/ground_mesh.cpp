#include "terrain/mesh/ground_mesh.h"

#include "terrain/mesh/screen_space_error.h"
#include "viewing/trace.h"

namespace vantage {
namespace {

// The first part is small, so that work on it starts soon. Later ones double, since each costs a driver
// memory.
constexpr std::size_t kFirstPartTriangles = 2048;
constexpr std::size_t kMostPartTriangles = 16384;

/// The geomorph. A new vertex starts on the side that it splits, when the error reaches this share of what is
/// allowed. It slides from there to the surface, and arrives as the error would reach the limit. So nothing
/// pops.
constexpr double kMorphStart = 0.9;

/// A split's triangles, and all later ones that need it, lie within this many halves of its hypotenuse. Each
/// later vertex is 1/√2 as far on as the last, and that adds up to 2.42.
constexpr double kSplitRadius = 2.5;

struct Corner {
  Int2 at;
  float exact = 0;          ///< The surface's value there.
  double value = 0;         ///< As drawn.
  std::int64_t index = -1;  ///< Among the vertices of all parts so far, once a triangle has used it.

  [[nodiscard]] MeshVertex vertex() const { return {at, value}; }
};

/// Where a box lies against the view volume.
enum class InView { kNot, kPartly, kWholly };

class MeshBuilder {
 public:
  MeshBuilder(const Surface& surface, const MeshPlan& plan, const std::function<void(const MeshPart&)>& take)
      : surface_(surface),
        rtin_errors_(surface.terrain()->rtin_errors()),
        rules_(plan.rules),
        take_(take),
        last_(surface.field().size() - 1),
        screen_error_(plan.pipeline),
        planes_(clip_planes(plan.pipeline.reversed_z)),
        viewpoint_(viewpoint_of(plan.pipeline, surface)),
        viewpoint_sample_(surface.sample_at(on_map(viewpoint_))) {
    const Mat4 clip_from_world = plan.cull_by.value_or(plan.pipeline.clip_from_world());
    for (Vec4& plane : planes_) plane = plane * clip_from_world;  // Into world space.
    const Vec2 position = on_map(viewpoint_);
    if (!surface.contains(position)) wall_base_ = wall_base(surface);
    // From high above the hills they hide too little to be worth finding.
    const bool is_low = viewpoint_.y < surface.bounds().high.y + surface.bounds().size().y;
    if (rules_.cull && rules_.cull_hidden && is_low && !plan.pipeline.is_parallel() &&
        surface.contains(position) && viewpoint_.y > surface.height_at(position)) {
      horizon_.emplace(viewpoint_);
    }
  }

  std::optional<OcclusionHorizon> run() && {
    const int side = rtin_errors_.side();
    Corner north_west = corner_at({0, 0});
    Corner north_east = corner_at({side, 0});
    Corner south_west = corner_at({0, side});
    Corner south_east = corner_at({side, side});
    const InView in_view = rules_.cull ? InView::kPartly : InView::kWholly;
    const bool from_north_east = viewpoint_sample_.x > viewpoint_sample_.y;
    if (from_north_east) refine(north_east, north_west, south_east, in_view);
    refine(south_west, south_east, north_west, in_view);
    if (!from_north_east) refine(north_east, north_west, south_east, in_view);
    if (!part_.triangles.empty()) take_(part_);
    return std::move(horizon_);
  }

 private:
  [[nodiscard]] Corner corner_at(Int2 at) const {
    const float value = surface_.field().clamped(at);
    return {at, value, value};
  }

  [[nodiscard]] Vec3 world_point(const MeshVertex& vertex) const {
    return surface_.point_of(vertex.sample, vertex.value);
  }

  /// How far a split's vertex has slid: 0 if it is not wanted, and 1 if it is on the surface.
  /// `centre` is in the middle of the hypotenuse, and of the heights that `bounds` span.
  [[nodiscard]] double morph_factor_of(const MeshVertex& centre, const NestedBounds& bounds,
                                       Int2 hypotenuse) const {
    if (rules_.pixel_error == 0) return 1;
    const MapScale& scale = surface_.scale();
    const double metres = std::abs(scale.metres_per_value);
    const double cells = kSplitRadius / 2 * glm::length(Vec2(hypotenuse));
    const BoundingCylinder place{world_point(centre), cells * std::max(scale.cell.x, scale.cell.y),
                                 (static_cast<double>(bounds.half_height) + bounds.error) * metres};
    double share = bounds.error * metres * screen_error_.pixels_per_metre(place) / rules_.pixel_error;
    if (rules_.exact_nearby && share < 1) {
      const double cells_away = glm::distance(centre.sample, viewpoint_sample_) - cells;
      share = std::max(share, kExactCells / std::max(cells_away, 1e-9));
    }
    return std::clamp((share - kMorphStart) / (1 - kMorphStart), 0.0, 1.0);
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
    if (surface_.tree().is_on_edge(node)) box.low.y = std::min(box.low.y, wall_base_);
    return box;
  }

  [[nodiscard]] InView in_view_of(const Box& box) const {
    InView in_view = InView::kWholly;
    for (const Vec4& plane : planes_) {
      const double middle = glm::dot(plane, Vec4(box.centre(), 1));
      const double reach = glm::dot(glm::abs(Vec3(plane)), box.size()) / 2;
      if (middle + reach < 0) return InView::kNot;
      if (middle - reach < 0) in_view = InView::kPartly;
    }
    return in_view;
  }

  /// The right angle is at `apex`, and the corners run anticlockwise from above.
  void refine(Corner& apex, Corner& left, Corner& right, InView in_view) {
    const Int2 first = glm::min(apex.at, glm::min(left.at, right.at));
    if (first.x >= last_.x || first.y >= last_.y) return;
    const Int2 hypotenuse = right.at - left.at;
    const int square_side = hypotenuse.y == 0 ? 0 : std::abs(hypotenuse.x);  // If it is half of a square.
    if (square_side == 1) return refine_half_cell(apex, left, right);
    if (square_side >= kLeafCells && (in_view == InView::kPartly || horizon_)) {
      const Node node{std::countr_zero(static_cast<unsigned>(square_side / kLeafCells)), first / square_side};
      const Box box = drawn_bounds(node, {&apex, &left, &right});
      if (in_view == InView::kPartly) in_view = in_view_of(box);
      if (in_view == InView::kNot || (horizon_ && horizon_->hides(box))) return;
    }

    Corner middle = corner_at((left.at + right.at) / 2);
    const double morph_factor = morph_factor_of(middle.vertex(), rtin_errors_[middle.at], hypotenuse);
    if (morph_factor == 0) return add(apex, left, right);
    middle.value = geomorphed(left, right, middle.exact, morph_factor);
    const bool from_right = glm::dot(viewpoint_sample_ - Vec2(middle.at), Vec2(hypotenuse)) > 0;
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
    const double morph_factor = morph_factor_of({sample, low + bounds.half_height}, bounds, hypotenuse);
    if (morph_factor == 0) return add(apex, left, right);
    if (morph_factor == 1) {
      // That vertex has arrived, so each half draws one of the surface's own triangles. They may be out of
      // order.
      part_.triangles.push_back({index_of(left), index_of(opposite), index_of(apex)});
    } else {
      part_.add(std::array{MeshVertex{sample, geomorphed(left, right, crease, morph_factor)}, right.vertex(),
                           apex.vertex(), left.vertex()});
    }
    if (horizon_) {
      horizon_->add_line(world_point(left.vertex()), world_point(apex.vertex()));
      horizon_->add_line(world_point(apex.vertex()), world_point(right.vertex()));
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
    if (furthest.x > last_.x || furthest.y > last_.y) {
      part_.add(ClippedTriangle(apex.vertex(), left.vertex(), right.vertex())
                    .up_to(0, last_.x)
                    .up_to(1, last_.y)
                    .corners());
    } else if (!horizon_ || horizon_->add_if_seen({world_point(apex.vertex()), world_point(left.vertex()),
                                                   world_point(right.vertex())})) {
      part_.triangles.push_back({index_of(apex), index_of(left), index_of(right)});
    }
    hand_over_if_full();
  }

  void hand_over_if_full() {
    if (part_.triangles.size() < part_triangles_) return;
    part_triangles_ = std::min(2 * part_triangles_, kMostPartTriangles);
    take_(part_);
    earlier_vertices_ += std::ssize(part_.vertices);
    part_.clear();
  }

  const Surface& surface_;
  const RtinErrorHierarchy& rtin_errors_;
  LodRules rules_;
  const std::function<void(const MeshPart&)>& take_;
  Int2 last_;
  ScreenSpaceError screen_error_;
  std::array<Vec4, 6> planes_;
  Vec3 viewpoint_;
  Vec2 viewpoint_sample_;
  double wall_base_ = kInfinity;  ///< Finite only if the map's sides can be seen.
  std::optional<OcclusionHorizon> horizon_;
  MeshPart part_;
  std::size_t part_triangles_ = kFirstPartTriangles;
  std::int64_t earlier_vertices_ = 0;
};

}  // namespace

Vec3 viewpoint_of(const Pipeline& pipeline, const Surface& surface) {
  if (!pipeline.is_parallel()) return pipeline.camera.origin;
  return pipeline.camera.origin -
         1e6 * surface.extent() * glm::normalize(ray_through(pipeline, {}).direction);
}

double wall_base(const Surface& surface) { return surface.bounds().low.y - surface.extent() / 50; }

std::optional<OcclusionHorizon> build_mesh(const Surface& surface, const MeshPlan& plan,
                                           const std::function<void(const MeshPart&)>& take) {
  return MeshBuilder(surface, plan, take).run();
}

}  // namespace vantage
