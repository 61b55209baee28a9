// Interval arithmetic, for numbers that were rounded before they were printed. "-1.00" stands for anything
// from -1.005 to -0.995, and whatever is worked out from it is only as certain as that. Moore, "Interval
// Analysis", 1966. The limits are not rounded outward, as a proof would need.
#pragma once

#include "viewing/math.h"

namespace vantage {

/// A best value, and the limits of what it may really be.
struct Rounded {
  double value = 0;
  double low = value;
  double high = value;

  [[nodiscard]] bool may_be(double number) const { return low <= number && number <= high; }
  [[nodiscard]] bool may_be(const Rounded& other) const { return low <= other.high && other.low <= high; }
  [[nodiscard]] double width() const { return high - low; }
  /// The number with the fewest digits that it may be, which is probably the one that somebody typed.
  [[nodiscard]] double roundest() const;
  /// How many significant digits that has.
  [[nodiscard]] int fewest_digits() const;
};

inline Rounded give_or_take(double value, double error_bound) {
  return {value, value - error_bound, value + error_bound};
}

Rounded operator-(const Rounded& number);
Rounded operator+(const Rounded& one, const Rounded& other);
Rounded operator-(const Rounded& one, const Rounded& other);
Rounded operator*(const Rounded& one, const Rounded& other);
/// Its limits are infinite if `bottom` may be 0.
Rounded operator/(const Rounded& top, const Rounded& bottom);
Rounded magnitude(const Rounded& number);

/// A share of a float's value: the most that a few steps of arithmetic get wrong.
inline constexpr double kFloatError = 4e-7;

/// Rows and columns count from 1 here, as they do in a textbook.
struct RoundedMatrix {
  Mat4 value{1};
  Mat4 error_bound{0};  ///< How far each entry may be from its true value.

  Rounded operator()(int row, int column) const {
    return give_or_take(value[column - 1][row - 1], error_bound[column - 1][row - 1]);
  }
  /// A row's first three entries.
  [[nodiscard]] Vec3 row(int row) const { return glm::transpose(value)[row - 1]; }
  /// The length, and the dot product, of such rows.
  [[nodiscard]] Rounded length(int row) const;
  [[nodiscard]] Rounded dot(int row, int other_row) const;
  /// Also true of a speck beside the rest of its row, such as the 4e-8 that floats give for cos 90°.
  [[nodiscard]] bool is_zero(int row, int column) const;
  [[nodiscard]] bool is_finite() const;
  [[nodiscard]] RoundedMatrix transposed() const {
    return {glm::transpose(value), glm::transpose(error_bound)};
  }
};

/// One that a program has worked out, so that only floats have rounded it.
RoundedMatrix computed(const Mat4& matrix);

/// Its error bound is what those of the two allow.
RoundedMatrix product_within_rounding(const RoundedMatrix& left, const RoundedMatrix& right);

/// First-order error propagation: what a function from one matrix to another gives. Its error bound is found
/// by moving each entry in turn as far as it may be off, and adding up how far the result moves.
template <class Function>
RoundedMatrix propagate_error(const RoundedMatrix& matrix, const Function& function) {
  RoundedMatrix result{function(matrix.value)};
  for (int entry = 0; entry < 16; ++entry) {
    Mat4 moved = matrix.value;
    moved[entry / 4][entry % 4] += matrix.error_bound[entry / 4][entry % 4];
    const Mat4 change = function(moved) - result.value;
    for (int column = 0; column < 4; ++column) result.error_bound[column] += glm::abs(change[column]);
  }
  result.error_bound *= 1.1;  // The function is not quite linear.
  return result;
}

}  // namespace vantage
