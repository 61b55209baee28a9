#include "prepare/prepared_rover.h"

#include "terrain/models/model_picture.h"
#include "terrain/scatter/placement.h"

namespace vantage {
namespace {

constexpr int kSilhouetteTexels = 160;

Box bounds_of(const std::vector<Shapes::Quad>& quads) {
  Box box{Vec3(kInfinity), Vec3(-kInfinity)};
  for (const Shapes::Quad& quad : quads) {
    for (const Vec3& corner : quad.corners) box = {glm::min(box.low, corner), glm::max(box.high, corner)};
  }
  return box;
}

}  // namespace

PreparedRover prepare_rover(const Surface& surface, const RenderView& view, const LightMap& light) {
  const Box box = bounds_of(view.rover);
  const Vec3 base = at_height(on_map(box.centre()), box.low.y);
  const double size = 0.8 * glm::length(box.size());  // The unit of the silhouette's window.
  const Vec3 sun = shadow_sun(light.sun);
  const Vec4 exposure = light_at(light, surface.sample_at(surface.clamp(on_map(base))));
  PreparedRover rover{.foot = base - view.eye(), .exposure = exposure};

  ModelMesh mesh;
  for (const Shapes::Quad& quad : view.rover) {
    for (const int corner : {0, 1, 2, 0, 2, 3}) {
      rover.body.push_back({quad.corners[corner] - view.eye(), quad.normal, quad.paint});
      mesh.indices.push_back(static_cast<std::uint16_t>(mesh.vertices.size()));
      mesh.vertices.push_back(
          {.position = (quad.corners[corner] - base) / size, .normal = kSkyward, .on_atlas = glm::vec2(-1)});
    }
  }
  const PictureWindow window = window_round({.radius = 0.62F, .top = 0.95F}, sun);
  const Grid<ModelPixel> seen = draw_model(mesh, sun, window, Int2(kSilhouetteTexels));
  rover.silhouette = Grid<std::uint8_t>(seen.size());
  std::ranges::transform(seen.cells(), rover.silhouette.cells().begin(),
                         [](const ModelPixel& pixel) { return pixel.is_covered ? 255 : 0; });

  // The grid reaches from under the rover to where the longest shadow would end.
  constexpr int kAlong = 20, kAcross = 4;
  const glm::dmat3 sun_frame = facing(sun);
  const Vec2 away = -glm::normalize(on_map(sun));
  const auto vertex_at = [&](int along, int across) {
    const Vec2 from_rover = (std::pow(along / double{kAlong}, 2) * (kLongestShadow + 0.7) - 0.7) * away +
                            (1.4 * across / kAcross - 0.7) * Vec2(-away.y, away.x);
    const Vec2 position = on_map(base) + size * from_rover;
    const Vec3 point = at_height(position, surface.floor_at(position));
    const glm::vec2 in_window = (point - base) / size * sun_frame;
    return PreparedRover::ShadowVertex{point - view.eye(),
                                       (in_window - window.low) / (window.high - window.low), from_rover};
  };
  for (int each = 0; each < kAlong * kAcross; ++each) {
    for (const int corner : {0, 1, 2, 2, 1, 3})
      rover.shadow.push_back(vertex_at(each / kAcross + (corner >> 1), each % kAcross + (corner & 1)));
  }
  return rover;
}

}  // namespace vantage
