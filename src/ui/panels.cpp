#include "ui/panels.h"

#include "ui/controls/code_card.h"
#include "ui/overlays/instruments.h"
#include "ui/overlays/route_overlays.h"
#include "ui/overloaded.h"
#include "ui/typed_entry.h"
#include "ui/widgets.h"

namespace vantage {

Shot Panels::arrange(const Stage& stage, const std::optional<LessonPlace>& lesson, Int2 image_size) {
  const Scene& scene = stage.scene;
  const bool has_yours = !scene.yours.text.empty();
  if (!std::exchange(had_yours_, has_yours) && has_yours) {  // They may come from a file, or from an undo.
    pipeline_.is_open = true;
    pipeline_.tab = PipelineTab::kYourMatrix;
  }
  layout_ = lay_out({pipeline_.is_open || shows_replay_, has_legend(scene.picture.shading),
                     has_board(scene.teaching) ? board_height() : 0,
                     lesson ? code_card_height(*lesson->lesson) : 0, wants_code_});
  is_in_lesson_ = lesson.has_value();
  // A plain drive fills the window. A view that explains something must not be covered.
  keeps_views_clear_ =
      is_in_lesson_ || has_yours || has_observer(scene.teaching.layout) || has_board(scene.teaching);
  Room room;
  if (shows_panels_ && keeps_views_clear_ && layout_->views) room = viewport_of(*layout_->views, image_size);
  Shot shot = make_shot(stage, image_size, room);
  if (shows_panels_) shot.marked_plane = controls_.held_plane();
  return shot;
}

void Panels::draw_main_panels(const PanelLayout& layout, const Readings& readings, Requests& requests) {
  const Stage& stage = readings.stage;
  const View& view = readings.shot.view;
  draw_labels(readings.shot, layout.middle, stage.scene.lens.viewport.has_value());
  draw_captions(readings.shot, readings.stats.counts);
  if (layout.board) draw_board(*layout.board, make_figure(stage, view).board, *stage.map);
  const Rect below =
      controls_.draw(layout.controls, readings,
                     {.pipeline = pipeline_.is_open ? std::optional(pipeline_.tab) : std::nullopt,
                      .minimap = shows_minimap_,
                      .code = layout.code.has_value()},
                     requests);
  shows_replay_ = readings.replay != nullptr && !pipeline_.is_open;
  if (shows_replay_) draw_replay_card(layout.pipeline, *readings.replay, stage.map->name, requests);
  pipeline_.draw(layout.pipeline, stage, view, readings.gpu_depth, readings.has_clip_control, requests);
  if (readings.lesson && layout.code) draw_code_card(*layout.code, *readings.lesson->lesson);
  draw_status_bar(stage, readings.stats);
  if (stage.map->credit) draw_credit(*stage.map->credit, requests);
  draw_legend(layout.middle, stage.scene.picture.shading, stage.surface().bounds(),
              readings.shot.shown_view());
  const bool has_instruments =
      stage.scene.teaching.mouse_drive && (stage.is_driving() || !keeps_views_clear_);
  if (has_instruments && has_room_for_instruments(below)) {
    draw_instruments(below, stage, requests);
  } else if (!keeps_views_clear_ && layout.middle.size.x >= below.size.x && layout.views) {
    const Vec2 size(below.size.x, layout.middle.size.y);  // An open page has taken their place.
    draw_instruments({layout.middle.end() - size, size}, stage, requests);
  }
  if (keeps_views_clear_ || shows_replay_) return;
  if (has_minimap()) minimap_.draw(stage, view, readings.tour, requests);
  draw_mode_hint(readings, requests);
}

void Panels::draw_mode_hint(const Readings& readings, Requests& requests) {
  constexpr double kSecondsToLearn = 7;
  const Scene& scene = readings.stage.scene;
  if (help_ || has_legend(scene.picture.shading) || scene.lens.viewport)
    return;  // It would cover their words.
  const CameraMode mode = readings.stage.camera.mode;
  if (readings.tour.is_playing()) {
    if (readings.tour.time < kSecondsToLearn) hint_height_ = draw_hint(room_for_words(), std::nullopt);
  } else if (readings.stage.map->route && mode == CameraMode::kOrbit) {
    if (seconds_used_.at(static_cast<std::size_t>(mode)) < kSecondsToLearn)
      hint_height_ = draw_route_hint(room_for_words(), requests);
  } else if (!readings.stage.route_driver &&
             seconds_used_.at(static_cast<std::size_t>(mode)) < kSecondsToLearn) {
    hint_height_ = draw_hint(room_for_words(), mode);
  }
}

Rect Panels::room_for_words() const {
  if (!layout_ || !shows_panels_) return whole_screen();
  Rect room = layout_->middle;
  if (has_minimap())
    room.size.x = std::max<double>(room.size.x - em(11.6F), std::min<double>(room.size.x, em(12)));
  return room;
}

void Panels::draw_dialogs(Requests& requests) {
  const Rect room = room_for_words();
  const Vec2 under_hint(0, std::exchange(hint_height_, 0));
  messages_.draw({room.corner + under_hint, room.size - under_hint});
  dialog_.draw(requests);
  if (!dialog_.is_open() && !messages_.has_error()) lesson_dialog_.draw(requests);
  question_.draw(requests);
}

void Panels::ask_about_unsaved(const TourEditor& editor, const std::string& before) {
  dialog_.close();
  lesson_dialog_.close();
  question_.open(editor, before);
}

void Panels::draw(const Readings& readings, Requests& requests) {
  if (readings.joystick) draw_joystick(*readings.joystick);
  if (shows_panels_) draw_main_panels(layout_.value(), readings, requests);
  if (help_) draw_help(room_for_words(), *help_, requests);
  if (const std::optional<std::string> reason = take_refusal()) requests.add(refusal_message(*reason));
}

void Panels::carry_out(const PanelRequest& wanted) {
  std::visit(Overloaded{[&](const Message& message) { messages_.post(message); },
                        [&](request::Toggle which) { toggle(which); },
                        [&](const request::ChooseFile& choose) {
                          question_.close();
                          dialog_.open(choose, is_in_lesson_ ? std::filesystem::path() : scene_file_);
                        },
                        [&](const request::WriteLesson& write) { lesson_dialog_.open(write); },
                        [&](const request::ShowPage& show) { controls_.show(show.page); },
                        [&](const request::ShowPipeline& show) {
                          pipeline_.is_open = true;
                          pipeline_.tab = show.tab;
                        },
                        [&](const request::ShowHelp& show) { help_ = show.topic; },
                        [&](const request::OfferTrace& offer) { offer_trace(offer.is_first_point); },
                        [&](const request::DropMessage& /*drop*/) {
                          if (!messages_.has_error()) messages_.clear();
                        }},
             wanted);
}

void Panels::toggle(request::Toggle which) {
  switch (which) {
    case request::Toggle::kAllPanels: shows_panels_ = !shows_panels_; break;
    case request::Toggle::kPipeline: pipeline_.is_open = !pipeline_.is_open; break;
    case request::Toggle::kMinimap: shows_minimap_ = !shows_minimap_; break;
    case request::Toggle::kCode: wants_code_ = !(layout_ && layout_->code); break;
    case request::Toggle::kHelp: help_ = help_ ? std::nullopt : std::optional(HelpTopic::kFeatures); break;
  }
}

void Panels::offer_trace(bool is_first_point) {
  if (is_first_point && !pipeline_.is_open && messages_.is_empty())
    messages_.post({"Point marked. The View menu, or P, traces it to its pixel. Escape clears it."});
  if (!pipeline_.is_open || pipeline_.tab == PipelineTab::kMatrices) pipeline_.tab = PipelineTab::kTrace;
}

bool Panels::dismiss() {
  if (has_dialog() && (dialog_.is_open() || question_.is_open() || !messages_.has_error())) {
    if (!dialog_.is_open()) lesson_dialog_.close();
    dialog_.close();
    question_.close();
    return true;
  }
  const bool was_in_the_way = controls_.cancel_marking() || help_ || messages_.has_error();
  help_.reset();
  messages_.clear();
  return was_in_the_way;
}

void Panels::arrange_for(const Lesson& lesson, bool is_another) {
  if (is_another) {
    pipeline_.is_open = lesson.panel.has_value();
    pipeline_.tab = lesson.panel.value_or(pipeline_.tab);
  }
  controls_.fold_for_lesson();
}

}  // namespace vantage
