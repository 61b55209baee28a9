// The mesh of a tree, a shrub, a boulder or a patch of grass. It is one unit high, with its foot at the
// origin.
//
// Wood is tubes. Foliage is cards: squares that carry a spray of leaves, cut out by an alpha test. A card
// turns to face the viewer, so it is never seen edge on, and a few of them fill a crown.
#pragma once

#include <array>
#include <span>

#include "terrain/models/chance.h"
#include "terrain/models/leaf_atlas.h"

namespace vantage {

/// The inputs of shaders/plant.vert.
struct ModelVertex {
  glm::vec3 position;  ///< The middle of its card, or of its ring of a tube.
  /// From there to the vertex. On a card, it is along the viewer's right and up, and toward the viewer.
  glm::vec3 corner;
  glm::vec3 normal;      ///< A card has that of the crown, so that the crown is lit as one mass.
  float rank = -1;       ///< 0..1: how late a card grows when the mesh takes over from the impostor. Else -1.
  float brightness = 1;  ///< With ambient occlusion: deep in a crown it is dark.
  float is_bark = 0;
  glm::vec2 on_atlas;  ///< Negative if it has no texture.

  [[nodiscard]] bool is_on_card() const { return rank >= 0; }
};

struct ModelMesh {
  std::vector<ModelVertex> vertices;
  std::vector<std::uint16_t> indices;  ///< Three to a triangle.

  /// A point on the middle line of a trunk or a branch.
  struct Joint {
    glm::vec3 position;
    float radius = 0;
    float brightness = 1;
  };
  void add_tube(std::span<const Joint> joints, int sides);
  /// `roll` is radians anticlockwise. `size` is half of its side.
  void add_card(const glm::vec3& middle, float size, float roll, Spray spray, const glm::vec3& normal,
                float brightness, Chance& chance);
  /// It is opaque, and has no texture to speak of.
  void add_triangle(const std::array<glm::vec3, 3>& corners, const std::array<glm::vec3, 3>& normals,
                    const glm::vec3& brightness);
};

/// Its indices, with the triangles that are nearest to a far viewer first.
std::vector<std::uint16_t> front_to_back(const ModelMesh& mesh, const glm::vec3& toward_viewer);

/// A crown is several cards deep, and the depth test saves shading only those that come after what hides
/// them. So a mesh is drawn in one of this many orders, each from front to back for one side of it.
inline constexpr int kDrawingOrders = 8;
/// Its indices in each order, one order after another.
std::vector<std::uint16_t> in_each_drawing_order(const ModelMesh& mesh);
/// `toward_viewer` is the model's x and z.
int drawing_order_for(const glm::vec2& toward_viewer);

/// Columns: to the right, up, and toward the viewer, who is along that unit vector. As in
/// shaders/facing.glsl.
glm::mat3 facing(const glm::vec3& toward_viewer);

/// Level, at an angle from +x toward +z.
inline glm::vec3 outward_at(float radians) { return {std::cos(radians), 0, std::sin(radians)}; }
inline const glm::vec3 kSkyward(0, 1, 0);

}  // namespace vantage
