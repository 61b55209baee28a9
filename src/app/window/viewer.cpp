#include "app/window/viewer.h"

#include <GLFW/glfw3.h>

#include "app/output_guard.h"
#include "app/pose_row.h"
#include "app/traced_depth.h"
#include "app/window/copy_link.h"
#include "app/window/rescue.h"
#include "app/window/shortcuts.h"
#include "base/files.h"
#include "base/page.h"
#include "base/platform.h"
#include "base/text.h"
#include "documents/image_writer.h"
#include "teaching/shot_views.h"
#include "ui/option_names.h"
#include "ui/overloaded.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

constexpr double kLongestFrameSeconds = 0.5;
constexpr double kShaderPollSeconds = 0.25;
constexpr double kWorkPollSeconds = 0.05;

void clear_window() {
  glDisable(GL_SCISSOR_TEST);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glClearColor(0, 0, 0, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

}  // namespace

Viewer::Viewer(Workspace& workspace, const Scene& scene, const Options& options)
    : head_start_(bake_ahead(scene.look.scatter)),
      window_(glm::min(scene.picture.size, kLargestSide), Window::Visibility::kShown),
      driver_(query_driver()),
      input_(window_, report_.is_wanted()),
      gui_(driver_, &window_, options.ui_scale),
      renderer_(driver_, options.render_path),
      workspace_(workspace),
      pose_log_(options.pose_log, kPoseHeader),
      frame_log_(options.frame_log, "t,ms,resolution,triangles,gl_objects\n") {
  survive_broken_pipes();
  if (!options.shader_folder.empty()) renderer_.shaders().watch(options.shader_folder);
  if (!renderer_.shaders().error().empty()) print_notice(renderer_.shaders().error());
  for (const std::string& notice : renderer_.shaders().notices()) print_notice(notice);
  is_restoring_ = session_.stage().map != nullptr;
  if (is_restoring_) start_loading(session_.stage());
}

Viewer::~Viewer() {
  session_.put_load_back();
  panels_.drop_textures();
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
  // Without threads, jobs share the loop. They get more of it while the user waits for a map.
  const double slice_seconds = !ground_ ? 0.3 : loader_ ? 0.05 : 0.012;
  if (JobQueue::shared().run_slice(slice_seconds)) keep_awake();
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

bool Viewer::awaits_work() {
  return (loader_ && loader_->question().empty()) || panels_.awaits_system_dialog() || is_baking_ ||
         session_.stage().straightener->poll() || picture_.is_draft();
}

bool Viewer::awaits_tooltip() const {
  return Gui::has_mouse() && since_mouse_.seconds() < kTooltipDelay + 0.1;
}

double Viewer::seconds_of_message() const {
  return panels_.messages().seconds_left() - since_message_tick_.seconds();
}

double Viewer::seconds_to_sleep() {
  if (is_minimised()) return kInfinity;
  if (frames_owed_ > 0 || input_.is_waiting()) return 0;
  return awaits_work() || awaits_tooltip() ? kWorkPollSeconds : std::max(seconds_of_message(), 0.0);
}

void Viewer::wait_for_work() {
  if (is_minimised()) {
    glfwWaitEvents();
    since_frame_ = {};
    return;
  }
  glfwPollEvents();
  if (frames_owed_ > 0 || session_.has_quit()) return report_.update(input_.pings(), false);
  const bool is_working = awaits_work();
  report_.update(input_.pings(), !is_working && !input_.is_waiting());
  if ((is_working || awaits_tooltip()) && !input_.is_waiting())
    return glfwWaitEventsTimeout(kWorkPollSeconds);
  while (!input_.is_waiting() && glfwWindowShouldClose(window_.handle()) == GLFW_FALSE && frames_owed_ <= 0) {
    report_.update(input_.pings(), true);
    double longest = seconds_of_message();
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
  if (!swap_.is_owed() && !kIsBrowser) frame_time_ = {};  // A browser shows a frame between two ticks.
  frames_owed_ = input_.is_waiting() ? kSettlingFrames : frames_owed_ - 1;
  const FrameInput input = input_.take();
  if (input.motion != Vec2(0) || input.button) since_mouse_ = {};
  gui_.begin_frame(size, input.pointer, input.keys);
  panels_.messages().pass_time(std::exchange(since_message_tick_, {}).seconds());
  carry_out_requests();  // Those that the panels made last frame.
  poll_shaders();
  if (!film_) poll_loader(size);
  if (film_ || (picture_.shot() != nullptr && picture_.shot()->view.image_size != size)) swap_.catch_up();

  bool drew_ground = false;
  if (film_) {
    interpret_shortcuts(input, {.mouse_is_on_panel = true, .dialog_is_open = true}, requests_);
    work_on_film(size);
  } else if (ground_) {
    drew_ground = show_stage(input, seconds, size);
  } else {
    if (std::ranges::count(input.presses, GLFW_KEY_ESCAPE, &KeyPress::key) > 0)
      requests_.add(request::Dismiss{});
    clear_window();
  }

  draw_panels();
  if (!requests_.empty() || session_.is_busy() || gui_.needs_another_frame()) keep_awake();
  swap_.end_frame(drew_ground && !picture_.is_kept());
  const double milliseconds = std::exchange(frame_time_, {}).milliseconds();
  if (drew_ground) picture_.record_time(milliseconds);
  if (drew_ground && !picture_.is_draft() && frames_owed_ <= 0) {
    since_frame_ = {};  // A slow still picture must not make the next move jump.
    frames_owed_ = 2;   // For the panels to show what it took.
  }
  if (ground_) log_frame(session_.stage().camera.frame, milliseconds);
}

bool Viewer::show_stage(const FrameInput& input, double seconds, Int2 size) {
  try {
    move_camera(input, seconds);
    if (std::exchange(wants_screenshot_, false)) save_screenshot(size);
    const Stage& stage = session_.stage();
    is_baking_ = !ground_->update(stage.surface(), stage.scene.look.sun);
    const KeptPicture::Update update = picture_.update(panels_.arrange(stage, session_.lesson(), size),
                                                       stage.scene.picture.quality, *ground_);
    if (update == KeptPicture::Update::kChanged) {
      traced_depth_.reset();
      keep_awake();
    }
    const std::optional<Vec3>& point = stage.scene.teaching.point;
    if (point && panels_.shows_trace() && !traced_depth_)
      traced_depth_ = read_depth_at(renderer_, *picture_.shot(), *ground_, *point);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    if (picture_.is_kept()) renderer_.present(0);
    return update != KeptPicture::Update::kNone;
  } catch (const std::exception& error) {  // The panels are still drawn, so the user can undo, or save.
    if (picture_.shot() == nullptr) throw;
    carry_on_after(error);
    picture_.give_up();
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
      [&](const request::FreezeDetail& freeze) { picture_.freeze_mesh(freeze.frozen); },
      [&](const request::ZoomPanels& zoom) { gui_.step_zoom(zoom.step); },
      [&](const request::SizePanels& size) { gui_.set_zoom(size.zoom); },
      [&](const request::ToggleFullScreen& /*toggle*/) { window_.toggle_full_screen(); },
      [&](const request::CopyLink& /*copy*/) { panels_.messages().post(copy_link(session_)); },
      [&](const request::AllowFetch& /*allow*/) {
        if (loader_) loader_->allow_fetch();
      }};
  for (const Request& wanted : requests_.take()) {
    if (const auto* own = std::get_if<WindowRequest>(&wanted)) {
      std::visit(for_window, *own);
    } else if (film_ && std::holds_alternative<request::Dismiss>(wanted) && !panels_.has_dialog()) {
      if (!film_->is_finishing()) end_film({"The export is cancelled."});
    } else if (is_fetching() && std::holds_alternative<request::Dismiss>(wanted) && !panels_.has_dialog()) {
      cancel_fetch();
    } else if (picture_.shot() != nullptr) {
      session_.carry_out(wanted, picture_.shot()->view);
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
  picture_.mark_stale();
}

void Viewer::draw_panels() {
  if (film_) {
    draw_stoppable_progress(film_->status(), !film_->is_finishing(), requests_);
  } else if (picture_.shot() != nullptr) {
    panels_.draw({session_.stage(), *picture_.shot(), session_.tour(), picture_.stats(), session_.course(),
                  session_.lesson(), session_.warp_rate(), controls_.joystick(), traced_depth_,
                  driver_.has_clip_control, session_.history().can_go(History::Way::kUndo),
                  session_.history().can_go(History::Way::kRedo), session_.layers(), session_.replay()},
                 requests_);
    if (!renderer_.shaders().error().empty()) draw_shader_error(renderer_.shaders().error());
  }
  if (const std::string question = loader_ ? loader_->question() : ""; !question.empty()) {
    draw_fetch_question(question, requests_);
  } else if (loader_) {
    is_fetching() ? draw_stoppable_progress(loader_->status(), true, requests_)
                  : draw_loading(loader_->status());
  }
  // They wait their turn, since the text that they are about may be the message that is up.
  for (const std::string& notice :
       panels_.messages().is_empty() ? gui_.take_notices() : std::vector<std::string>())
    panels_.messages().post({.text = capitalised(notice) + ".", .seconds_left = 7});
  panels_.draw_dialogs(requests_);
  gui_.end_frame();
}

void Viewer::log_frame(const Frame& camera, double milliseconds) {
  try {
    if (pose_log_.is_wanted())
      pose_log_.add(pose_row(since_start_.seconds(), camera, picture_.shot()->surface));
    if (frame_log_.is_wanted())
      frame_log_.add(fmt::format("{:.6f},{:.2f},{:.3f},{},{}\n", since_start_.seconds(), milliseconds,
                                 picture_.stats().resolution, picture_.stats().counts.triangles,
                                 live_gl_objects()));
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
  picture_.mark_stale();
  keep_awake();
}

void Viewer::start_loading(const LoadRequest& load) {
  loader_ = std::make_unique<StageLoader>(load, driver_, renderer_.path(), workspace_.rasters,
                                          workspace_.tile_server, session_.may_fetch());
}

void Viewer::cancel_fetch() {
  loader_.reset();
  session_.give_up_load();
  if (!ground_) workspace_.start_on_island();
}

void Viewer::poll_loader(Int2 size) {
  if (!loader_) {
    const std::optional<LoadRequest> load = session_.take_load();
    if (!load) return;
    start_loading(*load);
  }
  try {
    std::optional<StageLoader::Result> loaded = loader_->poll();
    if (const StageLoader::Result* early = loader_->unfinished(); early != nullptr && !ground_)
      renderer_.warm_up(draw_list_of(make_shot(early->stage, size)), *early->ground);
    if (!loaded) return;
    put_on_stage(std::move(*loaded));
  } catch (const std::exception& error) {
    if (!ground_) throw;  // With nothing to keep, there is nothing to show.
    session_.give_up_load();
    panels_.messages().post(error_message(error));
    print_notice(error_text(error));
  }
  loader_.reset();
  release_freed_memory();
  keep_awake();
}

void Viewer::put_on_stage(StageLoader::Result loaded) {
  ground_ = std::move(loaded.ground);
  picture_.start_afresh();
  if (std::exchange(is_restoring_, false)) return;
  workspace_.put_on_stage(std::move(loaded.stage), loaded.tour);
  if (loaded.scene_file) panels_.offer_to_save_as(*loaded.scene_file);

  panels_.messages().clear();
  std::string notices;
  for (const std::string& notice : loaded.notices) {
    print_notice(notice);
    notices += capitalised(naming_controls(notice)) + ".\n";
  }
  const bool names_controls =
      std::ranges::any_of(loaded.notices, [](const std::string& notice) { return has_text(notice, " --"); });
  if (!notices.empty())
    panels_.messages().post(
        {.text = notices + (names_controls ? "These controls are under Settings, in Map." : ""),
         .seconds_left = 7});
  glfwSetWindowTitle(window_.handle(), (session_.stage().map->name + " - Vantage").c_str());
}

void Viewer::move_camera(const FrameInput& input, double seconds) {
  const Stage& stage = session_.stage();
  Intent intent;
  if (picture_.shot() != nullptr) {  // Until there is a picture, there is nothing to point at.
    const InputFocus focus{Gui::has_mouse(), Gui::has_keyboard(), panels_.has_dialog()};
    const ScreenScale scale{window_.pixels_per_point(), gui_.scale()};
    intent = controls_.interpret(input, {stage, *picture_.shot(), scale, focus}, requests_);
    interpret_shortcuts(input, focus, requests_);
    carry_out_requests();
  }
  const CameraState before = stage.camera;
  session_.advance(intent, seconds);
  if (stage.camera != before || intent != Intent{}) keep_awake();
}

void Viewer::save_screenshot(Int2 size) {
  const Picture picture = picture_.screenshot(session_.stage(), size, *ground_);
  try {
    const std::filesystem::path path = write_numbered_file("vantage", "png", encode_png(picture));
    const Message saved{"Saved " + to_utf8(kIsBrowser ? path : std::filesystem::absolute(path))};
    panels_.messages().post(saved);
    print_notice(saved.text);
  } catch (const FileError& error) {
    panels_.messages().post(error_message(error));
  }
}

}  // namespace vantage
