// Takes projection * view apart. A perspective's bottom row is 0, 0, -1, 0, so the product's is the view's
// third row, negated: that gives w. Row 2 is a mix of v and w, which gives v. The eye is the one point whose
// clip x, y and w are all 0. With the camera known, projection = product * (the camera's frame).
#include "explain/readers.h"
#include "viewing/frames.h"

namespace vantage {
namespace {

/// A parallel projection has no eye. It is put in the middle of the near plane, where x = y = 0 and z = -1.
Mat4 camera_in_product(const Mat4& product, bool is_parallel) {
  const Mat4 rows = glm::transpose(product);
  const Vec4 depth = is_parallel ? rows[2] + Vec4(0, 0, 0, 1) : rows[3];
  const Vec3 w = -glm::normalize(Vec3(depth));
  const Vec3 v = glm::normalize(Vec3(rows[1]) - glm::dot(Vec3(rows[1]), w) * w);
  const Vec3 eye = glm::inverse(from_rows(rows[0], rows[1], depth, {0, 0, 0, 1}))[3];
  return world_from_frame({glm::cross(v, w), v, w, eye});
}

/// Floats get a sum wrong by a share of its largest term, however small the sum is.
RoundedMatrix with_errors_of_sums(RoundedMatrix m, bool is_parallel) {
  const double distance = glm::length(Vec3(camera_in_product(m.value, is_parallel)[3]));
  for (int row = 0; row < 4; ++row) {
    for (int column = 0; column < 4; ++column)
      m.error_bound[column][row] += kFloatError * glm::length(m.row(row + 1)) * (column == 3 ? distance : 1);
  }
  for (int column = 0; column < 4 && is_parallel; ++column)
    m.error_bound[column][3] = 0;  // Nobody computes 0, 0, 0, 1.
  return m;
}

ViewFacts facts_of_camera(const RoundedMatrix& frame) {
  return {{frame(1, 4), frame(2, 4), frame(3, 4)},
          -Vec3(frame.value[2]),
          frame.value[1],
          std::max(glm::length(frame.error_bound[1]), glm::length(frame.error_bound[2]))};
}

Recognition read_perspective_part(const RoundedMatrix& projection, const MatrixContext& context) {
  Recognition found = read_perspective(projection, context);
  for (Mistake& mistake : found.mistakes)
    mistake.in_projection = projection(mistake.entry.row, mistake.entry.column).roundest();
  return found;
}

}  // namespace

std::optional<Recognition> read_product(const RoundedMatrix& m, const MatrixContext& context) {
  const bool is_parallel = is_affine(m);
  const RoundedMatrix product = with_errors_of_sums(m, is_parallel);
  const RoundedMatrix camera =
      propagate_error(product, [&](const Mat4& each) { return camera_in_product(each, is_parallel); });
  RoundedMatrix projection = propagate_error(product, [&](const Mat4& each) {
    // A model's scale is in every row. Dividing all of a perspective by it moves no point.
    const double scale = is_parallel ? 1 : glm::length(Vec3(glm::transpose(each)[3]));
    return each * camera_in_product(each, is_parallel) / scale;
  });
  projection.error_bound += computed(projection.value).error_bound;
  ViewFacts view = facts_of_camera(camera);
  if (!projection.is_finite() || !keeps_axes_apart(projection) || !(view.angle_error_bound < 0.5))
    return std::nullopt;
  if (!is_parallel) {  // These are exact, by the choice of the camera.
    projection.value[3] = {0, 0, projection.value[3][2], 0};
    for (int column = 0; column < 4; ++column) projection.error_bound[column][3] = kFloatError;
  }
  const auto read_with_signs = [&](double x_sign, double y_sign) {
    RoundedMatrix signed_projection = projection;
    signed_projection.value = projection.value * scaling({x_sign, y_sign, 1});
    return is_parallel ? read_parallel(signed_projection, context)
                       : read_perspective_part(signed_projection, context);
  };

  // The product cannot tell a camera that is upside down from a projection whose scales are negative.
  const bool is_mirrored = projection(1, 1).value < 0;
  const bool is_y_down = is_mirrored && view.up.y < 0;
  Recognition found = read_with_signs(is_mirrored ? -1 : 1, is_y_down ? -1 : 1);
  if (const Recognition turned = read_with_signs(-1, -1);
      !is_mirrored && view.up.y < 0 && view.angle_error_bound < 1e-3 && turned.has(Cause::kDegrees)) {
    found = turned;
    view.up = -view.up;
  }
  if (!found.mended_projection) return std::nullopt;
  // A model that is scaled unevenly, as a terrain is, passes for a lens that is off centre or of an odd
  // shape.
  const bool is_odd_lens = found.kind == MatrixKind::kFrustum || found.has(Cause::kAspectUnlikely) ||
                           found.has(Remark::kTallWindow);
  if (!is_parallel && is_odd_lens && !m.length(4).may_be(1)) return read_product_with_model(m);
  if (found.has(Cause::kAspectUpsideDown) || found.has(Cause::kAspectUnlikely))
    found.notes.push_back({Remark::kMayBeScaledModel});
  if (is_y_down) view.up = -view.up;
  if (is_mirrored && !is_y_down) found.notes.push_back({Remark::kMirroredProduct});
  if (is_parallel) found.notes.push_back({Remark::kEyeAssumed});
  if (!is_parallel && !m.length(4).may_be(1))
    found.notes.push_back({Remark::kScaledProduct, {m.length(4).roundest(), 0, 0}});
  found.kind = MatrixKind::kProjectionView;
  found.view = view;
  return found;
}

// Whatever stands to a perspective's right, rows 3 and 4 both measure depth, so their first three entries are
// in proportion.
std::optional<Recognition> read_product_with_model(const RoundedMatrix& m) {
  const Rounded ratio = m.dot(3, 4) / (m.length(4) * m.length(4));
  const Vec3 aside = m.row(3) - ratio.value * m.row(4);
  if (!(ratio.value > 0.9 && ratio.value < 1.5) ||
      glm::length(aside) > 2 * m.length(3).width() + m.length(4).width() ||
      !(std::abs(glm::determinant(m.value)) > 0))
    return std::nullopt;
  return Recognition{.kind = MatrixKind::kProjectionView, .notes = {{Remark::kHoldsModel}}};
}

// In view * projection, columns 1, 2 and 4 are the view's own first three, times m11, m22 and m34. Column 3
// mixes m33 with the view's translation. m33 is close to -1 in nearly every projection, which parts them.
std::optional<Recognition> read_product_in_wrong_order(const RoundedMatrix& m) {
  RoundedMatrix axes = m;
  std::swap(axes.value[2], axes.value[3]);
  std::swap(axes.error_bound[2], axes.error_bound[3]);
  axes = axes.transposed();
  const auto is_clear = [&](int row) { return axes.length(row).width() < axes.length(row).value / 5; };
  if (!m.is_zero(4, 1) || !m.is_zero(4, 2) || !m(4, 3).may_be(-1) || !m.is_zero(4, 4) ||
      !has_square_rows(axes) || !is_clear(1) || !is_clear(2) || !is_clear(3))
    return std::nullopt;
  RoundedMatrix projection{from_rows({axes.length(1).value, 0, 0, 0}, {0, axes.length(2).value, 0, 0},
                                     {0, 0, -1, -axes.length(3).value}, {0, 0, -1, 0})};
  projection.error_bound = computed(projection.value).error_bound;
  projection.error_bound[0][0] = axes.length(1).width() / 2;
  projection.error_bound[1][1] = axes.length(2).width() / 2;
  projection.error_bound[2][2] = 0.02;
  projection.error_bound[3][2] = axes.length(3).width() / 2;
  const Vec3 third = -glm::normalize(axes.row(3));
  const Mat4 view = world_from_frame(
      {glm::normalize(axes.row(1)), glm::normalize(axes.row(2)), third, -Vec3(m.value[2]) - third});

  Recognition found = read_perspective_part(projection, {});
  found.kind = MatrixKind::kProjectionView;
  found.view =
      read_view({view, Mat4(Vec4(0), Vec4(0), Vec4(0), Vec4(0.02, 0.02, 0.02, 0)) + m.error_bound}).view;
  found.notes.clear();
  found.mistakes.insert(found.mistakes.begin(), {Cause::kWrongOrder, {4, 0}});
  return found;
}

}  // namespace vantage
