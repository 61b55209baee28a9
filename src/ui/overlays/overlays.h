// What is written over the view, and takes no input. Each is in the file of its name.
#pragma once

#include "teaching/marking/replay.h"
#include "teaching/paper.h"
#include "teaching/shot.h"
#include "ui/frame_stats.h"
#include "ui/panel_layout.h"
#include "ui/requests.h"

namespace vantage {

/// Light, like chalk, is for the screen. Dark, like ink, is for paper.
enum class Pen { kLight, kDark };
inline Vec4 written_with(Pen pen, const Vec4& colour) { return pen == Pen::kDark ? as_ink(colour) : colour; }

/// A left-drag in progress, in screen coordinates.
struct Joystick {
  Vec2 origin;
  Vec2 stick;
  double radius = 1;  ///< Of full deflection.
};

void draw_joystick(const Joystick& joystick);
void draw_status_bar(const Stage& stage, const FrameStats& stats);
/// From window coordinates to the screen's.
Vec2 on_screen(const Vec2& window, const View& view);
/// Names the shot's marks, and its marked plane. The names keep to `clear`, which no panel covers.
/// `outlines_viewport` also draws and names the viewport.
void draw_labels(const Shot& shot, const Rect& clear, bool outlines_viewport, Pen pen = Pen::kLight);
/// Names the two pictures of a comparison, and says why one is empty.
void draw_captions(const Shot& shot, const DrawCounts& counts);
double board_height();
void draw_board(const Rect& area, Board board, const Map& map, Pen pen = Pen::kLight);
/// For the shadings that show a quantity. `bounds` are the map's.
void draw_legend(const Rect& area, Shading shading, const Box& bounds, const View& view);
bool has_legend(Shading shading);
/// How to use a mode, or with none what a tour is. Gives its height.
double draw_hint(const Rect& area, std::optional<CameraMode> mode);

/// These two do take input.
void draw_replay_card(const Rect& area, const Replay& replay, const std::string& map_name,
                      Requests& requests);
void draw_help(const Rect& area, HelpTopic topic, Requests& requests);

}  // namespace vantage
