// One view's trees, shrubs, boulders and grass: the near ones as meshes, and the rest as impostors.
#pragma once

#include "stage/draw_list.h"
#include "terrain/scatter/shadow_painter.h"
#include "terrain/scatter/visible_instances.h"

namespace vantage {

/// The instanced inputs of things.glsl and plant.vert.
struct InstanceAttributes {
  glm::vec4 foot, rotation_lod_opacity, tint, exposure;
  float wood = 0;
};

/// The inputs of impostor.vert.
struct ImpostorAttributes {
  glm::vec4 foot, shape, tint, exposure;
};

/// The meshes of one draw call.
struct ScatterBatch {
  int model = 0;
  int first = 0, count = 0;  ///< In PreparedScatter::meshes.
};

/// All that stands on one map under one sun. It is kept from frame to frame.
struct Scatter {
  ScatterField field;
  ShadowPainter shadows;
  int revision = 0;  ///< A number that no other has had.
};

struct PreparedScatter {
  std::shared_ptr<Scatter> source;  ///< Null if the view shows none.
  /// In each, the nearest come first, since they hide most.
  std::vector<InstanceAttributes> meshes;
  std::vector<ScatterBatch> batches;
  std::vector<ImpostorAttributes> impostors;
  std::int64_t triangles = 0;
};

class ScatterPreparer {
 public:
  /// `revision` must change when the light map does. Triangles are dear if they are drawn without a GPU.
  PreparedScatter prepare(const Scenery& scenery, const RenderView& view, const LightMap& light,
                          const Voids* voids, int revision, bool are_triangles_dear);

 private:
  /// All that placement depends on.
  struct Source {
    Surface surface;
    int revision = 0;
    CoverRules cover;
    bool operator==(const Source&) const = default;
  };

  std::optional<Source> source_;
  std::shared_ptr<Scatter> scatter_;
};

}  // namespace vantage
