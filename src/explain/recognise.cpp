#include "explain/recognise.h"

#include "explain/readers.h"
#include "viewing/frames.h"

namespace vantage {
namespace {

bool is_one_or_minus_one(const Rounded& number) { return magnitude(number).may_be(1); }

bool has_perspective_top(const RoundedMatrix& m) {
  return keeps_axes_apart(m) && m.is_zero(1, 4) && m.is_zero(2, 4);
}

bool has_perspective_shape(const RoundedMatrix& m) {
  return has_perspective_top(m) && m.is_zero(4, 1) && m.is_zero(4, 2);
}

Recognition read_model(const RoundedMatrix& m) {
  const RoundedMatrix columns = m.transposed();
  const Vec3 scale(columns.length(1).roundest(), columns.length(2).roundest(), columns.length(3).roundest());
  return {.kind = MatrixKind::kModel, .model = std::array{scale, Vec3(m.value[3])}};
}

/// Whether rows that are not u, v and w were meant to be. Then w is of unit length, or v is their cross
/// product.
bool looks_like_failed_view(const RoundedMatrix& m) {
  const Rounded u = m.length(1), v = m.length(2), w = m.length(3);
  if (glm::determinant(m.value) < 0) return w.may_be(1) && (u.may_be(v) || !has_square_rows(m));
  const bool is_cross_product = (u * w).may_be(v) && v.width() < v.value / 10;
  return w.may_be(1) || is_cross_product || (u.may_be(1) && v.may_be(1)) ||
         (w.value > 1 && (u.may_be(1) || v.may_be(1)));
}

/// A scale and a translation: it may be a box, a viewport or a model.
Recognition read_upright_box(const RoundedMatrix& m, const MatrixContext& context) {
  if (const std::optional<Recognition> viewport = read_viewport(m)) return *viewport;
  const Rounded x = magnitude(m(1, 1)), y = magnitude(m(2, 2)), z = m(3, 3);
  const bool is_sheared = !m.is_zero(1, 3) || !m.is_zero(2, 3);
  const bool shrinks_unevenly =
      (z.value < 0.25 || std::max({x.value, y.value, z.value}) <= 2) && !z.may_be(x) && !z.may_be(y);
  if (context.role == MatrixRole::kProjection || z.low <= 0 || is_sheared || shrinks_unevenly)
    return read_parallel(m, context);
  Recognition model = read_model(m);
  model.notes.push_back({Remark::kMayBeScaledView});
  return model;
}

Recognition read_affine(const RoundedMatrix& m, const MatrixContext& context) {
  if (context.role == MatrixRole::kModel && has_square_rows(m.transposed())) return read_model(m);
  if (has_unit_rows(m) && has_square_rows(m)) {
    // glm::ortho(-1, 1, -1, 1, -1, 1) only turns z round, and so would a mirrored view.
    const bool is_unit_box = keeps_axes_apart(m) && m(1, 1).may_be(1) && m(2, 2).may_be(1) &&
                             m(3, 3).may_be(-1) &&
                             (m(3, 4).value <= 0 || context.role == MatrixRole::kProjection);
    if (!is_unit_box || context.role == MatrixRole::kView) return read_view(m);
    if (has_perspective_top(m) && is_perspective_without_w(m)) return read_perspective(m, context);
    Recognition box = read_parallel(m, context);
    box.notes.push_back({Remark::kMayBeMirroredView});
    return box;
  }

  if (context.role == MatrixRole::kView && (glm::determinant(m.value) >= 0 || looks_like_failed_view(m)) &&
      m.length(3).high > 0.5)
    return read_view(m);
  if (has_perspective_top(m) && is_perspective_without_w(m)) return read_perspective(m, context);
  if (keeps_axes_apart(m)) return read_upright_box(m, context);
  if (looks_like_failed_view(m)) return read_view(m);
  const bool is_model = has_square_rows(m.transposed()) && glm::determinant(m.value) > 0;
  if (const auto product = is_model ? std::nullopt : read_product(m, context)) return *product;
  if (!is_model) return {};
  Recognition model = read_model(m);
  model.notes.push_back({Remark::kMayBeScaledView});
  return model;
}

Recognition read_as_it_stands(const RoundedMatrix& m, const MatrixContext& context) {
  if (is_affine(m)) return read_affine(m, context);
  const bool is_perspective_shaped = has_perspective_shape(m);
  if (m.row(4) == Vec3(0) && m(4, 4).may_be(0) && !(is_perspective_shaped && m(3, 3).low <= -1)) {
    RoundedMatrix whole = m;  // Its program started from zeros, and never set the last entry.
    whole.value[3][3] = 1;
    Recognition found = read_affine(whole, context);
    if (found.kind != MatrixKind::kUnknown) found.mistakes.push_back({Cause::kAffineWrongW, {4, 4}});
    return found;
  }
  if (const auto remapped = is_perspective_shaped ? read_transposed_remap(m, context) : std::nullopt)
    return *remapped;
  if (is_perspective_shaped && (m(4, 4).may_be(0) || m.is_zero(4, 3))) return read_perspective(m, context);
  const std::optional<Recognition> product = read_product(m, context);
  // A 1 in the corner is left over from the identity, unless the camera stands one unit along the z axis.
  const bool is_sound_product = product && product->mistakes.empty() && m(3, 4).value > 0;
  if (is_perspective_shaped && m(4, 4).may_be(1) && !is_sound_product) return read_perspective(m, context);
  if (product) return *product;
  return read_product_in_wrong_order(m).value_or(read_product_with_model(m).value_or(Recognition{}));
}

Recognition read_transposed(const RoundedMatrix& m, const MatrixContext& context) {
  Recognition found = read_as_it_stands(m.transposed(), context);
  if (found.kind == MatrixKind::kUnknown) return found;
  for (Mistake& mistake : found.mistakes) {
    if (mistake.entry.column != 0 && !mistake.in_projection)
      std::swap(mistake.entry.row, mistake.entry.column);
  }
  std::erase_if(found.notes, [](const Note& note) { return note.remark == Remark::kMayBeFrame; });
  Mistake mistake{Cause::kTransposedProduct, {4, 0}};
  if (is_affine(m.transposed())) mistake = {Cause::kTransposedTranslation, {4, 0}};
  if (found.kind == MatrixKind::kPerspective || found.kind == MatrixKind::kFrustum)
    mistake = {Cause::kTransposedPerspective, {3, 4}};
  if (found.has(Remark::kLeftHanded) && found.kind != MatrixKind::kProjectionView) {
    found.notes.push_back({Remark::kRowVectors});  // Direct3D's own way.
  } else {
    found.mistakes.insert(found.mistakes.begin(), mistake);
  }
  return found;
}

}  // namespace

bool is_affine(const RoundedMatrix& m) {
  return m(4, 1).may_be(0) && m(4, 2).may_be(0) && m(4, 3).may_be(0) && m(4, 4).may_be(1);
}

bool keeps_axes_apart(const RoundedMatrix& m) {
  return m.is_zero(1, 2) && m.is_zero(2, 1) && m.is_zero(3, 1) && m.is_zero(3, 2);
}

bool is_much_rounder(const Rounded& one, const Rounded& other) {
  constexpr double kMostChance = 0.0015;  // That limits so far apart hold such a round number by luck.
  const double last_digit =
      one.may_be(0)
          ? std::abs(other.value)
          : std::pow(10.0, std::floor(std::log10(std::abs(one.roundest()))) + 1 - one.fewest_digits());
  return one.fewest_digits() <= 2 && one.width() < kMostChance * last_digit &&
         other.fewest_digits() >= one.fewest_digits() + 2;
}

Note zero_to_one_note(const Rounded& near_in_opengl, const MatrixContext& context) {
  return {Remark::kZeroToOne,
          {near_in_opengl.roundest(), 0, 0},
          context.depth_starts_at_zero ? "The call says so."
                                       : "That is likely, since it makes near a round number."};
}

Recognition recognise(const RoundedMatrix& matrix, const MatrixContext& context) {
  if (!matrix.is_finite()) return read_not_finite(matrix);
  if (matrix.value == Mat4(0)) return {.mistakes = {{Cause::kAllZero, {4, 4}}}};
  if (has_perspective_shape(matrix) && matrix(3, 3).value == 0 && matrix(3, 4).may_be(-1) &&
      matrix(4, 3).value < 0 && matrix(4, 4).value >= -matrix(4, 3).value)
    return {MatrixKind::kInverse};  // Of a perspective.
  const RoundedMatrix turned = matrix.transposed();
  const bool has_w_in_row_three = has_perspective_shape(turned) && is_one_or_minus_one(matrix(3, 4)) &&
                                  !is_one_or_minus_one(matrix(4, 3));
  const bool looks_transposed = !is_affine(matrix) && (is_affine(turned) || has_w_in_row_three);
  for (const bool transposes : {looks_transposed, !looks_transposed}) {
    Recognition found = transposes ? read_transposed(matrix, context) : read_as_it_stands(matrix, context);
    if (found.view && found.kind == MatrixKind::kView && context.is_left_handed) {
      found.view->is_left_handed = true;
      found.notes = {{Remark::kLeftHanded}};
    }
    if (found.kind != MatrixKind::kUnknown || is_affine(matrix)) return found;
  }
  return has_perspective_top(matrix) ? read_perspective(matrix, context) : Recognition{};
}

Mat4 mended_projection_matrix(const ProjectionFacts& facts) {
  const auto bounds = facts.bounds.value_or(std::array{Rounded{-1}, Rounded{1}, Rounded{-1}, Rounded{1}});
  const auto [l, r] = std::minmax(bounds[0].value, bounds[1].value);
  const auto [b, t] = std::minmax(bounds[2].value, bounds[3].value);
  const bool is_parallel = facts.kind == MatrixKind::kOrthographic || facts.kind == MatrixKind::kOblique;
  const double n = facts.n.value_or(Rounded{1}).value;
  const double f = std::min(facts.f.value_or(Rounded{kInfinity}).value, 1e7 * std::max(std::abs(n), 1.0));
  const bool is_volume = l < r && b < t && n < f && (is_parallel || n > 0);
  if (!is_volume) return Mat4(0);
  return is_parallel ? oblique({l, r, b, t, n, f}, facts.slant) : frustum({l, r, b, t, n, f});
}

Mat4 mended_view_matrix(const ViewFacts& facts) {
  return view_matrix({glm::cross(facts.forward, facts.up), facts.up, -facts.forward, facts.position()});
}

std::optional<Mat4> mended_matrix(const Recognition& found) {
  if ((!found.view && !found.mended_projection) || !found.has_one_mend) return std::nullopt;
  const Mat4 mended =
      (found.mended_projection ? mended_projection_matrix(*found.mended_projection) : Mat4(1)) *
      (found.view ? mended_view_matrix(*found.view) : Mat4(1));
  return mended != Mat4(0) && RoundedMatrix{mended}.is_finite() ? std::optional(mended) : std::nullopt;
}

}  // namespace vantage
