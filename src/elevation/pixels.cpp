#include "elevation/pixels.h"
#include <fmt/format.h>

namespace vantage {
namespace {

constexpr glm::ivec3 kGsiVoid{128, 0, 0};

/// A web tile's three channels are the digits of one number. Red, the highest, keeps to the few values
/// that the Earth's heights allow, and when a digit steps up the next one wraps round.
struct Evidence {
  bool is_coloured = false;
  bool has_blue = false;
  bool has_gsi_void = false;
  bool fits_gsi = true;  ///< Every height would lie between -655 and 3932 m, as those of Japan do.
  int lowest_red = 255, highest_red = 0;
  glm::dvec2 carry{0};    ///< Where red, and green, step up by 1: the sum of the next channel's changes,
  glm::dvec2 steps{0};    ///< and how often.
  glm::dvec3 changes{0};  ///< The sum of how much red, and green, change between neighbours, and how many.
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
      evidence.has_blue |= colour.z != 0;
      evidence.has_gsi_void |= colour == kGsiVoid;
      evidence.fits_gsi &= colour.x <= 5 || colour.x == 255 || colour == kGsiVoid;
      evidence.lowest_red = std::min(evidence.lowest_red, colour.x);
      evidence.highest_red = std::max(evidence.highest_red, colour.x);
      for (const glm::ivec3& change : {colour - pixels.colour(std::max(col - 1, 0), row),
                                       colour - pixels.colour(col, std::max(row - 1, 0))}) {
        evidence.changes += glm::dvec3(std::abs(change.x), std::abs(change.y), 1);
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
  if (evidence.fits_gsi && (carries(0) || carries(1) || (evidence.has_gsi_void && !one_red)) &&
      evidence.has_blue)
    return Encoding::kGsi;
  const bool in_range = evidence.lowest_red >= 85 && evidence.highest_red <= 163;
  const bool is_low_land = evidence.lowest_red >= 127 && evidence.lowest_red <= 145 && evidence.carry[1] <= 0;
  if (in_range && (carries(0) || (one_red && (carries(1) || is_low_land)))) return Encoding::kTerrarium;
  // On steep ground red jumps by more than 1, and green looks like noise.
  const bool green_is_noise = evidence.changes.y > std::max(40 * evidence.changes.z, 2 * evidence.changes.x);
  return !evidence.has_blue && (carries(0) || green_is_noise) ? Encoding::kRedGreen : Encoding::kGrey;
}

/// In Encoding's order: how the format's name goes on, and what a notice calls it.
constexpr std::array<std::pair<const char*, const char*>, kEncodingNames.size()> kReadings{{
    {"", ""},
    {"", "brightness, which may not be height"},
    {", Terrain-RGB", "Terrain-RGB, in metres"},
    {", Terrarium", "Terrarium, in metres"},
    {", GSI", "a tile of Japan's GSI, in metres"},
    {", red and green", "16 bits, 256 red + green"},
}};

float metres_in(const glm::ivec3& colour, Encoding encoding) {
  const int number = colour.x << 16 | colour.y << 8 | colour.z;
  if (encoding == Encoding::kTerrainRgb) return static_cast<float>(number / 10.0 - 10000);
  if (encoding == Encoding::kTerrarium) return static_cast<float>(number / 256.0 - 32768);
  // Centimetres, in 24 bits with a sign.
  return colour == kGsiVoid ? std::nanf("")
                            : static_cast<float>((number - (colour.x >= 128 ? 1 << 24 : 0)) / 100.0);
}

std::uint16_t level_of(const glm::ivec3& colour, Encoding encoding) {
  if (encoding == Encoding::kRedGreen) return static_cast<std::uint16_t>(256 * colour.x + colour.y);
  return static_cast<std::uint16_t>((299 * colour.x + 587 * colour.y + 114 * colour.z + 500) / 1000);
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
Raster raster_of_pixels(const Pixels<T>& pixels, std::string format, Encoding encoding) {
  Raster raster{.facts = {.format = std::move(format)}};
  // Some programs leave all of the alpha at 0, and mean nothing by it.
  const bool has_mask = is_mask(pixels.opacity) && std::ranges::max(pixels.opacity.cells()) > 0;
  const bool can_be_tile = pixels.channels >= 3 && pixels.largest_value == 255;
  const Evidence evidence =
      pixels.channels >= 3 && encoding == Encoding::kAuto ? gather_evidence(pixels, has_mask) : Evidence{};
  if (evidence.is_coloured) {
    encoding = can_be_tile ? likely_encoding(evidence) : Encoding::kGrey;
    raster.facts.notices.push_back(fmt::format("a colour image: read as {} (set it with --encoding)",
                                               kReadings[static_cast<std::size_t>(encoding)].second));
  }
  const bool is_grey = encoding == Encoding::kAuto || encoding == Encoding::kGrey;
  if (!is_grey && pixels.largest_value != 255)
    throw FormatError("is not 8 bits a channel, as a picture with an encoding is; leave --encoding out");
  raster.encoding = encoding;
  raster.facts.format += kReadings[static_cast<std::size_t>(encoding)].first;
  raster.are_lengths = !is_grey && encoding != Encoding::kRedGreen;
  if (raster.are_lengths) {
    raster.samples = make_grid<float>(
        pixels.size, [&](int col, int row) { return metres_in(pixels.colour(col, row), encoding); });
  } else {
    raster.facts.values = {0, is_grey ? pixels.largest_value : 65535.0};
    raster.facts.level_step = raster.facts.values.high <= 255 ? 1 : 0;
    raster.samples = make_grid<std::uint16_t>(
        pixels.size, [&](int col, int row) { return level_of(pixels.colour(col, row), encoding); });
  }
  if (has_mask) apply_mask(pixels.opacity, raster.floats());
  return raster;
}
template Raster raster_of_pixels(const Pixels<std::uint8_t>&, std::string, Encoding);
template Raster raster_of_pixels(const Pixels<std::uint16_t>&, std::string, Encoding);

}  // namespace vantage
