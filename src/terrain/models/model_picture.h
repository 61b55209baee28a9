// A small rasteriser on the CPU, which draws one model in parallel projection. Impostors and shadows are made
// from its pictures, so they have the very shape of the mesh.
#pragma once

#include "terrain/models/models.h"

namespace vantage {

/// The nearest thing at one pixel.
struct ModelPixel {
  glm::vec3 normal{0, 0, 1};  ///< To the right, up, and toward the viewer.
  float brightness = 0;
  float y = 0;  ///< Its height in the model.
  bool is_bark = false;
  bool is_covered = false;
};

/// What a picture takes in, along the viewer's right and up.
struct PictureWindow {
  glm::vec2 low, high;
};
/// The smallest that holds the model's cylinder.
PictureWindow window_round(const ScatterModel& model, const glm::vec3& toward_viewer);

/// Row 0 is the bottom one. What is under the ground is left out.
Grid<ModelPixel> draw_model(const ModelMesh& mesh, const glm::vec3& toward_viewer,
                            const PictureWindow& window, Int2 size);

}  // namespace vantage
