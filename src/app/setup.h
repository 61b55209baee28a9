// What every command does first: from options to a scene, and from a scene to a stage.
#pragma once

#include "app/options.h"
#include "base/tab_memory.h"
#include "documents/scene_files.h"
#include "gl/driver.h"
#include "stage/stage.h"

namespace vantage {

/// What FILE holds, before any option. It prints any notices. Each command calls it once, and passes the
/// result to the functions below as `opened`.
SceneFile open_files(const Options& options);

/// Sets the options' settings in a scene, and clears whatever would overrule them. It checks nothing.
void lay_options_over(Scene& scene, const Options& options);

/// The scene that FILE or the lesson gives, with the options laid over it. Throws InvalidSetting if it makes
/// no sense.
Scene scene_from(const Options& options, const SceneFile& opened);

/// The same, with its camera on the ground. Throws UsageError if the options give an exact pose.
Scene driving_scene_from(const Options& options, const SceneFile& opened);

struct GivenTour {
  Tour tour;
  /// Known if it comes from a scene, whose scale an option may change.
  std::optional<TerrainSettings> made_for;
  bool is_turntable = false;  ///< It has no keyframes until it is on a stage.

  [[nodiscard]] Tour on(const Stage& stage) const;
};
/// The keyframes that were saved with FILE.
GivenTour tour_in_scene(const Options& options, const SceneFile& opened);
/// The tour that --tour names, or else that one, with --seconds laid over it. The scenic one has no keyframes
/// yet.
GivenTour tour_from(const Options& options, const SceneFile& opened);

/// Shows its progress on standard error, if it is slow. Fetched ground also has its credit printed.
std::shared_ptr<const Map> load_map(const MapSource& source, const Options& options,
                                    int largest_side = kLargestSide);
/// Reads the scene's map, and prints what had to be guessed.
Stage load_stage(const Scene& scene, const Options& options, int largest_side = kLargestSide);

/// Throws UsageError if the driver cannot draw this scene.
void check_driver(const Scene& scene, const Driver& driver);
/// The most samples along a side of a map that this driver can hold.
inline int largest_side(const Driver& driver) {
  return std::min(kIsBrowser ? kLargestSideInTab : kLargestSide, driver.largest_texture);
}

/// One line on standard error.
void print_notice(std::string_view line);

}  // namespace vantage
