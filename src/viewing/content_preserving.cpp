// The unknowns are the knots' moves. Each wish is a sum of them that should be 0, and all the wishes together
// are a sparse least-squares problem.
//
// The paper lays its grid over longitude and latitude. This one lies on the stereographic plane, which has no
// poles to avoid. That projection keeps angles, so the whole mapping keeps them where the warp does.
#include "viewing/content_preserving.h"

#include <Eigen/SparseCholesky>

#include <algorithm>
#include <span>

namespace vantage {
namespace {

constexpr int kCells = 42;  // Along a side of a square picture's grid.
// How much each wish counts, against that for true shapes.
constexpr double kSmoothness = 0.05;
constexpr double kStillness = 0.1;
constexpr double kStraightness = 30;

/// Equations in the knots' moves.
class Wishes {
 public:
  /// Adds dot(factor, the knot's move) to the present sum.
  void add(int knot, const Vec2& factor) {
    for (int axis = 0; axis < 2; ++axis) {
      if (factor[axis] != 0)
        entries_.emplace_back(static_cast<int>(targets_.size()), 2 * knot + axis, factor[axis]);
    }
  }
  /// Ends the sum.
  void should_be(double target) { targets_.push_back(target); }

  /// The moves that make the sum of the squared misses least: A^T A x = A^T b.
  void solve(std::vector<Vec2>& moves) const {
    const auto count = static_cast<Eigen::Index>(targets_.size());
    Eigen::SparseMatrix<double> sums(count, 2 * std::ssize(moves));
    sums.setFromTriplets(entries_.begin(), entries_.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(sums.transpose() * sums);
    const Eigen::VectorXd best =
        factors.solve(sums.transpose() * Eigen::VectorXd::Map(targets_.data(), count));
    for (Eigen::Index knot = 0; knot < std::ssize(moves); ++knot)
      moves[knot] = {best[2 * knot], best[2 * knot + 1]};
  }

 private:
  std::vector<Eigen::Triplet<double>> entries_;
  std::vector<double> targets_;
};

/// NDC is stretched by the aspect. Times this, lengths are the same in x and y, and the picture's area is 4.
Vec2 true_scale(const Straightening& wanted) {
  return Vec2(wanted.stereographic.aspect, 1) / std::sqrt(wanted.stereographic.aspect);
}

Wishes wishes_for_shapes(const PlaneWarp& warp, const Vec2& scale) {
  const Vec2 step = 2 * PlaneWarp::kReach * scale / Vec2(warp.cells());
  const double side =
      std::sqrt(step.x * step.y);  // Weighted by it, the sums stand for integrals over the plane.
  const Int2 knots = warp.knots();
  const Vec2 u(scale.x, 0), v(0, scale.y);  // They pick a move's two parts.
  Wishes wishes;
  const auto wish = [&](Int2 at, std::initializer_list<std::pair<Int2, Vec2>> terms) {
    const auto is_outside = [&](const auto& term) {
      return glm::any(glm::greaterThanEqual(at + term.first, knots));
    };
    if (std::ranges::any_of(terms, is_outside)) return;
    for (const auto& [offset, factor] : terms)
      wishes.add((at.y + offset.y) * knots.x + at.x + offset.x, side * factor);
    wishes.should_be(0);
  };
  for (int each = 0; each < knots.x * knots.y; ++each) {
    const Int2 at(each % knots.x, each / knots.x);
    // Conformality: du/dx - dv/dy = 0 and dv/dx + du/dy = 0, so a small circle stays a circle.
    for (const auto& [by_x, by_y] :
         {std::pair{u / step.x / 2.0, -v / step.y / 2.0}, {v / step.x / 2.0, u / step.y / 2.0}})
      wish(at, {{{0, 0}, -by_x - by_y}, {{1, 0}, by_x - by_y}, {{0, 1}, by_y - by_x}, {{1, 1}, by_x + by_y}});
    for (const Vec2& part : {u, v}) {
      // Smoothness: the second derivatives are small, so scale and turn change slowly.
      const Vec2 xx = kSmoothness * part / (step.x * step.x), yy = kSmoothness * part / (step.y * step.y);
      const Vec2 xy = kSmoothness * std::sqrt(2.0) * part / (step.x * step.y);
      wish(at, {{{0, 0}, xx}, {{1, 0}, -2.0 * xx}, {{2, 0}, xx}});
      wish(at, {{{0, 0}, yy}, {{0, 1}, -2.0 * yy}, {{0, 2}, yy}});
      wish(at, {{{0, 0}, xy}, {{1, 0}, -xy}, {{0, 1}, -xy}, {{1, 1}, xy}});
      // Stillness: moves are small. That pins the picture's position, turn and scale.
      wish(at, {{{0, 0}, kStillness * part}});
    }
  }
  return wishes;
}

/// The part of a marked line that the grid covers, in the stereographic picture's NDC.
struct Arc {
  std::vector<Vec2> points;
  Hold hold = Hold::kStraight;
};

std::vector<Arc> arcs_of(const Straightening& wanted, Int2 cells) {
  const WideAngle& projection = wanted.stereographic;
  const double cone = std::acos(-projection.direction_at(Vec2(PlaneWarp::kReach)).z);
  std::vector<Arc> arcs;
  for (const MarkedLine& line : wanted.lines) {
    const std::vector<Vec3> directions = directions_along(line, cone, 2000);
    Arc arc{.hold = line.hold};
    for (const Vec3& direction : directions) {
      const Vec2 point = projection.ndc_of(direction);
      if (std::max(std::abs(point.x), std::abs(point.y)) > 0.95 * PlaneWarp::kReach) continue;
      const bool is_wanted =
          arc.points.empty() || &direction == &directions.back() ||
          glm::length((point - arc.points.back()) * Vec2(cells)) > PlaneWarp::kReach;  // Half a cell.
      if (is_wanted) arc.points.push_back(point);
    }
    if (arc.points.size() >= 2) arcs.push_back(arc);
  }
  return arcs;
}

// Straightness: each point lies on the line through the two ends. That is not linear in the moves, so the
// line's normal, and how far along it each point is, are taken from the last solution.
void wish_for_line(Wishes& wishes, const Arc& arc, const PlaneWarp& last, const Vec2& scale, double weight) {
  const Vec2 &first = arc.points.front(), &final = arc.points.back();
  const Vec2 way = scale * (last(final) - last(first));
  if (glm::length(way) < 1e-9) return;
  const bool is_free = arc.hold == Hold::kStraight;
  const Vec2 normal = is_free ? glm::normalize(Vec2(-way.y, way.x))
                              : Vec2(arc.hold == Hold::kVertical, arc.hold == Hold::kHorizontal);
  const Vec2 factor = weight * normal * scale;
  for (const Vec2& point : std::span(arc.points).subspan(1)) {
    const double along =
        is_free ? glm::dot(scale * (last(point) - last(first)), way) / glm::dot(way, way) : 0;
    double unmoved = 0;
    for (const auto& [place, share] : {std::pair{point, 1.0}, {first, along - 1}, {final, -along}}) {
      for (const PlaneWarp::Share& each : last.shares_at(place))
        wishes.add(each.knot, share * each.weight * factor);
      unmoved += share * glm::dot(factor, place);
    }
    wishes.should_be(-unmoved);
  }
}

/// Puts the gaze back in the middle and restores the field of view. It zooms in further if the grid would not
/// cover the picture.
void frame_picture(PlaneWarp& warp, bool keeps_width) {
  const Vec2 middle = warp({0, 0});
  for (Vec2& move : warp.moves) move -= middle;
  const Vec2 edge(keeps_width, !keeps_width);
  double zoom = 2 / glm::distance(warp(edge), warp(-edge));
  for (int degrees = 0; degrees < 360; ++degrees) {
    const auto reach_of = [](const Vec2& point) { return std::max(std::abs(point.x), std::abs(point.y)); };
    const Vec2 way = heading_direction(degrees);
    zoom = std::max(zoom, 1.01 / reach_of(warp(PlaneWarp::kReach * way / reach_of(way))));
  }
  warp.zoom = zoom;
}

}  // namespace

MarkedLine in_eye_space(const MarkedLine& in_world, const Frame& camera) {
  const Mat4 eye_from_world = view_matrix(camera);
  return {eye_from_world * Vec4(in_world.from, 1), eye_from_world * Vec4(in_world.to, 1), in_world.hold};
}

// From the eye, a line is an arc of a great circle.
std::vector<Vec3> directions_along(const MarkedLine& line, double cone, int count) {
  const Vec3 axis = glm::cross(line.from, line.to);
  if (!(glm::length(axis) > 1e-9 * glm::length(line.from) * glm::length(line.to))) return {};
  const Vec3 start = glm::normalize(line.from);
  const Vec3 onward = glm::cross(glm::normalize(axis), start);
  const double whole = std::atan2(glm::dot(line.to, onward), glm::dot(line.to, start));
  const double nearest = whole / 2 + std::remainder(std::atan2(-onward.z, -start.z) - whole / 2, 2 * kPi);
  const double reach = cone < kPi / 2 ? cone : 2 * kPi;
  const double low = std::max(nearest - reach, 0.0), high = std::min(nearest + reach, whole);
  std::vector<Vec3> directions;
  for (int each = 0; each < count && low < high; ++each) {
    const double angle = glm::mix(low, high, each / (count - 1.0));
    directions.push_back(std::cos(angle) * start + std::sin(angle) * onward);
  }
  return directions;
}

PlaneWarp straighten(const Straightening& wanted) {
  constexpr int kRounds = 4;
  const Vec2 scale = true_scale(wanted);
  PlaneWarp unbent(glm::clamp(glm::round(double{kCells} * scale), 8.0, 3.0 * kCells));
  const std::vector<Arc> arcs = arcs_of(wanted, unbent.cells());
  if (arcs.empty()) return unbent;
  const Wishes for_shapes = wishes_for_shapes(unbent, scale);
  for (const double weight : {kStraightness, 1.0, 0.25, 0.06}) {
    PlaneWarp warp = unbent;
    bool folds = false;
    for (int round = 0; round < kRounds && !folds; ++round) {
      Wishes wishes = for_shapes;
      for (const Arc& arc : arcs) wish_for_line(wishes, arc, warp, scale, weight);
      wishes.solve(warp.moves);
      folds = warp.folds();
    }
    if (folds) continue;
    frame_picture(warp, wanted.keeps_width);
    return warp;
  }
  return unbent;
}

}  // namespace vantage
