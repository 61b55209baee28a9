// A procedural virtual texture, also called a runtime virtual texture. Barrett, "Sparse Virtual Textures",
// GDC 2008, and for terrain Chen, "Adaptive Virtual Texture Rendering in Far Cry 4", GDC 2015.
//
// The ground's colour depends on the map and the sun, and not on the eye. So it can be shaded once into small
// square textures, called pages, and used for many frames. Pages form a quadtree: all have the same number of
// texels, and each level down covers a quarter of the ground. This file chooses the level for each place. It
// does so on the CPU, from the view, so there is no feedback pass.
#pragma once

#include "terrain/mesh/mesh_part.h"
#include "terrain/surface.h"
#include "viewing/pipeline.h"

namespace vantage {

/// Along a side. The first and last lie on the page's edges, so neighbours agree there and show no seam.
inline constexpr int kPageTexels = 32;

/// A page has faded in when it is this many times nearer than where it started.
inline constexpr double kFadeEnd = 1.25;

struct PageId {
  int level = 0;  ///< A side is 2^level cells long. Near the eye, the level is negative.
  Int2 index{0};

  [[nodiscard]] double cells() const { return level >= 0 ? 1 << level : 1.0 / (1 << -level); }
  [[nodiscard]] double cells_per_texel() const { return cells() / (kPageTexels - 1); }
  /// The column and row of the north-west corner.
  [[nodiscard]] Vec2 first_sample() const { return Vec2(index) * cells(); }
  /// 1 if its texels are so large that they show the map's samples, and 0 if they show only noise.
  [[nodiscard]] double share_of_map() const { return std::clamp((level - 2) / 3.0, 0.0, 1.0); }
  [[nodiscard]] PageId parent() const { return {level + 1, index / 2}; }
  bool operator==(const PageId&) const = default;
};

/// A page, as one view uses it.
struct Page {
  PageId id;
  double start_distance = kInfinity;  ///< From the viewpoint, in metres: where it takes over from its parent.
  bool is_fading = false;             ///< Some of it still shows its parent's colours.
  bool is_dry = true;                 ///< None of it is under water.
  bool has_found_water = false;

  /// A page starts with its parent's colours (0), and fades to its own (1) as the eye nears. So nothing pops,
  /// and it matches a neighbour that is still of its parent's level.
  [[nodiscard]] double blend_at(double distance) const {
    return is_fading ? std::clamp((start_distance / distance - 1) / (kFadeEnd - 1), 0.0, 1.0) : 1;
  }
};

struct PageRules {
  /// The most pixels that a texel may span, where it shows the map's samples and where it shows only noise.
  double map_texel_pixels = 1;
  double noise_texel_pixels = 1;
  /// How far the ground moves while a frame is shown. An eye that follows it sees it blurred by that much, so
  /// texels can be up to twice as large. Yang et al., "Visually Lossless Content and Motion Adaptive Shading
  /// in Games", I3D 2019.
  double smear_metres = 0;
  double water_clarity = 1;  ///< Metres. A bed that is deeper needs fewer texels.
  /// Ridge behind ridge, or a very stretched view, could need any number of pages. Beyond this many branches
  /// of the tree, it is quicker to shade the pixels that are left.
  int most_branches = std::numeric_limits<int>::max();
};

/// Until it is full, the choice depends on the view alone: not on the mesh, nor on earlier frames. Branches
/// are worked out when they are first asked for, so hidden ground costs nothing.
class PageTree {
 public:
  struct Branch {
    Page page;
    Vec2 first, last;           ///< The columns and rows of its corners.
    Interval distances;         ///< Of its nearest and furthest points, from the viewpoint.
    double split_distance = 0;  ///< Any nearer, its texels would be too large on screen.
    int parent = -1;
    std::array<int, 4> children{-1, -1, -1, -1};

    [[nodiscard]] bool is_split() const { return distances.low < split_distance; }
  };
  static constexpr int kRoot = 0;

  PageTree(Surface surface, const Pipeline& pipeline, const PageRules& rules);

  /// The reference lasts until the next call of child().
  [[nodiscard]] const Branch& operator[](int branch) const { return branches_[branch]; }
  /// Bit 0 of `quadrant` chooses east, and bit 1 south.
  int child(int branch, int quadrant);
  /// Whether a branch's page has not yet started to fade in at any of these points.
  [[nodiscard]] bool shows_only_parent(int branch, std::span<const MeshVertex> points) const;
  [[nodiscard]] bool is_full() const { return std::ssize(branches_) >= rules_.most_branches; }

 private:
  [[nodiscard]] Branch measure(const PageId& id) const;

  Surface surface_;
  const RtinErrorHierarchy& rtin_errors_;
  PageRules rules_;
  int finest_level_;
  Vec3 viewpoint_;
  Vec3 view_direction_;
  bool is_parallel_;
  double pixels_per_metre_;  ///< Across the view, and in perspective at a distance of one metre.
  std::vector<Branch> branches_;
};

}  // namespace vantage
