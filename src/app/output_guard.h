#pragma once

#include "app/options.h"
#include "documents/scene_files.h"

namespace vantage {

/// Throws UsageError if a file that the options ask to be written is one that the command reads, under any
/// name, or is another of its outputs. Saving a scene or a tour over the one that was opened is allowed.
void refuse_to_overwrite_inputs(const Options& options, const SceneFile& opened, const Scene& scene);

}  // namespace vantage
