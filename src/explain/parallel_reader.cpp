// Matrices that take a box to a box. Each row is scale * coordinate + shift, so the side that lands on k is
// at (k - shift) / scale.
#include "explain/readers.h"

namespace vantage {
namespace {

Rounded side_at(double k, const RoundedMatrix& m, int row) { return (Rounded{k} - m(row, 4)) / m(row, row); }

/// OpenGL's matrix turns z round, so m33 is negative. A positive one is another convention, and no mistake.
void read_box_planes(const RoundedMatrix& m, const MatrixContext& context, ProjectionFacts& facts,
                     Recognition& found) {
  const bool is_left_handed = m(3, 3).value > 0 && (m(3, 4).value <= 0 || context.is_left_handed);
  const auto distance_at = [&](double k) { return is_left_handed ? side_at(k, m, 3) : -side_at(k, m, 3); };
  if (is_left_handed) found.notes.push_back({Remark::kLeftHanded});
  if (m(3, 3).value > 0 && !is_left_handed) {
    const bool is_reversed = distance_at(0).fewest_digits() < distance_at(-1).fewest_digits();
    found.notes.push_back({is_reversed ? Remark::kReversedZ : Remark::kTextbook});
    facts.n = distance_at(1);
    facts.f = distance_at(is_reversed ? 0 : -1);
    return;
  }
  const bool starts_at_zero = context.depth_starts_at_zero.value_or(
      !distance_at(-1).may_be(0) && is_much_rounder(distance_at(0), distance_at(-1)));
  if (starts_at_zero) found.notes.push_back(zero_to_one_note(distance_at(-1), context));
  facts.n = distance_at(starts_at_zero ? 0 : -1);
  facts.f = distance_at(1);
}

}  // namespace

Recognition read_parallel(const RoundedMatrix& m, const MatrixContext& context) {
  Recognition found{.kind = m.is_zero(1, 3) && m.is_zero(2, 3) ? MatrixKind::kOrthographic
                                                               : MatrixKind::kOblique};
  ProjectionFacts facts{found.kind};
  if (!m(1, 1).may_be(0) && !m(2, 2).may_be(0)) {
    facts.bounds = {side_at(-1, m, 1), side_at(1, m, 1), side_at(-1, m, 2), side_at(1, m, 2)};
    facts.aspect = magnitude(m(2, 2) / m(1, 1));
    // Depth is -z, and the shear comes before the scale.
    const Vec2 slide(-m(1, 3).value / m(1, 1).value, -m(2, 3).value / m(2, 2).value);
    if (found.kind == MatrixKind::kOblique)
      facts.slant = {glm::length(slide), glm::degrees(std::atan2(slide.y, slide.x))};
    if (m(1, 1).value < 0) found.notes.push_back({Remark::kXFlipped});
    if (m(2, 2).value < 0) found.notes.push_back({Remark::kYDown});
  }
  if (!m(3, 3).may_be(0)) read_box_planes(m, context, facts, found);
  found.projection = facts;
  if (facts.bounds && facts.n) {
    found.mended_projection = facts;
  } else {
    found.notes.push_back({Remark::kTooFewDigits});
  }
  return found;
}

// Its scales are half of a size in pixels, and its depths stay within 0 to 1.
std::optional<Recognition> read_viewport(const RoundedMatrix& m) {
  const Rounded width = Rounded{2} * m(1, 1), height = Rounded{2} * magnitude(m(2, 2));
  const auto is_size = [](const Rounded& size) {
    return size.value >= 8 && size.may_be(std::round(size.value));
  };
  if (!is_size(width) || !is_size(height) || !m.is_zero(1, 3) || !m.is_zero(2, 3) || m(1, 4).value <= 0 ||
      m(2, 4).value <= 0 || magnitude(m(3, 3)).low > 1 || m(3, 4).high < 0 || m(3, 4).low > 1)
    return std::nullopt;
  Recognition found{.kind = MatrixKind::kViewport};
  Rounded x = m(1, 4) - m(1, 1), y = m(2, 4) - magnitude(m(2, 2));
  if (!x.may_be(std::round(x.value)) && !y.may_be(std::round(y.value))) {  // Pixel centres are whole numbers.
    found.notes.push_back({Remark::kTextbook});
    x = x + Rounded{0.5};
    y = y + Rounded{0.5};
  }
  if (m(2, 2).value < 0) found.notes.push_back({Remark::kYDown});
  // Depths below 0 would mean that NDC z starts at 0 and not at -1, or that z is left alone.
  const Rounded lowest = m(3, 4) - m(3, 3);
  found.viewport = {x, y, width, height, lowest.high < 0 ? m(3, 4) : lowest, m(3, 4) + m(3, 3)};
  return found;
}

}  // namespace vantage
