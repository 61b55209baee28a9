#include "ui/overlays/figure_sheet.h"

#include "ui/widgets.h"

namespace vantage {
namespace {

/// The screen, less the legend along its top and the board along its bottom.
Rect room_for_figure(const Stage& stage) {
  const Vec2 screen = from_imgui(ImGui::GetIO().DisplaySize);
  const double legend =
      has_legend(stage.scene.picture.shading) ? std::min<double>(em(8.6F), screen.y / 3) : 0;
  const double board = has_board(stage.scene.teaching) ? std::min(board_height(), screen.y / 2) : 0;
  return {{0, legend}, screen - Vec2(0, legend + board)};
}

}  // namespace

Shot arrange_figure(const Stage& stage, Int2 image_size) {
  if (!has_board(stage.scene.teaching) && !has_legend(stage.scene.picture.shading))
    return make_shot(stage, image_size);
  return make_shot(stage, image_size, viewport_of(room_for_figure(stage), image_size));
}

void draw_figure_sheet(const Stage& stage, const Shot& shot, const DrawCounts& counts, Pen pen) {
  const Rect views = room_for_figure(stage);
  draw_labels(shot, views, stage.scene.lens.viewport.has_value(), pen);
  draw_captions(shot, counts);
  draw_legend(whole_screen(), stage.scene.picture.shading, stage.surface().bounds(), shot.shown_view());
  if (!has_board(stage.scene.teaching)) return;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
  draw_board({{0, views.end().y}, {views.size.x, board_height()}}, make_figure(stage, shot.view).board,
             *stage.map, pen);
  ImGui::PopStyleVar();
}

}  // namespace vantage
