#include "app/output_guard.h"

#include <fmt/format.h>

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

}  // namespace

void refuse_to_overwrite_inputs(const Options& options, const SceneFile& opened, const Scene& scene) {
  std::vector<NamedFile> outputs{{options.output, "-o"},
                                 {options.depth_output, "--depth"},
                                 {options.scene_output, "--save-scene", Content::kScene},
                                 {options.tour_output, "--save-tour", Content::kTour},
                                 {options.pose_log, "--pose-log"},
                                 {options.frame_log, "--frame-log"}};
  std::erase_if(outputs, [](const NamedFile& output) { return output.path.empty(); });
  if (outputs.empty()) return;
  const std::vector<NamedFile> inputs = inputs_of(options, opened, scene);
  for (auto output = outputs.begin(); output != outputs.end(); ++output) {
    for (const NamedFile& input : inputs) {
      const bool updates_it = input.content != Content::kOther && input.content == output->content;
      if (std::error_code ignored; !updates_it && fs::equivalent(output->path, input.path, ignored)) {
        throw UsageError(fmt::format("{} is {}, and would be lost; give {} another name",
                                     to_utf8(output->path), input.name, output->name));
      }
    }
    for (auto earlier = outputs.begin(); earlier != output; ++earlier) {
      if (are_one_file(earlier->path, output->path)) {
        throw UsageError(fmt::format("{} and {} both name {}, so one would be lost; give each its own name",
                                     earlier->name, output->name, to_utf8(output->path)));
      }
    }
  }
}

}  // namespace vantage
