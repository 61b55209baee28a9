#include "elevation/gis/crs_text.h"

#include <fmt/format.h>

#include "base/text.h"
#include "elevation/gdal/crs.h"
#include "elevation/gis/arcinfo_prj.h"
#include "elevation/gis/map_projection.h"
#include "elevation/gis/wkt.h"

namespace vantage {
namespace {

/// The number after the first of these marks, or 0.
int code_after(const std::string& text, char mark) {
  const std::size_t at = text.find(mark);
  const std::size_t first = at == std::string::npos ? at : text.find_first_of("0123456789", at);
  return first == std::string::npos ? 0 : std::stoi(text.substr(first, 6));
}

bool is_epsg(const std::string& text) { return lower_case(text.substr(0, 5)) == "epsg:"; }

Crs crs_numbered(int code, int vertical_code) {
  Crs crs{.is_geographic = code == 4326 || code == 4269 || code == 4258};
  if (const std::optional<VerticalAxis> axis = axis_of_vertical_system(vertical_code)) {
    crs.vertical = {axis->points_down ? Vertical::Way::kDown : Vertical::Way::kUp, axis->unit};
  } else if (vertical_code != 0) {
    crs.vertical.unknown = fmt::format("its vertical coordinate system, EPSG:{},", vertical_code);
  }
  if (const std::optional<MapProjection> projection = projection_numbered(code, crs))
    set_projection(crs, *projection);
  if (crs.is_geographic || crs.place_of) return crs;
  crs.has_unknown_projection = true;
  crs.unit = unit_of_projected_system(code).value_or(1);
  if (crs.unit == 1) crs.unknown = fmt::format("its coordinate system, EPSG:{},", code);
  return crs;
}

}  // namespace

std::optional<Crs> crs_written_in(const std::string& text) {
  if (words_in(text).empty()) return std::nullopt;
  if (is_epsg(text)) return crs_numbered(code_after(text, ':'), code_after(text, '+'));
  if (std::optional<Crs> crs = parse_wkt(text)) return crs;
  if (std::optional<Crs> crs = parse_arcinfo_prj(text)) return crs;
  if (is_local_wkt(text)) return std::nullopt;
  return Crs{.has_unknown_projection = true, .unknown = "the coordinate system that it names"};
}

std::optional<Crs> crs_described_by(const std::string& text) {
  std::optional<Crs> own = crs_written_in(text);
  if (!own || !own->has_unknown_projection || !has_gdal()) return own;
  std::optional<Crs> crs =
      is_epsg(text) ? crs_numbered_with_gdal(code_after(text, ':')) : read_prj_with_gdal(text);
  if (!crs || (!crs->is_geographic && !crs->place_of)) return own;
  crs->vertical = own->vertical;
  return crs;
}

}  // namespace vantage
