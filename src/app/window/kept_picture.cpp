#include "app/window/kept_picture.h"

#include "teaching/shot_views.h"
#include "ui/covered_areas.h"

namespace vantage {

KeptPicture::Update KeptPicture::update(Shot shot, Quality quality, const GroundTextures& ground) {
  constexpr double kStillSeconds = 0.35;  // After this long unchanged, a draft gives way to the full picture.
  if (stats_.is_frozen != frozen_mesh_.has_value())
    frozen_mesh_ = stats_.is_frozen ? std::optional(mesh_plan_of(shot)) : std::nullopt;
  shot.frozen_mesh = frozen_mesh_;
  const Subject wanted{std::move(shot), ground.revision()};

  const bool has_changed = std::exchange(is_stale_, false) || wanted != shown_;
  changes_in_a_row_ = has_changed ? changes_in_a_row_ + 1 : 0;
  stats_.is_moving = changes_in_a_row_ > 2;
  is_governed_ = has_changed && quality == Quality::kAuto;
  if (has_changed) {
    shown_ = wanted;
    if (std::exchange(since_change_, {}).seconds() > kStillSeconds)
      governor_.set_refresh_ms(1000.0 / window_.refresh_rate());
    is_draft_ = is_governed_ && governor_.holds_back();
  } else if (is_draft_ && since_change_.seconds() > kStillSeconds) {
    is_draft_ = false;
    governor_.rest();
  } else if (is_kept_) {
    return Update::kNone;
  }
  draw(is_draft_ ? governor_.draft(wanted.shot) : wanted.shot, has_changed, ground);
  return has_changed ? Update::kChanged : Update::kRedrawn;
}

void KeptPicture::draw(const Shot& shot, bool is_passing, const GroundTextures& ground) {
  DrawList list = draw_list_of(shot);
  for (RenderView& view : list.views) view.is_fleeting = is_passing;
  // Without a GPU, copying the picture to the window would take a tenth of the frame.
  is_kept_ = !is_passing || renderer_.path() != RenderPath::kSoftware || !Renderer::can_draw_in_window(list);
  const Renderer::ReadyFrame frame = renderer_.prepare(list, ground);
  renderer_.start_ahead(frame, ground);
  swap_.catch_up();
  stats_.counts = is_kept_ ? renderer_.submit(frame, ground)
                           : renderer_.submit(frame, ground, Renderer::Target::kWindow,
                                              areas_behind_panels(list.image.size));
  stats_.resolution = shot.resolution;
  stats_.lod_error = shot.lod_error();
}

Picture KeptPicture::screenshot(Stage stage, Int2 size, const GroundTextures& ground) {
  stage.straightener = std::make_shared<Straightener>();
  Shot shot = make_shot(stage, size);
  shot.frozen_mesh = frozen_mesh_;
  draw(shot, false, ground);
  mark_stale();  // The window may lay its views out otherwise.
  return renderer_.read_picture();
}

void KeptPicture::record_time(double milliseconds) {
  constexpr std::size_t kFramesPlotted = 120;
  if (is_governed_) governor_.record(milliseconds);
  if (!stats_.is_moving) return;
  stats_.frame_ms.push_back(static_cast<float>(milliseconds));
  if (stats_.frame_ms.size() > kFramesPlotted) stats_.frame_ms.pop_front();
}

void KeptPicture::start_afresh() {
  frozen_mesh_.reset();
  mark_stale();
}

}  // namespace vantage
