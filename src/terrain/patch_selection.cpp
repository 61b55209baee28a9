#include "terrain/patch_selection.h"

#include <array>

#include "terrain/horizon.h"
#include "viewing/trace.h"

namespace vantage {
namespace {

// Seen from straight above, a wrong height moves nothing on screen, but it still spoils depth and
// outlines nearby. So a height error always counts at least this share of its size seen side-on.
constexpr double kLeastForeshortening = 0.5;

/// The range that the linear function dot(row, (point, 1)) takes over a box.
Interval range_over(const Vec4& row, const Box& box) {
  const double middle = glm::dot(Vec3(row), box.centre()) + row.w;
  const double reach = glm::dot(glm::abs(Vec3(row)), box.size()) / 2;
  return {middle - reach, middle + reach};
}

/// What a pipeline makes of world boxes.
class BoxProjector {
 public:
  explicit BoxProjector(const Pipeline& pipeline)
      : rows_(glm::transpose(pipeline.clip_from_world())),
        planes_(clip_planes(pipeline.reversed_z)),
        eye_(pipeline.camera.origin),
        half_viewport_(pipeline.viewport.size() / 2.0) {
    for (Vec4& plane : planes_) plane = rows_ * plane;  // Into world space.
    const Mat4& projection = pipeline.clip_from_eye;
    side_on_ = std::max(projection[0][0] * half_viewport_.x, projection[1][1] * half_viewport_.y);
    if (!pipeline.is_parallel()) {
      const Vec2 widest((1 + std::abs(projection[2][0])) / projection[0][0],
                        (1 + std::abs(projection[2][1])) / projection[1][1]);
      least_w_per_metre_ = 1 / glm::length(Vec3(widest, 1));
    }
  }

  [[nodiscard]] bool is_outside(const Box& box) const {
    return std::ranges::any_of(planes_, [&](const Vec4& plane) { return range_over(plane, box).high < 0; });
  }

  /// The most pixels that a visible point of the box moves when it rises a metre.
  ///
  /// Rising adds the matrix's y column c to the clip position, so NDC moves by (c.xy - ndc c.w) / w.
  /// That is largest at the box's least w and at one end of its range in NDC.
  [[nodiscard]] double pixels_per_metre(const Box& box) const {
    Interval w = range_over(rows_[3], box);
    w.low = std::max({w.low, least_w_per_metre_ * box.distance_to(eye_), 1e-12});
    w.high = std::max(w.high, w.low);
    Vec2 fastest;
    for (int axis = 0; axis < 2; ++axis) {
      const Interval clip = range_over(rows_[axis], box);
      const double low = std::clamp(std::min(clip.low / w.low, clip.low / w.high), -1.0, 1.0);
      const double high = std::clamp(std::max(clip.high / w.low, clip.high / w.high), -1.0, 1.0);
      fastest[axis] =
          std::max(std::abs(rows_[axis].y - low * rows_[3].y), std::abs(rows_[axis].y - high * rows_[3].y));
    }
    return std::max(glm::length(fastest * half_viewport_), kLeastForeshortening * side_on_) / w.low;
  }

 private:
  Mat4 rows_;  ///< Of clip_from_world.
  std::array<Vec4, 6> planes_;
  Vec3 eye_;
  Vec2 half_viewport_;
  double side_on_ = 0;            ///< Pixels that a metre across the view spans at w = 1.
  double least_w_per_metre_ = 0;  ///< Of distance from the eye, for points in view.
};

class Selector {
 public:
  Selector(const Surface& surface, const Pipeline& pipeline, const DetailRules& rules)
      : surface_(surface), rules_(rules), projector_(pipeline), viewpoint_(viewpoint_of(pipeline, surface)) {
    const Vec2 position = on_map(viewpoint_);
    if (!surface.contains(position)) wall_base_ = wall_base(surface);
    if (rules.cull && rules.cull_hidden && !pipeline.is_parallel() && surface.contains(position) &&
        viewpoint_.y > surface.height_at(position)) {
      horizon_.emplace(viewpoint_);
    }
  }

  std::vector<Patch> run() {
    visit(surface_.tree().root(), 1, 0);
    return std::move(patches_);
  }

 private:
  /// The node's error on screen, as a multiple of the allowed error. Above 1 it must be split.
  [[nodiscard]] double excess(const Node& node, const Box& box) const {
    if (node.level == 0) return 0;
    if (rules_.pixel_error == 0) return kInfinity;
    double ratio = surface_.error(node) * projector_.pixels_per_metre(box) / rules_.pixel_error;
    if (rules_.exact_nearby) {
      const double cells_away =
          box.distance_to(at_height(on_map(viewpoint_), box.low.y)) / surface_.cell_length();
      ratio = std::max(ratio, std::pow(kErrorGrowth, node.level) * kExactCells / std::max(cells_away, 1e-9));
    }
    return ratio;
  }

