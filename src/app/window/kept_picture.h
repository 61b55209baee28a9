#pragma once

#include "app/stopwatch.h"
#include "app/window/quality_governor.h"
#include "render/renderer.h"
#include "ui/frame_stats.h"

namespace vantage {

/// The picture behind the panels. It is drawn again only when its Shot changes. While that goes on, a draft
/// may stand in for it.
class KeptPicture {
 public:
  KeptPicture(const Window& window, Renderer& renderer, LateSwap& swap)
      : window_(window), renderer_(renderer), swap_(swap), governor_(renderer.path()) {}

  enum class Update {
    kNone,
    kChanged,  ///< It shows another shot.
    kRedrawn,  ///< The same shot, in full or because it was not kept.
  };
  /// Brings it up to date. `quality` is the scene's, which may be auto.
  Update update(Shot shot, Quality quality, const GroundTextures& ground);
  /// The stage at its best, with no room left for panels.
  Picture screenshot(Stage stage, Int2 size, const GroundTextures& ground);
  /// What the frame that drew it took.
  void record_time(double milliseconds);

  /// Its shaders have been replaced, or the renderer has drawn something else.
  void mark_stale() { is_stale_ = true; }
  /// Its ground has been replaced.
  void start_afresh();
  /// It could not be drawn.
  void give_up() { is_kept_ = is_draft_ = false; }
  void freeze_mesh(bool frozen) { stats_.is_frozen = frozen; }

  /// Null until there has been one.
  [[nodiscard]] const Shot* shot() const { return shown_ ? &shown_->shot : nullptr; }
  /// The renderer can present it again. Otherwise it went straight to the window.
  [[nodiscard]] bool is_kept() const { return is_kept_; }
  [[nodiscard]] bool is_draft() const { return is_draft_; }
  [[nodiscard]] const FrameStats& stats() const { return stats_; }

 private:
  struct Subject {
    Shot shot;
    int ground_revision = 0;
    bool operator==(const Subject&) const = default;
  };

  /// A picture that is passing will be seen only once.
  void draw(const Shot& shot, bool is_passing, const GroundTextures& ground);

  const Window& window_;
  Renderer& renderer_;
  LateSwap& swap_;
  QualityGovernor governor_;
  std::optional<Subject> shown_;
  std::optional<MeshPlan> frozen_mesh_;
  bool is_stale_ = false;
  bool is_kept_ = false;
  bool is_governed_ = false;  ///< It is of a moving view, at auto quality.
  bool is_draft_ = false;
  int changes_in_a_row_ = 0;
  FrameStats stats_;
  Stopwatch since_change_;
};

}  // namespace vantage
