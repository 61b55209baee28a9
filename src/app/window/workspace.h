#pragma once

#include "app/setup.h"
#include "app/window/session.h"
#include "elevation/raster_keeper.h"

namespace vantage {

/// All that the user has open, and none of it on the GPU. A Viewer shows it. If a browser takes the GL
/// context away, another Viewer goes on with the same Workspace.
struct Workspace {
  Workspace(const Scene& scene, GivenTour tour, const Options& options);

  /// Gives the session a stage that has been read. The first one also gets what the options asked for.
  void put_on_stage(Stage stage, const Tour& saved_with_it);

  /// For when the first stage is given up: the island takes its place.
  void start_on_island();

  Panels panels;
  Session session;
  RasterKeeper rasters;
  TileServer tile_server;

 private:
  std::optional<GivenTour> first_tour_;  ///< Until the first stage is ready for it.
  bool starts_with_tour_;
  bool takes_off_;  ///< It starts in flight, and was given no pose to keep.
};

}  // namespace vantage
