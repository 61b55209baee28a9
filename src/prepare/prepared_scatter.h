// One view's trees, shrubs, boulders and grass: the near ones as meshes, and the rest as impostors.
#pragma once

#include "prepare/scatter_batches.h"
#include "stage/draw_list.h"
#include "terrain/scatter/shadow_painter.h"
#include "terrain/scatter/visible_instances.h"

namespace vantage {

/// All that stands on one map under one sun. It is kept from frame to frame.
struct Scatter {
  ScatterField field;
  ShadowPainter shadows;
  int revision = 0;  ///< A number that no other has had.
};

struct PreparedScatter {
  std::shared_ptr<Scatter> source;  ///< Null if the view shows none.
  ScatterBatches batches;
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
    std::shared_ptr<const GroundLine> route;
    bool operator==(const Source&) const = default;
  };

  std::optional<Source> source_;
  std::shared_ptr<Scatter> scatter_;
};

}  // namespace vantage
