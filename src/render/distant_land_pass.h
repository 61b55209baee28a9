#pragma once

#include "render/draw_context.h"
#include "terrain/scatter/cover.h"

namespace vantage {

/// Draws terrain/distant_land.h. It goes after the sky, and like the sky it pays no heed to the far plane.
class DistantLandPass {
 public:
  void draw(const DrawContext& context);

 private:
  /// All that its mesh depends on.
  struct Source {
    int ground_revision = 0;
    MapScale scale;
    Biome biome = Biome::kAuto;
    CoverRules cover;
    bool operator==(const Source&) const = default;
  };

  void upload(const Surface& surface, const Source& source);

  std::optional<Source> source_;
  VertexArray layout_;
  Buffer vertices_, indices_;
  GLsizei index_count_ = 0;
};

}  // namespace vantage
