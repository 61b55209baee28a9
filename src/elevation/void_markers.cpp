#include "elevation/void_markers.h"

#include <fmt/format.h>

namespace vantage {

Interval range_of(const Grid<float>& samples, float left_out) {
  float lowest = std::numeric_limits<float>::max();
  float highest = -lowest;
  for (const float sample : samples.cells()) {
    lowest = sample < lowest && sample != left_out ? sample : lowest;
    highest = sample > highest && sample != left_out ? sample : highest;
  }
  return {lowest, highest};
}

void mark_voids(Grid<float>& samples, std::optional<double> nodata) {
  constexpr float kNoHeight = 1e30F;  // Tools round the largest float in many ways.
  const float marker = nodata ? to_float(*nodata) : std::nanf("");
  for (float& sample : samples.cells())
    sample = sample == marker || std::abs(sample) > kNoHeight ? std::nanf("") : sample;
}

void mark_undeclared_voids(Grid<float>& samples, std::vector<std::string>& notices) {
  Interval range = range_of(samples);
  for (const float marker : {-2147483648.0F, 4294967296.0F, 2147483648.0F, -999999.0F, -99999.0F, -32768.0F,
                             -32767.0F, -10000.0F, -9999.0F, 65535.0F, 32767.0F}) {
    if (marker != (marker < 0 ? range.low : range.high)) continue;
    const Interval rest = range_of(samples, marker);
    if (rest.span() >= 0 && std::abs(marker - (marker < 0 ? rest.low : rest.high)) < std::abs(marker) / 3)
      continue;
    mark_voids(samples, marker);
    notices.push_back(fmt::format("{:g} is taken to mean no data (set it with --nodata)", marker));
    range = rest;
  }
}

}  // namespace vantage
