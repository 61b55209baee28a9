#pragma once

#include "base/job_queue.h"
#include "elevation/fetch/tile_fetch.h"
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

  /// Nothing else may use `keeper` while this lives. Without `may_fetch`, it has a question() before it uses
  /// the network.
  StageLoader(const LoadRequest& request, const Driver& driver, RenderPath path, RasterKeeper& keeper,
              TileServer server, bool may_fetch);

  /// Call it every frame until it gives the result. It throws whatever reading threw.
  std::optional<Result> poll();
  /// Null until the map has been read. The ground is then being baked.
  [[nodiscard]] const Result* unfinished() const {
    return !reading_.is_pending() && result_.ground ? &result_ : nullptr;
  }
  [[nodiscard]] Loading status() const;

  /// It needs the network, and so can be cancelled at once.
  [[nodiscard]] bool is_fetching() const {
    return !reading_.is_pending() && tiles_ && tiles_->needs_network();
  }
  /// Empty unless it waits for allow_fetch().
  [[nodiscard]] std::string question() const;
  void allow_fetch() { may_fetch_ = true; }

 private:
  // These two run in the job.
  void open(const LoadRequest& request, RasterKeeper& keeper);
  void make_result(const std::shared_ptr<const Map>& map);

  std::string name_;
  Driver driver_;
  RenderPath path_;
  TileServer server_;
  bool may_fetch_;
  Scene scene_;
  std::optional<TileFetch> tiles_;  ///< Until its map is made.
  Progress progress_;
  Result result_;
  Job reading_;  ///< After all that it writes to.
};

}  // namespace vantage
