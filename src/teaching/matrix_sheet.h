// A view's matrices as a lecturer would write them out: named, with each entry's formula, and factored.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "stage/view.h"

namespace vantage {

struct WrittenMatrix {
  std::string name;
  Mat4 value;
  /// One string a row, with its four entries separated by '|'. Empty for a matrix that has none.
  std::array<std::string, 4> formulas;

  [[nodiscard]] std::string formula(int row, int column) const;
  /// The same without the spaces round a slash, for a narrow column.
  [[nodiscard]] std::string short_formula(int row, int column) const;
};

/// Matrices that multiply, in this order, to another.
struct Product {
  std::string title;
  std::vector<WrittenMatrix> factors;
};

struct PipelineStep {
  WrittenMatrix matrix;
  std::string purpose;
  std::vector<Product> products;
  std::optional<WrittenMatrix> textbook;  ///< Where that convention differs.
};

PipelineStep write_orthographic(const ViewVolume& volume);
/// Model, view, projection and viewport.
std::array<PipelineStep, 4> write_out(const View& view, const Surface& surface);

}  // namespace vantage
