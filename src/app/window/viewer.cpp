#include "app/window/viewer.h"

#include <GLFW/glfw3.h>

#include "app/output_guard.h"
#include "app/pose_row.h"
#include "app/traced_depth.h"
#include "app/window/rescue.h"
#include "app/window/shortcuts.h"
#include "base/files.h"
#include "base/platform.h"
#include "base/text.h"
#include "documents/image_writer.h"
#include "documents/scene_files.h"
#include "ui/covered_areas.h"
#include "ui/overloaded.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

constexpr double kStillSeconds = 0.35;  // After this long unchanged, a draft gives way to the full picture.
constexpr double kLongestFrameSeconds = 0.5;
constexpr double kShaderPollSeconds = 0.25;
constexpr double kJobSliceSeconds = 0.012;
constexpr std::size_t kFramesPlotted = 120;

void clear_window() {
  glDisable(GL_SCISSOR_TEST);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glClearColor(0, 0, 0, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

}  // namespace

Viewer::Viewer(const Scene& scene, GivenTour tour, const Options& options)
    : window_(glm::min(scene.picture.size, kLargestSide), Window::Visibility::kShown),
      driver_(query_driver()),
      input_(window_, report_.is_wanted()),
      gui_(driver_, &window_, options.ui_scale),
      renderer_(driver_, options.render_path),
      governor_(renderer_.path()),
      session_(panels_, scene, options.course),
      first_tour_(std::move(tour)),
      starts_with_tour_(options.plays_tour),
      pose_log_(options.pose_log, kPoseHeader),
      frame_log_(options.frame_log, "t,ms,resolution,triangles,gl_objects\n") {
  survive_broken_pipes();
  if (!options.shader_folder.empty()) renderer_.shaders().watch(options.shader_folder);
  if (!renderer_.shaders().error().empty()) print_notice(renderer_.shaders().error());
  if (options.lesson != nullptr) session_.enter_lesson(options.lesson_place(), options.files);
  if (options.lesson == nullptr) panels_.offer_to_save_as(scene_file_in(options.files));
}

void Viewer::run() {
  input_.on_refresh = [this] { tick_while_resized(); };
  try {
    while (tick()) {
      is_waiting_ = true;
      wait_for_work();
      is_waiting_ = false;
      if (failure_) std::rethrow_exception(failure_);
    }
  } catch (...) {
    rescue_keyframes(session_.tour());
    throw;
  }
  if (survived_) std::rethrow_exception(survived_);
}

void Viewer::carry_on_after(const std::exception& error) {
  if (!survived_) survived_ = std::current_exception();
  panels_.messages().post(error_message(error));
}

bool Viewer::tick() {
  if (glfwWindowShouldClose(window_.handle()) == GLFW_TRUE) {  // The session may have a question first.
    glfwSetWindowShouldClose(window_.handle(), GLFW_FALSE);
    session_.carry_out(request::Quit{}, {});
    if (!session_.has_quit() && window_.framebuffer_size() == Int2(0)) glfwRestoreWindow(window_.handle());
    keep_awake();
  }
  if (session_.has_quit()) return false;
  if (JobQueue::shared().run_slice(kJobSliceSeconds)) keep_awake();
  size_ = window_.framebuffer_size();
  if (is_minimised()) {
    swap_.catch_up();
  } else {
    frame(glm::min(size_, driver_.largest_image));
  }
  return !session_.has_quit();
}

// While an edge is dragged, Windows and macOS do not return from waiting for events. They only call this.
void Viewer::tick_while_resized() {
  if (!is_waiting_ || failure_ || window_.framebuffer_size() == size_) return;
  is_waiting_ = false;
  try {
    tick();
    swap_.catch_up();
  } catch (...) {  // It must not pass through GLFW.
    failure_ = std::current_exception();
  }
  is_waiting_ = true;
  keep_awake();
}

void Viewer::wait_for_work() {
  if (is_minimised()) {
    glfwWaitEvents();
    since_frame_ = {};
    return;
  }
  glfwPollEvents();
  if (frames_owed_ > 0 || session_.has_quit()) return report_.update(input_.pings(), false);
  const bool awaits_work = loader_ || is_baking_ || session_.stage().straightener->poll() || shown_as_draft_;
  const bool awaits_tooltip = Gui::has_mouse() && since_mouse_.seconds() < kTooltipDelay + 0.1;
  report_.update(input_.pings(), !awaits_work && !input_.is_waiting());
  if ((awaits_work || awaits_tooltip) && !input_.is_waiting()) {
    glfwWaitEventsTimeout(0.05);
    return;
  }
  while (!input_.is_waiting() && glfwWindowShouldClose(window_.handle()) == GLFW_FALSE && frames_owed_ <= 0) {
    report_.update(input_.pings(), true);
    double longest = panels_.messages().seconds_left() - since_message_tick_.seconds();
    if (longest <= 0) break;
    if (renderer_.shaders().is_watching()) longest = std::min(longest, kShaderPollSeconds);
    longest < kInfinity ? glfwWaitEventsTimeout(longest) : glfwWaitEvents();
    poll_shaders();
  }
  since_frame_ = {};  // Time asleep moves nothing.
}

void Viewer::frame(Int2 size) {
  const double seconds = std::min(since_frame_.seconds(), kLongestFrameSeconds);
  since_frame_ = {};
  if (!swap_.is_owed()) frame_time_ = {};
  frames_owed_ = input_.is_waiting() ? kSettlingFrames : frames_owed_ - 1;
  const FrameInput input = input_.take();
  if (input.motion != Vec2(0) || input.button) since_mouse_ = {};
  gui_.begin_frame(size, input.pointer, input.keys);
  panels_.messages().pass_time(std::exchange(since_message_tick_, {}).seconds());
  carry_out_requests();  // Those that the panels made last frame.
  poll_shaders();
  if (!film_) poll_loader();
  if (film_ || (shown_ && shown_->shot.view.image_size != size)) swap_.catch_up();

  bool drew_ground = false;
  if (film_) {
    interpret_shortcuts(input, {.mouse_is_on_panel = true, .dialog_is_open = true}, requests_);
    work_on_film(size);
  } else if (ground_) {
    drew_ground = show_stage(input, seconds, size);
  } else {
    clear_window();
  }

  draw_panels();
  if (!requests_.empty() || session_.is_busy() || Gui::has_queued_input()) keep_awake();
  swap_.end_frame(drew_ground && !is_kept_);
  const double milliseconds = std::exchange(frame_time_, {}).milliseconds();
  if (drew_ground) record_time(milliseconds);
  if (ground_) log_frame(session_.stage().camera.frame, milliseconds);
}

bool Viewer::show_stage(const FrameInput& input, double seconds, Int2 size) {
  try {
    move_camera(input, seconds);
    if (std::exchange(wants_screenshot_, false)) save_screenshot(size);
    const bool drew_ground = update_picture(size);
    const std::optional<Vec3>& point = session_.stage().scene.teaching.point;
    if (point && panels_.shows_trace() && !traced_depth_)
      traced_depth_ = read_depth_at(renderer_, shown_->shot, *ground_, *point);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    if (is_kept_) renderer_.present(0);
    return drew_ground;
  } catch (const std::exception& error) {  // The panels are still drawn, so the user can undo, or save.
    if (!shown_) throw;
    carry_on_after(error);
    is_kept_ = shown_as_draft_ = false;
    swap_.catch_up();
    forget_gl_errors();
    clear_window();
    return false;
  }
}

void Viewer::carry_out_requests() {
  const Overloaded for_window{
      [&](const request::SaveScreenshot& /*save*/) { wants_screenshot_ = true; },
      [&](const request::ExportFilm& film) { start_film(film); },
      [&](const request::FreezeDetail& freeze) { stats_.is_frozen = freeze.frozen; },
      [&](const request::ZoomPanels& zoom) { gui_.step_zoom(zoom.step); },
      [&](const request::SizePanels& size) { gui_.set_zoom(size.zoom); },
      [&](const request::ToggleFullScreen& /*toggle*/) { window_.toggle_full_screen(); }};
  for (const Request& wanted : requests_.take()) {
    if (const auto* own = std::get_if<WindowRequest>(&wanted)) {
      std::visit(for_window, *own);
    } else if (film_ && std::holds_alternative<request::Dismiss>(wanted) && !panels_.has_dialog()) {
      if (!film_->is_finishing()) end_film({"The export is cancelled."});
    } else {
      session_.carry_out(wanted, shown_->shot.view);
    }
  }
}

void Viewer::start_film(const request::ExportFilm& wanted) {
  try {
    refuse_to_overwrite_map(session_.stage().scene.terrain.source, wanted.file);
    session_.carry_out(request::InterruptTour{}, {});
    film_ = std::make_unique<FilmExport>(wanted, session_.stage(), session_.tour().tour);
    panels_.messages().clear();
  } catch (const std::exception& error) {
    end_film(error_message(error));
  }
}

void Viewer::work_on_film(Int2 size) {
  try {
    const bool is_whole = film_->step(renderer_, *ground_);
    clear_window();
    film_->preview(renderer_, size);
    if (is_whole) end_film({.text = "Saved " + to_utf8(film_->file()), .seconds_left = 8});
  } catch (const std::exception& error) {
    clear_window();
    end_film(error_message(error));
  }
  keep_awake();
}

void Viewer::end_film(const Message& message) {
  film_.reset();
  panels_.messages().post(message);
  is_stale_ = true;
}

void Viewer::draw_panels() {
  if (film_) {
    draw_export_progress(film_->status(), !film_->is_finishing(), requests_);
  } else if (shown_) {
    panels_.draw(
        {session_.stage(), shown_->shot, session_.tour(), stats_, session_.course(), session_.lesson(),
         session_.warp_rate(), controls_.joystick(), traced_depth_, driver_.has_clip_control,
         session_.history().can_go(History::Way::kUndo), session_.history().can_go(History::Way::kRedo)},
        requests_);
    if (!renderer_.shaders().error().empty()) draw_shader_error(renderer_.shaders().error());
  }
  if (loader_) draw_loading(loader_->status());
  panels_.draw_dialogs(requests_);
  gui_.end_frame();
}

void Viewer::log_frame(const Frame& camera, double milliseconds) {
  try {
    if (pose_log_.is_wanted()) pose_log_.add(pose_row(since_start_.seconds(), camera, shown_->shot.surface));
    if (frame_log_.is_wanted())
      frame_log_.add(fmt::format("{:.6f},{:.2f},{:.3f},{},{}\n", since_start_.seconds(), milliseconds,
                                 stats_.resolution, stats_.counts.triangles, live_gl_objects()));
  } catch (const FileError& error) {
    carry_on_after(error);
    keep_awake();
  }
}

void Viewer::poll_shaders() {
  if (since_shader_poll_.seconds() < kShaderPollSeconds) return;
  since_shader_poll_ = {};
  if (!renderer_.shaders().refresh()) return;
  if (!renderer_.shaders().error().empty()) print_notice(renderer_.shaders().error());
  is_stale_ = true;
  keep_awake();
}

void Viewer::poll_loader() {
  if (!loader_) {
    const std::optional<LoadRequest> load = session_.take_load();
    if (!load) return;
    loader_ = std::make_unique<StageLoader>(*load, driver_, renderer_.path(), rasters_);
  }
  try {
    std::optional<StageLoader::Result> loaded = loader_->poll();
    if (!loaded) return;
    put_on_stage(std::move(*loaded));
  } catch (const std::exception& error) {
    if (!ground_) throw;  // With nothing to keep, there is nothing to show.
    session_.give_up_load();
    panels_.messages().post(error_message(error));
    print_notice(error_message(error).text);
  }
  loader_.reset();
  release_freed_memory();
  keep_awake();
}

void Viewer::put_on_stage(StageLoader::Result loaded) {
  if (first_tour_) loaded.tour = std::exchange(first_tour_, std::nullopt)->on(loaded.stage);
  session_.put_on_stage(std::move(loaded.stage), loaded.tour);
  if (loaded.scene_file) panels_.offer_to_save_as(*loaded.scene_file);
  ground_ = std::move(loaded.ground);
  frozen_mesh_.reset();
  is_stale_ = true;
  if (std::exchange(starts_with_tour_, false)) session_.carry_out(request::PlayOrStopTour{}, {});

  panels_.messages().clear();
  std::string notices;
  for (const std::string& notice : loaded.notices) {
    print_notice(notice);
    notices += capitalised(notice) + ".\n";
  }
  if (!notices.empty())
    panels_.messages().post(
        {.text = notices + "The Terrain section has the map's settings.", .seconds_left = 7});
  const std::filesystem::path& file = session_.stage().scene.terrain.source.file;
  glfwSetWindowTitle(window_.handle(),
                     (file.empty() ? "Vantage" : session_.stage().map->name + " - Vantage").c_str());
}

void Viewer::move_camera(const FrameInput& input, double seconds) {
  const Stage& stage = session_.stage();
  Intent intent;
  if (shown_) {  // Until there is a picture, there is nothing to point at.
    const InputFocus focus{Gui::has_mouse(), Gui::has_keyboard(), panels_.has_dialog()};
    const ScreenScale scale{window_.pixels_per_point(), gui_.scale()};
    intent = controls_.interpret(input, {stage, shown_->shot, scale, focus}, requests_);
    interpret_shortcuts(input, focus, requests_);
    carry_out_requests();
  }
  const CameraState before = stage.camera;
  session_.advance(intent, seconds);
  if (stage.camera != before || intent != Intent{}) keep_awake();
}

bool Viewer::update_picture(Int2 size) {
  const Stage& stage = session_.stage();
  is_baking_ = !ground_->update(stage.surface(), stage.scene.look.sun);
  Subject wanted{panels_.arrange(stage, session_.lesson(), size), ground_->revision()};
  if (stats_.is_frozen != frozen_mesh_.has_value())
    frozen_mesh_ = stats_.is_frozen ? std::optional(mesh_plan_of(wanted.shot)) : std::nullopt;
  wanted.shot.frozen_mesh = frozen_mesh_;

  const bool has_changed = std::exchange(is_stale_, false) || wanted != shown_;
  is_governed_ = has_changed && stage.scene.picture.quality == Quality::kAuto;
  if (has_changed) {
    shown_ = wanted;
    traced_depth_.reset();
    if (std::exchange(since_change_, {}).seconds() > kStillSeconds)
      governor_.set_refresh_ms(1000.0 / window_.refresh_rate());
    shown_as_draft_ = is_governed_ && governor_.holds_back();
    keep_awake();
  } else if (shown_as_draft_ && since_change_.seconds() > kStillSeconds) {
    shown_as_draft_ = false;
    governor_.rest();
  } else if (is_kept_) {
    return false;
  }
  draw_picture(shown_as_draft_ ? governor_.draft(wanted.shot) : wanted.shot, has_changed);
  return true;
}

void Viewer::draw_picture(const Shot& shot, bool is_passing) {
  const DrawList list = draw_list_of(shot);
  // Without a GPU, copying the picture to the window would take a tenth of the frame.
  is_kept_ = !is_passing || renderer_.path() != RenderPath::kSoftware || !Renderer::can_draw_in_window(list);
  const Renderer::ReadyFrame frame = renderer_.prepare(list, *ground_);
  renderer_.start_ahead(frame, *ground_);
  swap_.catch_up();
  stats_.counts = is_kept_ ? renderer_.submit(frame, *ground_)
                           : renderer_.submit(frame, *ground_, Renderer::Target::kWindow,
                                              areas_behind_panels(list.image.size));
  stats_.resolution = shot.resolution;
  stats_.lod_error = shot.lod_error();
}

void Viewer::save_screenshot(Int2 size) {
  Stage stage = session_.stage();
  stage.straightener = std::make_shared<Straightener>();
  Shot shot = make_shot(stage, size);
  shot.frozen_mesh = frozen_mesh_;
  draw_picture(shot, false);
  is_stale_ = true;  // The window may lay its views out otherwise.
  try {
    const std::filesystem::path path =
        write_numbered_file("vantage", "png", encode_png(renderer_.read_picture()));
    const Message saved{"Saved " + to_utf8(std::filesystem::absolute(path))};
    panels_.messages().post(saved);
    print_notice(saved.text);
  } catch (const FileError& error) {
    panels_.messages().post(error_message(error));
  }
}

void Viewer::record_time(double milliseconds) {
  if (is_governed_) governor_.record(milliseconds);
  if (!shown_as_draft_ && frames_owed_ <= 0) {
    since_frame_ = {};  // A slow still picture must not make the next move jump.
    frames_owed_ = 2;   // Shows its time, in a status bar that has grown to fit.
  }
  stats_.frame_ms.push_back(static_cast<float>(milliseconds));
  if (stats_.frame_ms.size() > kFramesPlotted) stats_.frame_ms.pop_front();
}

}  // namespace vantage
