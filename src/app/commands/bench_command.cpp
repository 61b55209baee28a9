#include "app/commands/commands.h"
#include "app/commands/json_output.h"
#include "app/commands/offscreen_scene.h"
#include "app/stopwatch.h"
#include "base/platform.h"
#include "gl/draw_call_counter.h"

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

/// Puts the stage at a frame. It is called for each in turn, from 0.
using CameraScript = std::function<void(int frame)>;

CameraScript route_for(Stage& stage, const GivenTour& given, const Options& options) {
  constexpr double kFrameSeconds = 1.0 / 60;
  if (options.drives_on) {
    stage.start_at_speed();
    return [&stage](int frame) {
      if (frame > 0) stage.drive_on(kFrameSeconds);
    };
  }
  if (options.plays_tour) {
    const Tour tour = given.on(stage);
    return
        [&stage, flight = stage.flight_of(tour.keyframes.empty() ? stage.scenic_tour(tour.seconds) : tour)](
            int frame) { stage.take_pose(flight.at(std::fmod(frame * kFrameSeconds, flight.seconds()))); };
  }
  return [&stage, frames = options.bench_frames](int frame) {
    if (!stage.scene.camera.eye) stage.camera = route_camera(stage, static_cast<double>(frame) / frames);
  };
}

/// The smallest value that at least `share` of the sorted values do not exceed.
template <class T>
T percentile(std::vector<T> values, double share) {
  std::ranges::sort(values);
  return values[static_cast<std::size_t>(std::ceil(share * static_cast<double>(values.size()))) - 1];
}

/// An entry for each frame.
struct FrameCosts {
  std::vector<double> frame_ms, cpu_ms;
  std::vector<std::int64_t> triangles;
  std::vector<int> draw_calls;
};

void print_costs(const FrameCosts& costs, double first_frame_ms, const std::string& renderer, bool as_json) {
  const auto& [frame_ms, cpu_ms, triangles, draw_calls] = costs;
  if (as_json) {
    print_json({{"frame_ms", {{"median", percentile(frame_ms, 0.5)}, {"p99", percentile(frame_ms, 0.99)}}},
                {"frames", frame_ms.size()},
                {"triangles", percentile(triangles, 0.5)},
                {"first_frame_ms", first_frame_ms},
                {"peak_rss_mb", peak_memory_mb()},
                {"renderer", renderer},
                {"cpu_ms", {{"median", percentile(cpu_ms, 0.5)}, {"p99", percentile(cpu_ms, 0.99)}}},
                {"most_triangles", percentile(triangles, 1)},
                {"most_draw_calls", percentile(draw_calls, 1)}});
    return;
  }
  fmt::print("renderer     {}\n", renderer);
  fmt::print("frame        {:.1f} ms median, {:.1f} ms p99, over {} frames\n", percentile(frame_ms, 0.5),
             percentile(frame_ms, 0.99), frame_ms.size());
  fmt::print("triangles    {} median\n", percentile(triangles, 0.5));
  fmt::print("first frame  {:.0f} ms from the start\n", first_frame_ms);
  fmt::print("peak memory  {:.0f} MB\n", peak_memory_mb());
  fmt::print("CPU time     {:.2f} ms median, {:.2f} ms p99, on all threads\n", percentile(cpu_ms, 0.5),
             percentile(cpu_ms, 0.99));
}

}  // namespace

// GL's timer queries are wrong on software rasterisers, so frames are timed by the clock and glFinish.
void bench_command(const Options& options) {
  const Stopwatch since_start;
  const SceneFile opened = open_files(options);
  const GivenTour tour = tour_from(options, opened);
  OffscreenScene offscreen(
      options.drives_on ? driving_scene_from(options, opened) : scene_from(options, opened), options);
  const CameraScript go_to = route_for(offscreen.stage, tour, options);
  const auto draw_frame = [&](int frame) {
    go_to(frame);
    const std::int64_t triangles = offscreen.draw(draw_list_of(offscreen.shot())).triangles;
    glFinish();
    return triangles;
  };
  draw_frame(0);
  const double first_frame_ms = since_start.milliseconds();

  FrameCosts costs;
  DrawCallCounter draw_calls;
  for (int frame = 0; frame < options.bench_frames; ++frame) {
    const Stopwatch watch;
    const double cpu_before = cpu_milliseconds();
    costs.triangles.push_back(draw_frame(frame));
    costs.cpu_ms.push_back(cpu_milliseconds() - cpu_before);
    costs.frame_ms.push_back(watch.milliseconds());
    costs.draw_calls.push_back(draw_calls.take());
  }
  print_costs(costs, first_frame_ms, offscreen.driver.renderer, options.json);
}

}  // namespace vantage
