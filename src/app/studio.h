#pragma once

#include "app/setup.h"
#include "render/renderer.h"

namespace vantage {

/// A scene made ready to draw without a window.
struct Studio {
  explicit Studio(const Scene& scene);

  [[nodiscard]] Shot shot() const { return make_shot(stage, stage.scene.picture.size); }

  OffscreenContext context;  ///< First, so that it outlives every GL object.
  Driver driver;
  Stage stage;
  GroundTextures ground;
  Renderer renderer;
};

}  // namespace vantage
