// What a lesson draws and writes to make its point. A scene's prop chooses the figure, and all of it is
// worked out from the stage as it now is, so it stays true whatever the user changes.
#pragma once

#include "stage/shapes.h"
#include "stage/stage.h"
#include "teaching/figures/board.h"

namespace vantage {

/// How the observer should look at a figure. The user's turn, pitch and zoom go on top.
struct Framing {
  std::vector<Vec3> points;  ///< These fill its view.
  Attitude attitude;
  bool is_flat = false;  ///< In parallel, as a drawing on paper.
  bool shows_ground = true;
};

/// An edge of the near plane that the user can drag along the gaze, in the observer's view.
struct NearHandle {
  Vec3 from, to;
  Interval reach;  ///< Of near.

  bool operator==(const NearHandle&) const = default;
};

struct Figure {
  Shapes in_camera;
  Shapes in_observer;
  std::optional<Framing> framing;  ///< With one, the figure is drawn in place of the view volume.
  std::optional<NearHandle> handle;
  bool follows_warp = false;  ///< If not, the observer leaves it out once the warp has begun.
  Board board;
};

Figure make_figure(const Stage& stage, const View& view);
/// Whether its board will hold anything. The panels must know before there is a view.
bool has_board(const Teaching& teaching);

}  // namespace vantage
