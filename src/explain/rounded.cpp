#include "explain/rounded.h"

#include <algorithm>

namespace vantage {
namespace {

constexpr int kMostDigits = 9;

double to_digits(double value, int digits) {
  const double places = digits - 1 - std::floor(std::log10(std::abs(value)));
  const double scale = std::pow(10.0, std::abs(places));  // A whole number, and so exact.
  return places > 0 ? std::round(value * scale) / scale : std::round(value / scale) * scale;
}

double error_bound_of_row(const RoundedMatrix& matrix, int row) {
  return glm::length(Vec3(glm::transpose(matrix.error_bound)[row - 1])) +
         2 * kFloatError * glm::length(matrix.row(row));
}

}  // namespace

int Rounded::fewest_digits() const {
  if (may_be(0) || !std::isfinite(value)) return 1;
  int digits = 1;
  while (digits < kMostDigits && !may_be(to_digits(value, digits))) ++digits;
  return digits;
}

double Rounded::roundest() const {
  if (!std::isfinite(value)) return value;
  if (may_be(0)) return std::isfinite(width()) ? 0 : value;
  return to_digits(value, fewest_digits());
}

Rounded operator-(const Rounded& number) { return {-number.value, -number.high, -number.low}; }

Rounded operator+(const Rounded& one, const Rounded& other) {
  return {one.value + other.value, one.low + other.low, one.high + other.high};
}

Rounded operator-(const Rounded& one, const Rounded& other) { return one + -other; }

Rounded operator*(const Rounded& one, const Rounded& other) {
  const auto [low, high] =
      std::minmax({one.low * other.low, one.low * other.high, one.high * other.low, one.high * other.high});
  return {one.value * other.value, low, high};
}

Rounded operator/(const Rounded& top, const Rounded& bottom) {
  if (bottom.may_be(0)) return {top.value / bottom.value, -kInfinity, kInfinity};
  return top * Rounded{1 / bottom.value, 1 / bottom.high, 1 / bottom.low};
}

Rounded magnitude(const Rounded& number) {
  if (number.may_be(0)) return {std::abs(number.value), 0, std::max(-number.low, number.high)};
  return number.value < 0 ? -number : number;
}

Rounded RoundedMatrix::length(int row) const {
  return give_or_take(glm::length(this->row(row)), error_bound_of_row(*this, row));
}

Rounded RoundedMatrix::dot(int row, int other_row) const {
  return give_or_take(glm::dot(this->row(row), this->row(other_row)),
                      error_bound_of_row(*this, row) * length(other_row).high +
                          error_bound_of_row(*this, other_row) * length(row).high);
}

bool RoundedMatrix::is_zero(int row, int column) const {
  return give_or_take(0, 2 * kFloatError * glm::length(this->row(row))).may_be((*this)(row, column));
}

bool RoundedMatrix::is_finite() const {
  for (int entry = 0; entry < 16; ++entry) {
    if (!std::isfinite(value[entry / 4][entry % 4])) return false;
  }
  return true;
}

RoundedMatrix product_within_rounding(const RoundedMatrix& left, const RoundedMatrix& right) {
  const auto sizes = [](Mat4 matrix) {
    for (int column = 0; column < 4; ++column) matrix[column] = glm::abs(matrix[column]);
    return matrix;
  };
  return {left.value * right.value,
          (sizes(left.value) + left.error_bound) * right.error_bound + left.error_bound * sizes(right.value)};
}

RoundedMatrix computed(const Mat4& matrix) {
  RoundedMatrix result{matrix};
  for (int column = 0; column < 4; ++column)
    result.error_bound[column] = kFloatError * glm::abs(matrix[column]);
  return result;
}

}  // namespace vantage
