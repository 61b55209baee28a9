#include "terrain/split_table.h"

#include <utility>

#include "terrain/square_errors.h"

namespace vantage {
namespace {

enum Middle { kOfNorthSide, kOfWestSide, kOfSquare };

/// Positive floats rise with their bits. Without the last 20, they keep eight steps to each doubling.
constexpr int kDroppedBits = 20;
int steps_up_to(float value) { return (std::bit_cast<int>(value) + (1 << kDroppedBits) - 1) >> kDroppedBits; }

/// How far the eight samples round one are above or below it.
float reach_among_neighbours(const HeightField& field, Int2 sample) {
  const Int2 last = field.size() - 1;
  const Int2 before = glm::clamp(sample - 1, Int2(0), last);
  const Int2 at = glm::min(sample, last);
  const Int2 after = glm::min(sample + 1, last);
  const float value = field.value(at.x, at.y);
  float reach = 0;
  for (const int row : {before.y, at.y, after.y}) {
    for (const int col : {before.x, at.x, after.x})
      reach = std::max(reach, std::abs(field.value(col, row) - value));
  }
  return reach;
}

}  // namespace

SplitTable::SplitTable(const HeightField& field) {
  constexpr double kHeadroom =
      32;  // A reach adds up those of later splits, so it can exceed the map's range.
  const int top = steps_up_to(static_cast<float>(std::clamp(kHeadroom * field.range().span(), 1e-25, 1e37)));
  for (int code = 1; code < 255; ++code)
    values_[code] = std::bit_cast<float>((top - 255 + code) << kDroppedBits);
  values_[255] = std::numeric_limits<float>::max();

  const Int2 last = field.size() - 1;
  for (int level = 0; level == 0 || side() < std::max(last.x, last.y); ++level) {
    const int cells = 2 << level;
    levels_.emplace_back((last + cells - 1) / cells + 1);  // One more, for the last south and east sides.
    measure_errors(field, level);
    cover_later_splits(field, level);
  }
}

std::uint8_t SplitTable::code_of(float value) const {
  if (value == 0) return 0;
  return static_cast<std::uint8_t>(std::clamp(steps_up_to(value) - steps_up_to(values_[1]) + 1, 1, 255));
}

// A side's vertex splits a quarter of the square on each side of it.
void SplitTable::measure_errors(const HeightField& field, int level) {
  Grid<Square>& squares = levels_[level];
  Grid<std::uint8_t> from_north(squares.size() +
                                Int2(0, 1));  // Kept apart, since other threads have that row.
  parallel_for(squares.height(), [&](int begin, int end) {
    SquareMeasurer measurer(field, 2 << level);
    for (int row = begin; row < end; ++row) {
      float from_west = 0;
      int col = 0;
      for (const SquareErrors& errors : measurer.measure_row(row)) {
        Square& square = squares(col, row);
        square[kOfNorthSide].error = code_of(errors.north);
        square[kOfWestSide].error = code_of(std::max(errors.west, std::exchange(from_west, errors.east)));
        square[kOfSquare].error = code_of(errors.halves);
        from_north(col++, row + 1) = code_of(errors.south);
      }
    }
  });
  for (std::size_t each = 0; each < squares.cells().size(); ++each) {
    std::uint8_t& error = squares.cells()[each][kOfNorthSide].error;
    error = std::max(error, from_north.cells()[each]);
  }
}

void SplitTable::cover_later_splits(const HeightField& field, int level) {
  Grid<Square>& squares = levels_[level];
  const int half = 1 << level;
  const auto for_each_square = [&](Int2 count, const auto& work) {
    parallel_for(count.y, [&](int begin, int end) {
      for (int row = begin; row < end; ++row) {
        for (int col = 0; col < count.x; ++col) work(Int2(col, row));
      }
    });
  };
  const auto cover = [&](Codes& codes, float& reach, float rise, const Codes& later) {
    codes.error = std::max(codes.error, later.error);
    reach = std::max(reach, std::abs(rise) + values_[later.reach]);
  };

  // After a side's vertex come the middles of the four smaller squares round it. At level 0 those are cells.
  for_each_square(squares.size(), [&](Int2 index) {
    for (const Middle side : {kOfNorthSide, kOfWestSide}) {
      Codes& codes = squares(index.x, index.y)[side];
      const Int2 in_halves = 2 * index + (side == kOfNorthSide ? Int2(1, 0) : Int2(0, 1));
      const float value = field.clamped(half * in_halves);
      float reach = 0;
      if (level == 0) reach = reach_among_neighbours(field, in_halves);
      for (int each = 0; each < 4 && level > 0; ++each) {
        const Int2 smaller = in_halves - Int2(each & 1, each >> 1);
        if (!levels_[level - 1].contains(smaller.x, smaller.y)) continue;
        cover(codes, reach, field.clamped(half * smaller + half / 2) - value,
              levels_[level - 1](smaller.x, smaller.y)[kOfSquare]);
      }
      codes.reach = code_of(reach);
    }
  });
  // After a square's middle come the middles of its sides.
  for_each_square(squares.size() - 1, [&](Int2 index) {
    Codes& codes = squares(index.x, index.y)[kOfSquare];
    const Int2 middle = half * (2 * index + 1);
    const float value = field.clamped(middle);
    float reach = 0;
    for (const Int2& way : {Int2(0, -1), Int2(0, 1), Int2(-1, 0), Int2(1, 0)}) {
      const Int2 owner = index + glm::max(way, 0);
      cover(codes, reach, field.clamped(middle + half * way) - value,
            squares(owner.x, owner.y)[way.x == 0 ? kOfNorthSide : kOfWestSide]);
    }
    codes.reach = code_of(reach);
  });
}

}  // namespace vantage
