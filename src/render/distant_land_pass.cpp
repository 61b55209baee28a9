#include "render/distant_land_pass.h"

#include "prepare/palette.h"
#include "render/backdrop.h"
#include "render/uniforms.h"
#include "terrain/distant_land.h"

namespace vantage {
namespace {

/// The inputs of distant_land.vert.
struct DistantVertex {
  glm::vec4 position, normal, colour;
};

DistantVertex distant_vertex(const Grid<Vec3>& points, int spoke, int ring, const Surface& surface,
                             const Palette& palette, const CoverRules& rules) {
  const auto at = [&](int round, int outward) {
    return points.clamped((spoke + round + DistantLand::kSpokes) % DistantLand::kSpokes,
                          std::max(ring + outward, 1));
  };
  const Vec3& point = points(spoke, ring);
  const Vec3 normal = glm::normalize(glm::cross(at(1, 0) - at(-1, 0), at(0, ring == 0 ? 2 : 1) - at(0, -1)));
  const double altitude = std::clamp(surface.land().share_at(point.y), 0.0, 1.0);
  const SplatWeights cover = splat_weights(rules, normal, altitude, 0.62);
  const Vec3 stone = (palette.rock + palette.strata) / 2.0;
  const Vec3 colour = cover.grass * glm::mix(palette.dry, palette.lush, cover.lushness) +
                      cover.wood * 1.5 * palette.wood + cover.soil * palette.soil +
                      (cover.rock + 2 * cover.snow) * stone;
  const Vec2 from_middle = glm::abs(on_map(point)) / surface.half_size();
  return {{point, std::max(from_middle.x, from_middle.y) - 1}, {normal, 0}, {colour, altitude}};
}

}  // namespace

void DistantLandPass::upload(const Surface& surface, const Source& source) {
  constexpr int kSpokes = DistantLand::kSpokes;
  const Grid<Vec3> points = make_distant_land(surface).points;
  const Grid<DistantVertex> vertices = make_grid<DistantVertex>(points.size(), [&](int spoke, int ring) {
    return distant_vertex(points, spoke, ring, surface, palette_of(source.biome), source.cover);
  });
  std::vector<std::uint16_t> indices;
  for (int ring = points.height() - 2; ring >= 0; --ring) {  // The furthest first: the painter's algorithm.
    for (int spoke = 0; spoke < kSpokes; ++spoke) {
      const int next = (spoke + 1) % kSpokes;
      for (const int index : {spoke, next, kSpokes + spoke, next, kSpokes + next, kSpokes + spoke})
        indices.push_back(static_cast<std::uint16_t>(ring * kSpokes + index));
    }
  }
  fill_buffer(GL_ELEMENT_ARRAY_BUFFER, indices_, indices, GL_STATIC_DRAW);
  fill_buffer(GL_ARRAY_BUFFER, vertices_, vertices.cells(), GL_STATIC_DRAW);
  for (const GLuint input : {0, 1, 2})
    set_float_input(input, 4, sizeof(DistantVertex), input * sizeof(glm::vec4));
  index_count_ = static_cast<GLsizei>(indices.size());
}

void DistantLandPass::draw(const DrawContext& context) {
  const Scenery& scenery = context.scenery;
  glBindVertexArray(layout_.name());
  const Source source{context.ground.revision(), scenery.surface.scale(), scenery.look.biome,
                      cover_rules(scenery, context.ground.light_map())};
  if (std::exchange(source_, source) != source) upload(scenery.surface, source);

  const Program& program = context.shaders.use({"distant_land.vert", "distant_land.frag", {}});
  set_air_uniforms(program, context);
  program.set("eye", context.eye());
  const Mat4 clip_from_offset = context.clip_from_offset();
  const auto draw_with = [&](const Mat4& matrix) {
    program.set("clip_from_offset", matrix);
    glDrawElements(GL_TRIANGLES, index_count_, GL_UNSIGNED_SHORT, nullptr);
  };
  glEnable(GL_CULL_FACE);
  {
    // Clip z is half of w, which is between the near and far planes whichever way depth runs.
    const BackdropScope empty_pixels_only(context);
    draw_with(from_rows({1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 0, 0.5}, {0, 0, 0, 1}) * clip_from_offset);
  }
  // From beyond the edge, some of it stands in front of the map.
  if (!scenery.surface.contains(on_map(context.eye()))) draw_with(clip_from_offset);
  glDisable(GL_CULL_FACE);
}

}  // namespace vantage
