#pragma once

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <vector>

#include "base/parallel.h"
#include "base/vectors.h"

namespace vantage {

/// A rectangle of values, row by row. Row 0 is a map's north edge or a picture's top.
template <class T>
class Grid {
 public:
  Grid() = default;
  explicit Grid(Int2 size, const T& fill = T{})
      : size_(size), cells_(static_cast<std::size_t>(size.x) * size.y, fill) {}

  // GLM's vectors do not promise a move that cannot throw. Without that, a growing std::vector copies its
  // grids.
  Grid(Grid&&) noexcept = default;
  Grid& operator=(Grid&&) noexcept = default;
  Grid(const Grid&) = default;
  Grid& operator=(const Grid&) = default;
  ~Grid() = default;

  [[nodiscard]] Int2 size() const { return size_; }
  [[nodiscard]] int width() const { return size_.x; }
  [[nodiscard]] int height() const { return size_.y; }
  [[nodiscard]] bool empty() const { return cells_.empty(); }
  [[nodiscard]] bool contains(int col, int row) const {
    return col >= 0 && row >= 0 && col < size_.x && row < size_.y;
  }

  T& operator()(int col, int row) { return cells_[index(col, row)]; }
  const T& operator()(int col, int row) const { return cells_[index(col, row)]; }
  /// Beyond the edge, the edge's value.
  [[nodiscard]] const T& clamped(int col, int row) const {
    return (*this)(std::clamp(col, 0, size_.x - 1), std::clamp(row, 0, size_.y - 1));
  }
  /// Bilinear interpolation at a fractional column and row, with the precision of a Real.
  template <class Real = float>
  [[nodiscard]] T blended(std::type_identity_t<Real> col, std::type_identity_t<Real> row) const {
    col = std::clamp(col, Real{0}, static_cast<Real>(size_.x - 1));
    row = std::clamp(row, Real{0}, static_cast<Real>(size_.y - 1));
    const int west = static_cast<int>(col);
    const int north = static_cast<int>(row);
    const int east = std::min(west + 1, size_.x - 1);
    const int south = std::min(north + 1, size_.y - 1);
    const Real across = col - static_cast<Real>(west);
    return glm::mix(glm::mix((*this)(west, north), (*this)(east, north), across),
                    glm::mix((*this)(west, south), (*this)(east, south), across),
                    row - static_cast<Real>(north));
  }

  /// Swaps west with east, north with south, or both.
  void mirror(bool columns, bool rows) {
    for (int row = 0; columns && row < size_.y; ++row)
      std::reverse(&(*this)(0, row), &(*this)(0, row) + size_.x);
    for (int row = 0; rows && row < size_.y / 2; ++row)
      std::swap_ranges(&(*this)(0, row), &(*this)(0, row) + size_.x, &(*this)(0, size_.y - 1 - row));
  }

  std::vector<T>& cells() { return cells_; }
  [[nodiscard]] const std::vector<T>& cells() const { return cells_; }

 private:
  [[nodiscard]] std::size_t index(int col, int row) const {
    return static_cast<std::size_t>(row) * size_.x + col;
  }

  Int2 size_{0};
  std::vector<T> cells_;
};

/// A grid holding `value_at(col, row)`, worked out on all cores.
template <class T, class Function>
Grid<T> make_grid(Int2 size, const Function& value_at) {
  Grid<T> grid(size);
  parallel_for(size.y, [&](int begin, int end) {
    const int width = size.x;
    for (int row = begin; row < end; ++row) {
      T* line = &grid(0, row);
      for (int col = 0; col < width; ++col) line[col] = value_at(col, row);
    }
  });
  return grid;
}

/// The same cells, each converted.
template <class To, class From>
Grid<To> converted(const Grid<From>& grid) {
  return make_grid<To>(grid.size(), [&](int col, int row) { return static_cast<To>(grid(col, row)); });
}

}  // namespace vantage
