#include "elevation/tiles/tile_values.h"

#include "elevation/gis/ground_scale.h"

namespace vantage {
namespace {

double upward(const Declarations& declared) {
  return vertical_of(declared).way == Vertical::Way::kDown ? -1 : 1;
}

}  // namespace

void convert_like(Raster& tile, const Raster& model, const MapSource& source) {
  const Declarations &from = tile.declared, &to = model.declared;
  const double units = (source.height_unit ? 1 : likely_height_unit(from) / likely_height_unit(to)) *
                       (source.vertical ? 1 : upward(from) * upward(to));
  const double factor = units * from.scale / to.scale;
  const double shift = (units * from.offset - to.offset) / to.scale;
  if ((factor == 1 && shift == 0) || to.scale == 0) return;
  for (float& sample : tile.floats().cells()) sample = to_float(factor * sample + shift);
}

Collar::Collar(const Grid<float>& samples) {
  const auto inside = [](int length, const auto& at) {
    Int2 span(0, length);
    while (span[0] < length && at(span[0]) == 0) ++span[0];
    while (span[1] > span[0] && at(span[1] - 1) == 0) --span[1];
    return span;
  };
  for (int row = 0; row < samples.height(); ++row)
    inside_rows_.push_back(inside(samples.width(), [&](int col) { return samples(col, row); }));
  for (int col = 0; col < samples.width(); ++col)
    inside_columns_.push_back(inside(samples.height(), [&](int row) { return samples(col, row); }));
}

}  // namespace vantage
