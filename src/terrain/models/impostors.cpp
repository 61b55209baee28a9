#include "terrain/models/impostors.h"

namespace vantage {
namespace {

constexpr int kImpostorTexels = 256;

/// Grass is seen from above, as a driver sees it. A patch then has depth, and no straight lower edge.
glm::vec3 baking_direction(int model) {
  const float elevation = species_of(model) == Species::kGrass ? 0.3F : 0.08F;
  return {0, std::sin(elevation), std::cos(elevation)};
}

/// Tight round what is drawn, since every pixel of an impostor costs time, also where it is clear.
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

Mipmaps make_impostor_atlas() {
  Mipmaps levels{Grid<ByteTexel>(Int2(kImpostorColumns * kImpostorTexels))};
  leaf_atlas();  // These two are made first, and not on a worker.
  impostor_window(0);
  parallel_for(kModels, [&](int begin, int end) {
    for (int model = begin; model < end; ++model) {
      const Grid<ModelPixel> picture = draw_model(scatter_model(model).mesh, baking_direction(model),
                                                  impostor_window(model), Int2(kImpostorTexels));
      const Int2 corner = kImpostorTexels * Int2(model % kImpostorColumns, model / kImpostorColumns);
      for (int row = 0; row < kImpostorTexels; ++row)
        std::transform(&picture(0, row), &picture(0, row) + kImpostorTexels,
                       &levels[0](corner.x, corner.y + row), packed);
    }
  });
  add_mipmaps(levels, 6, 1.05F);
  return levels;
}

}  // namespace

const Mipmaps& impostor_atlas() {
  static const Mipmaps levels = make_impostor_atlas();
  return levels;
}

const PictureWindow& impostor_window(int model) {
  static const Grid<PictureWindow> windows =
      make_grid<PictureWindow>({kModels, 1}, [](int index, int /*row*/) { return fit_window(index); });
  return windows(model, 0);
}

}  // namespace vantage
