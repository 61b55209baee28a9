#include "terrain/models/leaf_atlas.h"

#include "terrain/models/chance.h"

namespace vantage {
namespace {

constexpr int kSprayTexels = 256;

/// Paints on one spray. Its places run from -1 to 1, and y is up.
class SprayCanvas {
 public:
  SprayCanvas(Grid<ByteTexel>& atlas, Spray spray)
      : atlas_(atlas), middle_(on_leaf_atlas(spray, glm::vec2(0.5F)) * (2.0F * kSprayTexels)) {}

  /// A pointed oval, with one half a little darker than the other. It is left out if it would not fit.
  void add_blade(const glm::vec2& from, const glm::vec2& to, float half_width, float brightness,
                 bool is_wood = false) {
    constexpr float kScale = 0.47F * kSprayTexels;
    if (glm::length(to) > 0.98F || glm::length(from) > 0.98F) return;
    const glm::vec2 start = middle_ + kScale * from;
    const glm::vec2 axis = kScale * (to - from);
    const float length = glm::length(axis);
    const Int2 low = glm::min(start, start + axis) - kScale * half_width - 1.0F;
    const Int2 high = glm::max(start, start + axis) + kScale * half_width + 1.0F;
    for (int row = low.y; row <= high.y; ++row) {
      for (int col = low.x; col <= high.x; ++col) {
        const glm::vec2 offset = glm::vec2(col, row) + 0.5F - start;
        const float along = glm::dot(offset, axis) / (length * length);
        const float across = (offset.x * axis.y - offset.y * axis.x) / length;
        if (along < 0 || along > 1 || !atlas_.contains(col, row)) continue;
        const float outline = is_wood ? 1 - 0.6F * along : 4 * along * (1 - along) * (1.2F - 0.4F * along);
        const float cover = std::min(kScale * half_width * outline - std::abs(across) + 0.5F, 1.0F);
        if (cover <= 0) continue;
        ByteTexel& texel = atlas_(col, row);
        const float shade = brightness * (across > 0 ? 0.88F : 1.08F) * (0.85F + 0.3F * along);
        const glm::vec4 paint(std::clamp(127 * shade, 20.0F, 255.0F), is_wood ? 255 : 0, 0, 255);
        texel = glm::mix(glm::vec4(texel), paint, cover);
      }
    }
  }

