#include "terrain/scatter/shadow_painter.h"

namespace vantage {
namespace {

/// A shadow fades out as texels get too large to show it. Nothing in the grass's layer casts one.
float shadow_strength(ScatterLayer layer, int level, const ShadowPatch& patch) {
  if (level >= kScatterLevels[static_cast<std::size_t>(layer)] || layer == ScatterLayer::kGrass) return 0;
  const double largest = layer == ScatterLayer::kTrees ? kLargestShadowTexel : 0.5 * (1 << level);
  const double doublings_left = std::log2(largest / std::max(patch.texel.x, patch.texel.y));
  return static_cast<float>(std::clamp(doublings_left / patch.fading_doublings, 0.0, 1.0));
}

/// Two layers that each hide a share of the light.
void add_cover(std::uint8_t& hidden, float share) {
  hidden = static_cast<std::uint8_t>(hidden + (static_cast<int>(256 * share) * (255 - hidden) + 128) / 256);
}

/// The texels of a patch that lie in a rectangle, which counts in texels from its first.
struct TexelRange {
  Int2 first, last;

  TexelRange(const glm::vec2& low, const glm::vec2& high, int side)
      : first(glm::ceil(glm::clamp(low, 0.0F, static_cast<float>(side)))),
        last(glm::floor(glm::clamp(high, -1.0F, static_cast<float>(side - 1)))) {}
  [[nodiscard]] bool is_empty() const { return first.x > last.x || first.y > last.y; }
};

Grid<glm::vec2> with_clear_border(const Grid<glm::vec2>& inner) {
  Grid<glm::vec2> bordered(inner.size() + 2);
  for (int row = 0; row < inner.height(); ++row)
    std::copy_n(&inner(0, row), inner.width(), &bordered(1, row + 1));
  return bordered;
}

/// Paints a row of texels from a silhouette, on whose own texels the first lies at `start`. `height` is the
/// caster's, as in ShadowTexel.
void paint_row(const Grid<glm::vec2>& cover, const glm::vec2& start, const glm::vec2& step, float strength,
               float height, std::span<ShadowTexel> texels) {
  // Only those that lie on it, and short of its last row and column.
  const glm::vec2 per_step = 1.0F / (step + 1e-12F);
  const glm::vec2 to_low = (0.01F - start) * per_step;
  const glm::vec2 to_high = (static_cast<float>(cover.width()) - 1.01F - start) * per_step;
  const glm::vec2 enters = glm::min(to_low, to_high), leaves = glm::max(to_low, to_high);
  const float first = std::max({enters.x, enters.y, 0.0F});
  const float last = std::min({leaves.x, leaves.y, static_cast<float>(texels.size()) - 1});
  if (first > last) return;

  const auto half_height = static_cast<std::uint8_t>(height / 2);
  const glm::vec2* cells = cover.cells().data();
  const std::ptrdiff_t width = cover.width();
  for (auto each = static_cast<int>(std::ceil(first)); each <= static_cast<int>(last); ++each) {
    ShadowTexel& texel = texels[each];
    // A wood's shadows lie many deep. Where one is full and from high up, another would add next to nothing.
    if (texel.shade > 240 && texel.height >= half_height) continue;
    const glm::vec2 place = start + static_cast<float>(each) * step;
    const Int2 corner(place);
    const glm::vec2* north = cells + corner.y * width + corner.x;
    const glm::vec2* south = north + width;
    if (north[0].x + north[1].x + south[0].x + south[1].x == 0) continue;
    const glm::vec2 within = place - glm::vec2(corner);
    const glm::vec2 hidden =
        glm::mix(glm::mix(north[0], north[1], within.x), glm::mix(south[0], south[1], within.x), within.y);
    add_cover(texel.shade, strength * hidden.x);
    texel.height =
        std::max(texel.height, static_cast<std::uint8_t>(height * hidden.y / std::max(hidden.x, 0.5F)));
  }
}

/// A soft disc under the crown.
bool paint_occlusion(const ScatterInstance& instance, float strength, const ShadowPatch& patch,
                     Grid<ShadowTexel>& picture) {
  const glm::vec2 foot = (on_map(instance.foot) - patch.first) / patch.texel;
  const glm::vec2 radius = 1.15F * instance.height * instance.width * scatter_model(instance.model).radius /
                           glm::vec2(patch.texel);
  const TexelRange range(foot - radius, foot + radius, patch.side);
  const float darkest = strength * (is_tree(instance.species()) ? 0.4F : 1);
  for (int row = range.first.y; row <= range.last.y; ++row) {
    ShadowTexel* line = &picture(patch.in_picture.x, patch.in_picture.y + row);
    for (int col = range.first.x; col <= range.last.x; ++col) {
      const glm::vec2 away = (glm::vec2(col, row) - foot) / radius;
      add_cover(line[col].occlusion, darkest * std::max(1 - glm::dot(away, away), 0.0F));
    }
  }
  return !range.is_empty();
}

}  // namespace

ShadowPainter::ShadowPainter(const Vec3& sun) : sun_frame_(facing(shadow_sun(sun))) {
  silhouettes_ =
      make_grid<Silhouette>({2, kVariants * static_cast<int>(Species::kGrass)},
                            [&](int turn, int model) { return draw_silhouette(model, turn == 1); });
}

ShadowPainter::Silhouette ShadowPainter::draw_silhouette(int model, bool is_turned) const {
  const glm::vec3 sun = sun_frame_[2];
  const glm::vec3 in_model = is_turned ? glm::vec3(sun.z, sun.y, -sun.x) : sun;
  const int side = is_tree(species_of(model)) ? 96 : 32;
  Silhouette silhouette{window_round(scatter_model(model), sun)};
  const glm::vec2 margin = 0.04F * (silhouette.window.high - silhouette.window.low);
  silhouette.window = {silhouette.window.low - margin, silhouette.window.high + margin};
  const Grid<ModelPixel> seen =
      draw_model(scatter_model(model).mesh, in_model, silhouette.window, Int2(side));
  Grid<glm::vec2> level(seen.size());
  std::ranges::transform(seen.cells(), level.cells().begin(), [](const ModelPixel& pixel) {
    return pixel.is_covered ? glm::vec2(1, pixel.y) : glm::vec2(0);
  });
  while (level.width() >= 3) {
    Grid<glm::vec2> coarser(level.size() / 2);
    for (int each = 0; each < 4 * coarser.width() * coarser.height(); ++each) {
      const Int2 texel(each % (2 * coarser.width()), each / (2 * coarser.width()));
      coarser(texel.x / 2, texel.y / 2) += level(texel.x, texel.y) / 4.0F;
    }
    silhouette.levels.push_back(with_clear_border(std::exchange(level, std::move(coarser))));
  }
  return silhouette;
}

std::vector<ShadowPainter::Casters> ShadowPainter::casters_near(ScatterField& field,
                                                                const ShadowPatch& patch) const {
  const Vec3 sun = sun_frame_[2];
  const Vec2 last = patch.first + patch.texel * (patch.side - 1.0);
  std::vector<Casters> casters;
  for (int index = 0; index < kScatterLayers * ScatterTile::kLevels; ++index) {
    const auto layer = static_cast<ScatterLayer>(index / ScatterTile::kLevels);
    const int level = index % ScatterTile::kLevels;
    const float strength = shadow_strength(layer, level, patch);
    if (strength == 0) continue;
    const double tallest = kTallest[static_cast<std::size_t>(layer)];
    const Vec2 to_tip = glm::normalize(on_map(sun)) * tallest * kLongestShadow;
    field.for_each_tile(layer, level, patch.first + glm::min(to_tip, 0.0) - tallest,
                        last + glm::max(to_tip, 0.0) + tallest, [&](ScatterField::KeptTile& kept) {
                          field.place(kept);
                          if (!kept.instances->list.empty()) casters.push_back({kept.instances, strength});
                        });
  }
  return casters;
}

bool ShadowPainter::paint_shadow(const ScatterInstance& instance, float strength, const ShadowPatch& patch,
                                 Grid<ShadowTexel>& picture) const {
  const bool is_turned = std::abs(instance.heading.y) > std::abs(instance.heading.x);
  const Silhouette& silhouette = silhouettes_(is_turned ? 1 : 0, instance.model);
  const float width = std::copysign(instance.width, is_turned ? instance.heading.y : instance.heading.x);

  // A step over the map, in texels, goes along the ground's plane. The sun sees it as a step over the
  // silhouette, whose window runs from 0 to 1.
  const glm::vec2 window =
      (silhouette.window.high - silhouette.window.low) * instance.height * glm::vec2(width, 1);
  const auto seen = [&](const glm::vec3& step) { return glm::vec2(step * sun_frame_) / window; };
  const glm::vec2 texel = patch.texel;
  const glm::mat2 seen_from_texel(seen(texel.x * glm::vec3(1, instance.gradient.x, 0)),
                                  seen(texel.y * glm::vec3(0, instance.gradient.y, 1)));
  const glm::mat2 texel_from_seen = glm::inverse(seen_from_texel);
  const glm::vec2 foot = (on_map(instance.foot) - patch.first) / patch.texel;
  const glm::vec2 foot_seen = -silhouette.window.low / (silhouette.window.high - silhouette.window.low);
  const glm::vec2 middle = foot + texel_from_seen * (0.5F - foot_seen);
  const glm::vec2 reach = (glm::abs(texel_from_seen[0]) + glm::abs(texel_from_seen[1])) / 2.0F;
  const TexelRange range(middle - reach, middle + reach, patch.side);
  if (range.is_empty()) return false;

  const float blur = texel.x / std::abs(window.x) * static_cast<float>(silhouette.levels[0].width() - 2);
  const Grid<glm::vec2>& cover = silhouette.levels[std::min<std::size_t>(
      std::ilogb(std::max(1.4F * blur, 1.0F)), silhouette.levels.size() - 1)];
  const auto cover_side = static_cast<float>(cover.width() - 2);
  for (int row = range.first.y; row <= range.last.y; ++row) {
    const glm::vec2 start = foot_seen + seen_from_texel * (glm::vec2(range.first.x, row) - foot);
    paint_row(cover, start * cover_side + 0.5F, cover_side * seen_from_texel[0], strength,
              255 / kHighestCaster * instance.height,
              {&picture(patch.in_picture.x + range.first.x, patch.in_picture.y + row),
               static_cast<std::size_t>(range.last.x - range.first.x + 1)});
  }
  return true;
}

std::vector<bool> ShadowPainter::paint(ScatterField& field, std::span<const ShadowPatch> patches,
                                       Grid<ShadowTexel>& picture) const {
  std::vector<std::vector<Casters>> casters;
  for (const ShadowPatch& patch : patches) casters.push_back(casters_near(field, patch));
  const glm::vec2 along = -glm::normalize(glm::vec2(sun_frame_[2].x, sun_frame_[2].z));
  std::vector<char> is_painted(patches.size());
  parallel_for(static_cast<int>(patches.size()), [&](int begin, int end) {
    for (int each = begin; each < end; ++each) {
      const ShadowPatch& patch = patches[each];
      const Vec2 half = patch.texel * (patch.side / 2.0);
      const auto radius = static_cast<float>(glm::length(half));
      for (const auto& [instances, strength] : casters[each]) {
        for (const ScatterInstance& instance : instances->list) {
          // Most are too far to one side of the sun's rays, or on the wrong side of the patch.
          const glm::vec2 to_patch = patch.first + half - on_map(instance.foot);
          const float within = radius + (is_tree(instance.species()) ? 1.1F : 2.1F) * instance.height;
          if (std::abs(to_patch.x * along.y - to_patch.y * along.x) > within ||
              glm::dot(to_patch, along) < -within)
            continue;
          if (paint_shadow(instance, strength, patch, picture)) is_painted[each] = 1;
          if (paint_occlusion(instance, strength, patch, picture)) is_painted[each] = 1;
        }
      }
    }
  });
  return {is_painted.begin(), is_painted.end()};
}

}  // namespace vantage
