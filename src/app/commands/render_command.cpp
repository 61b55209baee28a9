#include "app/commands/commands.h"
#include "app/commands/offscreen_panels.h"
#include "app/commands/progress_bar.h"
#include "app/output_guard.h"
#include "app/output_names.h"
#include "app/setup.h"
#include "base/files.h"
#include "documents/film_writer.h"
#include "documents/image_writer.h"
#include "documents/scene_files.h"
#include "documents/tour_files.h"
#include "teaching/paper.h"

namespace vantage {
namespace {

/// Draws the stage as it now is, with the panels or the labels if they were asked for.
class Photographer {
 public:
  Photographer(OffscreenScene& offscreen, const Options& options)
      : offscreen_(offscreen), background_(options.background) {
    if (options.with_panels || options.with_labels) panels_.emplace(offscreen, options);
  }
  [[nodiscard]] Shot shot() { return panels_ ? panels_->shot() : offscreen_.shot(); }
  /// `paper` is for any background but the scene's own.
  Picture picture(const Vec3& paper = Vec3(1)) {
    const Shot wanted = shot();
    const DrawList list = draw_list_of(wanted);
    const DrawCounts counts = offscreen_.draw(
        background_ == Background::kOwn ? list : on_paper(list, paper, offscreen_.stage.scene.teaching.prop));
    return panels_ ? panels_->draw_over(wanted, counts) : offscreen_.renderer.read_picture();
  }
  std::string png() {
    if (background_ != Background::kTransparent) return encode_png(picture());
    const Picture on_black = picture(Vec3(0));
    return encode_png(matted(on_black, picture()));
  }

 private:
  OffscreenScene& offscreen_;
  Background background_;
  std::optional<OffscreenPanels> panels_;
};

void render_still(OffscreenScene& offscreen, const Options& options) {
  Photographer photographer(offscreen, options);
  if (const auto comparison = photographer.shot().comparison; comparison && !comparison->warning.empty())
    print_notice("with your matrix, " + comparison->warning);
  write_file(options.output, photographer.png());
  if (options.depth_output.empty()) return;
  const Int2 size = offscreen.stage.scene.picture.size;
  write_file(options.depth_output,
             encode_pfm(offscreen.renderer.read_depth(depth_list_of(photographer.shot()), offscreen.ground,
                                                      {0, 0, size.x, size.y})));
}

/// Throws if the frames with these numbers may not be written.
using FrameGuard = std::function<void(const Interval& frames)>;

/// `go_to` puts the stage at a frame. It is called for frames in rising order.
void render_film(OffscreenScene& offscreen, const Options& options, const FrameGuard& guard, double seconds,
                 const std::function<void(std::int64_t frame, double fps)>& go_to) {
  const double fps = options.fps.value_or(30);
  const auto count = static_cast<double>(frames_in(seconds, fps));
  const Interval wanted = options.frames.value_or(Interval{0, count});
  if (wanted.low >= count)
    throw UsageError(
        fmt::format("--frames must start below {:.0f}, the number of frames in this tour", count));
  const auto first = static_cast<std::int64_t>(wanted.low);
  const auto end = static_cast<std::int64_t>(std::min(wanted.high, count));
  if (!FilmWriter::is_video(options.output)) guard({static_cast<double>(first), static_cast<double>(end)});

  defer_interrupts();
  FilmWriter film(options.output, offscreen.stage.scene.picture.size, fps, end - first);
  Photographer photographer(offscreen, options);
  ProgressBar progress(end - first);
  for (std::int64_t frame = first; frame < end; ++frame) {
    go_to(frame, fps);
    const Picture picture = photographer.picture();
    if (is_interrupted())
      throw std::runtime_error(fmt::format("interrupted at frame {}; no unfinished file is left", frame));
    film.add(frame, picture);
    progress.step();
  }
  film.finish();
}

void render_tour(OffscreenScene& offscreen, const Tour& tour, const Options& options,
                 const FrameGuard& guard) {
  const Flight flight = offscreen.stage.flight_of(tour);
  render_film(offscreen, options, guard, flight.seconds(), [&](std::int64_t frame, double fps) {
    offscreen.stage.take_pose(flight.at(static_cast<double>(frame) / fps));
  });
}

void render_drive(OffscreenScene& offscreen, const Options& options, const FrameGuard& guard) {
  Stage& stage = offscreen.stage;
  stage.start_at_speed();
  std::int64_t driven = 0;
  render_film(offscreen, options, guard, options.seconds.value_or(10), [&](std::int64_t frame, double fps) {
    for (; driven < frame; ++driven) stage.drive_on(1 / fps);
  });
}

void check_outputs(const Options& options) {
  const bool is_film = options.plays_tour || options.drives_on;
  if (options.plays_tour && options.drives_on)
    throw UsageError("--drive and --tour are two films; leave one out");
  if (options.with_panels && (options.with_labels || options.background != Background::kOwn))
    throw UsageError("--labels and --background are for a figure with no panels; leave them or --ui out");
  if (is_film && options.background == Background::kTransparent)
    throw UsageError("a film cannot be transparent; use --background white");
  if (is_film && !options.depth_output.empty())
    throw UsageError("--depth is for one frame; leave it, or --tour and --drive, out");
  if (!is_film && (options.frames || FilmWriter::is_video(options.output)))
    throw UsageError("--frames and videos need --tour or --drive");
}

}  // namespace

void render_command(const Options& options) {
  check_outputs(options);
  const SceneFile opened = open_files(options);
  const GivenTour given_tour = tour_from(options, opened);
  const Scene given = options.drives_on ? driving_scene_from(options, opened) : scene_from(options, opened);
  refuse_to_overwrite_inputs(options, opened, given);
  check_output_names(options);
  OffscreenScene offscreen(given, options);
  Tour tour = given_tour.on(offscreen.stage);
  if (tour.keyframes.empty() && (options.plays_tour || !options.tour_output.empty()))
    tour = offscreen.stage.scenic_tour(tour.seconds);
  const Scene scene = offscreen.stage.as_scene();
  const FrameGuard guard = [&](const Interval& frames) {
    refuse_to_overwrite_inputs(options, opened, given, frames);
  };
  if (options.drives_on) {
    render_drive(offscreen, options, guard);
  } else {
    options.plays_tour ? render_tour(offscreen, tour, options, guard) : render_still(offscreen, options);
  }
  if (!options.scene_output.empty())
    save_scene(options.scene_output, scene, tour_in_scene(options, opened).on(offscreen.stage));
  if (!options.tour_output.empty()) save_tour(options.tour_output, tour);
}

}  // namespace vantage
