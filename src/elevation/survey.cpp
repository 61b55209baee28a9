#include "elevation/survey.h"

namespace vantage {
namespace {

template <class T>
Survey survey_of(const Grid<T>& samples) {
  const Int2 spacing = samples.size() / 128 + 1;
  std::vector<double> values, steps;
  for (int row = 0; row + 1 < samples.height(); row += spacing.y) {
    for (int col = 0; col + 1 < samples.width(); col += spacing.x) {
      const double value = samples(col, row);
      if (!std::isfinite(value)) continue;
      values.push_back(value);
      const double step = std::abs(samples(col + 1, row) - value) + std::abs(samples(col, row + 1) - value);
      if (step > 0 && step < kInfinity) steps.push_back(step / 2);
    }
  }
  std::ranges::sort(values);
  std::ranges::sort(steps);
  Survey survey{.step = steps.empty() ? 0 : steps[steps.size() * 85 / 100]};
  if (values.empty()) return survey;
  const auto first = std::ranges::upper_bound(values, values.front());
  const auto last = std::ranges::lower_bound(values, values.back());
  if (first < last) survey.usual = {first[(last - first) / 100], last[-1 - (last - first) / 100]};
  survey.levels = static_cast<int>(std::unique(values.begin(), values.end()) - values.begin());
  return survey;
}

}  // namespace

Survey survey_of(const Raster& raster) {
  return std::visit([](const auto& samples) { return survey_of(samples); }, raster.samples);
}

}  // namespace vantage
