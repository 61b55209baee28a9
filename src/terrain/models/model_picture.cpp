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
void draw_triangle(Grid<ModelPixel>& picture, Grid<float>& nearness,
                   const std::array<PlacedVertex, 3>& corners) {
  const glm::vec2 first = corners[0].on_picture;
  const glm::vec2 to_second = glm::vec2(corners[1].on_picture) - first;
  const glm::vec2 to_third = glm::vec2(corners[2].on_picture) - first;
  const float area = cross_2d(to_second, to_third);
  if (std::abs(area) < 1e-6F) return;
  static const Grid<ByteTexel> plain(Int2(1), ByteTexel(127, 0, 0, 255));
  const Grid<ByteTexel>& texture = corners[0].source->on_atlas.x < 0 ? plain : mipmap_for(corners, area);
  const Int2 low = glm::max(Int2(first + glm::min(glm::min(to_second, to_third), 0.0F)), 0);
  const Int2 high = glm::min(Int2(first + glm::max(glm::max(to_second, to_third), 0.0F)), picture.size() - 1);
  // Columns: a value at the first corner, and its change from there to each of the others.
  const auto plane_of = [&](const auto& of) {
    return glm::mat3x4(of(corners[0]), of(corners[1]) - of(corners[0]), of(corners[2]) - of(corners[0]));
  };
  const glm::mat3x4 place = plane_of([&](const PlacedVertex& each) {
    return glm::vec4(glm::max(each.source->on_atlas, 0.0F) * static_cast<float>(texture.width()),
                     each.on_picture.z, each.y);
  });
  const glm::mat3x4 look =
      plane_of([](const PlacedVertex& each) { return glm::vec4(each.normal, each.source->brightness); });
  const glm::vec2 weights_per_col = glm::vec2(to_third.y, -to_second.y) / area;
  const glm::vec4 place_per_col = place * glm::vec3(0, weights_per_col);
  for (int row = low.y; row <= high.y; ++row) {
    const glm::vec2 offset = (glm::vec2(0, row) + 0.5F - first) / area;
    const glm::vec2 at_start(cross_2d(offset, to_third), cross_2d(to_second, offset));
    // The columns in which none of the three weights is negative.
    auto from = static_cast<float>(low.x), to = static_cast<float>(high.x);
    const auto keep_positive = [&](float weight, float per_col) {
      if (per_col > 0) from = std::max(from, -weight / per_col - 1e-3F);
      if (per_col < 0) to = std::min(to, -weight / per_col + 1e-3F);
      if (per_col == 0 && weight < 0) to = -1;
    };
    keep_positive(at_start.x, weights_per_col.x);
    keep_positive(at_start.y, weights_per_col.y);
    keep_positive(1 - at_start.x - at_start.y, -weights_per_col.x - weights_per_col.y);
    if (from > to) continue;
    const glm::vec4 first_in_row = place * glm::vec3(1, at_start);
    float* nearest = &nearness(0, row);
    for (int col = static_cast<int>(std::ceil(from)); col <= static_cast<int>(to); ++col) {
      const glm::vec4 here = first_in_row + static_cast<float>(col) * place_per_col;
      if (here.z <= nearest[col] || here.w < 0) continue;
      const ByteTexel texel = texture.clamped(static_cast<int>(here.x), static_cast<int>(here.y));
      if (texel.w < 128) continue;
      nearest[col] = here.z;
      const glm::vec4 lit = look * glm::vec3(1, at_start + static_cast<float>(col) * weights_per_col);
      picture(col, row) = {lit, lit.w * static_cast<float>(texel.x) / 127, here.w, texel.y > 127, true};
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
  Grid<float> nearness(size, -1e9F);  // The depth buffer.
  const std::vector<std::uint16_t> indices = front_to_back(mesh, toward_viewer);
  for (std::size_t each = 0; each < indices.size(); each += 3)
    draw_triangle(picture, nearness,
                  {placed(indices[each]), placed(indices[each + 1]), placed(indices[each + 2])});
  return picture;
}

}  // namespace vantage
