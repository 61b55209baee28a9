#include "app/window/film_export.h"

#include <fmt/format.h>

#include "base/text.h"
#include "teaching/shot_views.h"

namespace vantage {
namespace {

/// A GIF counts time in hundredths of a second, so it cannot play at 30.
double fps_for(const std::filesystem::path& file) { return extension_of(file) == ".gif" ? 20 : 30; }

const std::filesystem::path& checked(const std::filesystem::path& file, std::int64_t frame_count) {
  if (!FilmWriter::is_video(file) && extension_of(file) != ".png")
    throw FileError(file, "cannot be written; name a .mp4 or a .gif, or a .png for numbered frames");
  // The dialog has asked only about the name that was typed.
  for (std::int64_t frame = 0; frame < frame_count && !FilmWriter::is_video(file); ++frame) {
    const std::filesystem::path name = numbered_name(file, frame);
    if (std::error_code ignored; std::filesystem::exists(name, ignored))
      throw FileError(name, "exists, and a frame would replace it; choose another name or folder");
  }
  return file;
}

}  // namespace

FilmExport::FilmExport(const request::ExportFilm& wanted, Stage stage, const Tour& tour)
    : wanted_(wanted),
      stage_(std::move(stage)),
      flight_(stage_.flight_of(tour.keyframes.empty() ? stage_.scenic_tour(tour.seconds) : tour)),
      fps_(fps_for(wanted.file)),
      frame_count_(frames_in(flight_.seconds(), fps_)),
      writer_(checked(wanted.file, frame_count_), wanted.size, fps_, frame_count_) {
  stage_.scene.lens.viewport.reset();                      // It was in the window's pixels.
  stage_.straightener = std::make_shared<Straightener>();  // Each frame waits for its own solution.
}

bool FilmExport::step(Renderer& renderer, GroundTextures& ground) {
  if (is_finishing()) {
    finishing_.poll(0.03);
    return !finishing_.is_pending() && writer_.is_ready();
  }
  if (!writer_.is_ready()) return false;
  ground.finish(stage_.surface(), stage_.scene.look.sun);
  stage_.take_pose(flight_.at(static_cast<double>(frames_done_) / fps_));
  renderer.draw(draw_list_of(make_shot(stage_, wanted_.size)), ground);
  writer_.add(frames_done_, renderer.read_picture());
  if (++frames_done_ == frame_count_)
    finishing_ = JobQueue::shared().start({whole_step([this] { writer_.finish(); })});
  return false;
}

void FilmExport::preview(const Renderer& renderer, Int2 window_size) const {
  if (frames_done_ == 0) return;
  const Vec2 fit = Vec2(window_size) / Vec2(wanted_.size);
  const Int2 size = Vec2(wanted_.size) * std::min({fit.x, fit.y, 1.0});
  const Int2 corner = (window_size - size) / 2;
  renderer.present(0, Viewport{corner.x, corner.y, size.x, size.y});
}

Loading FilmExport::status() const {
  const std::string name = to_utf8(wanted_.file.filename());
  if (is_finishing()) return {"Finishing " + name, 1};
  const double done = static_cast<double>(frames_done_) / static_cast<double>(frame_count_);
  const double left = since_start_.seconds() * (1 - done) / std::max(done, 1e-9);
  const std::string wait = left < 90 ? fmt::format("{:.0f} s", left) : fmt::format("{:.0f} min", left / 60);
  return {fmt::format("{}: frame {} of {}, about {} left", name, frames_done_, frame_count_, wait), done};
}

}  // namespace vantage
