// One view's trees, shrubs, boulders and grass, sorted into draw calls.
#pragma once

#include "stage/draw_list.h"
#include "terrain/scatter/visible_instances.h"

namespace vantage {

/// The instanced inputs of things.glsl.
struct InstanceAttributes {
  glm::vec4 foot, rotation_lod_opacity, tint, exposure;
};

/// The instances of one draw call.
struct ScatterBatch {
  ScatterKind kind = ScatterKind::kConifer;
  int triangles = 0;  ///< Of each instance.
  bool is_fading = false;
  int first = 0, count = 0;  ///< In PreparedScatter::instances.
};

struct PreparedScatter {
  std::vector<InstanceAttributes> instances;
  /// In each, the nearest come first, since they hide most. Undergrowth is drawn after the shadows, which
  /// would otherwise be painted over it.
  std::vector<ScatterBatch> trees, shadows, undergrowth;
  std::int64_t triangles = 0;  ///< Without the shadows'.
};

class ScatterPreparer {
 public:
  /// `revision` must change when the light map does.
  PreparedScatter prepare(const Scenery& scenery, const RenderView& view, const LightMap& light,
                          const Voids* voids, int revision);

 private:
  /// All that placement depends on.
  struct Source {
    Surface surface;
    int revision = 0;
    CoverRules cover;
    bool operator==(const Source&) const = default;
  };

  std::optional<Source> source_;
  ScatterCuller culler_;
};

}  // namespace vantage
