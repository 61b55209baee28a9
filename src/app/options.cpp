#include "app/options.h"

#include <fmt/format.h>

#include "app/lesson_options.h"
#include "app/option_kinds.h"
#include "base/page.h"
#include "base/system.h"
#include "base/text.h"
#include "camera/tour.h"
#include "documents/lesson_files.h"
#include "documents/pose_log_file.h"
#include "documents/scene_files.h"
#include "elevation/routes/track.h"
#include "ui/gui.h"

namespace vantage {
namespace {

constexpr Interval kSeeds{0, 4294967295.0};

struct CommandText {
  const char* name;
  const char* summary;
  const char* example;
};

/// In Command's order.
constexpr std::array<CommandText, 12> kCommands{{
    {"", "Drive over terrain, and see the viewing pipeline at work.",
     "vantage alps.png --cell-size 93 --height-range 454,4810"},
    {"render", "Draw one frame to a PNG. Needs no display.",
     "vantage render --eye -3000,2500,9000 --target 0,400,0 -o view.png"},
    {"drive", "Drive straight on, and print a pose row for each step.",
     "vantage drive --position 0,0 --heading 90 --speed 20 --seconds 5"},
    {"info", "Say how a file was read.", "vantage info map.png --probe 100,-250 --json"},
    {"trace", "Follow a point through the pipeline, or a pixel back to the ground.",
     "vantage trace --lesson tracks --point 1,-1,-2"},
    {"bench", "Time frames: of a drive, a tour, the view at --eye, or else two laps.",
     "vantage bench --quality fast --frames 60"},
    {"generate", "Make an eroded landscape, as a 16-bit heightmap.",
     "vantage generate --seed 7 -o island.png"},
    {"explain", "Say what the matrices in a text are, and what is wrong with them.",
     "vantage explain output.txt"},
    {"exercise", "Print a practice question, or its worked solution.", "vantage exercise --seed 7 --answers"},
    {"check", "Mark a camera by its log, and name its bugs.", "vantage check log.csv"},
    {"starter", "Write the assignment as a project of its own, to hand out.", "vantage starter coursework"},
    {"pack", "Save lessons with their maps as one zip.", "vantage pack my-lessons -o week3.zip"},
}};

/// Names an option once in the help, with its form and nothing else.
class PlainFormatter : public CLI::Formatter {
 public:
  PlainFormatter() { column_width(32); }
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_type_size() == 0 || option->get_positional() ? "" : " " + option->get_type_name();
  }
};

std::string overview() {
  std::string text = "Commands (each has its own --help):\n";
  for (const CommandText& command : std::span(kCommands).subspan(1))
    text += fmt::format("  {:<10}{}\n", command.name, command.summary);
  text += "\nExamples:\n  vantage\n";
  for (const CommandText& command : kCommands) text += fmt::format("  {}\n", command.example);
  return text;
}

void add_file(const std::string& name, FileList& files) {
  if (name.empty()) throw UsageError("FILE must be a file's name, and is empty");
  files.push_back(from_utf8(name));
}

/// Those after the first are left over by CLI11. As a list, it would split a name such as "[a,b]".
void add_further_files(const CLI::App& app, FileList& files) {
  bool may_be_option = true;
  for (const std::string& word : app.remaining()) {
    if (may_be_option && word == "--") {
      may_be_option = false;
    } else if (may_be_option && word.starts_with('-')) {
      throw CLI::ExtrasError({word});
    } else {
      add_file(word, files);
    }
  }
}

/// All of them, or those of one group.
void add_settings(CLI::App& app, Options& options, std::string_view only_group = "") {
  for (const Setting& setting : all_settings()) {
    if (!only_group.empty() && setting.group != only_group) continue;
    if (setting.name == "file" || setting.name == "more-files") continue;  // They are FILE...
    CLI::Option* option = nullptr;
    if (setting.is<SwitchType>()) {
      const bool turned = !std::get<bool>(setting.get({}));
      option = app.add_flag_callback(
          option_of(setting), [&, turned] { options.overrides.emplace_back(&setting, turned); },
          setting.help);
    } else {
      option = add_text(app, option_of(setting), setting.form, setting.help,
                        [&](const std::string& text) { options.give(setting, text); });
    }
    option->group(capitalised(setting.group));
  }
}

void add_lesson_options(CLI::App& app, Options& options, LessonsAskedFor& lessons) {
  // Its help lists the lessons, so it is added only if help is asked for.
  add_text(app, "--lesson", "NAME|F.json", "", [&lessons](const std::string& name) {
    lessons.name_or_file = name;
  })->group("Teaching");
  add_text(app, "--lessons", "DIR|F.zip", "Add the lessons in this folder or zip to the menu",
           [&lessons](const std::string& name) {
             if (name.empty()) throw UsageError("--lessons must be a folder's name, and is empty");
             lessons.folders.push_back(from_utf8(name));
           })
      ->trigger_on_parse()
      ->group("Teaching");
  add_number(app, "--part", "N", "Which of the lesson's cases, from 1", {1, 99}, options.lesson_part)
      ->group("Teaching");
  add_path(app, "--shaders", "DIR", "Take the GLSL from this folder, and reload it on save",
           options.shader_folder)
      ->group("Teaching");
}

void add_fetch_options(CLI::App& app, Options& options) {
  add_text(app, "--tile-url", "TEMPLATE", "Where Terrarium tiles come from, with {z}, {x} and {y}",
           [&options](const std::string& url) { options.tile_server.url = url; })
      ->group("Terrain");
  app.add_flag("--fetch", options.may_fetch, "Let a scene or a lesson that names a place fetch its ground")
      ->group("Terrain");
}

/// Once the files are known. A route may be given in a tour's place, and the window takes one in a map's.
void settle_route_and_server(Options& options) {
  if (is_route_file(options.tour_file))
    options.give(setting_named("route"), to_utf8(std::exchange(options.tour_file, {})));
  const auto route = std::ranges::find_if(options.files, [&](const std::filesystem::path& file) {
    return options.command == Command::kWindow && extension_of(file) != ".csv" && is_route_file(file);
  });
  if (route != options.files.end()) {
    options.give(setting_named("route"), to_utf8(*route));
    options.files.erase(route);
  }
  options.may_fetch |= options.gives("place") || options.gives("route");
  if (!options.tile_server.is_sound())
    throw UsageError("--tile-url must start with https:// or http://, and have {z}, {x} and {y} in it");
}

Interval parse_frames(const std::string& text) {
  const std::size_t colon = text.find(':');
  Numbers ends;
  if (colon != std::string::npos) {
    ends = parse_numbers(fmt::format("{},{}", colon > 0 ? text.substr(0, colon) : "0",
                                     text.ends_with(':') ? "1e9" : text.substr(colon + 1)));
  }
  if (ends.size() != 2 || ends[0] < 0 || ends[0] >= ends[1] || ends[0] != std::floor(ends[0]) ||
      ends[1] != std::floor(ends[1])) {
    throw UsageError("--frames must be A:B, whole numbers from 0 with A less than B, which is left out");
  }
  return {ends[0], ends[1]};
}

CLI::Option* add_tour_option(CLI::App& app, const char* help, Options& options) {
  const auto take = [&options](const std::string& file) {
    options.plays_tour = true;
    options.tour_file = from_utf8(file);
  };
  return add_text(app, "--tour", "[F.json]", help, take)->expected(0, 1);
}

void add_tour_options(CLI::App& app, Options& options) {
  add_tour_option(app, "Fly a tour; with no file, a scenic one", options)->group("Tour");
  app.add_flag_callback(
         "--turntable", [&options] { options.plays_tour = options.circles_subject = true; },
         "Fly a tour that circles the subject once, and loops")
      ->excludes("--tour")
      ->group("Tour");
  add_number(app, "--seconds", "S", "Fly it in this time", kTourSeconds, options.seconds)->group("Tour");
  add_number(app, "--fps", "N", "Frames a second that render writes; default 30", {0.01, 1000}, options.fps)
      ->group("Tour");
  if (options.command != Command::kRender) return;
  app.add_flag("--drive", options.drives_on,
               "Instead of a tour, film driving straight on; default 10 seconds")
      ->group("Tour");
  add_text(app, "--frames", "A:B", "Write only frames A to B - 1", [&options](const std::string& text) {
    options.frames = parse_frames(text);
  })->group("Tour");
  add_path(app, "--save-tour", "F.json", "Also write the tour's keyframes", options.tour_output)
      ->group("Tour");
}

void add_explain_options(CLI::App& app, Options& options) {
  add_text(app, "FILE", "FILE", "A text that holds matrices. Without it, standard input",
           [&options](const std::string& name) { add_file(name, options.files); });
  CLI::Option* rows = app.add_flag_callback(
      "--rows", [&] { options.matrix_order = NumberOrder::kRows; },
      "Each four numbers in turn are a row, whatever the layout");
  app.add_flag_callback(
         "--columns", [&] { options.matrix_order = NumberOrder::kColumns; },
         "Each four are a column, as OpenGL stores them")
      ->excludes(rows);
  app.add_flag("--json", options.json, "Print JSON");
}

void add_exercise_options(CLI::App& app, Options& options) {
  SheetRequest& sheet = options.sheet;
  add_number(app, "--seed", "N", "Which sheet; default 1", kSeeds, options.seed);
  app.add_flag("--answers", sheet.with_answers, "Also give the worked solutions");
  add_choice<ExerciseKind>(app, "--kind", kExerciseKindNames, "What to ask; default the first five in turn",
                           sheet.kind);
  add_number(app, "--count", "N", "How many questions; default 1", {1, 100}, sheet.count);
  add_choice<Convention>(app, "--convention", kConventionNames,
                         "textbook has negative n and f; default opengl", sheet.convention);
  add_choice<SheetFormat>(app, "--format", kSheetFormatNames, "Default markdown", sheet.format);
}

void add_check_options(CLI::App& app, Options& options) {
  add_text(app, "LOG", "LOG", "A table of poses, or several, or a folder of them",
           [&options](const std::string& name) { add_file(name, options.logs); })
      ->required();
  app.allow_extras();
  add_text(app, "--map", "FILE", "The map or the scene that was driven on. Without it, the starter's",
           [&options](const std::string& name) { add_file(name, options.files); });
  add_choice<MarksFormat>(app, "--format", kMarksFormatNames, "Default text", options.marks_format);
  app.add_flag("--json", options.json, "Print JSON");
  add_path(app, "-o,--output", "F.png", "Also draw the logged camera beside the true ground", options.output);
  add_settings(app, options, "terrain");
}

void add_generate_options(CLI::App& app, Options& options) {
  add_path(app, "-o,--output", "F.png", "Where to write the heightmap", options.output)->required();
  add_number(app, "--seed", "N", "Which landscape; default 1", kSeeds, options.seed);
  add_number(app, "--samples", "N", "Samples along a side; default 1025", {2, kLargestSide}, options.samples);
}

void add_starter_options(CLI::App& app, Options& options) {
  add_path(app, "DIR", "DIR", "A new or an empty folder", options.output)->required();
  app.add_flag("--solution", options.with_solution, "With the answers in place of the TODOs");
}

void add_pack_options(CLI::App& app, Options& options) {
  add_text(app, "LESSON", "LESSON", "A lesson's file, or several, or a folder of them",
           [&options](const std::string& name) { add_file(name, options.files); })
      ->required();
  app.allow_extras();
  add_path(app, "-o,--output", "F.zip", "Where to write them", options.output)->required();
}

void add_figure_options(CLI::App& app, Options& options) {
  app.add_flag("--labels", options.with_labels, "Include a figure's labels and working, and no panels");
  add_choice<Background>(app, "--background", kBackgroundNames,
                         "In place of the sky and the backdrop; default own", options.background);
}

void add_command_options(CLI::App& app, Options& options) {
  const auto add_json = [&] { app.add_flag("--json", options.json, "Print JSON"); };
  const auto add_ui_scale = [&] {
    add_number(app, "--ui-scale", "K", "The panels' size, on top of the display's own scale", kPanelZooms,
               options.ui_scale);
  };
  if (options.command == Command::kWindow || options.command == Command::kRender ||
      options.command == Command::kBench) {
    add_choice<RenderPath>(app, "--render-path", kRenderPathNames,
                           "Which way of drawing; auto goes by the driver", options.render_path);
  }
  switch (options.command) {
    case Command::kWindow:
      app.set_version_flag("--version", "vantage " VANTAGE_VERSION);
      add_path(app, "--pose-log", "F.csv", "Record a pose row for each frame drawn", options.pose_log);
      add_path(app, "--frame-log", "F.csv", "Record each frame's time, triangles and resources",
               options.frame_log);
      add_ui_scale();
      add_tour_options(app, options);
      break;
    case Command::kRender:
      add_path(app, "-o,--output", "F.png",
               "Where to write the picture; for a tour, F%04d.png, F.mp4 or F.gif", options.output)
          ->required();
      add_path(app, "--depth", "F.pfm", "Also write the depth buffer", options.depth_output);
      add_path(app, "--save-scene", "F.json", "Also write the scene in effect", options.scene_output);
      app.add_flag("--ui", options.with_panels, "Include the panels");
      add_figure_options(app, options);
      add_ui_scale();
      add_tour_options(app, options);
      break;
    case Command::kDrive:
      add_number(app, "--seconds", "S", "How long to drive", {0, 86400}, options.seconds)->required();
      add_number(app, "--fps", "N", "Steps a second; default 60", {0.01, 10000}, options.fps);
      break;
    case Command::kInfo:
      add_point(app, "--probe", "X,Z", "Also give the surface's height and normal here", options.probe);
      add_path(app, "--probe-file", "F.csv", "Print only the surface's height at each X,Z line of a file",
               options.probe_file);
      add_json();
      break;
    case Command::kTrace:
      add_point(app, "--pixel", "X,Y",
                "Trace the ground under this pixel's centre, counted from the top left", options.pixel);
      add_json();
      break;
    case Command::kBench:
      add_number(app, "--frames", "N", "How many frames to time; default 120", {1, 1e6},
                 options.bench_frames);
      app.add_flag("--drive", options.drives_on, "Drive straight on, for 1/60 s a frame")
          ->excludes(
              add_tour_option(app, "Fly a tour, for 1/60 s a frame; with no file, the scenic one", options));
      add_json();
      break;
    case Command::kGenerate: return add_generate_options(app, options);
    case Command::kExplain: return add_explain_options(app, options);
    case Command::kExercise: return add_exercise_options(app, options);
    case Command::kCheck: return add_check_options(app, options);
    case Command::kPack: return add_pack_options(app, options);
    case Command::kStarter: return add_starter_options(app, options);
  }
  add_text(app, "FILE", "FILE",
           "A heightmap, an elevation file or a scene; or several tiles, or a folder or an archive of them. "
           "Without it, the built-in landscape",
           [&options](const std::string& name) { add_file(name, options.files); });
  app.allow_extras();
  add_settings(app, options);
}

}  // namespace

