#include "elevation/pixels.h"
#include <fmt/format.h>

namespace vantage {
namespace {

/// A web tile's three channels are the digits of one number. Red, the highest, keeps to the few values
/// that the Earth's heights allow, and when a digit steps up the next one wraps round.
struct Evidence {
  bool is_coloured = false;
  int lowest_red = 255, highest_red = 0;
  glm::dvec2 carry{0};  ///< Where red, and green, step up by 1: the sum of the next channel's changes,
  glm::dvec2 steps{0};  ///< and how often.
};

template <class T>
Evidence gather_evidence(const Pixels<T>& pixels, bool has_mask) {
  const int noise = pixels.largest_value / 100;  // A grey JPEG's channels differ a little.
  Evidence evidence;
  for (int row = 0; row < pixels.size.y; row += 1 + pixels.size.y / 1024) {
    for (int col = 0; col < pixels.size.x; ++col) {
      const glm::ivec3 colour = pixels.colour(col, row);
      if (colour == glm::ivec3(0) || (has_mask && pixels.opacity(col, row) == 0)) continue;  // A void.
      evidence.is_coloured |= std::max(std::abs(colour.x - colour.y), std::abs(colour.y - colour.z)) > noise;
      evidence.lowest_red = std::min(evidence.lowest_red, colour.x);
      evidence.highest_red = std::max(evidence.highest_red, colour.x);
      for (const glm::ivec3& change : {colour - pixels.colour(std::max(col - 1, 0), row),
                                       colour - pixels.colour(col, std::max(row - 1, 0))}) {
        for (int digit = 0; digit < 2; ++digit) {
          if (std::abs(change[digit]) != 1) continue;
          evidence.carry[digit] += change[digit] * change[digit + 1];
          evidence.steps[digit] += 1;
        }
      }
    }
  }
  return evidence;
}

Encoding likely_encoding(const Evidence& evidence) {
  const auto carries = [&](int digit) { return evidence.carry[digit] < -20 * evidence.steps[digit]; };
  const bool one_red = evidence.lowest_red == evidence.highest_red;
  if (evidence.highest_red <= 2 && (carries(0) || carries(1) || (one_red && evidence.lowest_red == 1)))
    return Encoding::kTerrainRgb;
  const bool in_range = evidence.lowest_red >= 85 && evidence.highest_red <= 163;
  const bool is_low_land = evidence.lowest_red >= 127 && evidence.lowest_red <= 145 && evidence.carry[1] <= 0;
  return in_range && (carries(0) || (one_red && (carries(1) || is_low_land))) ? Encoding::kTerrarium
                                                                              : Encoding::kGrey;
}

}  // namespace

bool is_mask(const Grid<std::uint8_t>& opacity) {
  const std::int64_t clear = std::ranges::count(opacity.cells(), 0);
  const std::int64_t solid = std::ranges::count(opacity.cells(), 255);
  const std::int64_t between = std::ssize(opacity.cells()) - clear - solid;  // A mask's rim may be soft.
  return clear > 0 && 4 * between <= std::min(clear, solid);
}

void apply_mask(const Grid<std::uint8_t>& opacity, Grid<float>& samples) {
  for (std::size_t each = 0; each < samples.cells().size(); ++each) {
    if (opacity.cells()[each] == 0) samples.cells()[each] = std::nanf("");
  }
}

template <class T>
Raster raster_from_pixels(const Pixels<T>& pixels, std::string format, Encoding encoding) {
  Raster raster{.facts = {.format = std::move(format)}};
  // Some programs leave all of the alpha at 0, and mean nothing by it.
  const bool has_mask = is_mask(pixels.opacity) && std::ranges::max(pixels.opacity.cells()) > 0;
  const bool can_be_tile = pixels.channels >= 3 && pixels.largest_value == 255;
  const Evidence evidence =
      pixels.channels >= 3 && encoding == Encoding::kAuto ? gather_evidence(pixels, has_mask) : Evidence{};
  if (evidence.is_coloured) {
    encoding = can_be_tile ? likely_encoding(evidence) : Encoding::kGrey;
    const char* reading =
        encoding == Encoding::kTerrainRgb ? "Terrain-RGB, in metres" : "Terrarium, in metres";
    raster.facts.notices.push_back(
        fmt::format("a colour image: read as {} (set it with --encoding)",
                    encoding == Encoding::kGrey ? "brightness, which may not be height" : reading));
  }
  if (encoding == Encoding::kAuto || encoding == Encoding::kGrey) {
    raster.facts.values = {0, static_cast<double>(pixels.largest_value)};
    raster.samples = make_grid<std::uint16_t>(pixels.size, [&](int col, int row) {
      const glm::ivec3 colour = pixels.colour(col, row);
      return static_cast<std::uint16_t>((299 * colour.x + 587 * colour.y + 114 * colour.z + 500) / 1000);
    });
    if (has_mask) apply_mask(pixels.opacity, raster.floats());
    return raster;
  }
  if (pixels.largest_value != 255)
    throw FormatError(
        "is not 8 bits a channel, as Terrain-RGB and Terrarium tiles are; leave --encoding out");
  const bool terrarium = encoding == Encoding::kTerrarium;
  raster.facts.format += terrarium ? ", Terrarium" : ", Terrain-RGB";
  raster.are_lengths = true;
  raster.samples = make_grid<float>(pixels.size, [&](int col, int row) {
    const glm::ivec3 colour = pixels.colour(col, row);
    const int number = colour.x << 16 | colour.y << 8 | colour.z;
    return static_cast<float>(terrarium ? number / 256.0 - 32768 : number / 10.0 - 10000);
  });
  if (has_mask) apply_mask(pixels.opacity, raster.floats());
  return raster;
}
template Raster raster_from_pixels(const Pixels<std::uint8_t>&, std::string, Encoding);
template Raster raster_from_pixels(const Pixels<std::uint16_t>&, std::string, Encoding);

}  // namespace vantage
