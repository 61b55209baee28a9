#include "elevation/flaws.h"

#include <fmt/format.h>

#include <mutex>

namespace vantage {
namespace {

/// Far from every neighbour, both by `least` and for how much the neighbours differ among themselves.
template <class T>
bool is_spike(const Grid<T>& samples, int col, int row, double least) {
  const double value = samples(col, row);
  Interval around{kInfinity, -kInfinity};
  int count = 0;
  for (int each = 0; each < 9; ++each) {
    const Int2 next(col + each % 3 - 1, row + each / 3 - 1);
    if (each == 4 || !samples.contains(next.x, next.y)) continue;
    const double neighbour = samples(next.x, next.y);
    if (std::isnan(neighbour)) continue;
    around = {std::min(around.low, neighbour), std::max(around.high, neighbour)};
    ++count;
  }
  return count >= 3 && std::max(around.low - value, value - around.high) > std::max(least, 4 * around.span());
}

template <class T>
std::vector<Int2> spikes_in(const Grid<T>& samples, double least) {
  std::vector<Int2> spikes;
  std::mutex guard;
  parallel_for(samples.height(), [&](int begin, int end) {
    for (int row = begin; row < end; ++row) {
      const T* line = &samples(0, row);
      for (int col = 0; col < samples.width(); ++col) {
        // One neighbour is enough to clear nearly every sample.
        if (std::abs(line[col] - line[col > 0 ? col - 1 : 1]) <= least || !is_spike(samples, col, row, least))
          continue;
        const std::scoped_lock lock(guard);
        spikes.emplace_back(col, row);
      }
    }
  });
  return spikes;
}

/// Walks in from the edge along each row and column, over zeros. Gives the heights that the walks end at.
template <class T>
std::vector<double> rim_behind_zeros(const Grid<T>& samples) {
  std::vector<double> rim;
  const auto walk = [&](Int2 at, Int2 step) {
    if (samples(at.x, at.y) != 0) return;
    while (samples.contains(at.x, at.y) && samples(at.x, at.y) == 0) at += step;
    if (samples.contains(at.x, at.y) && !std::isnan(static_cast<double>(samples(at.x, at.y))))
      rim.push_back(std::abs(static_cast<double>(samples(at.x, at.y))));
  };
  const Int2 last = samples.size() - 1;
  const Int2 spacing = samples.size() / 256 + 1;
  for (int row = 0; row <= last.y; row += spacing.y) {
    walk({0, row}, {1, 0});
    walk({last.x, row}, {-1, 0});
  }
  for (int col = 0; col <= last.x; col += spacing.x) {
    walk({col, 0}, {0, 1});
    walk({col, last.y}, {0, -1});
  }
  return rim;
}

}  // namespace

void find_spikes(Raster& raster, const Survey& survey, bool remove) {
  const double least = std::max(10 * survey.step, survey.usual.span() / 4);
  // On level ground every step is a spike's own, and tells nothing.
  const double bar = survey.usual.span() > 0 ? least : 0;
  const std::vector<Int2> spikes =
      std::visit([&](const auto& samples) { return spikes_in(samples, bar); }, raster.samples);
  if (spikes.empty()) return;
  raster.facts.has_spikes = true;
  const std::string found =
      spikes.size() == 1 ? "1 lone sample lies far from all its neighbours"
                         : fmt::format("{} lone samples lie far from all their neighbours", spikes.size());
  raster.facts.notices.push_back(
      found + (remove ? ": taken as no data, by --despike" : " (remove such spikes with --despike)"));
  if (!remove) return;
  Grid<float>& samples = raster.floats();
  for (const Int2& spike : spikes) samples(spike.x, spike.y) = std::nanf("");
}

void find_zero_border(Raster& raster, const Survey& survey) {
  std::vector<double> rim =
      std::visit([](const auto& samples) { return rim_behind_zeros(samples); }, raster.samples);
  if (rim.size() < 16 || survey.usual.span() == 0) return;
  std::ranges::sort(rim);
  // A coast has cliffs too, but it also has beaches.
  if (rim[rim.size() / 20] < std::max(5 * survey.step, survey.usual.span() / 10)) return;
  if (!raster.are_lengths || !raster.declared.where) {
    raster.facts.notices.emplace_back(
        "the ground ends in a cliff down to a border of zeros (if they mean no data, give --nodata 0)");
    return;
  }
  std::ranges::replace(raster.floats().cells(), 0.0F, std::nanf(""));
  raster.facts.notices.emplace_back(
      "the ground ends in a cliff down to a border of zeros: 0 is taken to mean no data (set it with "
      "--nodata)");
}

}  // namespace vantage
