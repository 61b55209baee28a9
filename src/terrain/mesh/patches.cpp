#include "terrain/mesh/patches.h"

#include "terrain/mesh/refinement_criteria.h"

namespace vantage {
namespace {

static_assert(kPatchSteps == kLeafCells, "the smallest squares are the min-max quadtree's leaves");

/// A square is two patches, or four once it is split. Splitting one of those four gives a half each to two
/// smaller squares. Going by squares, and not by triangles, halves the culling.
struct Square {
  Int2 middle;
  int reach = 0;  ///< Half its side.
  Int2 way{1};    ///< From its parent's middle to its own, in signs. Its diagonal runs that way.
  /// Of the two splits that made its halves: at the parent's east or west side, and at its north or south. It
  /// lacks a half whose factor is 0.
  glm::vec2 morph_factors{1};
};

class PatchChooser {
 public:
  PatchChooser(const Surface& surface, const MeshPlan& plan)
      : surface_(surface),
        patch_errors_(surface.terrain()->patch_errors()),
        criteria_(surface, plan),
        last_(surface.field().size() - 1) {}

  std::vector<Patch> run() && {
    const int reach = patch_errors_.side() / 2;
    refine({Int2(reach), reach}, surface_.tree().root(), criteria_.first_in_view());
    return std::move(chosen_);
  }

 private:
  void refine(const Square& square, const Node& node, InView parent) {
    const Box box = surface_.bounds(node);
    const InView in_view = criteria_.in_view_of(node, box, parent);
    if (in_view == InView::kNot) {
      // A hill whose top is above the picture still hides what is behind it.
      if (criteria_.horizon && parent == InView::kPartly) criteria_.horizon->add_floor(box);
      return;
    }
    const Int2 middle = square.middle;
    const Int2 diagonal = square.reach * square.way;
    const float morph_factor =
        square.morph_factors == glm::vec2(1) ? morph_factor_of(middle, 2 * diagonal) : 0;
    if (morph_factor == 0) {
      const Int2 across(diagonal.x, -diagonal.y);
      add(middle + across, middle - diagonal, middle + diagonal, square.morph_factors.x, box);
      add(middle - across, middle - diagonal, middle + diagonal, square.morph_factors.y, box);
    } else if (node.level == 0 && morph_factor == 1) {
      // The last split puts a vertex in the middle of each cell, on the surface's crease. Once those have
      // arrived, half as many triangles draw the same.
      const Int2 first = middle - square.reach, last = middle + square.reach;
      add({last.x, first.y}, first, last, 1, box, true);
      add({first.x, last.y}, first, last, 1, box, true);
    } else {
      refine_quarters(square, node, in_view, morph_factor, box);
      if (node.level > 0) return;
    }
    if (criteria_.horizon) criteria_.horizon->add_floor(box);
  }

  void refine_quarters(const Square& square, const Node& node, InView in_view, float morph_factor,
                       const Box& box) {
    std::array<glm::vec2, 2> of_sides{};  // West and north, then east and south.
    for (int each = 0; each < 4; ++each) {
      const int axis = each & 1, end = each >> 1;
      Int2 outward(0);
      outward[axis] = (2 * end - 1) * square.reach;
      const Int2 middle = square.middle + outward, along(outward.y, outward.x);
      if (morph_factor == 1 && node.level > 0) of_sides[end][axis] = morph_factor_of(middle, 2 * along);
      if (of_sides[end][axis] == 0) add(square.middle, middle - along, middle + along, morph_factor, box);
    }
    if (node.level == 0) return;
    const int nearest = (criteria_.is_ahead(square.middle, {1, 0}) ? 1 : 0) +
                        (criteria_.is_ahead(square.middle, {0, 1}) ? 2 : 0);
    for (int each = 0; each < 4; ++each) {
      const int quadrant = each ^ nearest;
      const Int2 ends(quadrant & 1, quadrant >> 1);
      const glm::vec2 morph_factors(of_sides[ends.x].x, of_sides[ends.y].y);
      const Node child = node.child(quadrant);
      if (!surface_.tree().contains(child)) continue;
      const Int2 way = 2 * ends - 1;
      if (morph_factors != glm::vec2(0)) {
        refine({square.middle + square.reach / 2 * way, square.reach / 2, way, morph_factors}, child,
               in_view);
      } else if (criteria_.horizon) {
        criteria_.horizon->add_floor(surface_.bounds(child));
      }
    }
  }

