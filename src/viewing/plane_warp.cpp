#include "viewing/plane_warp.h"

namespace vantage {

PlaneWarp::PlaneWarp(Int2 cells)
    : moves(static_cast<std::size_t>(cells.x + 2) * (cells.y + 2)), cells_(cells) {}

std::array<PlaneWarp::Share, 9> PlaneWarp::shares_at(const Vec2& point) const {
  // In this order, the two limits also take in a NaN.
  const Vec2 in_cells =
      glm::min(Vec2(cells_), glm::max(Vec2(0), (point / kReach + 1.0) * Vec2(cells_) / 2.0));
  const Int2 cell = glm::min(Int2(in_cells), cells_ - 1);
  const Vec2 t = in_cells - Vec2(cell);
  const std::array weights{(1.0 - t) * (1.0 - t) / 2.0, 0.5 + t * (1.0 - t), t * t / 2.0};
  std::array<Share, 9> shares;
  for (int each = 0; each < 9; ++each) {
    const Int2 step(each % 3, each / 3);
    shares[each] = {(cell.y + step.y) * knots().x + cell.x + step.x, weights[step.x].x * weights[step.y].y};
  }
  return shares;
}

Vec2 PlaneWarp::operator()(const Vec2& point) const {
  Vec2 moved = point;
  for (const auto& [knot, weight] : shares_at(point)) moved += weight * moves[knot];
  return zoom * moved;
}

glm::dmat2 PlaneWarp::derivative_at(const Vec2& point) const {
  constexpr double kStep = 1e-6;
  const Vec2 image = (*this)(point);
  return {((*this)(point + Vec2(kStep, 0)) - image) / kStep,
          ((*this)(point + Vec2(0, kStep)) - image) / kStep};
}

// Newton's method. A step that does not bring the image nearer is halved until it does.
Vec2 PlaneWarp::source_of(const Vec2& image) const {
  Vec2 point = image / zoom;
  Vec2 miss = (*this)(point)-image;
  for (int round = 0; round < 50 && glm::length(miss) > 1e-11; ++round) {
    const glm::dmat2 derivative = derivative_at(point);
    Vec2 step = glm::determinant(derivative) > 1e-9 ? glm::inverse(derivative) * miss : miss / zoom;
    for (int halving = 0; halving < 20 && glm::distance((*this)(point - step), image) >= glm::length(miss);
         ++halving)
      step /= 2;
    point -= step;
    miss = (*this)(point)-image;
  }
  return point;
}

bool PlaneWarp::folds() const {
  constexpr double kLeastArea = 0.03;
  const Int2 probes = 2 * cells_;
  for (int row = 0; row <= probes.y; ++row) {
    for (int col = 0; col <= probes.x; ++col) {
      const Vec2 point = (kReach - 1e-5) * (2.0 * Vec2(col, row) / Vec2(probes) - 1.0);
      if (!(glm::determinant(derivative_at(point)) > kLeastArea * zoom * zoom)) return true;
    }
  }
  return false;
}

}  // namespace vantage
