#include "app/output_guard.h"

#include <fmt/format.h>

#include <span>

#include "documents/film_writer.h"
#include "elevation/gis/side_files.h"
#include "elevation/map_reader.h"
#include "gl/shader_library.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

enum class Content { kOther, kScene, kTour };

struct NamedFile {
  fs::path path;
  std::string name;  ///< What it is to the user.
  Content content = Content::kOther;
};

void add_map(const MapSource& source, std::vector<NamedFile>& inputs) {
  inputs.push_back({source.route, "the route"});
  inputs.push_back({source.texture, "the map's texture"});
  for (const fs::path& side : side_file_names(source.texture))
    inputs.push_back({side, "part of the map's texture"});
  for (const fs::path& file : source.files()) {
    inputs.push_back({file, source.more_files.empty() ? "the map" : "part of the map"});
    for (const fs::path& part : files_read_with(file)) inputs.push_back({part, "part of the map"});
  }
}

std::vector<NamedFile> inputs_of(const Options& options, const SceneFile& opened, const Scene& scene) {
  std::vector<NamedFile> inputs;
  add_map(scene.terrain.source, inputs);
  // A lesson or an option may have replaced the map or the texture that FILE names.
  add_map(opened.scene.terrain.source, inputs);
  inputs.push_back({scene_file_in(options.files), "the scene", Content::kScene});
  inputs.push_back({options.tour_file, "the tour", Content::kTour});
  for (const fs::path& log : options.logs) inputs.push_back({log, "the log"});
  for (const Lesson* lesson : options.course.lessons()) {
    if (lesson->file.empty()) continue;
    inputs.push_back({lesson->file, "a lesson"});
    for (const Lesson::Part& part : lesson->parts) add_map(part.scene.terrain.source, inputs);
  }
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(options.shader_folder, ignored)) {
    if (is_shader_file(entry.path())) inputs.push_back({entry.path(), "one of the shaders"});
  }
  return inputs;
}

/// Neither needs to exist yet. A pipe or a device may be shared, since writing to it replaces nothing.
bool are_one_file(const fs::path& one, const fs::path& other) {
  std::error_code ignored;
  if (is_pipe_or_device(one)) return false;
  if (fs::equivalent(one, other, ignored)) return true;
  const fs::path full = fs::weakly_canonical(fs::absolute(one, ignored), ignored);
  return !full.empty() && full == fs::weakly_canonical(fs::absolute(other, ignored), ignored);
}

void refuse_if_input(const NamedFile& output, const std::vector<NamedFile>& inputs) {
  std::error_code ignored;
  if (!fs::exists(output.path, ignored)) return;
  for (const NamedFile& input : inputs) {
    const bool updates_it = input.content != Content::kOther && input.content == output.content;
    if (!updates_it && fs::equivalent(output.path, input.path, ignored)) {
      throw UsageError(fmt::format("{} is {}, and would be lost; give {} another name", to_utf8(output.path),
                                   input.name, output.name));
    }
  }
}

void refuse_if_shared(const NamedFile& output, std::span<const NamedFile> others) {
  for (const NamedFile& other : others) {
    if (are_one_file(other.path, output.path)) {
      throw UsageError(fmt::format("{} and {} both name {}, so one would be lost; give each its own name",
                                   other.name, output.name, to_utf8(output.path)));
    }
  }
}

}  // namespace

void refuse_to_overwrite_inputs(const Options& options, const SceneFile& opened, const Scene& scene,
                                const Interval& frames) {
  std::vector<NamedFile> outputs{{frames.span() > 0 ? fs::path() : options.output, "-o"},
                                 {options.depth_output, "--depth"},
                                 {options.scene_output, "--save-scene", Content::kScene},
                                 {options.tour_output, "--save-tour", Content::kTour},
                                 {options.pose_log, "--pose-log"},
                                 {options.frame_log, "--frame-log"}};
  std::erase_if(outputs, [](const NamedFile& output) { return output.path.empty(); });
  if (outputs.empty() && frames.span() <= 0) return;
  const std::vector<NamedFile> inputs = inputs_of(options, opened, scene);
  for (std::size_t each = 0; each < outputs.size(); ++each) {
    refuse_if_input(outputs[each], inputs);
    refuse_if_shared(outputs[each], std::span(outputs).first(each));
  }
  for (auto frame = static_cast<std::int64_t>(frames.low); frame < static_cast<std::int64_t>(frames.high);
       ++frame) {
    const NamedFile output{numbered_name(options.output, frame), "-o"};
    refuse_if_input(output, inputs);
    refuse_if_shared(output, outputs);
  }
}

void refuse_to_overwrite_map(const MapSource& source, const fs::path& output) {
  std::vector<NamedFile> inputs;
  add_map(source, inputs);
  for (const NamedFile& input : inputs) {
    if (std::error_code ignored; fs::equivalent(output, input.path, ignored))
      throw FileError(output, fmt::format("is {}, and would be lost; choose another name", input.name));
  }
}

}  // namespace vantage
