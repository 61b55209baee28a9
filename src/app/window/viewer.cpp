#include "app/window/viewer.h"

#include <GLFW/glfw3.h>

#include "app/pose_row.h"
#include "app/setup.h"
#include "io/files.h"
#include "io/platform.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

constexpr double kStillSeconds = 0.35;  // After this long unchanged, a draft gives way to the full picture.
constexpr double kLongestFrameSeconds = 0.5;
constexpr double kShaderPollSeconds = 0.25;
constexpr std::size_t kFramesPlotted = 120;

}  // namespace

Viewer::Viewer(const Scene& scene, const Options& options)
    : window_(glm::min(scene.picture.size, kLargestSide), Window::Visibility::kShown),
      driver_(query_driver()),
      input_(window_),
      gui_(&window_),
      starts_with_tour_(options.plays_tour),
      pose_log_(options.pose_log, kPoseHeader),
      frame_log_(options.frame_log, "t,ms,resolution,triangles,gl_objects\n") {
  if (!options.shader_folder.empty()) renderer_.shaders().watch(options.shader_folder);
  bench_.driver = driver_;
  bench_.request = scene;
  bench_.editor.tour = tour_from(options);
  if (options.lesson != nullptr) bench_.open_lesson(*options.lesson, options.lesson_part - 1, options.file);
}

void Viewer::run() {
  while (glfwWindowShouldClose(window_.handle()) == GLFW_FALSE && !controls_.wants_to_quit()) {
    const Int2 size = window_.framebuffer_size();
    if (size.x > 0 && size.y > 0) {
      frame(glm::min(size, driver_.largest_image));
      wait_for_work();
    } else {
      glfwWaitEvents();
      since_frame_ = {};
    }
  }
}

void Viewer::wait_for_work() {
  glfwPollEvents();
  if (frames_owed_ > 0) return;
  const bool awaits_tooltip = Gui::has_mouse() && since_mouse_.seconds() < kTooltipDelay + 0.1;
  const bool has_timer =
      loader_ || is_baking_ || shown_as_draft_ || awaits_tooltip || bench_.messages.is_counting_down();
  if (has_timer && !input_.is_waiting()) {
    glfwWaitEventsTimeout(0.05);
    return;
  }
  while (!input_.is_waiting() && glfwWindowShouldClose(window_.handle()) == GLFW_FALSE && frames_owed_ <= 0) {
    renderer_.shaders().is_watching() ? glfwWaitEventsTimeout(kShaderPollSeconds) : glfwWaitEvents();
    poll_shaders();
  }
  since_frame_ = {};  // Time asleep moves nothing.
}

void Viewer::frame(Int2 size) {
  const double seconds = std::min(since_frame_.seconds(), kLongestFrameSeconds);
  since_frame_ = {};
  frames_owed_ = input_.is_waiting() ? kSettlingFrames : frames_owed_ - 1;
  const FrameInput input = input_.take();
  if (input.motion != Vec2(0) || input.button) since_mouse_ = {};
  gui_.begin_frame(size, input.pointer, input.keys);
  poll_shaders();
  take_request();
  poll_loader();
  bench_.pass_time(seconds);

  bool drew_ground = false;
  if (ground_) {
    move_camera(input, seconds);
    if (std::exchange(bench_.wants_screenshot, false)) save_screenshot(size);
    drew_ground = update_picture(size);
    bench_.read_traced_depth(renderer_, *ground_);
    bench_.shader_error = renderer_.shaders().error();
    renderer_.present(0);
  } else {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClear(GL_COLOR_BUFFER_BIT);
  }

  const Frame drawn_from = bench_.stage.camera.frame;
  gui_.end_frame(bench_);
  if (bench_.request || bench_.destination || bench_.warp_rate != 0 || bench_.editor.is_playing())
    keep_awake();
  glfwSwapBuffers(window_.handle());
  const double milliseconds = since_frame_.milliseconds();
  if (drew_ground) record_time(milliseconds);
  if (ground_) log_frame(drawn_from, milliseconds);
}

void Viewer::log_frame(const Frame& camera, double milliseconds) {
  if (pose_log_.is_wanted()) pose_log_.add(pose_row(since_start_.seconds(), camera, shown_->shot.surface));
  if (frame_log_.is_wanted())
    frame_log_.add(fmt::format("{:.6f},{:.2f},{:.3f},{},{}\n", since_start_.seconds(), milliseconds,
                               bench_.stats.resolution, bench_.stats.counts.triangles, live_gl_objects()));
}

void Viewer::poll_shaders() {
  if (since_shader_poll_.seconds() < kShaderPollSeconds) return;
  since_shader_poll_ = {};
  if (!renderer_.shaders().refresh()) return;
  if (!renderer_.shaders().error().empty()) print_notice(renderer_.shaders().error());
  shown_.reset();
  keep_awake();
}

