#include "terrain/mesh/rtin_errors.h"

#include <utility>

#include "terrain/mesh/square_errors.h"

namespace vantage {
namespace {

enum Middle { kOfNorthSide, kOfWestSide, kOfSquare };

/// Positive floats rise with their bits. Without the last 20, they keep eight steps to each doubling.
constexpr int kDroppedBits = 20;
int steps_up_to(float value) { return (std::bit_cast<int>(value) + (1 << kDroppedBits) - 1) >> kDroppedBits; }

/// For each sample of a row, how far the eight round it are above or below it. Beyond the map's edge, the
/// edge is repeated.
std::vector<float> half_heights_among_neighbours(const HeightField& field, int row) {
  const auto width = static_cast<std::size_t>(field.size().x);
  const auto padded_row = [&](int wanted) {  // One more sample to the west, and three to the east.
    std::vector<float> values(width + 4);
    field.copy_row(std::clamp(wanted, 0, field.size().y - 1), std::span(values).subspan(1));
    values.front() = values[1];
    std::ranges::fill(std::span(values).last(3), float{values[width]});
    return values;
  };
  const std::array rows{padded_row(row - 1), padded_row(row), padded_row(row + 1)};
  std::vector<float> half_heights(width + 2);
  for (const std::vector<float>& values : rows) {
    for (std::size_t col = 0; col < half_heights.size(); ++col) {
      const auto gap = [&](std::size_t other) { return std::abs(values[other] - rows[1][col + 1]); };
      half_heights[col] =
          std::max(std::max(half_heights[col], gap(col)), std::max(gap(col + 1), gap(col + 2)));
    }
  }
  return half_heights;
}

}  // namespace

JobSteps RtinErrorHierarchy::measuring(const HeightField& field) {
  // A half height adds up those of later splits, so it can exceed the map's range.
  constexpr double kHeadroom = 32;
  const int top = steps_up_to(static_cast<float>(std::clamp(kHeadroom * field.range().span(), 1e-25, 1e37)));
  for (int code = 1; code < 255; ++code)
    values_[code] = std::bit_cast<float>((top - 255 + code) << kDroppedBits);
  values_[255] = std::numeric_limits<float>::max();

  const Int2 last = field.size() - 1;
  std::vector<Int2> sizes;
  for (int cells = 2; cells == 2 || cells / 2 < std::max(last.x, last.y); cells *= 2)
    sizes.push_back((last + cells - 1) / cells + 1);  // One more, for the last south and east sides.
  const int levels = static_cast<int>(sizes.size());
  levels_.resize(levels);
  const auto from_north = std::make_shared<std::vector<Grid<std::uint8_t>>>(levels);

  JobSteps steps{step_for_each(levels, [=, this](int level) {
    levels_[level] = Grid<Square>(sizes[level]);
    (*from_north)[level] = Grid<std::uint8_t>(sizes[level] + Int2(0, 1));
  })};
  // Each level is as much work as the next, however few rows it has. So bands of all of them make one step.
  constexpr int kBands = 16;
  steps.push_back(step_for_each(levels * kBands, [=, this, &field](int index) {
    const int level = index / kBands, band = index % kBands, rows = sizes[level].y;
    measure_errors(field, level, rows * band / kBands, rows * (band + 1) / kBands, (*from_north)[level]);
  }));
  steps.push_back(step_for_each(levels, [=, this](int level) {
    std::vector<Square>& squares = levels_[level].cells();
    const Grid<std::uint8_t> errors = std::move((*from_north)[level]);
    for (std::size_t each = 0; each < squares.size(); ++each)
      squares[each][kOfNorthSide].error = std::max(squares[each][kOfNorthSide].error, errors.cells()[each]);
  }));
  for (int level = 0; level < levels; ++level) {
    steps.push_back(step_for_each(sizes[level].y, [=, this, &field](int row) {
      level == 0 ? saturate_cells(field, row) : saturate_smaller_squares(field, level, row);
    }));
    steps.push_back(
        step_for_each(sizes[level].y - 1, [=, this, &field](int row) { saturate_sides(field, level, row); }));
  }
  return steps;
}

std::uint8_t RtinErrorHierarchy::code_of(float value) const {
  if (value == 0) return 0;
  return static_cast<std::uint8_t>(std::clamp(steps_up_to(value) - steps_up_to(values_[1]) + 1, 1, 255));
}

// A side's vertex splits a quarter of the square on each side of it.
void RtinErrorHierarchy::measure_errors(const HeightField& field, int level, int begin, int end,
                                        Grid<std::uint8_t>& from_north) {
  if (begin == end) return;
  Grid<Square>& squares = levels_[level];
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
}

void RtinErrorHierarchy::saturate(Codes& codes, float& half_height, float rise, const Codes& later) const {
  codes.error = std::max(codes.error, later.error);
  half_height = std::max(half_height, std::abs(rise) + values_[later.half_height]);
}

// At level 0, after a side's vertex come only the middles of the four cells round it.
void RtinErrorHierarchy::saturate_cells(const HeightField& field, int row) {
  Grid<Square>& squares = levels_[0];
  const std::vector<float> north = half_heights_among_neighbours(field, 2 * row);
  const std::vector<float> west = half_heights_among_neighbours(field, 2 * row + 1);
  for (int col = 0; col < squares.width(); ++col) {
    squares(col, row)[kOfNorthSide].half_height = code_of(north[2 * col + 1]);
    squares(col, row)[kOfWestSide].half_height = code_of(west[2 * col]);
  }
}

// After a side's vertex come the middles of the four smaller squares round it.
void RtinErrorHierarchy::saturate_smaller_squares(const HeightField& field, int level, int row) {
  Grid<Square>& squares = levels_[level];
  const int half = 1 << level;
  for (Int2 index(0, row); index.x < squares.width(); ++index.x) {
    for (const Middle side : {kOfNorthSide, kOfWestSide}) {
      Codes& codes = squares(index.x, index.y)[side];
      const Int2 in_halves = 2 * index + (side == kOfNorthSide ? Int2(1, 0) : Int2(0, 1));
      const float value = field.clamped(half * in_halves);
      float half_height = 0;
      for (int each = 0; each < 4; ++each) {
        const Int2 smaller = in_halves - Int2(each & 1, each >> 1);
        if (!levels_[level - 1].contains(smaller.x, smaller.y)) continue;
        saturate(codes, half_height, field.clamped(half * smaller + half / 2) - value,
                 levels_[level - 1](smaller.x, smaller.y)[kOfSquare]);
      }
      codes.half_height = code_of(half_height);
    }
  }
}

// After a square's middle come the middles of its sides.
void RtinErrorHierarchy::saturate_sides(const HeightField& field, int level, int row) {
  Grid<Square>& squares = levels_[level];
  const int half = 1 << level;
  for (Int2 index(0, row); index.x < squares.width() - 1; ++index.x) {
    Codes& codes = squares(index.x, index.y)[kOfSquare];
    const Int2 middle = half * (2 * index + 1);
    const float value = field.clamped(middle);
    float half_height = 0;
    for (const Int2& way : {Int2(0, -1), Int2(0, 1), Int2(-1, 0), Int2(1, 0)}) {
      const Int2 owner = index + glm::max(way, 0);
      saturate(codes, half_height, field.clamped(middle + half * way) - value,
               squares(owner.x, owner.y)[way.x == 0 ? kOfNorthSide : kOfWestSide]);
    }
    codes.half_height = code_of(half_height);
  }
}

}  // namespace vantage