  /// Tests the quarters of a node too, whose tops are lower. `slack` is how far its patch may rise above
  /// them.
  [[nodiscard]] bool is_hidden(const Node& node, const Box& drawn, double slack) const {
    if (!horizon_) return false;
    if (horizon_->hides(drawn)) return true;
    if (node.level == 0) return false;
    for (int quadrant = 0; quadrant < 4; ++quadrant) {
      if (!surface_.tree().contains(node.child(quadrant))) continue;
      const Box quarter = surface_.bounds(node.child(quadrant));
      if (!horizon_->hides({quarter.low, quarter.high + slack * kWorldUp})) return false;
    }
    return true;
  }

  /// Adds every other line of a patch's vertices, those that run more across the line of sight.
  void raise_horizon(const Node& node, const Box& box, double lag) {
    if (surface_.tree().is_on_edge(node)) return;  // Its last cells may be cut short.
    const Vec2 away = on_map(box.centre() - viewpoint_);
    const Int2 outward =
        std::abs(away.x) > std::abs(away.y) ? Int2(away.x > 0 ? 1 : -1, 0) : Int2(0, away.y > 0 ? 1 : -1);
    const Int2 clockwise(-outward.y, outward.x);
    constexpr int kHalf = kPatchCells / 2;
    std::array<Vec3, kPatchCells + 1> ridge;
    for (int line = 2 - kHalf; line <= kHalf; line += 2) {
      for (int along = 0; along <= kPatchCells; ++along) {
        const Int2 vertex = kHalf + line * outward + (along - kHalf) * clockwise;
        ridge[along] = surface_.sample_point(node.first_sample() + node.stride() * vertex) - lag * kWorldUp;
      }
      horizon_->add_ridge(ridge);
    }
  }

  /// `lag` bounds how many metres the blend toward the parent's shape adds to the node's own error.
  void visit(const Node& node, double detail, double lag) {
    const Box box = surface_.bounds(node);
    Box drawn{box.low - lag * kWorldUp, box.high + lag * kWorldUp};
    if (surface_.tree().is_on_edge(node)) drawn.low.y = std::min(drawn.low.y, wall_base_);
    if (rules_.cull && (projector_.is_outside(drawn) || is_hidden(node, drawn, lag + surface_.error(node))))
      return;

    const double ratio = excess(node, box);
    if (ratio <= 1) {
      patches_.push_back(
          {node, static_cast<float>(detail), static_cast<float>(detail * surface_.error(node) + lag)});
      if (horizon_) raise_horizon(node, box, lag);
      return;
    }

    // The children's error is at most ratio / kErrorGrowth, so a blend toward them by d has an error
    // of at most (1 - d) ratio + d ratio / kErrorGrowth. This d makes that exactly 1: it is 0 at the
    // moment of the split, and reaches 1 before any child has to split.
    const double child_detail = std::min((1 - 1 / ratio) / (1 - 1 / kErrorGrowth), 1.0);
    const double child_lag = (1 - child_detail) * surface_.error(node);
    const Vec2 middle = surface_.position_of(node.child(3).first_sample());
    const int nearest = (viewpoint_.x > middle.x ? 1 : 0) + (viewpoint_.z > middle.y ? 2 : 0);
    for (int step = 0; step < 4; ++step) {
      const Node child = node.child(nearest ^ step);
      if (surface_.tree().contains(child)) visit(child, child_detail, child_lag);
    }
  }

  const Surface& surface_;
  DetailRules rules_;
  BoxProjector projector_;
  Vec3 viewpoint_;
  double wall_base_ = kInfinity;  ///< Finite only if the map's sides can be seen.
  std::optional<Horizon> horizon_;
  std::vector<Patch> patches_;
};

}  // namespace

Vec3 viewpoint_of(const Pipeline& pipeline, const Surface& surface) {
  if (!pipeline.is_parallel()) return pipeline.camera.origin;
  return pipeline.camera.origin -
         1e6 * surface.extent() * glm::normalize(ray_through(pipeline, {}).direction);
}

double wall_base(const Surface& surface) { return surface.bounds().low.y - surface.extent() / 50; }

std::vector<Patch> select_patches(const Surface& surface, const Pipeline& pipeline,
                                  const DetailRules& rules) {
  return Selector(surface, pipeline, rules).run();
}

std::int64_t count_triangles(const Quadtree& tree, const std::vector<Patch>& patches) {
  std::int64_t triangles = 0;
  for (const Patch& patch : patches) {
    const Node& node = patch.node;
    const Int2 cells = (tree.last_sample(node) - node.first_sample() + node.stride() - 1) / node.stride();
    triangles += std::int64_t{2} * cells.x * cells.y;
  }
  return triangles;
}

}  // namespace vantage
