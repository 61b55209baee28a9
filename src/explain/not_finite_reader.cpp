// NaN comes of 0 / 0, and infinity of any other division by 0. Which rows hold them tells which division it
// was.
#include "explain/readers.h"

namespace vantage {
namespace {

/// Its first entry that is not finite.
std::optional<MatrixEntry> spoiled_entry(const RoundedMatrix& m, int row) {
  for (int column = 1; column <= 4; ++column) {
    if (!std::isfinite(m(row, column).value)) return MatrixEntry{row, column};
  }
  return std::nullopt;
}

}  // namespace

Recognition read_not_finite(const RoundedMatrix& m) {
  MatrixEntry first;
  for (int row = 4; row >= 1; --row) first = spoiled_entry(m, row).value_or(first);
  const bool has_zeros = m(1, 2).may_be(0) && m(2, 1).may_be(0) && m(3, 1).may_be(0) && m(3, 2).may_be(0);
  if (has_zeros && !is_affine(m) && std::isnan(m(1, 1).value) && std::isnan(m(2, 2).value) &&
      m(3, 4).may_be(0) && !spoiled_entry(m, 3) && !spoiled_entry(m, 4))
    return {.kind = MatrixKind::kPerspective, .mistakes = {{Cause::kNearZeroInScales, {3, 4}}}};
  if (has_zeros && !spoiled_entry(m, 4) && first.row == first.column) {
    Recognition found{.kind = is_affine(m) ? MatrixKind::kOrthographic : MatrixKind::kPerspective};
    found.mistakes.push_back({first.row == 3 ? Cause::kNotFinite : Cause::kZeroSize, first});
    if (first.row == 3) found.mistakes.push_back({Cause::kNearIsFar, first});
    return found;
  }
  const bool has_no_u = !std::isfinite(m(1, 1).value) && !std::isfinite(m(1, 2).value);
  if (!is_affine(m) || !has_no_u) return {.mistakes = {{Cause::kNotFinite, first}}};
  if (spoiled_entry(m, 3)) return {.kind = MatrixKind::kView, .mistakes = {{Cause::kNoGaze, {3, 0}}}};

  // Row 3 still gives the gaze, and how far along it the eye is.
  RoundedMatrix rest = m;
  for (int column = 0; column < 4; ++column) {
    for (const int row : {0, 1}) rest.value[column][row] = rest.error_bound[column][row] = 0;
  }
  return {
      .kind = MatrixKind::kView, .view = read_view(rest).view, .mistakes = {{Cause::kGazeAlongUp, {1, 0}}}};
}

}  // namespace vantage
