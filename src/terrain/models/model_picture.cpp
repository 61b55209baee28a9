#include "terrain/models/model_picture.h"

namespace vantage {
namespace {

struct PlacedVertex {
  glm::vec3 on_picture;  ///< In pixels, and its nearness.
  glm::vec3 normal;
  float y = 0;
  const ModelVertex* source = nullptr;
};

float cross_2d(const glm::vec2& one, const glm::vec2& other) { return one.x * other.y - one.y * other.x; }

/// A card's normals lean outward, as if it were a cushion. As in shaders/plant.vert.
glm::vec3 bulge_of(const ModelVertex& vertex) {
  return vertex.is_on_card() ? 0.55F * glm::normalize(vertex.corner) : glm::vec3(0);
}

/// The mipmap whose texels are about as large as the pixels.
const Grid<ByteTexel>& mipmap_for(const std::array<PlacedVertex, 3>& corners, float pixels) {
  const Mipmaps& atlas = leaf_atlas();
  const float texels = std::abs(cross_2d(corners[1].source->on_atlas - corners[0].source->on_atlas,
                                         corners[2].source->on_atlas - corners[0].source->on_atlas)) *
                       static_cast<float>(atlas[0].cells().size());
  const auto level = static_cast<std::size_t>(std::log2(std::max(texels / std::abs(pixels), 1.0F)) / 2);
  return atlas[std::min(level, atlas.size() - 1)];
}

// Edge functions give each pixel's barycentric weights. Pineda, "A Parallel Algorithm for Polygon
// Rasterization", SIGGRAPH 1988.
void draw_triangle(Grid<ModelPixel>& picture, const std::array<PlacedVertex, 3>& corners) {
  const glm::vec2 first = corners[0].on_picture;
  const glm::vec2 to_second = glm::vec2(corners[1].on_picture) - first;
  const glm::vec2 to_third = glm::vec2(corners[2].on_picture) - first;
  const float area = cross_2d(to_second, to_third);
  if (std::abs(area) < 1e-6F) return;
  const Grid<ByteTexel>& texture = mipmap_for(corners, area);
  const bool is_textured = corners[0].source->on_atlas.x >= 0;
  const Int2 low = glm::max(Int2(first + glm::min(glm::min(to_second, to_third), 0.0F)), 0);
  const Int2 high = glm::min(Int2(first + glm::max(glm::max(to_second, to_third), 0.0F)), picture.size() - 1);
  for (int row = low.y; row <= high.y; ++row) {
    for (int col = low.x; col <= high.x; ++col) {
      const glm::vec2 offset = (glm::vec2(col, row) + 0.5F - first) * (1 / area);
      const float second = cross_2d(offset, to_third), third = cross_2d(to_second, offset);
      if (second < 0 || third < 0 || second + third > 1) continue;
      const auto blended = [&](const auto& of) {
        return (1 - second - third) * of(corners[0]) + second * of(corners[1]) + third * of(corners[2]);
      };
      ModelPixel& pixel = picture(col, row);
      const float nearness = blended([](const PlacedVertex& each) { return each.on_picture.z; });
      if (nearness <= pixel.nearness) continue;
      const Int2 place = blended([](const PlacedVertex& each) { return each.source->on_atlas; }) *
                         static_cast<float>(texture.width());
      const ByteTexel texel = is_textured ? texture(place.x, place.y) : ByteTexel(127, 0, 0, 255);
      const float y = blended([](const PlacedVertex& each) { return each.y; });
      if (texel.w < 128 || y < 0) continue;
      pixel = {blended([](const PlacedVertex& each) { return each.normal; }),
               blended([](const PlacedVertex& each) { return each.source->brightness; }) *
                   static_cast<float>(texel.x) / 127,
               y,
               nearness,
               texel.y > 127,
               true};
    }
  }
}

}  // namespace

PictureWindow window_round(const ScatterModel& model, const glm::vec3& toward_viewer) {
  const float rim = model.radius * std::abs(toward_viewer.y);
  const float upright = std::sqrt(std::max(1 - toward_viewer.y * toward_viewer.y, 0.0F));
  return {{-model.radius, -rim}, {model.radius, model.top * upright + rim}};
}

Grid<ModelPixel> draw_model(const ModelMesh& mesh, const glm::vec3& toward_viewer,
                            const PictureWindow& window, Int2 size) {
  const glm::mat3 model_from_view = facing(toward_viewer);
  const glm::vec3 scale(glm::vec2(size) / (window.high - window.low), 1);
  const auto placed = [&](std::uint16_t index) {
    const ModelVertex& vertex = mesh.vertices[index];
    const glm::vec3 seen = vertex.position * model_from_view +
                           (vertex.is_on_card() ? vertex.corner : vertex.corner * model_from_view);
    return PlacedVertex{(seen - glm::vec3(window.low, 0)) * scale,
                        glm::normalize(vertex.normal * model_from_view + bulge_of(vertex)),
                        (model_from_view * seen).y, &vertex};
  };
  Grid<ModelPixel> picture(size);
  for (std::size_t each = 0; each < mesh.indices.size(); each += 3)
    draw_triangle(picture, {placed(mesh.indices[each]), placed(mesh.indices[each + 1]),
                            placed(mesh.indices[each + 2])});
  return picture;
}

}  // namespace vantage
