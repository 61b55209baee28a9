#include "app/commands/commands.h"
#include "app/commands/offscreen_scene.h"
#include "app/commands/progress_bar.h"
#include "app/output_guard.h"
#include "app/setup.h"
#include "io/files.h"
#include "io/film_writer.h"
#include "io/scene_files.h"
#include "io/text.h"
#include "io/tour_files.h"
#include "ui/gui.h"
#include "ui/panels.h"

namespace vantage {
namespace {

Picture with_panels(OffscreenScene& offscreen, const Options& options, const Shot& shot,
                    const DrawCounts& counts) {
  constexpr int kLayoutFrames = 4;  // Panels find their size over their first frames.
  const Framebuffer screen({.size = shot.view.image_size, .depth = GL_NONE});
  const TourEditor no_tour;
  const FrameStats stats{counts, shot.lod_error()};
  Readings readings{offscreen.stage, shot, no_tour, stats};
  readings.has_clip_control = offscreen.driver.has_clip_control;

  Panels panels;
  const std::optional<Vec3>& point = offscreen.stage.scene.teaching.point;
  if (options.lesson != nullptr) {
    readings.lesson = options.lesson_place();
    panels.arrange_for(*options.lesson, true);
  } else if (point) {
    panels.carry_out(request::OfferTrace{});
    panels.carry_out(request::Toggle::kPipeline);
  }
  if (point && panels.shows_trace())
    readings.gpu_depth = offscreen.renderer.read_depth_at(shot, offscreen.ground, *point);

  Gui gui(nullptr);
  Requests none;  // There is no input, so nothing is asked for.
  for (int frame = 0; frame < kLayoutFrames; ++frame) {
    offscreen.renderer.present(screen.name());
    gui.begin_frame(shot.view.image_size, {});
    panels.draw(readings, none);
    gui.end_frame();
  }
  return screen.read_colour();
}

Picture draw_picture(OffscreenScene& offscreen, const Options& options) {
  const Shot shot = offscreen.shot();
  const DrawCounts counts = offscreen.draw(shot);
  return options.with_panels ? with_panels(offscreen, options, shot, counts)
                             : offscreen.renderer.read_picture();
}

void render_still(OffscreenScene& offscreen, const Options& options) {
  write_file(options.output, encode_png(draw_picture(offscreen, options)));
  if (options.depth_output.empty()) return;
  const Int2 size = offscreen.stage.scene.picture.size;
  write_file(options.depth_output, encode_pfm(offscreen.renderer.read_depth(
                                       offscreen.shot(), offscreen.ground, {0, 0, size.x, size.y})));
}

void render_tour(OffscreenScene& offscreen, const Tour& tour, const Options& options) {
  const Flight flight = offscreen.stage.flight_of(tour);
  const double fps = options.fps.value_or(30);
  const double count = std::max(std::ceil(flight.seconds() * fps - 1e-6), 1.0);
  const Interval wanted = options.frames.value_or(Interval{0, count});
  if (wanted.low >= count)
    throw UsageError(
        fmt::format("--frames must start below {:.0f}, the number of frames in this tour", count));
  const auto first = static_cast<std::int64_t>(wanted.low);
  const auto end = static_cast<std::int64_t>(std::min(wanted.high, count));

  defer_interrupts();
  FilmWriter film(options.output, offscreen.stage.scene.picture.size, fps, end - first);
  ProgressBar progress(end - first);
  for (std::int64_t frame = first; frame < end; ++frame) {
    offscreen.stage.take_pose(flight.at(static_cast<double>(frame) / fps));
    const Picture picture = draw_picture(offscreen, options);
    if (is_interrupted())
      throw std::runtime_error(fmt::format("interrupted at frame {}; no unfinished file is left", frame));
    film.add(frame, picture);
    progress.step();
  }
  film.finish();
}

void check_outputs(const Options& options) {
  if (options.plays_tour && !options.depth_output.empty())
    throw UsageError("--depth is for one frame; leave it or --tour out");
  if (!options.plays_tour && (options.frames || FilmWriter::is_video(options.output)))
    throw UsageError("--frames and videos need --tour");
  const std::string extension = extension_of(options.output);
  if (std::ranges::count(
          std::array{".jpg", ".jpeg", ".bmp", ".tif", ".webp", ".webm", ".avi", ".mov", ".mkv"}, extension) >
      0) {
    throw UsageError(fmt::format("-o cannot write {}; name a .png, or for a tour a .mp4 or .gif", extension));
  }
}

}  // namespace

void render_command(const Options& options) {
  check_outputs(options);
  Tour tour = tour_from(options);
  const Scene given = scene_from(options);
  refuse_to_overwrite_inputs(options, given);
  OffscreenScene offscreen(given, options);
  if (tour.keyframes.empty() && (options.plays_tour || !options.tour_output.empty()))
    tour = offscreen.stage.scenic_tour(tour.seconds);
  const Scene scene = offscreen.stage.as_scene();
  options.plays_tour ? render_tour(offscreen, tour, options) : render_still(offscreen, options);
  if (!options.scene_output.empty()) save_scene(options.scene_output, scene);
  if (!options.tour_output.empty()) save_tour(options.tour_output, tour);
}

}  // namespace vantage
