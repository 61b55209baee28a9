#include "render/shadow_clipmap.h"

#include "terrain/scatter/frustum_sides.h"

namespace vantage {
namespace {

constexpr int kTileTexels = 64;
constexpr double kLevelRatio = 3;

/// Of a ball round the middle of a tile, that holds its ground.
double radius_of_tile(const Surface& surface, const Vec3& middle, double side) {
  double rise = 0;
  for (const Vec2& corner : {Vec2(-1, -1), Vec2(-1, 1), Vec2(1, -1), Vec2(1, 1)})
    rise = std::max(rise, std::abs(surface.height_at(on_map(middle) + corner * side / 2.0) - middle.y));
  return std::hypot(0.8 * side, 1.5 * rise);
}

/// A crown looks up its shade where its own shadow falls. So a tile is needed if anything on the way from it
/// toward the sun is in view.
bool is_needed(const FrustumSides& sides, const Vec3& middle, double radius, const Vec3& sun) {
  constexpr int kSteps = 4;
  constexpr double kWidestCard = 5;
  const double step = kTallest[0] / sun.y / kSteps;
  for (int each = 0; each < kSteps; ++each) {
    if (sides.margin_of(middle + (each + 0.5) * step * sun) > -radius - step / 2 - kWidestCard) return true;
  }
  return false;
}

}  // namespace

ShadowClipmap::ShadowClipmap(RenderPath path)
    : side_(path == RenderPath::kGpu ? 768 : 512),
      levels_(path == RenderPath::kGpu ? 4 : 2),
      finest_texel_(path == RenderPath::kGpu ? 0.11 : 0.28),
      slots_(levels_, Grid<Slot>(Int2(side_ / kTileTexels))) {}

double ShadowClipmap::texel_of(int level) const { return finest_texel_ * std::pow(kLevelRatio, level); }

// Only when the first shadow comes into view, since many a flight sees none. Until then it reads as black.
void ShadowClipmap::allocate() {
  is_allocated_ = true;
  const std::vector<ShadowTexel> clear(static_cast<std::size_t>(side_) * kTileTexels);
  glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, side_, side_, levels_, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               nullptr);
  for (int row = 0; row < levels_ * side_; row += kTileTexels) {
    glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, row % side_, row / side_, side_, kTileTexels, 1, GL_RGBA,
                    GL_UNSIGNED_BYTE, clear.data());
  }
}

void ShadowClipmap::update(Scatter& scatter, const Pipeline& pipeline) {
  if (std::exchange(scatter_revision_, scatter.revision) != scatter.revision) {
    for (Grid<Slot>& level : slots_) {
      for (Slot& slot : level.cells()) slot.tile.reset();
    }
  }
  for (int level = 0; level < levels_; ++level) update_level(scatter, pipeline, level);
}

void ShadowClipmap::update_level(Scatter& scatter, const Pipeline& pipeline, int level) {
  const Surface& surface = scatter.field.ground().surface;
  const Vec3& eye = pipeline.camera.origin;
  const FrustumSides sides(pipeline);
  const int tiles = side_ / kTileTexels;
  const double texel = texel_of(level);
  const double tile_side = kTileTexels * texel;
  const Vec3 sun = shadow_sun(scatter.field.ground().light.sun);

  std::vector<ShadowPatch> patches;
  std::vector<Int2> places;
  const Int2 first = Int2(glm::round(on_map(eye) / tile_side)) - tiles / 2;
  for (int each = 0; each < tiles * tiles; ++each) {
    const Int2 tile = first + Int2(each % tiles, each / tiles);
    const Int2 place = (tile % tiles + tiles) % tiles;
    Slot& slot = slots_[level](place.x, place.y);
    if (slot.tile != tile) {
      const Vec2 middle = (Vec2(tile) + 0.5) * tile_side;
      const Vec3 centre = at_height(middle, surface.height_at(middle));
      slot = {tile, centre, radius_of_tile(surface, centre, tile_side), false, slot.is_clear};
    }
    if (slot.is_painted || glm::distance(slot.centre, eye) > side_ * texel / 2 + slot.radius + kTallest[0] ||
        !is_needed(sides, slot.centre, slot.radius, sun))
      continue;
    patches.push_back({(Vec2(tile * kTileTexels) + 0.5) * texel,
                       Vec2(texel),
                       kTileTexels,
                       {0, kTileTexels * static_cast<int>(patches.size())}});
    places.push_back(place);
  }
  if (patches.empty()) return;

  Grid<ShadowTexel> picture({kTileTexels, kTileTexels * static_cast<int>(patches.size())});
  const std::vector<bool> has_shadow = scatter.shadows.paint(scatter.field, patches, picture);
  glBindTexture(GL_TEXTURE_2D_ARRAY, texture_.name());
  for (std::size_t each = 0; each < patches.size(); ++each) {
    Slot& slot = slots_[level](places[each].x, places[each].y);
    if (has_shadow[each] && !is_allocated_) allocate();
    if (has_shadow[each] || !slot.is_clear) {
      glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, kTileTexels * places[each].x, kTileTexels * places[each].y,
                      level, kTileTexels, kTileTexels, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                      &picture(0, patches[each].in_picture.y));
    }
    slot.is_painted = true;
    slot.is_clear = !has_shadow[each];
  }
}

void ShadowClipmap::set_uniforms(const Program& program, const Vec3& eye) const {
  // Every level repeats when the last one does, so the eye's position can be kept small enough for floats.
  const double finest_side = side_ * finest_texel_;
  program.set("shadows_from_offset",
              Vec3(glm::mod(on_map(eye), side_ * texel_of(levels_ - 1)), 1) / finest_side);
  program.set("shadow_levels",
              Vec3((side_ / 2.0 - kTileTexels / 2.0 - 1) * finest_texel_, finest_texel_, levels_));
  program.set_texture("shadow_clipmap", TextureUnit::kShadows, texture_, GL_TEXTURE_2D_ARRAY);
}

}  // namespace vantage
