// The real panels, worked by a made-up mouse. These open no window.
#include <imgui.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <map>
#include <set>

#include "documents/lesson_files.h"
#include "fake_window.h"
#include "rig.h"
#include "ui/control_names.h"
#include "ui/covered_areas.h"
#include "ui/option_names.h"

namespace vantage {
namespace {

struct Desk : FakeWindow {
  Gui gui;
  Int2 size;
  std::optional<Shot> shown;

  Desk(Stage stage, Int2 window_size, double zoom = 1)
      : FakeWindow(std::move(stage)), gui(Rig::driver(), nullptr, zoom), size(window_size) {}

  void frame(bool arranges = true) {
    gui.begin_frame(size, {});
    if (arranges) shown = panels.arrange(stage(), session.lesson(), size);
    Requests requests;
    panels.draw({stage(), *shown, session.tour(), {}, session.course(), session.lesson(), 0, {}, {}, true},
                requests);
    ImGui::EndFrame();
    for (const Request& each : requests.take()) {
      if (!std::holds_alternative<WindowRequest>(each)) session.carry_out(each, shown->view);
    }
  }
  void settle() {
    for (int each = 0; each < 3; ++each) frame();
  }
  ImGuiID control_at(const Vec2& position) {
    ImGui::GetIO().MousePos = {static_cast<float>(position.x), static_cast<float>(position.y)};
    frame(false);
    return ImGui::GetCurrentContext()->HoveredId;
  }
  /// It closes any menu or dialog that the click opens.
  void use(const Vec2& position) {
    control_at(position);
    for (const bool down : {true, false}) {
      ImGui::GetIO().MouseDown[0] = down;
      frame();
    }
    ImGui::GetCurrentContext()->OpenPopupStack.clear();
    panels.dismiss();
    settle();
  }
  /// The middle of the one control that has this name.
  static Vec2 place_of(const std::string& name) {
    const std::vector<NamedControl> controls = named_controls();
    if (std::ranges::count(controls, name, &NamedControl::name) != 1)
      throw std::logic_error("not one " + name);
    const Rect area = std::ranges::find(controls, name, &NamedControl::name)->area;
    return area.corner + area.size / 2.0;
  }
  /// Uses every control in a part of the screen, each near its top, and gives how many there were.
  int expect_no_control_moves(const std::vector<double>& columns, const Interval& rows) {
    std::set<ImGuiID> used{0};
    for (int y = static_cast<int>(rows.low); y < rows.high; y += 9) {
      for (const double x : columns) {
        const ImGuiID control = control_at({x, y});
        if (!used.insert(control).second) continue;
        const bool reaches_lower = control_at({x, y + 11}) == control;
        use({x, y});
        EXPECT_EQ(control_at({x, y}), control) << "at " << x << ", " << y;
        EXPECT_EQ(control_at({x, y + 11}) == control, reaches_lower) << "at " << x << ", " << y;
      }
    }
    return static_cast<int>(used.size()) - 1;
  }
};

/// A map with a guessed scale, so that its warnings come and go.
Stage guessed_stage() {
  Stage stage = rough_stage({33, 21}, 1);
  Map map = *stage.map;
  map.cell_size.reset();
  map.heights.reset();
  stage.scene.terrain.source.file = "map.png";
  return make_stage(stage.scene, std::make_shared<const Map>(map));
}

TEST(Panels, NoControlMovesWhenItIsUsed) {
  const std::vector<double> columns{40, 130, 200, 270};
  for (int page = 0; page <= static_cast<int>(PanelPage::kFilm); ++page) {
    SCOPED_TRACE(page);
    Desk desk(guessed_stage(), {1024, 600});
    desk.ask(request::ShowPage{static_cast<PanelPage>(page)});
    desk.settle();
    const double under_title = Desk::place_of("Close").y + 14;
    // Export, among the keyframes' buttons, is meant to go to another page.
    const bool has_link = page == static_cast<int>(PanelPage::kKeyframes);
    EXPECT_GE(desk.expect_no_control_moves(has_link ? std::vector<double>{40, 200, 270} : columns,
                                           {under_title, 445}),
              5);
    if (page == 0) {
      EXPECT_GE(desk.expect_no_control_moves(columns, {42, 165}), 10);
    }
  }
  const std::vector<double> right{690, 780, 870, 980};
  for (const char* tab : {"Matrices", "Trace", "Depth", "Your matrix"}) {
    SCOPED_TRACE(tab);
    Desk desk(guessed_stage(), {1024, 600});
    desk.ask(request::Toggle::kPipeline);
    desk.settle();
    desk.use(Desk::place_of(tab));
    EXPECT_GE(desk.expect_no_control_moves(right, {45, 550}), 3);
  }
}

TEST(Panels, EveryControlUnderTheMouseHasANameWithThatPlace) {
  Desk desk(guessed_stage(), {1024, 600});
  desk.ask(request::ShowPage{PanelPage::kMap});
  desk.settle();
  int hovered = 0;
  for (int y = 1; y < 600; y += 7) {
    for (const double x : {40, 130, 200, 270, 950}) {
      const Vec2 point(x, y);
      if (desk.control_at(point) == 0) continue;
      ++hovered;
      const auto is_there = [&](const NamedControl& control) {
        const Rect& area = control.area;
        return !control.name.empty() && glm::clamp(point, area.corner, area.corner + area.size) == point;
      };
      EXPECT_EQ(std::ranges::count_if(named_controls(), is_there), 1) << x << ", " << y;
    }
  }
  EXPECT_GT(hovered, 100);
}

void expect_clear_of_panels(const Viewport& view, Int2 size) {
  EXPECT_GE(std::min(view.width, view.height), 180);
  const auto corner = [&](int x, int y) {
    return ImVec2(static_cast<float>(x), static_cast<float>(size.y - y));
  };
  const ImRect rect(corner(view.x, view.y + view.height), corner(view.x + view.width, view.y));
  EXPECT_TRUE(ImRect(corner(0, size.y), corner(size.x, 0)).Contains(rect));
  for (const ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
    const bool is_panel = window->Active && !window->IsFallbackWindow;
    EXPECT_FALSE(is_panel && window->Rect().Overlaps(rect)) << window->Name;
  }
}

void expect_views_clear(Desk& desk) {
  for (const Int2& size : {Int2(1024, 600), Int2(1280, 720), Int2(1920, 1080), Int2(3840, 2160)}) {
    SCOPED_TRACE(size.x);
    desk.size = size;
    desk.settle();
    const Shot& shot = *desk.shown;
    if (shot.shows_camera) expect_clear_of_panels(shot.view.pipeline.viewport, size);
    if (shot.observer) expect_clear_of_panels(shot.observer->pipeline.viewport, size);
    // What a lesson names in a whole picture is still in its smaller one.
    const View whole = desk.stage().view({1280, 720});
    for (const Shapes::Mark& mark : shot.props.marks) {
      const auto is_in = [&](const View& view) {
        const Vec4 clip = view.pipeline.clip_from_world() * mark.position;
        return std::max(std::abs(clip.x), std::abs(clip.y)) <= clip.w;
      };
      EXPECT_TRUE(!is_in(whole) || is_in(shot.view)) << mark.label;
    }
  }
}

TEST(Panels, NoneCoversALessonsViews) {
  for (const Lesson& lesson : all_lessons()) {
    Desk desk(lesson_stage(lesson.name), {});
    for (std::size_t part = 0; part < lesson.parts.size(); ++part) {
      SCOPED_TRACE(lesson.name + " " + lesson.parts[part].label);
      desk.ask(request::GoToLesson{{&lesson, part}});
      desk.session.take_load();
      expect_views_clear(desk);
    }
  }
}

/// The labels that are in view, each on a line of its own.
std::string labels_in(const Shot& shot) {
  std::string labels = "\n";
  const auto gather = [&](const Shapes& shapes, const View& view) {
    for (const Shapes::Mark& mark : shapes.marks) labels += seen_at(mark, view) ? mark.label + '\n' : "";
  };
  if (shot.shows_camera) gather(shot.props, shot.view);
  if (shot.observer) gather(shot.observer->diagram, {.pipeline = shot.observer->pipeline});
  return labels;
}

TEST(Panels, WhatALessonsTextNamesIsLabelledInItsPictureAndItsBoardFits) {
  const std::map<std::string, std::vector<std::string>> named{
      {"step1", {"eye", "ground", "-z", "near", "FOV", "0.5 m"}},
      {"step2", {"eye", "origin", "u\n", "v\n", "w\n", "x\n", "y\n", "z\n"}},
      {"step3", {"heading", "north", "tilt", "eye", "u\n", "v\n", "w\n"}},
      {"step4", {"eye", "speed", "10 short frames", "3 long frames"}},
      {"step5", {"a row of the flat mesh", "a vertex", "eye"}},
      {"step6", {"the triangle", "height", "eye"}},
      {"step7", {"height", "0.5", "the eye's path", "ground", "gaze", "horizon"}},
      {"step8", {"ahead", "behind", "rise", "run", "pitch", "gaze", "horizon"}},
      {"step9", {"side slope", "normal", "roll", "up vector", "horizon"}},
      {"homogeneous", {"origin", "the plane w = 1", "w\n"}},
      {"pivot", {"origin", "hinge", "1.", "2.", "3."}},
      {"frames", {"world's"}},
      {"up-vector", {"hint", "gaze", "u\n", "v\n", "w\n", "horizon"}},
      {"pinhole", {"eye", "P\n", "image plane", "y =", "y' =", "d =", "z ="}},
      {"focal-length", {"image", "d =", "eye", "FOV", "subject", "tower"}},
      {"orthographic", {"near", "far", "the cube"}},
      {"tracks", {"P\n"}},
      {"warp", {"near", "far"}},
      {"off-axis", {"gaze", "middle of the window"}},
      {"viewport", {"NDC (-1, -1)", "NDC (1, 1)", "W =", "H =", "a circle"}},
      {"y-flip", {"P\n", "mouse y", "window y", "eye", "with the flip", "without the flip"}},
      {"depth-range", {"P\n", "2 m ahead", "P is 10 m ahead"}},
      {"z-fighting", {"red board", "white board"}},
      {"wide-angle", {"a = 30", "a = 60"}}};
  for (const auto& [name, words] : named) {
    for (std::size_t part = 0; part < find_lesson(name)->parts.size(); ++part) {
      Desk desk(lesson_stage(name, part), {});
      desk.ask(request::GoToLesson{{find_lesson(name), part}});
      for (const Int2& size : {Int2(1024, 600), Int2(1280, 720)}) {
        SCOPED_TRACE(testing::Message() << name << " " << part + 1 << " at " << size.x);
        desk.size = size;
        desk.settle();
        for (const std::string& word : words)
          EXPECT_NE(labels_in(*desk.shown).find('\n' + word), std::string::npos) << word;
        for (const char* panel : {"Board", "Controls"}) {
          const ImGuiWindow* window = ImGui::FindWindowByName(panel);
          EXPECT_FALSE(window != nullptr && (window->ScrollbarX || window->ScrollbarY)) << panel;
        }
      }
    }
  }
}

TEST(Panels, OnAProjectorEveryBoardKeepsItsResultAndThePictureHasRoom) {
  for (const Lesson& lesson : all_lessons()) {
    SCOPED_TRACE(lesson.name);
    Desk desk(lesson_stage(lesson.name), {1280, 720}, 1.5);
    desk.ask(request::GoToLesson{{&lesson}});
    desk.settle();
    const ImGuiWindow* board = ImGui::FindWindowByName("Board");
    EXPECT_FALSE(board != nullptr && board->ScrollMax.x > 0) << board->ScrollMax.x;
    if (!desk.shown->comparison) {
      EXPECT_GE(desk.shown->camera_limits.height, 420);
    }
  }
}

TEST(Panels, MessagesNameControlsAndLeaveAFilesNameAlone) {
  EXPECT_EQ(
      naming_controls("a--layer.tif: guessed (set it with --height-unit, --height-range or --vertical)"),
      "a--layer.tif: guessed (set it with Height unit, Heights or Values are)");
  EXPECT_EQ(naming_controls("old --flip.png is sea floor (flood it with --water 0)"),
            "old --flip.png is sea floor (tick Water, and set it to 0)");
}

TEST(Panels, NoneCoversTheSplitOrTheObserversViewEvenWithLargeText) {
  for (const double zoom : {1.0, 1.25, 1.5}) {
    Desk desk(rough_stage({33, 21}, 1), {}, zoom);
    for (const Layout layout : {Layout::kSplit, Layout::kObserver}) {
      desk.ask(request::SetLayout{layout});
      for (int turn = 0; turn < 2; ++turn) {
        desk.ask(request::Toggle::kPipeline);
        expect_views_clear(desk);
      }
    }
  }
}

/// Makes the triangles of one more frame's panels.
ImDrawData& render_panels(Desk& desk) {
  desk.gui.begin_frame(desk.size, {});
  Requests requests;
  desk.panels.draw(
      {desk.stage(), *desk.shown, desk.session.tour(), {}, desk.session.course(), {}, 0, {}, {}, true},
      requests);
  desk.panels.draw_dialogs(requests);
  ImGui::Render();
  return *ImGui::GetDrawData();
}

Picture over_grey(ImDrawData& panels, Int2 size, float grey) {
  const Framebuffer target({size, GL_NONE});
  glBindFramebuffer(GL_FRAMEBUFFER, target.name());
  glClearColor(grey, grey, grey, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(&panels);
  return target.read_colour();
}

TEST(Fonts, SignsAndTheLettersOfEuropeAreThereAndAnEmojiGetsOneNotice) {
  Desk desk(rough_stage({33, 33}, 1), {1280, 720});
  const auto show = [&](const char* words) {
    desk.ask(Message{words});
    desk.settle();
    render_panels(desk);
    desk.settle();
    return desk.gui.take_notices().size();
  };
  EXPECT_EQ(show("n ≤ −z ≤ f, x² + yⁿ ≠ ∑ √ ∞ ∈ ℝ → ⊥, ạ ș ǅ ᾆ ω ѣ ӝ"), 0U);
  for (const Face face : {Face::kUsual, Face::kSmall, Face::kFixed}) {
    for (const char16_t letter : std::u16string(u"≤−²ⁿ≠∑√∞∈ℝ→⊥ạșǅᾆωѣӝ"))
      EXPECT_NE(font_of(face)->FindGlyphNoFallback(letter), nullptr) << int{letter};
  }
  EXPECT_EQ(font_of(Face::kFixed)->GetCharAdvance('i'), font_of(Face::kFixed)->GetCharAdvance('M'));
  EXPECT_EQ(show("🏔"), 1U);
  EXPECT_EQ(show("\U0001F30B and \uFDD0"), 0U);
}

TEST(Panels, HideEveryPixelThatTheySayTheyDo) {
  for (const double zoom : {0.5, 1.0, 1.7}) {
    Desk desk(rough_stage({33, 33}, 1), {1280, 720}, zoom);
    desk.ask(request::Toggle::kPipeline);
    desk.settle();
    for (int each = 0; each < 2; ++each) render_panels(desk);
    const Picture on_black = over_grey(*ImGui::GetDrawData(), desk.size, 0);
    const Picture on_white = over_grey(*ImGui::GetDrawData(), desk.size, 1);
    int hidden = 0;
    for (std::size_t each = 0; each < on_black.cells().size(); ++each)
      hidden += on_black.cells()[each] == on_white.cells()[each] ? 1 : 0;
    int said = 0;
    for (const Viewport& area : areas_behind_panels(desk.size)) {
      said += area.width * area.height;
      for (int row = desk.size.y - area.y - area.height; row < desk.size.y - area.y; ++row) {
        for (int col = area.x; col < area.x + area.width; ++col)
          ASSERT_EQ(on_black(col, row), on_white(col, row)) << col << ", " << row << " at " << zoom;
      }
    }
    EXPECT_GT(said, 0.8 * hidden);
    EXPECT_GT(hidden, 20'000);
  }
}

TEST(Panels, LookTheSameWithTheirFillsSplitOff) {
  Desk desk(rough_stage({33, 33}, 1), {1280, 720});
  desk.settle();
  ImDrawData& panels = render_panels(desk);
  const auto draw = [&] { return over_grey(panels, desk.size, 0.4F); };
  const Picture before = draw();
  const int commands = panels.CmdLists[0]->CmdBuffer.Size;
  const PlainFills fills(Rig::driver());
  fills.split_off(panels);
  EXPECT_GT(panels.CmdLists[0]->CmdBuffer.Size, commands);
  EXPECT_TRUE(draw().cells() == before.cells());
}

}  // namespace
}  // namespace vantage
