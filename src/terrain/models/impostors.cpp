#include "terrain/models/impostors.h"

namespace vantage {
namespace {

/// Grass is seen from above, as a driver sees it. A patch then has depth, and no straight lower edge.
glm::vec3 baking_direction(int model) {
  const float elevation = species_of(model) == Species::kGrass ? 0.3F : 0.08F;
  return {0, std::sin(elevation), std::cos(elevation)};
}

PictureWindow fit_window(int model) {
  const glm::mat3 model_from_view = facing(baking_direction(model));
  PictureWindow window{glm::vec2(0), glm::vec2(0)};
  for (const ModelVertex& vertex : scatter_model(model).mesh.vertices) {
    const glm::vec2 seen =
        glm::vec3(vertex.position.x, std::max(vertex.position.y, 0.0F), vertex.position.z) * model_from_view;
    const float reach = 0.66F * glm::length(glm::vec2(vertex.corner));
    window = {glm::min(window.low, seen - glm::vec2(reach, 0)), glm::max(window.high, seen + reach)};
  }
  const glm::vec2 margin =
      0.02F * (window.high - window.low);  // Keeps a neighbour's texels out of the mipmaps.
  return {window.low - margin, window.high + margin};
}

ByteTexel packed(const ModelPixel& pixel) {
  if (!pixel.is_covered) return {128, 160, 80, 0};
  const float up = pixel.is_bark ? -1 : std::max(pixel.normal.y, -0.45F);
  return 255.0F *
         glm::clamp(glm::vec4(0.5F + 0.5F * pixel.normal.x, 0.5F + 0.5F * up, pixel.brightness / 2, 1), 0.0F,
                    1.0F);
}

constexpr int kBands = 32;

/// For each band of rows, how far the picture reaches to the left (x) and the right (y) of its middle.
using Profile = std::array<glm::vec2, kBands>;

Profile profile_of(const Grid<ModelPixel>& picture) {
  constexpr float kMargin = 0.01F;  // For filtering.
  Profile profile{};
  for (int row = 0; row < picture.height(); ++row) {
    glm::vec2& reach = profile[row * kBands / kImpostorTexels];
    for (int col = 0; col < picture.width(); ++col) {
      const float aside = (static_cast<float>(col) + 0.5F) / kImpostorTexels - 0.5F;
      if (picture(col, row).is_covered) reach = glm::max(reach, glm::vec2(-aside, aside) + kMargin);
    }
  }
  return profile;
}

/// Round the bands from `first` up to `end`. Of the lines that clear one side, the nearest to its middle is
/// best.
Trapezium fit_trapezium(const Profile& profile, int first, int end) {
  const float half = static_cast<float>(end - first) / 2;
  glm::vec2 middle(1), to_top(0);
  for (int tilt = -16; tilt <= 16; ++tilt) {
    const float per_band = static_cast<float>(tilt) / (32 * half);
    glm::vec2 needed(0);
    for (int band = first; band < end; ++band) {
      const float line = per_band * (static_cast<float>(band - first) + 0.5F - half) - std::abs(per_band) / 2;
      needed = glm::max(needed, profile[band] - line);
    }
    to_top = glm::mix(to_top, glm::vec2(per_band * half), glm::lessThan(needed, middle));
    middle = glm::min(middle, needed);
  }
  const auto edge = [](const glm::vec2& reach, int band) {
    return Trapezium::Edge{0.5F - reach.x, 0.5F + reach.y, static_cast<float>(band) / kBands};
  };
  return {edge(middle - to_top, first), edge(middle + to_top, end)};
}

/// It tries each way of cutting the height at two of its sixteenths.
std::array<Trapezium, kImpostorPieces> fit_pieces(const Profile& profile) {
  std::array<Trapezium, kImpostorPieces> best;
  float least_area = 2;
  for (int low = 2; low < kBands; low += 2) {
    const Trapezium lowest = fit_trapezium(profile, 0, low);
    for (int high = low + 2; high < kBands; high += 2) {
      const std::array pieces{lowest, fit_trapezium(profile, low, high),
                              fit_trapezium(profile, high, kBands)};
      const float area = pieces[0].area() + pieces[1].area() + pieces[2].area();
      if (area < least_area) best = pieces;
      least_area = std::min(least_area, area);
    }
  }
  return best;
}

}  // namespace

ImpostorAtlas bake_impostors() {
  ImpostorAtlas atlas;
  Grid<ByteTexel>& texels = atlas.levels.emplace_back(kImpostorTexels * Int2(1, kModels));
  parallel_for(kModels, [&](int begin, int end) {
    for (int model = begin; model < end; ++model) {
      const PictureWindow window = fit_window(model);
      const Grid<ModelPixel> picture =
          draw_model(scatter_model(model).mesh, baking_direction(model), window, Int2(kImpostorTexels));
      const Profile profile = profile_of(picture);
      atlas.impostors[model] = {window, fit_trapezium(profile, 0, kBands), fit_pieces(profile)};
      std::ranges::transform(picture.cells(), &texels(0, kImpostorTexels * model), packed);
    }
  });
  add_mipmaps(atlas.levels, kImpostorMipmaps - 1, 1.02F);
  return atlas;
}

}  // namespace vantage
