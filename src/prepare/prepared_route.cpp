#include "prepare/prepared_route.h"

#include <span>

#include "viewing/trace.h"

namespace vantage {
namespace {

// In pixels.
constexpr double kHalfWidth = 2.2, kEdgeWidth = 1.1, kMarkerRadius = 6.5, kMostStray = 0.4;
const glm::vec4 kEdgeColour{0.16, 0.04, 0.02, 0.75};

/// One end of a piece of the ribbon.
struct RibbonPoint {
  Vec4 clip;
  double half_width = 0;  ///< In pixels.
};

class RibbonMaker {
 public:
  RibbonMaker(const Scenery& scenery, const RenderView& view)
      : pipeline_(view.pipeline()),
        clip_from_world_(pipeline_.clip_from_world()),
        planes_(clip_planes(pipeline_.reversed_z)),
        scale_(std::max(view.pixel_scale, 0.6)),
        ground_error_(view.ground ? view.ground->pixel_error : 0),
        has_trees_(scenery.look.scatter) {}

  /// For GroundLine::chords.
  [[nodiscard]] double tolerance(const Vec3& centre, double radius) const {
    const double margin = radius + 20 * scale_ * metres_per_pixel(centre);
    for (const Vec4& plane : std::span(planes_).first(4)) {
      const Vec4 in_world = plane * clip_from_world_;
      if (glm::dot(in_world, Vec4(centre, 1)) < -margin * glm::length(Vec3(in_world))) return -1;
    }
    // A long chord would have its width and its lift wrong in the middle.
    const bool is_long =
        !pipeline_.is_parallel() && 4 * radius > glm::distance(centre, pipeline_.camera.origin);
    return is_long ? 0 : kMostStray * metres_per_pixel(centre + radius * pipeline_.camera.w);
  }

  /// The drawn ground may lie above the true one, by its screen-space error. So the ribbon is raised by that,
  /// and by its own half width. It also slides toward the eye, which changes only its depth, to pass in front
  /// of trees.
  [[nodiscard]] RibbonPoint point_at(const Vec3& ground) const {
    constexpr double kPathHalfWidth = 0.2, kTreeReach = 45;  // Metres.
    const double pixel = metres_per_pixel(ground);
    const double half_width =
        std::clamp(kPathHalfWidth / pixel, kHalfWidth * scale_, 4 * kHalfWidth * scale_);
    const Vec3 up =
        kWorldUp * glm::length(on_map(pipeline_.camera.w));  // From above, raising would only shift it.
    const Vec3 raised = ground + (ground_error_ + half_width) * pixel * up;
    const Vec3 to_eye = pipeline_.camera.origin - raised;
    const double distance = glm::length(to_eye);
    const double slide = 16 * pixel + (has_trees_ ? std::min(0.06 * distance, kTreeReach) : 0);
    const Vec3 slid = pipeline_.is_parallel() ? slide * pipeline_.camera.w
                                              : to_eye * std::min(slide / (distance + 1e-9), 0.3);
    return {clip_from_world_ * Vec4(raised + slid, 1), half_width};
  }

  /// A hexagon, whose pointed ends fill the bends. Its edge is `more` pixels further out.
  void add_piece(RibbonPoint from, RibbonPoint to, double more, const glm::vec4& colour) {
    const double from_side = glm::dot(planes_[4], from.clip), to_side = glm::dot(planes_[4], to.clip);
    if (from_side <= 0 && to_side <= 0) return;
    if (from_side < 0 || to_side < 0)
      (from_side < 0 ? from : to).clip = glm::mix(from.clip, to.clip, from_side / (from_side - to_side));
    const Vec2 whole =
        (Vec2(to.clip) / to.clip.w - Vec2(from.clip) / from.clip.w) * pipeline_.viewport.size();
    const Vec2 ahead = glm::length(whole) > 1e-9 ? glm::normalize(whole) : Vec2(1, 0),
               aside(-ahead.y, ahead.x);
    const double behind = from.half_width + more * scale_, before = to.half_width + more * scale_;
    add_fan(std::array{moved(from, -behind * ahead), moved(from, -behind * aside), moved(to, -before * aside),
                       moved(to, before * ahead), moved(to, before * aside), moved(from, behind * aside)},
            colour);
  }

  void add_disc(const RibbonPoint& centre, double radius, const glm::vec4& colour) {
    std::array<glm::vec4, 24> rim{};
    for (std::size_t each = 0; each < rim.size(); ++each)
      rim[each] =
          moved(centre, radius * scale_ * heading_direction(360.0 * static_cast<double>(each) / rim.size()));
    add_fan(rim, colour);
  }

  std::vector<ClipVertex> triangles;

 private:
  [[nodiscard]] double metres_per_pixel(const Vec3& point) const {
    const double w = std::max((clip_from_world_ * Vec4(point, 1)).w, 1e-6);
    return 2 * w / (std::abs(pipeline_.clip_from_eye[1][1]) * pipeline_.viewport.height);
  }
  [[nodiscard]] glm::vec4 moved(const RibbonPoint& point, const Vec2& pixels) const {
    return point.clip + Vec4(2.0 * pixels / pipeline_.viewport.size() * point.clip.w, 0, 0);
  }
  void add_fan(std::span<const glm::vec4> corners, const glm::vec4& colour) {
    for (std::size_t each = 2; each < corners.size(); ++each)
      triangles.insert(triangles.end(),
                       {{corners[0], colour}, {corners[each - 1], colour}, {corners[each], colour}});
  }

  const Pipeline& pipeline_;
  Mat4 clip_from_world_;
  std::array<Vec4, 6> planes_;  ///< Left, right, bottom, top, near and far.
  double scale_;
  double ground_error_;
  bool has_trees_;
};

}  // namespace

std::vector<ClipVertex> prepare_route(const Scenery& scenery, const RenderView& view) {
  const auto& line = scenery.route.line;
  const std::optional<double>& marker = scenery.route.marker;
  RibbonMaker maker(scenery, view);
  const auto tolerance = [&](const Vec3& centre, double radius) { return maker.tolerance(centre, radius); };
  std::vector<std::pair<RibbonPoint, RibbonPoint>> pieces;
  for (const auto& [from, to] : line->chords(marker.value_or(kInfinity), tolerance))
    pieces.emplace_back(maker.point_at(from), maker.point_at(to));
  const glm::vec4 colour(kRouteColour, 1), white(1);
  for (const auto& [from, to] : pieces) maker.add_piece(from, to, kEdgeWidth, kEdgeColour);
  for (const auto& [from, to] : pieces) maker.add_piece(from, to, 0, colour);

  const auto add_dot = [&](double along, double radius, const glm::vec4& rim, const glm::vec4& middle) {
    const RibbonPoint centre = maker.point_at(line->at(along));
    maker.add_disc(centre, radius + 2 + kEdgeWidth, kEdgeColour);
    maker.add_disc(centre, radius + 2, rim);
    maker.add_disc(centre, radius, middle);
  };
  add_dot(0, kHalfWidth + 0.5, colour, white);
  add_dot(marker.value_or(line->span()), marker ? kMarkerRadius : kHalfWidth + 1.5, white, colour);
  return std::move(maker.triangles);
}

}  // namespace vantage
