#include "terrain/water/flat_areas.h"

namespace vantage {
namespace {

/// Fills outward from one point, a row's span at a time.
FlatArea flat_area_round(const SampleLattice& lattice, Int2 start, Grid<std::uint8_t>& is_seen) {
  const Int2 last = lattice.size() - 1;
  FlatArea area{.value = lattice.value(start.x, start.y),
                .has_no_data = lattice.has_no_data(start.x, start.y)};
  // It also notes a measured point that is outside.
  const auto belongs = [&](int col, int row) {
    if (lattice.has_no_data(col, row)) return area.has_no_data;
    const float value = lattice.value(col, row);
    if (!area.has_no_data && value == area.value) return true;
    area.rim.push_back(value);
    return false;
  };
  std::vector<Int2> waiting{start};
  while (!waiting.empty()) {
    FlatArea::Span span{waiting.back().y, waiting.back().x, waiting.back().x};
    waiting.pop_back();
    if (is_seen(span.first, span.row) != 0) continue;
    while (span.first > 0 && belongs(span.first - 1, span.row)) --span.first;
    while (span.last < last.x && belongs(span.last + 1, span.row)) ++span.last;
    const int length = span.last - span.first + 1;
    std::fill_n(&is_seen(span.first, span.row), length, 1);
    area.spans.push_back(span);
    area.points += length;
    area.on_edge += span.row == 0 || span.row == last.y
                        ? length
                        : (span.first == 0 ? 1 : 0) + (span.last == last.x ? 1 : 0);
    for (const int row : {span.row - 1, span.row + 1}) {
      bool was_new = false;
      for (int col = span.first; col <= span.last && row >= 0 && row <= last.y; ++col) {
        const bool is_new = is_seen(col, row) == 0 && belongs(col, row);
        if (is_new && !was_new) waiting.emplace_back(col, row);
        was_new = is_new;
      }
    }
  }
  return area;
}

}  // namespace

void for_each_flat_area(const SampleLattice& lattice, const std::function<void(FlatArea)>& take) {
  constexpr int kSeedStep = 4;
  const Int2 size = lattice.size();
  Grid<std::uint8_t> is_seen;
  for (int row = 0; row + 2 < size.y; row += kSeedStep) {
    for (int col = 0; col + 2 < size.x; col += kSeedStep) {
      bool is_flat = is_seen.empty() || is_seen(col, row) == 0;
      for (int each = 1; each < 9 && is_flat; ++each)
        is_flat = lattice.value(col + each % 3, row + each / 3) == lattice.value(col, row);
      if (!is_flat) continue;
      if (is_seen.empty()) is_seen = Grid<std::uint8_t>(size);
      take(flat_area_round(lattice, {col, row}, is_seen));
    }
  }
}

}  // namespace vantage
