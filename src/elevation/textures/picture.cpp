#include "elevation/textures/picture.h"

#include <span>

namespace vantage {
namespace {

/// Colours count by their opacity.
struct ColourSum {
  Vec4 sum{0};
  int count = 0;

  void add(const Vec4& colour) {
    sum += Vec4(Vec3(colour) * colour.a, colour.a);
    ++count;
  }
  [[nodiscard]] Rgba mean() const {
    return sum.a > 0 ? Vec4(Vec3(sum) / sum.a, sum.a / count) + 0.5 : Vec4(0);
  }
};

/// The value that is shown as white. A few glints are brighter.
template <class T>
double white_of(const Pixels<T>& pixels, const ColourRules& rules) {
  if (sizeof(T) == 1 && pixels.largest_value == 255) return 255;
  const std::size_t count = static_cast<std::size_t>(pixels.size.x) * pixels.size.y;
  std::vector<double> values{0};
  for (std::size_t each = 0; each < count; each += 1 + count / 100'003) {
    for (const T value : std::span(pixels.values + each * pixels.channels, pixels.channels < 3 ? 1 : 3)) {
      if (value > 0 && value < 1e30 && value != rules.nodata) values.push_back(value);
    }
  }
  std::ranges::sort(values);
  const double bright = values[values.size() - 1 - values.size() / 1000];
  return std::is_same_v<T, std::uint16_t> && bright >= 32768 ? 65535 : std::max(bright, 1e-30);
}

}  // namespace

template <class T>
Grid<Rgba> colours_of(const Pixels<T>& pixels, const ColourRules& rules, int largest_side) {
  const double per_value = 255 / white_of(pixels, rules);
  // Some programs leave all of the alpha at 0, and mean nothing by it.
  const bool has_opacity = !pixels.opacity.empty() && std::ranges::max(pixels.opacity.cells()) > 0;
  const auto colour_at = [&](int col, int row) {
    const T* pixel = pixels.values + (static_cast<std::size_t>(row) * pixels.size.x + col) * pixels.channels;
    const Vec3 value = pixels.channels < 3 ? Vec3(pixel[0]) : Vec3(pixel[0], pixel[1], pixel[2]);
    if (!std::isfinite(value.x + value.y + value.z) || (rules.nodata && value == Vec3(*rules.nodata)))
      return Vec4(0);
    if (!rules.palette.empty())
      return Vec4(
          rules.palette[static_cast<std::size_t>(std::clamp(value.x, 0.0, std::ssize(rules.palette) - 1.0))]);
    return Vec4(glm::clamp(value * per_value, 0.0, 255.0), has_opacity ? pixels.opacity(col, row) : 255);
  };
  const Int2 factor = (pixels.size + largest_side - 1) / largest_side;
  return make_grid<Rgba>(pixels.size / factor, [&](int col, int row) {
    if (factor == Int2(1)) return Rgba(colour_at(col, row) + 0.5);
    ColourSum block;
    for (int each = 0; each < factor.x * factor.y; ++each)
      block.add(colour_at(col * factor.x + each % factor.x, row * factor.y + each / factor.x));
    return block.mean();
  });
}
template Grid<Rgba> colours_of(const Pixels<std::uint8_t>&, const ColourRules&, int);
template Grid<Rgba> colours_of(const Pixels<std::uint16_t>&, const ColourRules&, int);
template Grid<Rgba> colours_of(const Pixels<float>&, const ColourRules&, int);

void colour_the_transparent(Grid<Rgba>& colours) {
  if (std::ranges::none_of(colours.cells(), [](const Rgba& colour) { return colour.a == 0; })) return;
  ColourSum all;
  for (std::size_t each = 0; each < colours.cells().size(); each += 1 + colours.cells().size() / 100'003)
    all.add(colours.cells()[each]);
  colours = make_grid<Rgba>(colours.size(), [&, usual = all.mean()](int col, int row) {
    if (colours(col, row).a > 0) return colours(col, row);
    ColourSum around;
    for (int each = 0; each < 9; ++each) around.add(colours.clamped(col + each % 3 - 1, row + each / 3 - 1));
    const Rgba colour = around.sum.a > 0 ? around.mean() : usual;
    return Rgba(colour.r, colour.g, colour.b, 0);
  });
}

}  // namespace vantage
