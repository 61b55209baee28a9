// Keeps a command from writing over what it reads.
#pragma once

#include "app/options.h"
#include "documents/scene_files.h"

namespace vantage {

/// Throws UsageError if a file that the options ask to be written is one that the command reads, under any
/// name, or is another of its outputs. Saving a scene or a tour over the one that was opened is allowed.
/// `frames` are the numbers of a film's frames, from `low` up to before `high`, if -o is a pattern for them.
void refuse_to_overwrite_inputs(const Options& options, const SceneFile& opened, const Scene& scene,
                                const Interval& frames = {});

/// For the window. Throws FileError if `output` is one of a map's files, under any name.
void refuse_to_overwrite_map(const MapSource& source, const std::filesystem::path& output);

}  // namespace vantage
