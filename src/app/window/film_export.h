#pragma once

#include "app/stopwatch.h"
#include "base/job_queue.h"
#include "documents/film_writer.h"
#include "render/renderer.h"
#include "stage/stage.h"
#include "ui/overlays/messages.h"

namespace vantage {

/// Writes a tour as a film, one frame for each of the window's, so that the window still answers. The frames
/// are those of `vantage render --tour`. Destroying it cancels it, and leaves no unfinished file. Throws
/// FileError.
class FilmExport {
 public:
  /// A tour with no keyframes gives the scenic one.
  FilmExport(const request::ExportFilm& wanted, Stage stage, const Tour& tour);

  /// Does the next piece of work. True once the file is whole. `ground` must be of the stage's map.
  bool step(Renderer& renderer, GroundTextures& ground);
  /// Shows the renderer's last frame in the middle of the window.
  void preview(const Renderer& renderer, Int2 window_size) const;
  [[nodiscard]] Loading status() const;
  /// The encoder has every frame, and it is too late to cancel.
  [[nodiscard]] bool is_finishing() const { return frames_done_ == frame_count_; }
  [[nodiscard]] const std::filesystem::path& file() const { return wanted_.file; }

 private:
  request::ExportFilm wanted_;
  Stage stage_;
  Flight flight_;
  double fps_;
  std::int64_t frame_count_;
  std::int64_t frames_done_ = 0;
  Stopwatch since_start_;
  FilmWriter writer_;
  Job finishing_;  ///< After writer_, which it uses.
};

}  // namespace vantage
