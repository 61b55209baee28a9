#include "elevation/gis/ground_scale.h"
#include <fmt/format.h>
#include "base/globe.h"
#include "elevation/gdal/library.h"
#include "elevation/survey.h"
#include "scene/ranges.h"

namespace vantage {
namespace {

void turn_north_up(Georeference& where, Raster& raster) {
  const bool east_first = where.per_column.x < 0;
  const bool south_first = where.per_row.y > 0;
  std::visit([&](auto& grid) { grid.mirror(east_first, south_first); }, raster.samples);
  where.mirror(raster.size(), east_first, south_first);
  const double turn = glm::degrees(std::atan2(where.per_column.y, where.per_column.x));
  if (std::abs(turn) > 0.5)
    raster.facts.notices.push_back(
        fmt::format("the grid is turned by {:.0f} degrees, and is shown with its first row as north", turn));
}

/// Taken as metres, degrees would make a map smaller than a room, with mountains on it.
bool is_plainly_degrees(const Georeference& where, const Raster& raster) {
  constexpr double kPicturesRelief = 1000;  // It does not say, so a landscape's is assumed.
  const Vec2 first = where.coordinates_at({0, 0});
  const Vec2 last = where.coordinates_at(raster.size() - 1);
  const Vec2 reach = glm::max(glm::abs(first), glm::abs(last));
  const double cell = glm::length(where.per_column);
  if (reach.x > 360.01 || reach.y > 90.01 || cell > 1) return false;
  Interval heights{0, kPicturesRelief};
  if (raster.are_lengths) {
    heights = {kInfinity, -kInfinity};
    for (const double sample : std::get<Grid<float>>(raster.samples).cells()) {
      if (std::abs(sample) < 9000) heights = {std::min(heights.low, sample), std::max(heights.high, sample)};
    }
  }
  const bool too_steep = heights.span() > 3 * glm::distance(first, last);
  const bool at_origin =
      glm::length(glm::min(glm::abs(first), glm::abs(last))) < 1.5 * cell;  // As local grids are.
  if (at_origin) return cell < 0.01 && too_steep;
  return cell < 0.005 || (too_steep && (cell < 0.5 || heights.span() > 1000));
}

bool is_off_the_globe(const Georeference& where, Int2 size) {
  const Vec2 reach = where.crs->unit * glm::max(glm::abs(where.coordinates_at({0, 0})),
                                                glm::abs(where.coordinates_at(size - 1)));
  return reach.x > 541 || reach.y > 91;  // A grid may run on past the date line, and overlap a pole a little.
}

/// As grids from GMT often are. In metres, a whole mountain would stand on a table.
bool is_plainly_kilometres(const Georeference& where, const Raster& raster) {
  const double relief =
      raster.are_lengths ? survey_of(raster).usual.span() * std::abs(raster.declared.scale) : 0;
  return relief < 12'000 &&
         relief > 30 * glm::distance(where.coordinates_at({0, 0}), where.coordinates_at(raster.size() - 1));
}

/// Replaces a coordinate system that is missing, or that the coordinates cannot be in. If it does, it gives
/// the reason.
std::string settle_system(Georeference& where, const Raster& raster) {
  const bool is_labelled = where.crs.has_value();
  if (is_labelled && where.crs->is_geographic) {
    if (!is_off_the_globe(where, raster.size())) return "";
    where.crs = Crs{.vertical = where.crs->vertical};
    return "it is labelled as degrees, but its coordinates are off the globe: its cell size is taken as "
           "metres";
  }
  // A model in a laboratory has small cells too, but no map projection.
  const bool is_local = is_labelled && !where.crs->place_of && !where.crs->has_unknown_projection;
  if (!is_local && is_plainly_degrees(where, raster)) {
    const Crs label = where.crs.value_or(Crs{});
    where.crs = Crs{.is_geographic = true, .vertical = label.vertical};
    if (!label.unknown.empty()) return label.unknown + " is unknown, but its coordinates are plainly degrees";
    return is_labelled ? "it is labelled as projected, but its coordinates are plainly degrees" : "";
  }
  if (is_labelled && !where.crs->unknown.empty() && is_plainly_kilometres(where, raster))
    where.crs->unit = 1000;
  if (is_labelled) return "";
  where.crs = Crs{.unit = is_plainly_kilometres(where, raster) ? 1000.0 : 1};
  return fmt::format("no coordinate system in the file: its cell size is taken as {}",
                     where.crs->unit > 1 ? "kilometres" : "metres");
}

std::optional<Vec2> place_at(const Georeference& where, const Crs& crs, const Vec2& sample) {
  if (crs.is_geographic) return crs.unit * where.coordinates_at(sample);
  return crs.place_of ? crs.place_of(where.coordinates_at(sample)) : std::nullopt;
}

/// `why_guessed` says why the file's own coordinate system was not used, if it was not.
Vec2 cell_in_metres(const Georeference& where, const Crs& crs, Int2 size, const std::string& why_guessed,
                    std::vector<std::string>& notices) {
  const Vec2 stated = crs.unit * Vec2(glm::length(where.per_column), glm::length(where.per_row));
  const Vec2 middle = Vec2(size - 1) / 2.0;
  const std::optional<Vec2> here = place_at(where, crs, middle);
  const std::optional<Vec2> east = place_at(where, crs, middle + Vec2(1, 0));
  const std::optional<Vec2> south = place_at(where, crs, middle + Vec2(0, 1));
  if (here && east && south) {
    const auto distance_to = [&](const Vec2& there) {
      return glm::length(Vec2(signed_angle(there.x - here->x), there.y - here->y) *
                         metres_per_degree(here->y, crs.equatorial_radius, crs.flattening));
    };
    const Vec2 measured(distance_to(*east), distance_to(*south));
    const bool is_distorted = std::abs(here->y) < 89 && glm::length(measured / stated - 1.0) > 0.07;
    if (crs.is_geographic || crs.is_mercator || is_distorted) {
      const char* cause = crs.is_geographic ? "cells are in degrees" : "the projection stretches distances";
      notices.push_back(fmt::format("{}: {:.4g} x {:.4g} m at latitude {:.2f} (set it with --cell-size)",
                                    why_guessed.empty() ? cause : why_guessed, measured.x, measured.y,
                                    here->y));
      return measured;
    }
  }
  if (!why_guessed.empty()) notices.push_back(why_guessed + " (set it with --cell-size)");
  if (!crs.unknown.empty()) {
    notices.push_back(
        fmt::format("{} is unknown{}: guessed that cells are {:g} m (set it with --cell-size)", crs.unknown,
                    crs.has_unknown_projection && !has_gdal() ? ", and needs GDAL" : "", stated.x));
  } else if (crs.unit != 1 && why_guessed.empty()) {
    notices.push_back(fmt::format("cells are in {}: converted to metres (set them with --cell-size)",
                                  name_of_unit(crs.unit)));
  }
  return stated;
}

Grid<Vec2> places_of(const Georeference& where, const Crs& crs, Int2 size) {
  constexpr int kSteps = 32;
  Grid<Vec2> places(Int2(kSteps + 1));
  for (int row = 0; row <= kSteps; ++row) {
    for (int col = 0; col <= kSteps; ++col) {
      const std::optional<Vec2> place =
          place_at(where, crs, Vec2(col, row) * Vec2(size - 1) / double{kSteps});
      if (!place || !std::isfinite(place->x + place->y)) return {};
      // Longitude runs on across the date line, so that it can be interpolated.
      const double before = col > 0 ? places(col - 1, row).x : places.clamped(0, row - 1).x;
      places(col, row) = {before + signed_angle(place->x - before), place->y};
    }
  }
  return places;
}

}  // namespace

double likely_height_unit(const Declarations& declared) {
  const Vertical vertical = vertical_of(declared);
  if (vertical.unit || !declared.where || !declared.where->crs) return vertical.unit.value_or(1);
  const Crs& crs = *declared.where->crs;
  return !crs.is_geographic && is_foot(crs.unit) ? crs.unit : 1;
}

void apply_georeference(Raster& raster) {
  Georeference& where = *raster.declared.where;
  std::vector<std::string>& notices = raster.facts.notices;
  turn_north_up(where, raster);
  const std::string why_guessed = settle_system(where, raster);
  const Crs& crs = *where.crs;
  std::vector<std::string> untold;  // Of ground that was fetched, the true scale is no surprise.
  const Vec2 cell =
      cell_in_metres(where, crs, raster.size(), why_guessed, raster.facts.credit ? untold : notices);
  if (crs.has_unknown_projection && crs.unknown.empty()) {
    notices.push_back(
        fmt::format("its map projection {}: cells are taken as stated, in {}, and places have no "
                    "latitude (set them with --cell-size)",
                    has_gdal() ? "is unknown" : "needs GDAL", name_of_unit(crs.unit)));
  }
  if (ranges::kCellSize.valid.contains(cell.x) && ranges::kCellSize.valid.contains(cell.y))
    raster.facts.cell_size = cell;
  raster.facts.places = places_of(where, crs, raster.size());
}

}  // namespace vantage