void Viewer::take_request() {
  if (!bench_.request || loader_) return;
  const LoadRequest request = *std::exchange(bench_.request, std::nullopt);
  const auto* scene = std::get_if<Scene>(&request);
  if (ground_ && bench_.lesson && scene != nullptr && scene->terrain == bench_.stage.scene.terrain) {
    bench_.stage = make_stage(*scene, bench_.stage.map);  // The ground is ready as it is.
  } else {
    loader_ = std::make_unique<StageLoader>(request, driver_);
    loader_leaves_lesson_ = std::holds_alternative<std::filesystem::path>(request);
  }
}

void Viewer::poll_loader() {
  if (!loader_) return;
  bench_.loading = loader_->status();
  try {
    std::optional<StageLoader::Result> loaded = loader_->poll();
    if (!loaded) return;
    put_on_stage(std::move(*loaded));
  } catch (const std::exception& error) {
    if (!ground_) throw;  // With nothing to keep, there is nothing to show.
    bench_.messages.post(error_message(error));
    print_notice(error_message(error).text);
  }
  loader_.reset();
  bench_.loading.reset();
  release_freed_memory();
  keep_awake();
}

void Viewer::put_on_stage(StageLoader::Result loaded) {
  Quality& quality = loaded.stage.scene.picture.quality;
  if (ground_ && quality == Quality::kAuto) quality = bench_.stage.scene.picture.quality;
  if (ground_) bench_.editor.change_map(bench_.stage.scene.terrain.source, loaded.stage.scene.terrain.source);
  bench_.stage = std::move(loaded.stage);
  ground_ = std::move(loaded.ground);
  shown_.reset();
  if (loader_leaves_lesson_) bench_.lesson.reset();
  if (std::exchange(starts_with_tour_, false)) bench_.editor.play(bench_.stage);

  bench_.messages.clear();
  std::string notices;
  for (const std::string& notice : loaded.notices) {
    print_notice(notice);
    notices += capitalised(notice) + ".\n";
  }
  if (!notices.empty())
    bench_.messages.post(
        {.text = notices + "The Terrain section has the map's settings.", .seconds_left = 7});
  const std::filesystem::path& file = bench_.stage.scene.terrain.source.file;
  glfwSetWindowTitle(window_.handle(),
                     (file.empty() ? "Vantage" : bench_.stage.map->name + " - Vantage").c_str());
}

void Viewer::move_camera(const FrameInput& input, double seconds) {
  Stage& stage = bench_.stage;
  const Intent intent = controls_.interpret(input, {window_.pixels_per_point(), gui_.scale()}, bench_);
  const CameraState before = stage.camera;
  stage.advance(intent, seconds);
  bench_.editor.pass_time(stage, seconds);
  if (stage.camera != before || intent != Intent{}) keep_awake();
}

bool Viewer::update_picture(Int2 size) {
  const Stage& stage = bench_.stage;
  is_baking_ = !ground_->update(stage.surface(), stage.scene.look.sun);
  const Subject wanted{make_shot(stage, size), ground_->revision(), bench_.stats.is_frozen};

  if (wanted != shown_) {
    shown_ = wanted;
    bench_.show(wanted.shot);
    since_change_ = {};
    shown_as_draft_ = driver_.is_software && stage.scene.picture.quality == Quality::kAuto;
    keep_awake();
  } else if (shown_as_draft_ && since_change_.seconds() > kStillSeconds) {
    shown_as_draft_ = false;
  } else {
    return false;
  }
  draw_picture(shown_as_draft_ ? governor_.draft(wanted.shot) : wanted.shot);
  return true;
}

void Viewer::draw_picture(const Shot& shot) {
  renderer_.freeze_selection(bench_.stats.is_frozen);
  bench_.stats.counts = renderer_.draw(shot, *ground_);
  bench_.stats.resolution = shot.resolution;
  bench_.stats.lod_error = shot.lod_error();
}

void Viewer::save_screenshot(Int2 size) {
  draw_picture(make_shot(bench_.stage, size));
  try {
    const std::filesystem::path path =
        write_numbered_file("vantage", "png", encode_png(renderer_.read_picture()));
    bench_.messages.post({"Saved " + to_utf8(std::filesystem::absolute(path))});
    print_notice("Saved " + to_utf8(std::filesystem::absolute(path)));
  } catch (const FileError& error) {
    bench_.messages.post(error_message(error));
  }
}

void Viewer::record_time(double milliseconds) {
  if (shown_as_draft_) governor_.record(milliseconds);
  if (!shown_as_draft_ && frames_owed_ <= 0) {
    since_frame_ = {};  // A slow still picture must not make the next move jump.
    frames_owed_ = 2;   // Shows its time, in a status bar that has grown to fit.
  }
  bench_.stats.frame_ms.push_back(static_cast<float>(milliseconds));
  if (bench_.stats.frame_ms.size() > kFramesPlotted) bench_.stats.frame_ms.pop_front();
}

}  // namespace vantage