  [[nodiscard]] float morph_factor_of(Int2 middle, Int2 hypotenuse) const {
    // Each level up reaches further, so that here too a patch has finished its geomorph before it is split.
    const double exact_cells = kExactCells / kPatchSteps * side_length(hypotenuse);
    const auto& [value, bounds] = patch_errors_[middle];
    return static_cast<float>(criteria_.morph_factor_of(middle, value, bounds, hypotenuse, exact_cells));
  }

  /// The ends of the hypotenuse may come in either order.
  void add(Int2 apex, Int2 left, Int2 right, float morph_factor, const Box& box, bool is_exact = false) {
    const Int2 first = glm::min(apex, glm::min(left, right));
    if (morph_factor == 0 || first.x >= last_.x || first.y >= last_.y) return;
    if ((left.x - apex.x) * (right.y - apex.y) > (left.y - apex.y) * (right.x - apex.x))
      std::swap(left, right);
    chosen_.push_back({apex, left, right, morph_factor, is_exact, {box.low.y, box.high.y}});
  }

  const Surface& surface_;
  const PatchErrorHierarchy& patch_errors_;
  RefinementCriteria criteria_;
  Int2 last_;
  std::vector<Patch> chosen_;
};

}  // namespace

std::vector<Patch> choose_patches(const Surface& surface, const MeshPlan& plan) {
  return PatchChooser(surface, plan).run();
}

PatchGrid make_patch_grid(int steps, bool is_exact) {
  PatchGrid grid;
  const float step = 1 / static_cast<float>(steps);
  for (int row = 0; row <= steps; ++row) {
    for (int col = 0; col + row <= steps; ++col) {
      const glm::vec2 half_edge = (col + row) % 2 == 1 ? glm::vec2(col % 2, row % 2) : glm::vec2(0);
      grid.vertices.push_back({step * glm::vec2(col, row), step * half_edge});
    }
  }
  const auto at = [&](int col, int row) {
    return static_cast<std::uint32_t>(row * (2 * steps + 3 - row) / 2 + col);
  };
  for (int row = 0; row < steps; ++row) {
    for (int col = 0; col + row < steps; ++col) {
      if (!is_exact && (col + row) % 2 == 0) {
        grid.triangles.push_back({at(col, row), at(col + 1, row), at(col + 1, row + 1)});
        grid.triangles.push_back({at(col, row), at(col + 1, row + 1), at(col, row + 1)});
        continue;
      }
      grid.triangles.push_back({at(col, row), at(col + 1, row), at(col, row + 1)});
      if (col + row + 1 < steps)
        grid.triangles.push_back({at(col + 1, row), at(col + 1, row + 1), at(col, row + 1)});
    }
  }
  return grid;
}

MeshVertex place_on_patch(const Surface& surface, const Patch& patch, const PatchGrid::Vertex& vertex) {
  const auto on_surface = [&](const glm::vec2& place) {
    const Vec2 sample = glm::min(patch.sample_at(place), Vec2(surface.field().size() - 1));
    return at_height(sample, surface.value_at(sample));
  };
  const Vec3 own = on_surface(vertex.place);
  const Vec3 on_edge =
      (on_surface(vertex.place - vertex.half_edge) + on_surface(vertex.place + vertex.half_edge)) / 2.0;
  const Vec3 drawn = own + (1.0 - patch.morph_factor) * (on_edge - own);
  return {on_map(drawn), drawn.y};
}

}  // namespace vantage
