#pragma once

#include "app/options.h"
#include "app/setup.h"
#include "gl/context.h"
#include "render/renderer.h"
#include "teaching/shot_views.h"

namespace vantage {

/// A scene made ready to draw without a window.
struct OffscreenScene {
  OffscreenScene(const Scene& scene, const Options& options);

  [[nodiscard]] Shot shot() const { return make_shot(stage, stage.scene.picture.size); }

  /// Throws if a shader on disk does not compile.
  DrawCounts draw(const DrawList& list);

  Job head_start;
  OffscreenContext context;  ///< Before every GL object, so that it outlives them.
  Driver driver;
  Stage stage;
  GroundTextures ground;
  Renderer renderer;
};

}  // namespace vantage
