#include "terrain/mesh/square_errors.h"

#include <bit>

namespace vantage {
namespace {

void raise_to(float& largest, float value) { largest = std::max(largest, value); }

}  // namespace

SquareMeasurer::SquareMeasurer(const HeightField& field, int cells)
    : field_(field), cells_(cells), samples_(field.size().x) {
  const std::vector<float>& row = samples_;
  columns_ = {row, row, row, row, row, row, row, row, row, row, row, row};
  errors_.resize((field.size().x - 2) / cells + 2);
}

SquareMeasurer::Fan SquareMeasurer::fan_of(Int2 square) const {
  const auto at = [&](int east, int south) {
    return field_.clamped(square * cells_ + Int2(east, south) * (cells_ / 2));
  };
  Fan fan{at(0, 0), at(2, 0), at(0, 2), at(2, 2), at(1, 1), 0};
  const bool from_north_west = (square.x + square.y) % 2 == 0;  // Diagonals alternate, as on a chessboard.
  fan.lift =
      fan.middle - (from_north_west ? fan.north_west + fan.south_east : fan.north_east + fan.south_west) / 2;
  return fan;
}

void SquareMeasurer::lay_out(const Fan& fan, int first_col) {
  const float step = 2.0F / static_cast<float>(cells_);
  for (int col = first_col; col < std::min(first_col + cells_, field_.size().x); ++col) {
    const float x = static_cast<float>(col - first_col) * step - 1;
    const float north_end = x < 0 ? fan.north_west : fan.north_east;
    const float south_end = x < 0 ? fan.south_west : fan.south_east;
    columns_.distance[col] = std::abs(x);
    columns_.lift[col] = fan.lift;
    columns_.side_start[col] = fan.middle + std::abs(x) * ((north_end + south_end) / 2 - fan.middle);
    columns_.side_slope[col] = (south_end - north_end) / 2;
    columns_.north_start[col] = fan.middle + x * (fan.north_east - fan.north_west) / 2;
    columns_.north_slope[col] = fan.middle - (fan.north_west + fan.north_east) / 2;
    columns_.south_start[col] = fan.middle + x * (fan.south_east - fan.south_west) / 2;
    columns_.south_slope[col] = (fan.south_west + fan.south_east) / 2 - fan.middle;
  }
}

// Two triangles differ from four by a pyramid, which is `lift` high. A sample on a diagonal is in two of the
// four.
void SquareMeasurer::measure_samples(int row, float y) {
  field_.copy_row(row, samples_);
  const std::vector<float>& start = y < 0 ? columns_.north_start : columns_.south_start;
  const std::vector<float>& slope = y < 0 ? columns_.north_slope : columns_.south_slope;
  std::vector<float>& error = y < 0 ? columns_.north_error : columns_.south_error;
  const float from_middle = std::abs(y);
  const std::size_t count = samples_.size();
  std::vector<float>& gaps = samples_;
  for (std::size_t col = 0; col < count; ++col) {
    const float on_side = columns_.side_start[col] + y * columns_.side_slope[col];
    const float on_end = start[col] + y * slope[col];
    const float is_on_side = columns_.distance[col] > from_middle ? 1 : 0;
    gaps[col] -= is_on_side * on_side + (1 - is_on_side) * on_end;
  }
  for (std::size_t col = 0; col < count; ++col) {
    const float distance = columns_.distance[col];
    const float gap = std::abs(gaps[col]);
    raise_to(columns_.side_error[col], distance >= from_middle ? gap : 0);
    raise_to(error[col], distance <= from_middle ? gap : 0);
  }
  for (std::size_t col = 0; col < count; ++col) {
    const float pyramid = columns_.lift[col] * (1 - std::max(columns_.distance[col], from_middle));
    raise_to(columns_.halves_error[col], std::abs(gaps[col] + pyramid));
  }
}

// The diagonal from south-west to north-east crosses each cell's own diagonal, where the surface has a
// crease.
void SquareMeasurer::measure_cell_middles(const Fan& fan, Int2 first, SquareErrors& errors) const {
  // Cell number `step` of the diagonal is `step` east of the square's west side, and as far north of its
  // south.
  const int half = cells_ / 2;
  const int first_on_map = std::max(first.y + cells_ + 1 - field_.size().y, 0);
  const int end_on_map = std::min(field_.size().x - 1 - first.x, cells_);
  const float per_step = 1 / static_cast<float>(half);
  const auto largest_gap = [&](int begin, int end, float corner) {
    float largest = 0;
    for (int step = std::max(begin, first_on_map); step < std::min(end, end_on_map); ++step) {
      const Int2 cell = first + Int2(step, cells_ - 1 - step);
      const float distance = std::abs(static_cast<float>(step - half) + 0.5F) * per_step;
      const float crease = (field_.value(cell.x, cell.y) + field_.value(cell.x + 1, cell.y + 1)) / 2;
      const float gap = crease - fan.middle - distance * (corner - fan.middle);
      raise_to(largest, std::abs(gap));
      raise_to(errors.halves, std::abs(gap + fan.lift * (1 - distance)));
    }
    return largest;
  };
  errors.west = errors.south = largest_gap(0, half, fan.south_west);
  errors.east = errors.north = largest_gap(half, cells_, fan.north_east);
}

const std::vector<SquareErrors>& SquareMeasurer::measure_row(int square_row) {
  const int top = square_row * cells_;
  for (int square = 0; square < std::ssize(errors_); ++square) {
    const Fan fan = fan_of({square, square_row});
    lay_out(fan, square * cells_);
    errors_[square] = {};
    measure_cell_middles(fan, {square * cells_, top}, errors_[square]);
  }
  for (auto* errors :
       {&columns_.halves_error, &columns_.side_error, &columns_.north_error, &columns_.south_error})
    std::ranges::fill(*errors, 0.0F);
  for (int row = top; row < std::min(top + cells_, field_.size().y); ++row)
    measure_samples(row, static_cast<float>(2 * (row - top)) / static_cast<float>(cells_) - 1);

  const int shift = std::countr_zero(static_cast<unsigned>(cells_));
  for (int col = 0; col < field_.size().x; ++col) {
    SquareErrors& errors = errors_[col >> shift];
    raise_to(errors.halves, columns_.halves_error[col]);
    raise_to(errors.north, columns_.north_error[col]);
    raise_to(errors.south, columns_.south_error[col]);
    raise_to((col & (cells_ / 2)) == 0 ? errors.west : errors.east, columns_.side_error[col]);
  }
  return errors_;
}

}  // namespace vantage
