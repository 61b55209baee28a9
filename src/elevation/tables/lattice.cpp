#include "elevation/tables/lattice.h"

#include <algorithm>
#include <numeric>

namespace vantage {
namespace {

constexpr double kSlack = 0.3;  // How far from its line a coordinate may be, in steps.

/// The straight line through each coordinate by its line's number, by least squares.
Lattice fitted(const std::vector<double>& lines, const std::vector<double>& coordinates) {
  const auto count = static_cast<double>(lines.size());
  const double mean_line = std::accumulate(lines.begin(), lines.end(), 0.0) / count;
  // Only what is left over from the line through the two ends is fitted, so that exact steps stay exact.
  Lattice lattice{coordinates.front(), (coordinates.back() - coordinates.front()) / lines.back(),
                  static_cast<int>(lines.back()) + 1};
  double sum = 0, slope = 0, spread = 0;
  for (std::size_t each = 0; each < lines.size(); ++each) {
    const double left_over = coordinates[each] - lattice.first - lines[each] * lattice.step;
    sum += left_over;
    slope += left_over * (lines[each] - mean_line);
    spread += (lines[each] - mean_line) * (lines[each] - mean_line);
  }
  lattice.step += slope / spread;
  lattice.first += sum / count - slope / spread * mean_line;
  return lattice;
}

std::vector<double> sorted_gaps(const std::vector<double>& sorted) {
  std::vector<double> gaps(sorted.size() - 1);
  for (std::size_t each = 0; each < gaps.size(); ++each) gaps[each] = sorted[each + 1] - sorted[each];
  std::ranges::sort(gaps);
  return gaps;
}

/// Coordinates that are no further apart than `noise` are on one line.
std::optional<Lattice> lattice_through(const std::vector<double>& sorted, double noise) {
  std::vector<double> middles;
  for (std::size_t first = 0, last = 0; first < sorted.size(); first = ++last) {
    while (last + 1 < sorted.size() && sorted[last + 1] - sorted[last] <= noise) ++last;
    middles.push_back((sorted[first] + sorted[last]) / 2);
  }
  const std::vector<double> gaps = sorted_gaps(middles);
  const auto singles = std::ranges::upper_bound(gaps, 1.6 * gaps[gaps.size() / 4]);  // The rest skip lines.
  const double step =
      std::accumulate(gaps.begin(), singles, 0.0) / static_cast<double>(singles - gaps.begin());
  std::vector<double> lines{0};
  for (std::size_t each = 1; each < middles.size(); ++each)
    lines.push_back(lines.back() + std::max(std::round((middles[each] - middles[each - 1]) / step), 1.0));
  if (!(lines.back() < 1e6)) return std::nullopt;
  const Lattice lattice = fitted(lines, middles);
  const bool fits = std::ranges::all_of(sorted, [&](double coordinate) {
    const double line = (coordinate - lattice.first) / lattice.step;
    return line > -kSlack && line < lattice.count - 1 + kSlack && std::abs(line - std::round(line)) < kSlack;
  });
  return fits ? std::optional(lattice) : std::nullopt;
}

}  // namespace

std::vector<Lattice> lattices_through(std::vector<double> coordinates, std::size_t most) {
  constexpr std::size_t kMostTried = 6;
  std::ranges::sort(coordinates);
  coordinates.erase(std::unique(coordinates.begin(), coordinates.end()), coordinates.end());
  if (coordinates.size() < 2) return {};
  const std::vector<double> gaps = sorted_gaps(coordinates);
  std::vector<Lattice> lattices;
  // Noise ends where the gaps, in order of size, jump.
  for (std::size_t wide = 1, tried = 0; wide <= gaps.size() && wide < most && tried < kMostTried; ++wide) {
    const double noise = wide < gaps.size() ? gaps[gaps.size() - wide - 1] : 0;
    if (gaps[gaps.size() - wide] < 2.5 * noise) continue;
    ++tried;
    if (const std::optional<Lattice> lattice = lattice_through(coordinates, noise))
      lattices.push_back(*lattice);
  }
  return lattices;
}

std::optional<Lattice> progression_of(const std::vector<double>& values) {
  if (values.size() < 2 || !std::ranges::all_of(values, [](double value) { return std::isfinite(value); }))
    return std::nullopt;
  std::vector<double> lines(values.size());
  std::iota(lines.begin(), lines.end(), 0.0);
  const Lattice lattice = fitted(lines, values);
  const bool fits = std::ranges::all_of(lines, [&](double line) {
    return std::abs(values[static_cast<std::size_t>(line)] - lattice.first - line * lattice.step) <
           kSlack * std::abs(lattice.step);
  });
  return fits ? std::optional(lattice) : std::nullopt;
}

}  // namespace vantage
