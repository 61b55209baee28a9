#include "terrain/light/light_map.h"

#include <array>

#include "terrain/light/drainage.h"
#include "terrain/noise.h"

namespace vantage {
namespace {

constexpr int kLargestTexels = 2049;  // A side. These vary slowly; normals carry the fine detail.
constexpr float kPenumbra = 0.022F;   // Half its width, per metre from the hill that casts it.

std::uint8_t to_byte(float share) {
  return static_cast<std::uint8_t>(std::clamp(255 * share + 0.5F, 0.0F, 255.0F));
}

/// Sweeps the map from the sun's side. Each line of texels takes the top of the shadow from the line
/// before, lowered by the slope of the sun's rays, so every shadow costs the same whatever its length.
/// It does the lines from `begin` to `end`. For each texel of the last line, `before` holds the shadow's top,
/// and the distance to what casts it.
void sweep_shadows(const Grid<float>& heights, glm::vec2 cell, const Vec3& sun, int begin, int end,
                   Grid<glm::vec2>& before, Grid<LightTexel>& texels) {
  const glm::vec2 toward = glm::vec2(on_map(sun) + 1e-9) / cell;
  const int along = std::abs(toward.x) > std::abs(toward.y) ? 0 : 1;
  const int across = 1 - along;
  const glm::vec2 step = toward / std::abs(toward[along]);
  const float run = glm::length(step * cell);
  const float drop = run * static_cast<float>(sun.y / std::max(glm::length(on_map(sun)), 1e-3));

  const int lines = heights.size()[along];
  const int length = heights.size()[across];
  Grid<glm::vec2> current({length, 1});
  if (begin == 0) before = current;
  for (int line = begin; line < std::min(end, lines); ++line) {
    Int2 texel;
    texel[along] = step[along] > 0 ? lines - 1 - line : line;
    for (texel[across] = 0; texel[across] < length; ++texel[across]) {
      const float height = heights(texel.x, texel.y);
      const float source = static_cast<float>(texel[across]) + step[across];
      glm::vec2 shadow(height, 0);
      float lit = 1;
      if (line > 0 && source >= 0 && source <= static_cast<float>(length - 1)) {
        const int low = static_cast<int>(source);
        shadow = glm::mix(before(low, 0), before(std::min(low + 1, length - 1), 0),
                          source - static_cast<float>(low)) +
                 glm::vec2(-drop, run);
        const float blur = kPenumbra * shadow.y + 0.03F * run;
        lit = glm::smoothstep(-blur, blur, height - shadow.x);
      }
      texels(texel.x, texel.y).sun = to_byte(lit);
      current(texel[across], 0) = height >= shadow.x ? glm::vec2(height, 0) : shadow;
    }
    std::swap(before, current);
  }
}

struct Surroundings {
  std::vector<float> sky;
  std::vector<float> hollowness;  ///< The mean slope up to the neighbours: negative on a crest.
};

/// Looks out in eight directions from every texel of a row, at doubling distances.
Surroundings search_horizons(const Grid<float>& heights, glm::vec2 cell, int row) {
  const std::array<Int2, 8> directions{
      {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
  constexpr int kDistances = 6;
  const int width = heights.width();
  const float* here = &heights(0, row);
  Surroundings result{std::vector<float>(width), std::vector<float>(width)};
  std::vector<float> horizon(width);
  for (const Int2& direction : directions) {
    std::ranges::fill(horizon, 0.0F);
    for (int doubling = 0; doubling < kDistances; ++doubling) {
      const Int2 offset = direction * (1 << doubling);
      if (!heights.contains(0, row + offset.y)) break;
      const float* there = &heights(0, row + offset.y);
      const float per_metre = 1 / glm::length(glm::vec2(offset) * cell);
      for (int col = std::max(0, -offset.x); col < std::min(width, width - offset.x); ++col) {
        const float slope = (there[col + offset.x] - here[col]) * per_metre;
        horizon[col] = std::max(horizon[col], slope);
        result.hollowness[col] += slope * (1.0F / (8 * kDistances));
      }
    }
    for (int col = 0; col < width; ++col) {
      result.sky[col] += (1 - horizon[col] / std::sqrt(1 + horizon[col] * horizon[col])) / 8;
    }
  }
  return result;
}

double high_ground_of(const Grid<LightTexel>& texels) {
  std::vector<LightTexel> land;
  for (std::size_t each = 0; each < texels.cells().size(); each += 1 + texels.cells().size() / 20000) {
    if (texels.cells()[each].altitude > 0) land.push_back(texels.cells()[each]);
  }
  if (land.size() < 16) return 1;
  std::ranges::sort(land, {}, &LightTexel::altitude);
  const std::size_t high = land.size() * 9 / 10;
  return land[high].altitude / 255.0;
}

/// The share of the sun that clouds hide. They are not those of the sky, which are too high to stand over any
/// one place. A small map has none, since one would cover it all, and a low sun shines in under them.
float cloud_shade_at(const Surface& surface, const glm::vec2& metres, const Vec3& sun) {
  constexpr double kCloudBase = 1500;
  if (surface.extent() < 5000 || sun.y < 0.1) return 0;
  const Vec2 under_cloud = Vec2(metres) + kCloudBase * on_map(sun) / std::max(sun.y, 0.3);
  const float cloud = fractal_noise(under_cloud / std::max(1900.0, surface.extent() / 16), 3, 7);
  return static_cast<float>(0.8 * glm::smoothstep(0.1, 0.3, sun.y)) * glm::smoothstep(0.27F, 0.42F, cloud);
}

constexpr int kPatchTexels = 4;

/// One row of a grid that is made kPatchTexels times as large, by bilinear interpolation.
std::vector<float> magnified_row(const Grid<float>& coarse, int row) {
  const auto share = [](int place) { return static_cast<float>(place % kPatchTexels) / kPatchTexels; };
  const auto at = [&](int col) {
    return glm::mix(coarse(col, row / kPatchTexels), coarse(col, row / kPatchTexels + 1), share(row));
  };
  std::vector<float> fine(kPatchTexels * static_cast<std::size_t>(coarse.width() - 1));
  for (int col = 0; col + 1 < coarse.width(); ++col) {
    const float west = at(col), east = at(col + 1);
    for (int step = 0; step < kPatchTexels; ++step)
      fine[kPatchTexels * col + step] = glm::mix(west, east, share(step));
  }
  return fine;
}

/// What the steps of one bake share.
struct LightBaker {
  Surface surface;
  LightMap& result;
  glm::vec2 cell;       ///< Metres from one texel to the next.
  Grid<float> heights;  ///< Above the land's base.
  Grid<float> patchiness;
  Grid<float> cloud_shade;  ///< On the same grid as that.
  Grid<glm::vec2> shadow_line;
  FlowDirections directions;
  Grid<std::uint16_t> flow;

  void sample_heights(int row) {
    const Int2 last = surface.field().size() - 1;
    const double base = surface.land().base;
    for (int col = 0; col < heights.width(); ++col)
      heights(col, row) = static_cast<float>(
          std::max(surface.sample_point(glm::min(Int2(col, row) * result.stride, last)).y - base, 0.0));
  }

  void make_patches(int row) {
    for (int col = 0; col < patchiness.width(); ++col) {
      patchiness(col, row) = fractal_noise(glm::vec2(col, row) / 19.0F, 4, 1, 0.75F);
      cloud_shade(col, row) =
          cloud_shade_at(surface, glm::vec2(col, row) * cell * float{kPatchTexels}, result.sun);
    }
  }

  void describe_surroundings(int row) const {
    const auto span = static_cast<float>(surface.land().span);
    const Surroundings around = search_horizons(heights, cell, row);
    const std::vector<float> patches = magnified_row(patchiness, row),
                             clouds = magnified_row(cloud_shade, row);
    for (int col = 0; col < heights.width(); ++col) {
      const auto catchment = static_cast<float>(flow(col, row));
      const float stream = catchment / (catchment + 120) - 0.06F;
      const float hollow = around.hollowness[col] / (0.07F + std::abs(around.hollowness[col]));
      LightTexel& texel = result.texels(col, row);
      texel.sun = to_byte(static_cast<float>(texel.sun) / 255 * (1 - clouds[col]));
      texel.sky = to_byte(around.sky[col]);
      texel.altitude = to_byte(heights(col, row) / span);
      texel.moisture = to_byte(0.5F + 0.27F * hollow + 0.2F * patches[col] + 0.2F * stream +
                               0.06F * (random_at(col, row, 2) - 0.5F));
    }
  }
};

}  // namespace

Vec4 light_at(const LightMap& light, const Vec2& sample) {
  const Vec2 texel = sample / static_cast<double>(light.stride);
  const Int2 corner(texel);
  const auto at = [&](int east, int south) {
    const LightTexel& each = light.texels.clamped(corner.x + east, corner.y + south);
    return Vec4(each.sun, each.sky, each.altitude, each.moisture) / 255.0;
  };
  const Vec2 within = texel - Vec2(corner);
  return glm::mix(glm::mix(at(0, 0), at(1, 0), within.x), glm::mix(at(0, 1), at(1, 1), within.x), within.y);
}

JobSteps light_baking(const Surface& surface, const Vec3& sun, LightMap& result) {
  constexpr int kLinesInStep = 64;  // Each line needs the one before, so these go one step after another.
  const Int2 last = surface.field().size() - 1;
  const int stride = (std::max(last.x, last.y) - 1) / (kLargestTexels - 1) + 1;
  const Int2 size = (last + stride - 1) / stride + 1;
  const Int2 patches = size / kPatchTexels + 2;
  const auto baker = std::make_shared<LightBaker>(
      LightBaker{surface, result, surface.scale().cell * static_cast<double>(stride)});

  JobSteps steps{whole_step([=] {
                   baker->result = {stride, Grid<LightTexel>(size), 1, sun};
                   baker->heights = Grid<float>(size);
                   baker->patchiness = baker->cloud_shade = Grid<float>(patches);
                   baker->directions = FlowDirections(size);
                 }),
                 step_for_each(size.y, [=](int row) { baker->sample_heights(row); }),
                 step_for_each(patches.y, [=](int row) { baker->make_patches(row); })};
  for (int line = 0; line < std::max(size.x, size.y); line += kLinesInStep) {
    steps.push_back(whole_step([=] {
      sweep_shadows(baker->heights, baker->cell, sun, line, line + kLinesInStep, baker->shadow_line,
                    baker->result.texels);
    }));
  }
  steps.push_back(step_for_each(
      size.y, [=](int row) { find_flow_directions(baker->heights, baker->cell, row, baker->directions); }));
  steps.push_back(whole_step([=] { baker->flow = accumulate_flow(std::exchange(baker->directions, {})); }));
  steps.push_back(step_for_each(size.y, [=](int row) { baker->describe_surroundings(row); }));
  steps.push_back(whole_step([=] {
    baker->result.high_ground = high_ground_of(baker->result.texels);
    baker->heights = {};
    baker->flow = {};
  }));
  return steps;
}

LightMap bake_light(const Surface& surface, const Vec3& sun) {
  LightMap result;
  run_steps(light_baking(surface, sun, result));
  return result;
}

}  // namespace vantage
