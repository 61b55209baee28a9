// Procedural scatter: where each instance of a tree, a shrub, a boulder or a tuft of grass stands. It is a
// pure function of position.
//
// Placement is jittered-grid (stratified) sampling, thinned by the land cover. Cook, "Stochastic Sampling in
// Computer Graphics", ACM TOG 1986. A grid's square holds at most one instance, at a spot that a hash of the
// square chooses.
//
// Each layer is a stack of such grids. Each level's squares are twice as wide as the last's, and its
// instances are drawn twice as far. So with distance a wood thins to a quarter, a sixteenth, and so on, and
// no tree ever moves. That is stochastic pruning: Cook et al., "Stochastic Simplification of Aggregate
// Detail", SIGGRAPH 2007. Unlike there, what is left is not enlarged, since the ground is painted as wood.
#pragma once

#include <compare>

#include "terrain/light/light_map.h"
#include "terrain/scatter/cover.h"
#include "terrain/voids.h"

namespace vantage {

enum class ScatterKind { kConifer, kBroadleaf, kShrub, kBoulder, kTuft };
inline constexpr int kScatterKinds = 5;

/// Metres, as in nature: a map's exaggeration does not stretch them.
struct ScatterInstance {
  ScatterKind kind = ScatterKind::kConifer;
  Vec3 foot;  ///< On the surface.
  float height = 1;
  float width = 1;                       ///< As a multiple of what its shape has at that height.
  glm::vec2 heading{1, 0};               ///< Of its shape's x axis on the map: a unit vector.
  float shade = 0;                       ///< 0..1, and by chance. It varies the colour.
  float draw_distance_scale = 1;         ///< Of its level's draw distance, so that instances fade one by one.
  float lushness = 0, wood = 0;          ///< As in SplatWeights.
  float sun = 1, sky = 1, altitude = 0;  ///< As in LightTexel, but 0..1.
  glm::vec2 slope_under_shadow{0};  ///< The ground's rise for each metre along its shadow, and across it.
};

enum class ScatterLayer { kTrees, kUndergrowth, kGrass };

/// A block of 8 x 8 squares of one level's grid. Instances are placed and culled a tile at a time.
struct ScatterTile {
  static constexpr int kSquares = 8;  ///< Along a side.
  ScatterLayer layer = ScatterLayer::kTrees;
  int level = 0;
  int col = 0, row = 0;  ///< Tile (0, 0) starts at the world's origin, and reaches east and south.

  [[nodiscard]] double side() const;
  auto operator<=>(const ScatterTile&) const = default;
};

struct ScatterGround {
  const Surface& surface;
  const LightMap& light;
  CoverRules cover;
  const Voids* voids = nullptr;  ///< Nothing stands where the map has no data.
};

std::vector<ScatterInstance> instances_in(const ScatterTile& tile, const ScatterGround& ground);

/// The direction on the map that shadows fall in (xy), and their length in heights (z). That is at most
/// about 3: any longer, and a flat shadow would leave the ground.
Vec3 shadow_way_of(const LightMap& light);

/// 0..1, in patches some tens of metres wide. In the open, trees and shrubs gather where it is high, and
/// boulders where it is low.
double clumping_at(const Vec2& position);

/// False for a map the size of a garden, or of a planet.
bool is_scaled_for_scatter(const Surface& surface);
/// Also false if each cell would hold a whole forest.
bool is_scaled_for_trees(const Surface& surface);

}  // namespace vantage
