#include "terrain/models/impostors.h"

namespace vantage {
namespace {

constexpr int kImpostorTexels = 256;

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

glm::vec2 fit_trapezium(const Grid<ModelPixel>& picture) {
  std::vector<float> widths(picture.height());
  for (int row = 0; row < picture.height(); ++row) {
    for (int col = 0; col < picture.width(); ++col) {
      if (picture(col, row).is_covered)
        widths[row] =
            std::max(widths[row], std::abs(static_cast<float>(2 * col + 1) / kImpostorTexels - 1) + 0.02F);
    }
  }
  // One end is the whole width, since a trapezium that left the square would show its neighbours.
  glm::vec2 least(0.1F);
  for (int row = 0; row < picture.height(); ++row) {
    const float rise = (static_cast<float>(row) + 0.5F) / kImpostorTexels;
    least = glm::max(least, 1.0F - (1 - std::min(widths[row], 1.0F)) / glm::vec2(1 - rise, rise));
  }
  return least.x < least.y ? glm::vec2(least.x, 1) : glm::vec2(1, least.y);
}

}  // namespace

ImpostorAtlas bake_impostors() {
  ImpostorAtlas atlas;
  Grid<ByteTexel>& texels = atlas.levels.emplace_back(Int2(kImpostorColumns * kImpostorTexels));
  parallel_for(kModels, [&](int begin, int end) {
    for (int model = begin; model < end; ++model) {
      const PictureWindow window = fit_window(model);
      const Grid<ModelPixel> picture =
          draw_model(scatter_model(model).mesh, baking_direction(model), window, Int2(kImpostorTexels));
      atlas.impostors[model] = {window, fit_trapezium(picture)};
      const Int2 corner = kImpostorTexels * Int2(model % kImpostorColumns, model / kImpostorColumns);
      for (int row = 0; row < kImpostorTexels; ++row)
        std::transform(&picture(0, row), &picture(0, row) + kImpostorTexels,
                       &texels(corner.x, corner.y + row), packed);
    }
  });
  add_mipmaps(atlas.levels, 6, 1.02F);
  return atlas;
}

}  // namespace vantage