 private:
  Grid<ByteTexel>& atlas_;
  glm::vec2 middle_;
};

glm::vec2 from_upward(float radians) { return {std::sin(radians), std::cos(radians)}; }

/// Twigs fan out from the middle. The leaves that are painted last lie on top, and are the brightest.
void paint_leaves(SprayCanvas canvas) {
  constexpr int kTwigs = 40;
  Chance chance(31);
  for (int twig = 0; twig < kTwigs; ++twig) {
    const float angle = kGoldenTurn * static_cast<float>(twig);
    const glm::vec2 aside = from_upward(angle + chance.around(1));
    const glm::vec2 root = chance.between(-0.1F, 0.45F) * aside;
    const glm::vec2 tip = std::sqrt(chance.between(0.1F, 0.85F)) * from_upward(angle);
    const float brightness =
        (0.3F + 0.85F * static_cast<float>(twig) / kTwigs + 0.3F * tip.y) * chance.between(0.75F, 1.25F);
    canvas.add_blade(root, tip, 0.008F, 0.5F, true);
    for (int leaf = 0; leaf < 13; ++leaf) {
      const glm::vec2 stalk = glm::mix(root, tip, chance.between(0.05F, 1));
      const glm::vec2 way = from_upward(angle + chance.around(1.9F)) - glm::vec2(0, 0.3F);
      const float size = chance.between(0.11F, 0.17F);
      canvas.add_blade(stalk + 0.02F * way, stalk + size * way, 0.24F * size,
                       brightness * chance.between(0.7F, 1.3F));
    }
  }
}

/// Needles on both sides of a shoot. They are paler toward its tip, where they are youngest.
void paint_shoot(SprayCanvas& canvas, const glm::vec2& root, const glm::vec2& tip, float needle,
                 float brightness, Chance& chance) {
  const glm::vec2 way = glm::normalize(tip - root);
  const int needles = static_cast<int>(70 * glm::distance(root, tip)) + 2;
  for (int each = 0; each < needles; ++each) {
    const float along = static_cast<float>(each) / static_cast<float>(needles);
    const glm::vec2 base = glm::mix(root, tip, along);
    const glm::vec2 out = 0.75F * way + glm::vec2(way.y, -way.x) * chance.around(0.9F);
    canvas.add_blade(base, base + needle * out, 0.008F,
                     brightness * (0.65F + 0.6F * along) * chance.between(0.8F, 1.2F));
  }
}

/// Boughs droop to both sides from near the top, and shoots hang from them.
void paint_spruce(SprayCanvas canvas) {
  constexpr int kBoughs = 15;
  Chance chance(32);
  for (int bough = 0; bough < kBoughs; ++bough) {
    const float droop = static_cast<float>(bough) / kBoughs;
    const float angle = (bough % 2 == 0 ? 1.0F : -1.0F) * (2.9F - 1.15F * droop + chance.around(0.1F));
    const glm::vec2 root(chance.around(0.1F), 0.15F + 0.6F * droop);
    const glm::vec2 tip = root + (1.05F - 0.25F * droop) * chance.between(0.8F, 1) * from_upward(angle);
    const float brightness = 0.35F + 1.05F * droop;
    for (int shoot = 0; shoot < 12; ++shoot) {
      const float along = chance.between(0.1F, 0.9F);
      const glm::vec2 base = glm::mix(root, tip, along);
      const glm::vec2 way = from_upward(angle + chance.around(0.8F)) - glm::vec2(0, 0.55F);
      paint_shoot(canvas, base, base + (0.26F - 0.16F * along) * way, 0.05F, 0.8F * brightness, chance);
    }
    paint_shoot(canvas, root, tip, 0.055F, 1.15F * brightness, chance);
  }
}

/// Brushes of long needles, which turn upward.
void paint_pine(SprayCanvas canvas) {
  constexpr int kShoots = 60;
  Chance chance(33);
  for (int shoot = 0; shoot < kShoots; ++shoot) {
    const glm::vec2 base = std::sqrt(chance.between(0, 0.62F)) *
                               from_upward(kGoldenTurn * static_cast<float>(shoot)) * glm::vec2(1, 0.75F) -
                           glm::vec2(0, 0.1F);
    const glm::vec2 tip = base + 0.2F * glm::normalize(base + glm::vec2(0, 0.8F));
    canvas.add_blade(0.3F * base - glm::vec2(0, 0.2F), base, 0.009F, 0.6F, true);
    for (int pass = 0; pass < 2; ++pass)
      paint_shoot(canvas, base, tip, 0.13F,
                  0.7F + 0.55F * static_cast<float>(shoot) / kShoots + 0.3F * base.y, chance);
  }
}

/// Furrows run up it.
void paint_bark(Grid<ByteTexel>& atlas) {
  for (int row = kSprayTexels; row < 2 * kSprayTexels; ++row) {
    for (int col = kSprayTexels; col < 2 * kSprayTexels; ++col) {
      const float furrow = fractal_noise(glm::vec2(col, row) * glm::vec2(0.09F, 0.022F), 3, 34, 0.8F);
      const float brightness =
          std::clamp(1 + 1.2F * furrow, 0.35F, 1.4F) + 0.3F * (random_at(col, row, 35) - 0.5F);
      atlas(col, row) = glm::vec4(127 * brightness, 255, 0, 255);
    }
  }
}

Mipmaps make_leaf_atlas() {
  Mipmaps levels{Grid<ByteTexel>(Int2(2 * kSprayTexels), ByteTexel(100, 0, 0, 0))};
  paint_leaves({levels[0], Spray::kLeaves});
  paint_spruce({levels[0], Spray::kSpruce});
  paint_pine({levels[0], Spray::kPine});
  paint_bark(levels[0]);
  add_mipmaps(levels, 5, 1.02F);
  return levels;
}

}  // namespace

void add_mipmaps(Mipmaps& levels, int count, float gain) {
  for (int level = 0; level < count; ++level) {
    const Grid<ByteTexel>& finer = levels.back();
    levels.push_back(make_grid<ByteTexel>(finer.size() / 2, [&](int col, int row) {
      glm::vec4 sum(0);
      for (int each = 0; each < 4; ++each) {
        const glm::vec4 texel = finer(2 * col + (each & 1), 2 * row + (each >> 1));
        sum += glm::vec4(glm::vec3(texel), 1) * (texel.w + 0.01F);
      }
      return ByteTexel(glm::vec4(glm::vec3(sum) / sum.w, std::min(gain * sum.w / 4, 255.0F)) + 0.49F);
    }));
  }
}

const Mipmaps& leaf_atlas() {
  static const Mipmaps levels = make_leaf_atlas();
  return levels;
}

}  // namespace vantage
