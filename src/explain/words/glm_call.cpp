#include "explain/words/glm_call.h"

#include <fmt/format.h>

#include "explain/recognise.h"

namespace vantage {
namespace {

std::string float_literal(double value) {
  const std::string text = fmt::format("{:.7g}", value + 0.0);
  return text + (text.find_first_of(".e") == std::string::npos ? ".0f" : "f");
}

std::string vec3_literal(const Vec3& vector) {
  return fmt::format("glm::vec3({}, {}, {})", float_literal(vector.x), float_literal(vector.y),
                     float_literal(vector.z));
}

Vec3 roundest_within(const Vec3& vector, double error_bound) {
  return {give_or_take(vector.x, error_bound).roundest(), give_or_take(vector.y, error_bound).roundest(),
          give_or_take(vector.z, error_bound).roundest()};
}

std::string aspect_literal(const Rounded& aspect) {
  for (const Vec2& screen : {Vec2(4, 3), Vec2(16, 9)}) {
    if (aspect.may_be(screen.x / screen.y)) return float_literal(screen.x) + " / " + float_literal(screen.y);
  }
  return float_literal(aspect.roundest());
}

/// Where far may be infinite, any large number fits. This is the first power of ten that does.
double finite_far(const Rounded& f, double n) {
  if (std::isfinite(f.value)) return f.roundest();
  return std::pow(10.0, std::ceil(std::log10(std::clamp(f.low, 1000 * n, 1e8 * n))));
}

std::string projection_call(const ProjectionFacts& facts, const Recognition& found) {
  const bool is_left_handed = found.has(Remark::kLeftHanded) || found.has(Remark::kMirroredProduct);
  const bool is_reversed = found.has(Remark::kReversedZ);
  std::string ending = is_left_handed ? "LH_NO" : "";
  if (is_reversed || found.has(Remark::kZeroToOne)) ending = is_left_handed ? "LH_ZO" : "RH_ZO";
  double n = facts.n.value().roundest();
  double f = finite_far(facts.f.value(), std::abs(n));
  if (is_reversed) std::swap(n, f);
  const std::string planes = float_literal(n) + ", " + float_literal(f);

  if (facts.kind == MatrixKind::kPerspective) {
    const Vec3 flip(found.has(Remark::kXFlipped) && found.mistakes.empty() ? -1 : 1,
                    found.has(Remark::kYDown) ? -1 : 1, 1);
    const std::string before =
        flip == Vec3(1) ? "" : fmt::format("glm::scale(glm::mat4(1.0f), {}) * ", vec3_literal(flip));
    const std::string lens = fmt::format("glm::radians({}), {}", float_literal(facts.fov.value().roundest()),
                                         aspect_literal(facts.aspect.value()));
    if (found.has(Remark::kInfiniteFar) && ending.empty())
      return fmt::format("{}glm::infinitePerspective({}, {})", before, lens, float_literal(n));
    return fmt::format("{}glm::perspective{}({}, {})", before, ending, lens, planes);
  }
  std::string call =
      fmt::format("glm::{}{}(", facts.kind == MatrixKind::kFrustum ? "frustum" : "ortho", ending);
  // A frustum's window lies on the plane that is given first.
  const double reach = facts.kind == MatrixKind::kFrustum && is_reversed ? n / f : 1;
  for (const Rounded& side : facts.bounds.value()) call += float_literal(reach * side.roundest()) + ", ";
  call += planes + ")";
  if (facts.kind != MatrixKind::kOblique) return call;
  const Vec3 slide = oblique_shear(facts.slant)[2];
  return fmt::format("{} * glm::mat4(1, 0, 0, 0, 0, 1, 0, 0, {}, {}, 1, 0, 0, 0, 0, 1)", call,
                     float_literal(slide.x), float_literal(slide.y));
}

/// Any target along the gaze will do, and any up in the plane of v and w. The usual ones are tried first.
std::string view_call(const ViewFacts& view, bool is_left_handed) {
  const Vec3 eye(view.eye[0].roundest(), view.eye[1].roundest(), view.eye[2].roundest());
  const double reach = std::max(glm::length(eye), 1e-9);
  Vec3 target(0);
  if (glm::distance(-eye / reach, view.gaze()) > 2 * view.angle_error_bound) {
    const double distance = round_number_below(std::max(reach, 1.0));
    target = roundest_within(eye + distance * view.gaze(), distance * view.angle_error_bound / 2);
  }
  Vec3 up = roundest_within(view.up, view.angle_error_bound / 2);
  for (const Vec3& usual : {Vec3(0, 0, 1), kWorldUp}) {
    const double rise = glm::dot(usual, view.up);
    if (rise > 0.1 && std::abs(glm::dot(usual, glm::cross(view.forward, view.up))) <= view.angle_error_bound)
      up = usual;
  }
  return fmt::format("glm::lookAt{}({}, {}, {})", is_left_handed || view.is_left_handed ? "LH" : "",
                     vec3_literal(eye), vec3_literal(target), vec3_literal(up));
}

}  // namespace

std::string glm_call_for(const Recognition& found) {
  if (const auto& viewport = found.viewport) {
    const auto at = [&](std::size_t each) { return (*viewport)[each].roundest() + 0.0; };
    return fmt::format("glViewport({:.0f}, {:.0f}, {:.0f}, {:.0f}); glDepthRange({:g}, {:g})", at(0), at(1),
                       at(2), at(3), at(4), at(5));
  }
  if (!mended_matrix(found)) return "";
  const std::string projection =
      found.mended_projection ? projection_call(*found.mended_projection, found) : "";
  const std::string view = found.view ? view_call(*found.view, found.has(Remark::kMirroredProduct)) : "";
  return projection + (projection.empty() || view.empty() ? "" : " * ") + view;
}

}  // namespace vantage
