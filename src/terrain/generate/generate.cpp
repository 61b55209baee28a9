#include "terrain/generate/generate.h"

#include "terrain/generate/erosion.h"
#include "terrain/noise.h"

namespace vantage {
namespace {

constexpr int kCoarsestSamples = 129;
constexpr int kFinestEroded = 2049;  // Erosion's time grows with area. Finer maps add noise only.
constexpr float kSummit = 1200;

/// -1..1 across the map.
glm::vec2 centred(int col, int row, int samples) {
  return 2.0F * glm::vec2(col, row) / static_cast<float>(samples - 1) - 1.0F;
}

float cell_of(int samples) { return static_cast<float>(kGeneratedExtent / (samples - 1)); }

/// Positive on land and negative at sea, which surrounds the island.
float inland(glm::vec2 at, std::uint32_t seed) {
  const glm::vec2 bent =
      at + 0.2F * glm::vec2(fractal_noise(1.7F * at, 4, seed + 1), fractal_noise(1.7F * at, 4, seed + 2));
  const float from_edge = 1 - std::max(std::abs(at.x), std::abs(at.y));
  return std::min(0.86F - glm::length(bent) + 0.13F * fractal_noise(2.6F * at, 6, seed + 3),
                  2.5F * from_edge - 0.15F);
}

/// Metres an age: slow along the coast and in basins, fast in the ranges.
Grid<float> uplift_map(int samples, std::uint32_t seed) {
  return make_grid<float>(Int2(samples), [&](int col, int row) {
    const glm::vec2 at = centred(col, row, samples);
    const float ranges = glm::smoothstep(-0.5F, 0.4F, fractal_noise(2.7F * at + 3.1F, 3, seed + 4));
    return 1.2F + 27 * glm::smoothstep(0.02F, 0.42F, inland(at, seed)) * (0.1F + 0.9F * ranges);
  });
}

/// The value at 0..1 between the middle two of four evenly spaced ones, on a Catmull-Rom spline.
float spline(glm::vec4 p, float t) {
  return p.y +
         0.5F * t * (p.z - p.x + t * (2 * p.x - 5 * p.y + 4 * p.z - p.w + t * (3 * (p.y - p.z) + p.w - p.x)));
}

/// The same ground with another number of samples, roughened where it is steep.
Grid<float> resampled(const Grid<float>& heights, int samples, std::uint32_t seed) {
  const float step = static_cast<float>(heights.width() - 1) / static_cast<float>(samples - 1);
  return make_grid<float>(Int2(samples), [&](int col, int row) {
    const glm::vec2 at = step * glm::vec2(col, row);
    const Int2 cell(at);
    glm::vec4 column;
    for (int line = 0; line < 4; ++line) {
      const auto old = [&](int east) { return heights.clamped(cell.x + east, cell.y + line - 1); };
      column[line] = spline({old(-1), old(0), old(1), old(2)}, glm::fract(at.x));
    }
    const float relief =
        std::abs(column.z - column.y) + std::abs(heights.clamped(cell.x + 1, cell.y) - column.y);
    return spline(column, glm::fract(at.y)) + 0.14F * relief * gradient_noise(0.71F * at, seed);
  });
}

/// Breaks the high ground into crags and buttresses.
void roughen_highlands(Grid<float>& heights, std::uint32_t seed) {
  heights = make_grid<float>(heights.size(), [&](int col, int row) {
    glm::vec2 at = 13.0F * centred(col, row, heights.width());
    at += 0.3F * glm::vec2(gradient_noise(at, seed), gradient_noise(at, seed + 1));
    float crags = 0;
    for (int octave = 0; octave < 4; ++octave) {
      const auto fineness = static_cast<float>(1 << octave);
      crags += (0.3F - std::abs(gradient_noise(fineness * at, seed + 2 + octave))) / fineness;
    }
    return heights(col, row) + 105 * crags * glm::smoothstep(80.0F, 750.0F, heights(col, row));
  });
}

/// Soil creep rounds off the lowlands, and leaves the mountains sharp.
void soften_lowlands(Grid<float>& heights) {
  constexpr float kBlurMetres = 55;
  const float cell = cell_of(heights.width());
  Grid<float> soft = heights;
  for (int pass = 0; pass < static_cast<int>(2 * std::pow(kBlurMetres / cell, 2)); ++pass)
    thermal_erosion(soft, cell, 0);
  heights = make_grid<float>(heights.size(), [&](int col, int row) {
    return glm::mix(soft(col, row), heights(col, row), glm::smoothstep(-30.0F, 230.0F, soft(col, row)));
  });
}

}  // namespace

// Rivers are grown on a coarse grid, where they settle quickly, and each finer grid adds tributaries.
Grid<std::uint16_t> generate_landscape(int samples, std::uint32_t seed) {
  seed *= 1009;  // Leaves room for the offsets that tell the noises apart.
  Grid<float> heights = make_grid<float>(Int2(kCoarsestSamples), [&](int col, int row) {
    const glm::vec2 at = centred(col, row, kCoarsestSamples);
    const float land = inland(at, seed);
    return land > 0 ? land * 90 * (1.2F + fractal_noise(5.0F * at, 4, seed + 5)) : 150 * std::tanh(4 * land);
  });
  for (int ages = 160;; ages = std::max(ages / 4, 2)) {
    const int size = heights.width();
    const Grid<float> uplift = uplift_map(size, seed);
    for (int age = 0; age < ages; ++age)
      stream_power_erosion(heights, uplift, cell_of(size), 0.09F, seed + age / 8);
    if (size >= std::min(samples, kFinestEroded)) break;
    heights = resampled(heights, 2 * size - 1, seed + size);
  }

  // Sinking the land a little floods the river mouths into bays.
  const float stretch = kSummit / std::ranges::max(heights.cells());
  for (float& height : heights.cells()) height = (height > 0 ? height * stretch : height) - 14;
  roughen_highlands(heights, seed + 10);
  soften_lowlands(heights);
  const float cell = cell_of(heights.width());
  droplet_erosion(heights, cell, heights.width() * heights.height() / 3, seed + 6);
  thermal_erosion(heights, cell, 0);

  while (2 * heights.width() - 1 < samples) heights = resampled(heights, 2 * heights.width() - 1, seed + 7);
  if (heights.width() != samples) heights = resampled(heights, samples, seed + 8);
  return make_grid<std::uint16_t>(Int2(samples), [&](int col, int row) {
    const double share = (heights(col, row) - kGeneratedHeights.low) / kGeneratedHeights.span();
    return static_cast<std::uint16_t>(std::lround(65535 * std::clamp(share, 0.0, 1.0)));
  });
}

Grid<std::uint16_t> generate_hills() {
  constexpr int kSamples = 129;
  const auto heights = make_grid<float>(Int2(kSamples), [](int col, int row) {
    return fractal_noise(1.7F * centred(col, row, kSamples), 2, 3, 0.12F);
  });
  const auto range = std::ranges::minmax(heights.cells());
  return make_grid<std::uint16_t>(heights.size(), [&](int col, int row) {
    return static_cast<std::uint16_t>(
        std::lround(65535 * glm::smoothstep(range.min, range.max, heights(col, row))));
  });
}

}  // namespace vantage
