#include "app/browser/browser_shell.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui.h>

#include "app/commands/json_output.h"
#include "app/window/rescue.h"
#include "base/page.h"

namespace vantage {

BrowserShell::BrowserShell(std::string_view query) : fields_(parse_query(query)) { open(); }

void BrowserShell::open() {
  viewer_.reset();
  link_ = open_link(fields_);
  workspace_.emplace(link_.scene, tour_from(link_.options, {link_.scene}), link_.options);
}

bool BrowserShell::open_without_fault(const std::exception& error) {
  if (workspace_->session.stage().map || fields_.empty()) return false;
  const auto* invalid = dynamic_cast<const InvalidSetting*>(&error);
  const auto is_blamed = [&](const QueryField& field) { return field.name == invalid->setting().name; };
  if (invalid != nullptr && std::erase_if(fields_, is_blamed) > 0) {
    faults_.push_back(fmt::format("{} {}", invalid->setting().name, error.what()));
  } else if (link_.scene.lens.reversed_z) {
    faults_.emplace_back("reversed-z needs clip control, which this browser may lack");
    fields_.push_back({"no-reversed-z"});
  } else {
    faults_.push_back("all of it: " + error_text(error));
    fields_.clear();
  }
  open();
  return true;
}

double BrowserShell::tick(bool has_slept) {
  // GL calls fail as soon as the context is lost, but the browser says so only a little later.
  constexpr double kSecondsToHearOfLoss = 0.3;
  try {
    if (failure_ && since_failure_.seconds() < kSecondsToHearOfLoss) return kSecondsToHearOfLoss;
    if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
  } catch (const std::exception& error) {
    if (!open_without_fault(error)) throw;
  }
  try {
    if (!viewer_) viewer_.emplace(*workspace_, link_.scene, link_.options);
    if (has_slept) viewer_->wake();
    glfwPollEvents();
    viewer_->tick();
    tell_page();
    return viewer_->seconds_to_sleep();
  } catch (const std::exception&) {
    failure_ = std::current_exception();
    since_failure_ = {};
    return kSecondsToHearOfLoss;
  }
}

void BrowserShell::lose_graphics() {
  has_lost_film_ |= viewer_ && viewer_->is_exporting();
  viewer_.reset();
  failure_ = nullptr;
  workspace_->panels.messages().clear();  // It may be about a GL call that failed just now.
}

void BrowserShell::rescue() const { rescue_keyframes(workspace_->session.tour()); }

void BrowserShell::tell_page() {
  MessageBoard& messages = workspace_->panels.messages();
  if (viewer_->has_picture()) {
    std::ranges::move(std::exchange(link_.faults, {}), std::back_inserter(faults_));
    faults_.resize(std::min<std::size_t>(faults_.size(), 5));
    if (!faults_.empty())
      messages.post(
          {.text = fmt::format("Left out of this link: {}.", fmt::join(faults_, "; ")), .is_error = true});
    faults_.clear();
    if (std::exchange(has_lost_film_, false))
      messages.post({.text = "The browser reset its graphics, which ended the export.", .is_error = true});
  } else if (const std::optional<Loading> loading = viewer_->loading(); loading && !viewer_->is_fetching()) {
    show_in_page(*loading);
  }
  const TourEditor& tour = workspace_->session.tour();
  const Json state{{"hasPicture", viewer_->has_picture() || viewer_->is_fetching()},
                   {"isTyping", ImGui::GetIO().WantTextInput},
                   {"isExporting", viewer_->is_exporting()},
                   {"hasUnsaved", tour.is_unsaved() || !tour.unsaved_elsewhere().empty()}};
  ask_page("state", state.dump());
}

std::string BrowserShell::report() const {
  if (viewer_ && !viewer_->has_picture() && viewer_->is_fetching())
    return Json{{"controls", report_controls()}}.dump();
  if (!viewer_ || !viewer_->has_picture()) return "null";
  const Session& session = workspace_->session;
  const Stage& stage = session.stage();
  const Json report{{"controls", report_controls()},
                    {"map", stage.map->name},
                    {"samples", to_json(Vec2(stage.map->terrain->field.size()))},
                    {"lesson", session.lesson() ? session.lesson()->lesson->name : ""},
                    {"eye", to_json(stage.camera.frame.origin)},
                    {"gaze", to_json(-stage.camera.frame.w)},
                    {"fov", stage.scene.lens.fov},
                    {"keyframes", session.tour().tour.keyframes.size()}};
  return report.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace vantage
