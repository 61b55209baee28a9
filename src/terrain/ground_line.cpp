#include "terrain/ground_line.h"

#include <algorithm>

namespace vantage {
namespace {

constexpr double kCorridorSquare = 16;  // Metres.

std::uint64_t corridor_square(const Vec2& position) {
  const Vec2 square = glm::clamp(glm::floor(position / kCorridorSquare), -2e9, 2e9) + 2e9;
  return static_cast<std::uint64_t>(square.y) << 32 | static_cast<std::uint64_t>(square.x);
}

double distance_to_chord(const Vec3& point, const Vec3& from, const Vec3& to) {
  const Vec3 chord = to - from;
  const double share = glm::dot(point - from, chord) / std::max(glm::dot(chord, chord), 1e-30);
  return glm::distance(point, from + std::clamp(share, 0.0, 1.0) * chord);
}

/// It counts a rise only once the ground has turned by `least`.
double climb_of(const std::vector<double>& heights, double least) {
  double climb = 0, settled = heights.front();
  bool is_rising = true;
  for (const double height : heights) {
    const double change = height - settled;
    if ((change > 0) != is_rising && std::abs(change) < least) continue;
    is_rising = change > 0;
    climb += std::max(change, 0.0);
    settled = height;
  }
  return climb;
}

}  // namespace

GroundLine::GroundLine(const RouteLegs& legs, const Surface& surface) {
  constexpr double kMostPoints = 200'000;
  double cells = 0;
  Vec2 last = legs.front().front();
  for (const std::vector<Vec2>& leg : legs) {
    for (const Vec2& sample : leg) cells += glm::distance(std::exchange(last, sample), sample);
  }
  const double step =
      std::max(1.0 / 16, cells / kMostPoints);  // Short enough to follow the ground's creases.
  const auto on_ground = [&](const Vec2& sample) {
    return at_height(surface.position_of(sample), surface.floor_at(surface.position_of(sample)));
  };

  last = legs.front().front();
  add_point(on_ground(last), false);
  bounds_ = {points_.front(), points_.front()};
  for (const std::vector<Vec2>& leg : legs) {
    std::vector<double> heights{on_ground(leg.front()).y};
    for (const Vec2& sample : leg) {
      const bool is_gap = &sample == &leg.front();
      const int pieces = static_cast<int>(std::ceil(glm::distance(last, sample) / step));
      for (int piece = 1; piece <= pieces; ++piece) {
        add_point(on_ground(glm::mix(last, sample, static_cast<double>(piece) / pieces)), is_gap);
        if (!is_gap) heights.push_back(points_.back().y);
      }
      last = sample;
    }
    climb_ += climb_of(heights, std::min(3.0, surface.cell_length() / 10));
  }
  strays_.resize(points_.size());
  measure_strays(0, points_.size() - 1);
  mark_corridor();
}

void GroundLine::add_point(const Vec3& point, bool ends_gap) {
  const double step = points_.empty() ? 0 : glm::distance(on_map(points_.back()), on_map(point));
  along_.push_back(points_.empty() ? 0 : along_.back() + step);
  gaps_.push_back(points_.empty() ? 0 : gaps_.back() + (ends_gap ? 1 : 0));
  points_.push_back(point);
  length_ += ends_gap ? 0 : step;
  bounds_ = {glm::min(bounds_.low, point), glm::max(bounds_.high, point)};
}

double GroundLine::measure_strays(std::size_t first, std::size_t last) {
  if (last - first < 2) return 0;
  const std::size_t middle = (first + last) / 2;
  const double stray = distance_to_chord(points_[middle], points_[first], points_[last]) +
                       std::max(measure_strays(first, middle), measure_strays(middle, last));
  strays_[middle] = static_cast<float>(stray);
  return stray;
}

void GroundLine::mark_corridor() {
  const int spots = static_cast<int>(std::min(span() / 3, 300'000.0)) + 1;
  for (int spot = 0; spot <= spots; ++spot) {
    const double along = span() * spot / spots;
    const Vec2 position = on_map(at(along));
    if (!is_gap_at(along)) corridor_.emplace_back(corridor_square(position), position);
  }
  std::ranges::sort(corridor_, {}, &std::pair<std::uint64_t, Vec2>::first);
}

std::size_t GroundLine::piece_at(double along) const {
  return std::upper_bound(along_.begin() + 1, along_.end() - 1, along) - along_.begin() - 1;
}

Vec3 GroundLine::at(double along) const {
  const std::size_t piece = piece_at(along);
  const double share = (along - along_[piece]) / std::max(along_[piece + 1] - along_[piece], 1e-30);
  return glm::mix(points_[piece], points_[piece + 1], std::clamp(share, 0.0, 1.0));
}

bool GroundLine::is_gap_at(double along) const {
  const std::size_t piece = piece_at(along);
  return gaps_[piece + 1] > gaps_[piece];
}

bool GroundLine::is_near(const Vec2& position, double reach) const {
  for (const double south : {-kCorridorSquare, 0.0, kCorridorSquare}) {
    const std::uint64_t middle = corridor_square(position + Vec2(0, south));
    for (auto spot =
             std::ranges::lower_bound(corridor_, middle - 1, {}, &std::pair<std::uint64_t, Vec2>::first);
         spot != corridor_.end() && spot->first <= middle + 1; ++spot) {
      if (glm::distance(spot->second, position) < reach) return true;
    }
  }
  return false;
}

std::vector<GroundLine::Chord> GroundLine::chords(double until, const Tolerance& tolerance) const {
  std::vector<Chord> found;
  std::vector<std::pair<std::size_t, std::size_t>> stretches{{0, points_.size() - 1}};
  while (!stretches.empty()) {
    const auto [first, last] = stretches.back();
    stretches.pop_back();
    const auto gaps = static_cast<std::size_t>(gaps_[last] - gaps_[first]);
    if (along_[first] >= until || gaps == last - first) continue;
    const std::size_t middle = (first + last) / 2;
    const double stray = middle > first ? strays_[middle] : 0;
    const double allowed = tolerance((points_[first] + points_[last]) / 2.0,
                                     glm::distance(points_[first], points_[last]) / 2 + stray);
    if (allowed < 0) continue;
    if (middle == first || (gaps == 0 && stray <= allowed && along_[last] <= until)) {
      found.emplace_back(points_[first], along_[last] <= until ? points_[last] : at(until));
    } else {
      stretches.insert(stretches.end(), {{middle, last}, {first, middle}});
    }
  }
  return found;
}

}  // namespace vantage