bool Options::gives(std::string_view setting) const {
  const Setting* wanted = &setting_named(setting);
  return std::ranges::any_of(overrides, [&](const auto& given) { return given.first == wanted; });
}

void Options::give(const Setting& setting, const std::string& text) {
  Scene scratch;
  setting.set_from_text(scratch, text);
  overrides.emplace_back(&setting, setting.get(scratch));
}

std::string option_of(const Setting& setting) {
  const bool on_by_default = setting.is<SwitchType>() && std::get<bool>(setting.get({}));
  return (on_by_default ? "--no-" : "--") + setting.name;
}

Command command_in(const std::vector<std::string>& arguments) {
  for (std::size_t each = 1; each < kCommands.size() && !arguments.empty(); ++each) {
    if (arguments.front() == kCommands[each].name) return static_cast<Command>(each);
  }
  return Command::kWindow;
}

std::optional<Options> parse_options(std::vector<std::string> arguments) {
  Options options{.command = command_in(arguments)};
  if (const std::string url = kIsBrowser ? ask_page("tile-url") : environment_variable("VANTAGE_TILE_URL");
      !url.empty())
    options.tile_server.url = url;
  LessonsAskedFor lessons;
  const CommandText& command = kCommands[static_cast<std::size_t>(options.command)];
  std::string name = "vantage";
  if (options.command != Command::kWindow) {
    name += fmt::format(" {}", command.name);
    arguments.erase(arguments.begin());
  }
  CLI::App app(command.summary, name);
  app.allow_windows_style_options(false);  // There, a path such as /maps/a.json would be taken for an option.
  app.formatter(std::make_shared<PlainFormatter>());
  app.footer(options.command == Command::kWindow ? overview()
                                                 : fmt::format("Example:\n  {}", command.example));
  add_command_options(app, options);
  const bool has_scene = app.get_option_no_throw("--fov") != nullptr;
  if (has_scene) add_lesson_options(app, options, lessons);
  if (app.get_option_no_throw("--place") != nullptr) add_fetch_options(app, options);
  try {
    std::ranges::reverse(arguments);  // CLI11 takes them last first.
    app.parse(arguments);
    add_further_files(app, options.command == Command::kCheck ? options.logs : options.files);
  } catch (const CLI::Success& request) {
    if (has_scene) {
      app.get_option("--lesson")
          ->description(
              fmt::format("Start in a lesson of your own, or in one of {}", names_in(Course(all_lessons()))));
    }
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw UsageError(fmt::format("{}; see '{} --help'", error.what(), name));
  }
  settle_route_and_server(options);
  // In "--tour map.png" and "--tour a.tif b.tif", the file is the map or part of it.
  std::error_code ignored;
  if (!options.tour_file.empty() && extension_of(options.tour_file) != ".json" &&
      (options.files.empty() ||
       (std::filesystem::exists(options.tour_file, ignored) && !is_json_file(options.tour_file) &&
        extension_of(options.tour_file) == extension_of(options.files.front()))))
    options.files.insert(options.files.begin(), std::exchange(options.tour_file, {}));
  if (const auto log =
          options.command == Command::kWindow ? take_pose_log_from(options.files) : std::nullopt) {
    options.logs = {*log};
    if (options.files.empty() && !options.gives("builtin")) {  // As in `check`.
      options.overrides.insert(
          options.overrides.begin(),
          {{&setting_named("builtin"), std::string("starter")}, {&setting_named("scatter"), false}});
    }
  }
  if (has_scene) settle_lessons(lessons, options);
  return options;
}

}  // namespace vantage
