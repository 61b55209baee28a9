#pragma once

#include "base/job_queue.h"
#include "elevation/raster_keeper.h"
#include "gl/driver.h"
#include "render/ground_textures.h"
#include "stage/load_request.h"
#include "ui/overlays/messages.h"

namespace vantage {

/// In the web page's own progress bar, until the tick has ended.
void show_in_page(const Loading& loading);

/// Brings a scene to the point where it can be drawn, without holding up the window's thread.
class StageLoader {
 public:
  struct Result {
    Stage stage;
    /// Set if a file was opened. The path is empty if that was not a scene.
    std::optional<std::filesystem::path> scene_file;
    Tour tour;  ///< Saved with the scene.
    std::vector<std::string> notices;
    std::unique_ptr<GroundTextures> ground;
  };

  /// Nothing else may use `keeper` while this lives.
  StageLoader(const LoadRequest& request, const Driver& driver, RenderPath path, RasterKeeper& keeper);

  /// Call it every frame until it gives the result. It throws whatever reading threw.
  std::optional<Result> poll();
  /// Null until the map has been read. The ground is then being baked.
  [[nodiscard]] const Result* unfinished() const {
    return !reading_.is_pending() && result_.ground ? &result_ : nullptr;
  }
  [[nodiscard]] Loading status() const;

 private:
  std::string name_;
  Driver driver_;
  RenderPath path_;
  Progress progress_;
  Result result_;
  Job reading_;  ///< After those two, which it writes to.
};

}  // namespace vantage
