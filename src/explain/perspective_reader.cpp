// A frustum's matrix, read backward. For a point at distance d in front of the eye, its last two rows give
//
//     NDC z = a + b / d,   where a = -m33 = (f + n) / (f - n) and b = m34 = -2 f n / (f - n)
//
// So the plane whose NDC z is k lies at d = b / (k - a). Near has k = -1, and far has k = 1.
#include "explain/readers.h"
#include "viewing/frames.h"

namespace vantage {
namespace {

struct DepthCurve {
  Rounded a, b;

  [[nodiscard]] Rounded distance_at(double k) const {
    const Rounded gap = Rounded{k} - a;
    if (!gap.may_be(0)) return b / gap;
    // The curve may only reach k at infinity. All that is sure is how near the plane can be.
    const double distance = b.value / gap.value;
    return {distance > 0 ? distance : kInfinity, magnitude(b).low / (b.value < 0 ? -gap.low : gap.high),
            kInfinity};
  }
};

/// The two matrices that lectures pass on the way to the frustum's.
std::optional<Recognition> read_lecture_matrix(const RoundedMatrix& m) {
  if (!m(1, 1).may_be(m(2, 2)) || !m.is_zero(1, 3) || !m.is_zero(2, 3) || !m(4, 4).may_be(0) ||
      m.is_zero(4, 3))
    return std::nullopt;
  const Rounded n = m(1, 1), f = m(3, 3) - n;
  if (n.value > 0 && m(3, 3).may_be(n) && m(3, 4).may_be(0))
    return Recognition{.kind = MatrixKind::kPinhole, .projection = {{.n = magnitude(n / m(4, 3))}}};
  if (magnitude(m(4, 3)).may_be(1) && (f / n).low > 1 && (n * f).may_be(-m(3, 4) * m(4, 3)))
    return Recognition{.kind = MatrixKind::kWarp, .projection = {{.n = magnitude(n), .f = magnitude(f)}}};
  return std::nullopt;
}

/// Judges the bottom row, and gives the same projection as OpenGL would write it.
RoundedMatrix in_opengl_convention(RoundedMatrix m, Recognition& found) {
  const bool has_opengl_depth = m(3, 3).low <= -1 && m(3, 4).value < 0;
  if (m(4, 3).may_be(1) && has_opengl_depth && m(1, 1).value < 0 && m(2, 2).value < 0) {
    found.notes.push_back({Remark::kTextbook});
    m.value = scaling({-1, -1, 1}) * m.value;
  } else if (m(4, 3).may_be(1) && !has_opengl_depth) {
    found.notes.push_back({Remark::kLeftHanded});
    m.value[2] = -m.value[2];
  } else if (!m(4, 3).may_be(-1)) {
    found.mistakes.push_back({Cause::kWrongW, {4, 3}});
    return m;
  }
  for (const int column : {1, 2, 4}) {
    if (m.is_zero(4, column)) continue;
    const bool is_left_over = column == 4 && m(4, 4).may_be(1);
    found.mistakes.push_back({is_left_over ? Cause::kOneLeftOver : Cause::kWrongW, {4, column}});
    break;
  }
  return m;
}

void read_sound_planes(const DepthCurve& depth, const MatrixContext& context, ProjectionFacts& made,
                       Recognition& found) {
  Rounded n = depth.distance_at(-1);
  // Rounding can hide a small near altogether, when it is worked out of a product.
  if (n.low <= 0) n = {n.value > 0 ? n.value : n.high / 2, n.high / 1000, n.high};
  const bool may_be_either =
      !context.depth_starts_at_zero && depth.distance_at(0).fewest_digits() <= n.fewest_digits();
  if (context.depth_starts_at_zero.value_or(is_much_rounder(depth.distance_at(0), n))) {
    found.notes.push_back(zero_to_one_note(n, context));
    n = depth.distance_at(0);
  } else if (may_be_either && !found.has(Remark::kTextbook) && !depth.b.may_be(0)) {
    found.notes.push_back({Remark::kMayBeZeroToOne, {depth.distance_at(0).roundest(), 0, 0}});
  }
  made.n = n;
  made.f = depth.a.high < 1 ? Rounded{kInfinity} : depth.distance_at(1);
  if (made.f->low < n.value) made.f = {std::max(made.f->value, 1000 * n.value), n.value, kInfinity};
}

void read_planes(const DepthCurve& depth, const MatrixContext& context, ProjectionFacts& made,
                 ProjectionFacts& mended, Recognition& found) {
  constexpr double kTwoDecimals = 0.011;  // The width of the interval that 0.00 stands for.
  constexpr double kNearlyOne = 0.9999;   // Some take a little off an infinite projection's 1, for safety.
  if (depth.b.may_be(0) && depth.b.width() < kTwoDecimals) {
    found.mistakes.push_back({Cause::kNearZero, {3, 4}, {depth.b.width() / 4, 0, 0}});
    made.n = {0};
    mended.n = {0.1};
    mended.f = {100};
    return;
  }
  if (depth.b.low < 0 && depth.a.high >= kNearlyOne) {
    read_sound_planes(depth, context, made, found);
  } else if (depth.b.high > 0 && depth.a.low > -1 && depth.a.low <= 0) {
    found.notes.push_back({Remark::kReversedZ});
    made.n = depth.distance_at(1);
    made.f = depth.distance_at(0);
  } else {
    made.n = depth.distance_at(-1);
    made.f = depth.distance_at(1);
    const bool are_swapped = made.n->value > 0 && made.f->value > 0;
    // A view that only translates, put on the left, adds its z to m33.
    if (depth.b.high < 0 && !context.depth_starts_at_zero && std::abs(std::abs(depth.a.value) - 1) > 0.25) {
      found.mistakes.push_back(
          {Cause::kOrderOrRowThree, {3, 3}, {give_or_take(1 - depth.a.value, 0.03).roundest(), 0, 0}});
      found.has_one_mend = false;
      made.n = made.f = std::nullopt;
      return;
    }
    const int column = are_swapped || depth.b.value > 0 ? 4 : 3;
    found.mistakes.push_back({are_swapped ? Cause::kNearFarSwapped : Cause::kNegativePlane,
                              {3, column},
                              {made.n->roundest(), made.f->roundest(), 0}});
    mended.n = magnitude(*made.n);
    mended.f = magnitude(*made.f);
    if (mended.n->value > mended.f->value) std::swap(mended.n, mended.f);
    if (mended.n->may_be(*mended.f)) mended.f = Rounded{1000} * *mended.n;
    return;
  }
  if (made.f->value == kInfinity && made.f->low > 1e5 * made.n->value)
    found.notes.push_back({Remark::kInfiniteFar, {round_number_below(std::min(made.f->low, 1e30)), 0, 0}});
  mended.n = made.n;
  mended.f = made.f;
}

/// Row 1 is 2n / (r - l), 0, (r + l) / (r - l), 0. So l and r are n (m13 -+ 1) / m11, and b and t likewise.
std::array<Rounded, 4> window_at(const Rounded& n, const RoundedMatrix& m) {
  const Rounded one{1};
  return {n * (m(1, 3) - one) / m(1, 1), n * (m(1, 3) + one) / m(1, 1),  //
          n * (m(2, 3) - one) / m(2, 2), n * (m(2, 3) + one) / m(2, 2)};
}

/// Whether a frustum's window is so large beside its near plane that it must be a window's size in pixels.
std::optional<Mistake> mistake_in_bounds(const std::array<Rounded, 4>& bounds, const Rounded& n) {
  const Rounded width = magnitude(bounds[1] - bounds[0]), height = magnitude(bounds[3] - bounds[2]);
  const auto is_pixels = [](const Rounded& size) {
    return std::isfinite(size.value) && size.value >= 100 && size.may_be(std::round(size.value));
  };
  const double degrees = glm::degrees(2 * std::atan(height.value / 2 / n.value));
  if (!is_pixels(width) || !is_pixels(height) || degrees < 150 ||
      give_or_take(degrees, 1e-3).may_be(std::round(degrees)))
    return std::nullopt;
  return Mistake{
      Cause::kPixelBounds,
      {2, 2},
      {std::round(width.roundest()), std::round(height.roundest()), std::round(10 * degrees) / 10}};
}

}  // namespace

Recognition read_perspective(const RoundedMatrix& m, const MatrixContext& context) {
  if (const std::optional<Recognition> lecture = read_lecture_matrix(m)) return *lecture;
  Recognition found{.kind =
                        m.is_zero(1, 3) && m.is_zero(2, 3) ? MatrixKind::kPerspective : MatrixKind::kFrustum};
  const RoundedMatrix usual = in_opengl_convention(m, found);
  ProjectionFacts& made = found.projection.emplace(ProjectionFacts{found.kind});
  ProjectionFacts& mended = found.mended_projection.emplace(made);
  read_planes({-usual(3, 3), usual(3, 4)}, context, made, mended, found);

  const Rounded n = made.n.value_or(Rounded{}), mended_n = mended.n.value_or(Rounded{});
  const bool has_scales = !usual(1, 1).may_be(0) && !usual(2, 2).may_be(0);
  if (has_scales && n.value != 0) made.bounds = window_at(n, usual);
  const auto in_pixels = made.bounds ? mistake_in_bounds(*made.bounds, n) : std::nullopt;
  if (in_pixels) {
    found.mistakes.push_back(*in_pixels);
    made.aspect = mended.aspect = Rounded{in_pixels->numbers[0] / in_pixels->numbers[1]};
  } else if (has_scales && found.kind == MatrixKind::kFrustum) {
    mended.bounds = window_at(mended_n, usual);
    return found;
  }
  if (has_scales && !in_pixels) read_lens(usual(1, 1), usual(2, 2), context, found);
  // glm::frustum has near in both scales, so a near of 0 is reason enough for their being 0.
  if (!has_scales && n.value != 0)
    found.mistakes.push_back(
        {Cause::kZeroSize, usual(1, 1).may_be(0) ? MatrixEntry{1, 1} : MatrixEntry{2, 2}});
  mended.kind = MatrixKind::kPerspective;
  mended.fov = mended.fov.value_or(Rounded{60});
  mended.aspect = mended.aspect.value_or(Rounded{16.0 / 9});
  const ViewVolume volume = symmetric_volume(mended.fov->value, mended.aspect->value, mended_n.value, 1, 2);
  mended.bounds = {Rounded{volume.l}, Rounded{volume.r}, Rounded{volume.b}, Rounded{volume.t}};
  return found;
}

// The remapping should halve z and add half of w to it. Transposed, it halves z and adds that to w.
std::optional<Recognition> read_transposed_remap(const RoundedMatrix& m, const MatrixContext& context) {
  if (m(3, 4).high >= 0 || !m(4, 4).may_be(m(3, 4)) || !m(4, 3).may_be(m(3, 3) - Rounded{1}))
    return std::nullopt;
  RoundedMatrix lens = m;
  for (const int column : {2, 3}) {
    lens.value[column][2] *= 2;
    lens.error_bound[column][2] *= 2;
    lens.value[column][3] = column == 2 ? -1 : 0;
  }
  Recognition found = read_perspective(lens, {context.role, context.window_aspect, false});
  found.mistakes.insert(found.mistakes.begin(), {Cause::kTransposedRemap, {4, 0}});
  return found;
}

// As a box, such a matrix is just under 2 deep. That is rare, unless its planes are round numbers.
bool is_perspective_without_w(const RoundedMatrix& m) {
  if (m(3, 3).low > -1 || m(3, 3).value < -1.25 || m(3, 4).high >= 0) return false;
  const Rounded box_near = (m(3, 4) + Rounded{1}) / m(3, 3);
  const Rounded n = DepthCurve{-m(3, 3), m(3, 4)}.distance_at(-1);
  return box_near.high < 0 || (!m(3, 3).may_be(-1) && n.fewest_digits() < box_near.fewest_digits());
}

}  // namespace vantage
