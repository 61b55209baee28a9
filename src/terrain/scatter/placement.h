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
// Detail", SIGGRAPH 2007. What is left is widened only a little, since the ground is painted as wood.
#pragma once

#include <compare>

#include "terrain/ground_line.h"
#include "terrain/light/light_map.h"
#include "terrain/models/models.h"
#include "terrain/scatter/cover.h"
#include "terrain/voids.h"

namespace vantage {

/// Metres, as in nature: a map's exaggeration does not stretch them.
struct ScatterInstance {
  Vec3 foot;  ///< On the surface.
  int model = 0;
  float height = 1;
  float width = 1;                       ///< As a multiple of what its shape has at that height.
  glm::vec2 heading{1, 0};               ///< Of its shape's x axis on the map: a unit vector.
  float shade = 0;                       ///< 0..1, and by chance. It varies the colour.
  float draw_distance_scale = 1;         ///< Of its level's draw distance, so that instances fade one by one.
  float lushness = 0, wood = 0;          ///< As in SplatWeights.
  float sun = 1, sky = 1, altitude = 0;  ///< As in LightTexel, but 0..1.
  glm::vec2 gradient{0};  ///< The ground's rise for each metre east and south, where its shadow lies.

  [[nodiscard]] Species species() const { return species_of(model); }
};

enum class ScatterLayer { kTrees, kUndergrowth, kGrass };
inline constexpr int kScatterLayers = 3;
inline constexpr std::array<int, kScatterLayers> kScatterLevels{4, 3, 3};
/// No instance of a layer is higher, in metres.
inline constexpr std::array<double, kScatterLayers> kTallest{26, 4, 0.7};

/// A block of 8 x 8 squares of one level's grid. Instances are placed and culled a tile at a time.
struct ScatterTile {
  static constexpr int kSquares = 8;  ///< Along a side.
  static constexpr int kLevels = 4;
  ScatterLayer layer = ScatterLayer::kTrees;
  int level = 0;
  int col = 0, row = 0;  ///< Tile (0, 0) starts at the world's origin, and reaches east and south.

  [[nodiscard]] double side() const;
  auto operator<=>(const ScatterTile&) const = default;
};

struct ScatterGround {
  Surface surface;
  const LightMap& light;
  CoverRules cover;
  const Voids* voids = nullptr;             ///< Nothing stands where the map has no data.
  std::shared_ptr<const GroundLine> route;  ///< Nor in its way. It may be null.
};

std::vector<ScatterInstance> instances_in(const ScatterTile& tile, const ScatterGround& ground);

/// The unit direction toward the sun, as scatter's shadows have it. A low sun is raised, so that on level
/// ground a shadow is at most kLongestShadow heights long.
Vec3 shadow_sun(const Vec3& sun);
inline constexpr double kLongestShadow = 5;

/// 0..1, in patches some tens of metres wide. In the open, trees and shrubs gather where it is high, and
/// boulders where it is low.
double clumping_at(const Vec2& position);

/// False for a map the size of a garden, or of a planet.
bool is_scaled_for_scatter(const Surface& surface);
/// Also false if each cell would hold a whole forest.
bool is_scaled_for_trees(const Surface& surface);

}  // namespace vantage
