// Finds the 4x4 matrices in a text, as people really have them: printed by a program among other lines, typed
// as an array, set in LaTeX, or made by code such as glm::lookAt(eye, target, up).
//
//     const MatrixSearch search = find_matrices("view = [1 0 0 0; 0 1 0 0; 0 0 1 -3; 0 0 0 1]");
//     search.matrices[0].matrix(3, 4).value;  // -3
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "explain/roles.h"
#include "explain/rounded.h"

namespace vantage {

/// Bytes. Callers refuse more.
inline constexpr std::size_t kLargestMatrixText = 1 << 20;

/// What each four numbers in turn are. A call, such as glm::frustum(...), has neither.
enum class NumberOrder { kRows, kColumns, kCall };

struct MatrixFactor {
  RoundedMatrix matrix;
  MatrixRole role = MatrixRole::kUnsaid;
};

/// What the code that made a matrix tells, and its numbers cannot.
struct CodeFacts {
  MatrixRole role = MatrixRole::kUnsaid;
  std::optional<bool> depth_starts_at_zero;  ///< In NDC. Otherwise it starts at -1.
  bool is_left_handed = false;
  bool is_look_at = false;
  bool is_inverse = false;
  bool is_for_row_vectors = false;    ///< As DirectXMath's. It is held here transposed, for column vectors.
  std::vector<MatrixFactor> factors;  ///< From the left, if it is a product.

  /// A division of integers has changed it.
  struct Truncation {
    Vec2 division;  ///< The two numbers.
    RoundedMatrix meant;
  };
  std::optional<Truncation> truncation;
};

struct FoundMatrix {
  RoundedMatrix matrix;
  NumberOrder order = NumberOrder::kRows;
  int line = 1;       ///< Of its first number.
  std::string label;  ///< The few words before it, if any.
  CodeFacts code;
};

struct MatrixSearch {
  std::vector<FoundMatrix> matrices;
  /// One line: why there is none, or else what looked like one more and was not. It may be empty.
  std::string problem;
};

/// `text` is UTF-8. Four lines of four, and nested brackets, are rows. GLM's mat4x4((...), ...) and a flat
/// list are columns, as OpenGL stores them. `order` overrides that.
MatrixSearch find_matrices(std::string_view text, std::optional<NumberOrder> order = {});

/// A text and its matrices. They are found when first asked for, and copies share them, so a text that is
/// used every frame is parsed only once.
class MatrixText {
 public:
  MatrixText() = default;
  explicit MatrixText(std::string text);

  [[nodiscard]] bool empty() const { return !shared_; }
  [[nodiscard]] const std::string& string() const;
  [[nodiscard]] const MatrixSearch& search() const;
  bool operator==(const MatrixText& other) const { return string() == other.string(); }

 private:
  struct Shared;
  [[nodiscard]] Shared& shared() const;

  std::shared_ptr<Shared> shared_;
};

/// Four lines that find_matrices reads back as the same matrix, about as finely rounded.
std::string matrix_as_text(const RoundedMatrix& matrix);

}  // namespace vantage
