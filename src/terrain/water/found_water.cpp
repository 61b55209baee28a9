#include "terrain/water/found_water.h"

namespace vantage {
namespace {

constexpr int kLargestLattice = 4097;
constexpr int kBlockTexels = 4;

template <class Test>
double share_of_rim(const FlatArea& area, const Test& test) {
  return static_cast<double>(std::ranges::count_if(area.rim, test)) /
         std::max<double>(1, static_cast<double>(area.rim.size()));
}

/// At about zero, reaching the map's edge, and with land that rises from it as a coast does, and not as a
/// wall.
bool may_be_sea(const FlatArea& area, const WaterClues& clues, double relief) {
  if (!clues.zero || area.on_edge == 0) return false;
  const double zero = *clues.zero;
  if (area.has_no_data)
    return share_of_rim(area, [&](float value) { return std::abs(value - zero) <= clues.coast_height; }) >
           0.4;
  return std::abs(area.value - zero) <= clues.tolerance &&
         share_of_rim(
             area, [&](float value) { return value > area.value && value < area.value + relief / 4; }) > 0.6;
}

/// Rounding heights to whole steps also makes flat areas. But ground falls away on one side of those, and on
/// the other it rises by just one step.
bool is_lake(const FlatArea& area, const WaterClues& clues) {
  constexpr int kFewestPoints = 150;
  const auto rim = std::ssize(area.rim);
  if (area.has_no_data || area.points < kFewestPoints || area.points < rim || 3 * area.on_edge > rim)
    return false;
  return share_of_rim(area, [&](float value) { return value > area.value; }) > 0.9 &&
         share_of_rim(area, [&](float value) { return value > area.value + 1.5 * clues.step; }) > 0.3;
}

/// The map's edge may cut one sea into several bays, but they are all at one level. Together they must be far
/// larger than any dry flat, or they are just the lowest terrace of a plain. It keeps only those that are
/// sea.
std::optional<double> settle_sea(std::vector<FlatArea>& seas, std::int64_t largest_dry,
                                 std::int64_t all_points) {
  if (seas.empty()) return std::nullopt;
  const float level = std::ranges::max_element(seas, {}, [](const FlatArea& area) {
                        return std::pair(!area.has_no_data, area.points);
                      })->value;
  const auto is_dry = [&](const FlatArea& area) { return !area.has_no_data && area.value != level; };
  std::int64_t points = 0;
  for (const FlatArea& area : seas) {
    if (is_dry(area)) largest_dry = std::max(largest_dry, area.points);
    points += is_dry(area) ? 0 : area.points;
  }
  std::erase_if(seas, is_dry);
  if (points >= std::max({std::int64_t{64}, all_points / 100, 3 * largest_dry})) return level;
  seas.clear();
  return std::nullopt;
}

/// From 255 for water and 0 for land. The first half of the result is that mask, blurred so that the shore
/// has no stairs. The second half is the distance from land, found in two sweeps.
Grid<std::uint8_t> shore_of(Grid<std::uint8_t> distances) {
  constexpr int kStraight = 8, kDiagonal = 11;
  const Int2 last = distances.size() - 1;
  for (const int way : {1, -1}) {
    const Int2 first = way > 0 ? Int2(0) : last;
    for (int row = first.y; row >= 0 && row <= last.y; row += way) {
      const std::uint8_t* before = &distances.clamped(0, row - way);
      std::uint8_t* line = &distances(0, row);
      for (int col = first.x; col >= 0 && col <= last.x; col += way) {
        if (line[col] == 0) continue;
        const int behind = std::clamp(col - way, 0, last.x), ahead = std::clamp(col + way, 0, last.x);
        line[col] = static_cast<std::uint8_t>(
            std::min({int{line[col]}, std::min(line[behind], before[col]) + kStraight,
                      std::min(before[behind], before[ahead]) + kDiagonal}));
      }
    }
  }
  return make_grid<std::uint8_t>(distances.size(), [&](int col, int row) {
    const int distance = distances(col, row);
    int sixteenths = distance > kDiagonal ? 16 : 0;
    for (int each = 0; each < 9 && distance <= kDiagonal; ++each) {
      const Int2 step(each % 3 - 1, each / 3 - 1);
      if (distances.clamped(col + step.x, row + step.y) > 0)
        sixteenths += 4 >> (std::abs(step.x) + std::abs(step.y));
    }
    return static_cast<std::uint8_t>(127 * sixteenths / 16 + std::clamp(distance - 2 * kStraight, 0, 128));
  });
}

Grid<int> wet_blocks_of(const Grid<std::uint8_t>& shore) {
  Grid<int> blocks(shore.size() / kBlockTexels + 2);
  for (int row = 0; row < shore.height(); ++row) {
    for (int col = 0; col < shore.width(); ++col) {
      if (shore(col, row) > FoundWater::kWaterline / 2)
        blocks(col / kBlockTexels + 1, row / kBlockTexels + 1) = 1;
    }
  }
  for (int row = 1; row < blocks.height(); ++row) {
    for (int col = 1; col < blocks.width(); ++col)
      blocks(col, row) += blocks(col - 1, row) + blocks(col, row - 1) - blocks(col - 1, row - 1);
  }
  return blocks;
}

}  // namespace

FoundWater::FoundWater(const HeightField& field, const Voids& voids, const WaterClues& clues)
    : stride_((std::max(field.size().x, field.size().y) - 2) / (kLargestLattice - 1) + 1) {
  const SampleLattice lattice{field, voids, stride_};
  std::vector<FlatArea> seas, waters;
  std::int64_t largest_dry = 0, voids_seen = 0;
  for_each_flat_area(lattice, [&](FlatArea area) {
    voids_seen += area.has_no_data ? 1 : 0;
    if (may_be_sea(area, clues, field.range().span())) {
      seas.push_back(std::move(area));
    } else if (is_lake(area, clues)) {
      waters.push_back(std::move(area));
    } else if (!area.has_no_data) {
      largest_dry = std::max(largest_dry, area.points);
    }
  });
  lakes_ = static_cast<int>(waters.size());
  sea_ = settle_sea(seas, largest_dry, std::int64_t{lattice.size().x} * lattice.size().y);
  covers_all_voids_ = voids_seen == std::ranges::count(seas, true, &FlatArea::has_no_data);
  std::ranges::move(seas, std::back_inserter(waters));
  if (waters.empty()) return;

  Grid<std::uint8_t> mask(lattice.size());
  for (const FlatArea& area : waters) {
    // A bank leads down into a void, and only its foot is level.
    const double highest = std::max<double>(area.value, sea_.value_or(area.value)) + clues.coast_height / 4;
    for (const auto& [row, first, last] : area.spans) {
      std::fill_n(&mask(first, row), last - first + 1, 255);
      for (int col = first; col <= last && area.has_no_data; ++col)
        mask(col, row) = lattice.value(col, row) <= highest ? 255 : 0;
    }
  }
  shore_ = std::move(mask);
}

const Grid<std::uint8_t>& FoundWater::shore() const {
  std::call_once(has_shore_, [this] {
    shore_ = shore_of(std::move(shore_));
    wet_blocks_ = wet_blocks_of(shore_);
  });
  return shore_;
}

double FoundWater::shore_at(const Vec2& sample) const {
  const Vec2 texel = glm::clamp(sample / static_cast<double>(stride_), Vec2(0), Vec2(shore().size() - 1));
  const Int2 corner(texel);
  const auto along = [&](int row) {
    return glm::mix<double>(shore_.clamped(corner.x, row), shore_.clamped(corner.x + 1, row),
                            texel.x - corner.x);
  };
  return glm::mix(along(corner.y), along(corner.y + 1), texel.y - corner.y);
}

bool FoundWater::reaches(const Vec2& first, const Vec2& last) const {
  if (shore().empty()) return false;
  const Int2 low = Int2(first) / stride_ / kBlockTexels;
  const Int2 high = (Int2(last) / stride_ + 1) / kBlockTexels + 1;
  return wet_blocks_.clamped(high.x, high.y) - wet_blocks_.clamped(low.x, high.y) -
             wet_blocks_.clamped(high.x, low.y) + wet_blocks_.clamped(low.x, low.y) >
         0;
}

}  // namespace vantage
