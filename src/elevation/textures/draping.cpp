#include "elevation/textures/draping.h"

namespace vantage {
namespace {

std::optional<Vec2> longitude_and_latitude(const Crs& crs, const Vec2& coordinates) {
  if (crs.is_geographic) return crs.unit * coordinates;
  return crs.place_of ? crs.place_of(coordinates) : std::nullopt;
}

/// The reverse, by Newton's method from a guess nearby.
std::optional<Vec2> coordinates_of_place(const Crs& crs, const Vec2& place, Vec2 guess) {
  const double nudge = crs.is_geographic ? 1e-4 : 1;
  const auto miss_at = [&](const Vec2& coordinates) {
    const Vec2 there = longitude_and_latitude(crs, coordinates).value_or(Vec2(std::nan("")));
    return Vec2(signed_angle(there.x - place.x), there.y - place.y);
  };
  for (int step = 0; step < 20 && glm::length(guess) < 1e9; ++step) {
    const Vec2 miss = miss_at(guess);
    if (glm::length(miss) < 1e-8) return guess;  // A millimetre.
    const glm::dmat2 slope(miss_at(guess + Vec2(nudge, 0)) - miss, miss_at(guess + Vec2(0, nudge)) - miss);
    guess -= nudge * (glm::inverse(slope) * miss);
  }
  return std::nullopt;
}

/// The picture's column and row at even steps over the map, from edge to edge. Empty if they cannot be found.
Grid<Vec2> pixels_over_map(const PlacedPicture& picture, const Georeference& map, Int2 map_size) {
  constexpr int kSteps = 64;
  const Georeference& own = *picture.where;
  const Vec2 middle = own.coordinates_at(Vec2(picture.colours.size()) / 2.0);
  // Unless both say what theirs are, the coordinates are taken to be of one kind.
  const bool converts = own.crs && map.crs && longitude_and_latitude(*own.crs, middle) &&
                        longitude_and_latitude(*map.crs, map.corner);
  Grid<Vec2> pixels(Int2(kSteps + 1));
  for (int row = 0; row <= kSteps; ++row) {
    for (int col = 0; col <= kSteps; ++col) {
      std::optional<Vec2> at = map.coordinates_at(Vec2(col, row) * Vec2(map_size) / double{kSteps} - 0.5);
      if (converts) at = longitude_and_latitude(*map.crs, *at);
      if (converts && at) at = coordinates_of_place(*own.crs, *at, middle);
      if (!at || !(glm::length(own.sample_at(*at)) < 1e9)) return {};
      pixels(col, row) = own.sample_at(*at);
    }
  }
  return pixels;
}

/// Empty if none of the picture is on the map.
Grid<Rgba> resampled(const Grid<Rgba>& colours, const Grid<Vec2>& pixels, int largest_side) {
  const Int2 last = pixels.size() - 1;
  const Vec2 spanned(glm::distance(pixels(0, 0), pixels(last.x, 0)),
                     glm::distance(pixels(0, 0), pixels(0, last.y)));
  const Vec2 far_corner = Vec2(colours.size()) - 0.5;
  const auto is_on_corners = [](const Vec2& pixel) {
    return glm::distance(pixel + 0.5, glm::round(pixel + 0.5)) < 0.02;
  };
  // Unless its pixels line up with the map's edges, a coarse picture gets more texels, so as not to blur
  // twice.
  const bool lines_up = is_on_corners(pixels(0, 0)) && is_on_corners(pixels(last.x, last.y));
  const Vec2 finer = lines_up ? Vec2(1) : glm::clamp(glm::floor(1024.0 / spanned), 1.0, 8.0);
  const Int2 size = glm::clamp(glm::round(spanned * finer), 1.0, 1.0 * largest_side);
  std::atomic<bool> is_on_map = false;
  Grid<Rgba> texels = make_grid<Rgba>(size, [&](int col, int row) {
    const Vec2 step = (Vec2(col, row) + 0.5) / Vec2(size) * Vec2(last);
    const Vec2 pixel = pixels.blended<double>(step.x, step.y);
    if (std::min(pixel.x, pixel.y) < -0.5 || pixel.x > far_corner.x || pixel.y > far_corner.y) return Rgba(0);
    if (!is_on_map) is_on_map = true;
    const Int2 first = glm::floor(pixel);
    const auto along_row = [&](int line) {
      return glm::mix(Vec4(colours.clamped(first.x, line)), Vec4(colours.clamped(first.x + 1, line)),
                      pixel.x - first.x);
    };
    return Rgba(glm::mix(along_row(first.y), along_row(first.y + 1), pixel.y - first.y) + 0.5);
  });
  colour_the_transparent(texels);
  return is_on_map ? std::move(texels) : Grid<Rgba>();
}

}  // namespace

Grid<Rgba> draped(PlacedPicture picture, const std::optional<Georeference>& map_where, Int2 map_size,
                  int largest_side, std::vector<std::string>& notices) {
  Grid<Rgba>& colours = picture.colours;
  colour_the_transparent(colours);
  if (picture.where && map_where) {
    const Grid<Vec2> pixels = pixels_over_map(picture, *map_where, map_size);
    if (Grid<Rgba> placed = pixels.empty() ? Grid<Rgba>() : resampled(colours, pixels, largest_side);
        !placed.empty())
      return placed;
    notices.emplace_back(
        "the texture's coordinates do not put it on the map, so it is stretched over it (set it with "
        "--texture)");
  }
  if (picture.where) colours.mirror(picture.where->per_column.x<0, picture.where->per_row.y> 0);
  if (std::max(colours.width(), colours.height()) <= largest_side) return std::move(colours);
  const auto* values = reinterpret_cast<const std::uint8_t*>(colours.cells().data());
  const auto opacity =
      make_grid<std::uint8_t>(colours.size(), [&](int col, int row) { return colours(col, row).a; });
  Grid<Rgba> shrunk =
      colours_of(Pixels<std::uint8_t>{values, colours.size(), 4, 255, opacity}, {}, largest_side);
  colour_the_transparent(shrunk);
  return shrunk;
}

}  // namespace vantage
