#include "app/commands/commands.h"
#include "app/commands/json_output.h"
#include "app/commands/offscreen_scene.h"
#include "app/stopwatch.h"
#include "base/platform.h"

namespace vantage {
namespace {

/// The standard route at `along` (0..1): one lap on the ground facing inward, then one in the air.
CameraState route_camera(const Stage& stage, double along) {
  const Surface surface = stage.surface();
  const double bearing = 720 * along;
  const Vec2 outward = heading_direction(bearing) * surface.half_size();
  if (along < 0.5) return start_driving(surface, stage.rules(), 0.5 * outward, bearing + 160);
  const Box bounds = surface.bounds();
  return start_looking({at_height(0.8 * outward, bounds.high.y + surface.extent() / 6), bounds.centre()},
                       CameraMode::kFly);
}

/// The smallest value that at least `share` of the sorted values do not exceed.
template <class T>
T percentile(std::vector<T> values, double share) {
  std::ranges::sort(values);
  return values[static_cast<std::size_t>(std::ceil(share * static_cast<double>(values.size()))) - 1];
}

}  // namespace

// GL's timer queries are wrong on software rasterisers, so frames are timed by the clock and glFinish.
void bench_command(const Options& options) {
  const Stopwatch since_start;
  OffscreenScene offscreen(scene_from(options, open_files(options)), options);
  const auto draw_frame = [&](int frame) {
    if (!offscreen.stage.scene.camera.eye)
      offscreen.stage.camera =
          route_camera(offscreen.stage, static_cast<double>(frame) / options.bench_frames);
    const DrawCounts counts = offscreen.draw(offscreen.shot());
    glFinish();
    return counts;
  };
  draw_frame(0);
  const double first_frame_ms = since_start.milliseconds();

  std::vector<double> times;
  std::vector<std::int64_t> triangles;
  for (int frame = 0; frame < options.bench_frames; ++frame) {
    const Stopwatch watch;
    triangles.push_back(draw_frame(frame).triangles);
    times.push_back(watch.milliseconds());
  }

  if (options.json) {
    print_json({{"frame_ms", {{"median", percentile(times, 0.5)}, {"p99", percentile(times, 0.99)}}},
                {"frames", times.size()},
                {"triangles", percentile(triangles, 0.5)},
                {"first_frame_ms", first_frame_ms},
                {"peak_rss_mb", peak_memory_mb()},
                {"renderer", offscreen.driver.renderer}});
    return;
  }
  fmt::print("renderer     {}\n", offscreen.driver.renderer);
  fmt::print("frame        {:.1f} ms median, {:.1f} ms p99, over {} frames\n", percentile(times, 0.5),
             percentile(times, 0.99), times.size());
  fmt::print("triangles    {} median\n", percentile(triangles, 0.5));
  fmt::print("first frame  {:.0f} ms from the start\n", first_frame_ms);
  fmt::print("peak memory  {:.0f} MB\n", peak_memory_mb());
}

}  // namespace vantage
