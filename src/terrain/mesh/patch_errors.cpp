#include "terrain/mesh/patch_errors.h"

#include "terrain/mesh/refinement_criteria.h"

namespace vantage {
namespace {

/// Half the hypotenuse of the split at this middle, along one axis.
int reach_of(Int2 middle) { return 1 << std::countr_zero(static_cast<unsigned>(middle.x | middle.y)); }
/// Whether it is the middle of a square, and not of a square's side.
bool is_of_square(Int2 middle) { return (middle.x & middle.y & reach_of(middle)) != 0; }

/// How thick a slab must be to hold the samples of a rectangle, if it tilts as their corners do. Whatever is
/// drawn between those samples stays in the slab, and so does the surface.
float slab_thickness(const HeightField& field, Int2 first, Int2 last) {
  const double north_west = field.value(first.x, first.y);
  const Vec2 across(field.value(last.x, first.y), field.value(first.x, last.y));
  const double twist = field.value(last.x, last.y) - across.x - across.y + north_west;
  const Vec2 tilt = (across - north_west + twist / 2) / Vec2(glm::max(last - first, 1));
  Interval above{kInfinity, -kInfinity};
  for (int row = first.y; row <= last.y; ++row) {
    for (int col = first.x; col <= last.x; ++col) {
      const double height = field.value(col, row) - glm::dot(tilt, Vec2(Int2(col, row) - first));
      above = {std::min(above.low, height), std::max(above.high, height)};
    }
  }
  return static_cast<float>(above.span());
}

/// The smallest patches have two triangles to a cell, but half of those cells have the wrong diagonal.
float wrong_diagonals_error(const HeightField& field, Int2 first, Int2 last) {
  float largest = 0;
  for (int row = first.y; row < last.y; ++row) {
    for (int col = first.x + (first.x + row + 1) % 2; col < last.x; col += 2) {
      largest = std::max(largest, std::abs((field.value(col, row) - field.value(col + 1, row)) +
                                           (field.value(col + 1, row + 1) - field.value(col, row + 1))));
    }
  }
  return largest / 2;
}

/// A patch's triangles are those of the RTIN, some levels down. So it has the largest of their errors.
float unsaturated_error(const HeightField& field, const RtinErrorHierarchy& triangles, Int2 middle,
                        int steps) {
  const Int2 last = field.size() - 1;
  const int reach = reach_of(middle);
  const bool is_square = is_of_square(middle);
  if (reach < steps) return wrong_diagonals_error(field, middle - reach, glm::min(middle + reach, last));

  const int inner_reach = reach / steps;
  float largest = 0;
  for (int down = 1 - steps; down < steps; down += 2) {
    for (int along = 1 - steps; along < steps; along += 2) {
      const Int2 inner =
          middle + inner_reach * (is_square ? Int2(along, down) : Int2(along + down, along - down) / 2);
      if (std::min(inner.x, inner.y) < 0 || std::max(inner.x, inner.y) > triangles.side()) continue;
      const Int2 furthest = glm::min(inner + inner_reach, triangles.side());
      // Vertices beyond the map's edge are moved onto it, which makes other triangles than the RTIN's.
      const bool is_squashed = furthest.x > last.x || furthest.y > last.y;
      largest = std::max(largest, is_squashed
                                      ? slab_thickness(field, glm::clamp(inner - inner_reach, Int2(0), last),
                                                       glm::min(furthest, last))
                                      : triangles[inner].error);
    }
  }
  return largest;
}

}  // namespace

// The tables are filled from the smallest patches up, so that each can be saturated as it is measured.
JobSteps PatchErrorHierarchy::measuring(const HeightField& field, const RtinErrorHierarchy& triangles) {
  const Int2 last = field.size() - 1;
  side_ = triangles.side();
  tables_.resize(place_of(Int2(side_ / 2)).table + 1);
  JobSteps job;
  for (int table = place_of(Int2(steps() / 2)).table; table < std::ssize(tables_); ++table) {
    const int reach = 1 << (table / 3), kind = table % 3 + 1;
    const Int2 size = (last - 1) / (2 * reach) + 2;  // One more, for the last squares' east and south sides.
    job.push_back(whole_step([=, this] { tables_[table] = Grid<Split>(size); }));
    job.push_back(step_for_each(size.y, [=, this, &field, &triangles](int row) {
      for (int col = 0; col < size.x; ++col) {
        const Int2 middle = reach * (2 * Int2(col, row) + Int2(kind & 1, kind >> 1));
        Split& split = tables_[table](col, row);
        split.value = field.clamped(middle);
        if (glm::any(glm::greaterThanEqual(middle - reach, last))) continue;  // It is beyond the map.
        split.bounds = {std::max(unsaturated_error(field, triangles, middle, steps()), later_error(middle)),
                        triangles[middle].half_height};
      }
    }));
  }
  return job;
}

// After a side's middle come the middles of the four smaller squares round it, and after a square's middle
// those of its sides.
float PatchErrorHierarchy::later_error(Int2 middle) const {
  constexpr auto kMargin = static_cast<float>(1.01 / kMorphStart);
  Int2 way = is_of_square(middle) ? Int2(reach_of(middle), 0) : Int2(reach_of(middle) / 2);
  float largest = 0;
  for (int turn = 0; turn < 4; ++turn, way = {-way.y, way.x}) {
    const auto [table, index] = place_of(middle + way);
    if (tables_[table].contains(index.x, index.y))
      largest = std::max(largest, tables_[table](index.x, index.y).bounds.error);
  }
  return kMargin * largest;
}

}  // namespace vantage
