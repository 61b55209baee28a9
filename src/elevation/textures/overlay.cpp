#include "elevation/textures/overlay.h"
#include "base/tab_memory.h"
#include "elevation/textures/draping.h"
#include "elevation/textures/texture_reader.h"

namespace vantage {
namespace {

const std::array kHatch{Vec3(92, 96, 102), Vec3(108, 112, 118)};

}  // namespace

void add_overlay(Map& map, const std::optional<Georeference>& where, const std::filesystem::path& texture,
                 int largest_side) {
  constexpr int kSharpEnough = 2048;
  map.is_draped = !texture.empty();
  if (map.is_draped) {
    const int side = std::min(largest_side, 8192);
    // Only a part of a picture with coordinates may be needed, so more of its detail is kept until then.
    map.overlay = draped(read_texture(texture, where && !kIsBrowser ? 2 * side : side), where,
                         map.terrain->field.size(), side, map.notices);
  }
  const Grid<SampleOrigin>& origins = map.voids.origins;
  if (std::ranges::find(origins.cells(), SampleOrigin::kNoData) == origins.cells().end()) return;
  if (!map.is_draped)
    map.overlay = Grid<Rgba>(glm::min(origins.size() * 4, kSharpEnough), Rgba(kHatch[0], 0));

  const Int2 size = map.overlay.size();
  const Vec2 samples_per_texel = Vec2(origins.size()) / Vec2(size);
  const double stripe = std::max(origins.width(), origins.height()) / 60.0;
  for (int row = 0; row < size.y; ++row) {
    for (int col = 0; col < size.x; ++col) {
      const Vec2 sample = (Vec2(col, row) + 0.5) * samples_per_texel - 0.5;
      if (map.voids.at(sample) != SampleOrigin::kNoData) continue;
      map.overlay(col, row) = Rgba(
          glm::mix(kHatch[0], kHatch[1], 0.5 + 0.5 * std::sin((sample.x + sample.y) * kPi / stripe)), 255);
    }
  }
}

}  // namespace vantage
