// A view matrix has the camera's axes u, v and w as its rows. Its last column is -R eye, where R is those
// rows.
#include "explain/readers.h"

namespace vantage {
namespace {

/// The point that the matrix takes to the origin.
Vec3 eye_of(const Mat4& view) {
  const glm::dmat3 turn(view);
  if (std::abs(glm::determinant(turn)) > 1e-9) return glm::inverse(turn) * -Vec3(view[3]);
  return glm::transpose(turn) * -Vec3(view[3]);  // A row is missing, and so is the eye's part along it.
}

/// The first row or pair of rows that a rotation could not have.
std::optional<Mistake> mistake_in_rows(const RoundedMatrix& m) {
  for (const int row : {3, 1, 2}) {
    if (!m.length(row).may_be(1))
      return Mistake{Cause::kRowNotUnit, {row, 0}, {m.length(row).roundest(), 0, 0}};
  }
  for (const auto& [row, other] : {std::pair{2, 3}, {1, 3}, {1, 2}}) {
    const double degrees = glm::degrees(std::acos(std::clamp(m.dot(row, other).value, -1.0, 1.0)));
    if (!m.dot(row, other).may_be(0))
      return Mistake{Cause::kRowsNotSquare, {row, 0}, {other, std::round(10 * degrees) / 10, 0}};
  }
  return std::nullopt;
}

/// The first of the hints that does not run along the gaze, made square to it.
Vec3 up_across(const Vec3& forward, const std::array<Vec3, 3>& hints) {
  for (const Vec3& hint : hints) {
    const Vec3 across = hint - glm::dot(hint, forward) * forward;
    if (glm::length(across) > 1e-6) return glm::normalize(across);
  }
  return kWorldUp;
}

}  // namespace

bool has_square_rows(const RoundedMatrix& m) {
  return m.dot(1, 2).may_be(0) && m.dot(1, 3).may_be(0) && m.dot(2, 3).may_be(0);
}

bool has_unit_rows(const RoundedMatrix& m) {
  return m.length(1).may_be(1) && m.length(2).may_be(1) && m.length(3).may_be(1);
}

Recognition read_view(const RoundedMatrix& m) {
  Recognition found{.kind = MatrixKind::kView};
  Vec3 v = m.row(2), w = m.row(3);
  const Vec3 origin = m.value[3];  // The world's origin, in eye space.
  const bool is_origin_on_axis = glm::length(Vec2(origin)) <= 0.02 * std::abs(origin.z) && origin.z != 0;
  if (glm::dot(glm::cross(m.row(1), v), w) < 0) {
    // Turning any one row round would mend it. Most cameras are upright, and look toward the origin.
    const int row = origin.z > 0 ? 3 : (v.y < 0 ? 2 : 1);
    // Rows 1 and 3 both leave it upright. Only a gaze that runs through the origin tells them apart.
    found.has_one_mend = row == 2 || is_origin_on_axis;
    found.mistakes.push_back({!found.has_one_mend ? Cause::kMirroredEitherWay
                              : row == 3          ? Cause::kWAlongGaze
                                                  : Cause::kCrossReversed,
                              {row, 0}});
    if (row == 2) v = -v;
    if (row == 3) w = -w;
  }
  if (const std::optional<Mistake> mistake = mistake_in_rows(m)) found.mistakes.push_back(*mistake);
  if (m.length(3).may_be(0)) return found;

  const RoundedMatrix eye = propagate_error(
      m, [](const Mat4& view) { return Mat4(Vec4(eye_of(view), 0), Vec4(0), Vec4(0), Vec4(0)); });
  const Rounded noise = give_or_take(0, 4 * kFloatError * glm::length(origin));
  const Vec3 forward = -glm::normalize(w);
  found.view = {{eye(1, 1) + noise, eye(2, 1) + noise, eye(3, 1) + noise},
                forward,
                up_across(forward, {v, kWorldUp, Vec3(0, 0, -1)}),
                m.length(3).width() / m.length(3).value};
  if (m.value == Mat4(1)) {
    found.notes.push_back({Remark::kIdentity});
  } else if (found.mistakes.empty()) {
    // Most cameras are level, and many look at the origin. Read as a frame, this one would, and as a view it
    // does not.
    const bool frame_is_level = m.is_zero(2, 1) && !m.is_zero(1, 2) && !m.is_zero(1, 3) && !m.is_zero(3, 1);
    const bool frame_faces_origin = glm::dot(Vec3(m.value[2]), origin) > 0.9998 * glm::length(origin);
    if ((frame_is_level || frame_faces_origin) && !(is_origin_on_axis && origin.z < 0))
      found.notes.push_back({Remark::kMayBeFrame, origin});
    if (is_origin_on_axis && origin.z > 0) found.notes.push_back({Remark::kOriginBehind});
    if (v.y < 0 && m.is_zero(1, 2)) found.notes.push_back({Remark::kUpsideDown});
  }
  return found;
}

}  // namespace vantage
