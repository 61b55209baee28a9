#include "elevation/tiles/vrt_layer.h"

#include <fmt/format.h>

#include "elevation/archives/unpack.h"
#include "elevation/formats.h"
#include "elevation/void_markers.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

Vrt open_vrt(const fs::path& file) { return parse_vrt(read_file(file, 64 << 20), file.parent_path()); }

/// Says which of the VRT's files an error is about.
template <class Work>
auto naming(const VrtSource& source, const Work& work) {
  try {
    return work();
  } catch (const PastTheLimit&) {
    throw;
  } catch (const FormatError& error) {
    throw FormatError(fmt::format("names {}, which {}", to_utf8(source.file.filename()), error.what()));
  }
}

/// As in GDAL, a VRT takes a file's samples as they are stored, and scales them only as it says itself.
Raster as_vrt_takes_it(Raster raster, const VrtSource& source) {
  const Declarations& own = source.declared;
  mark_voids(raster.floats(), raster.declared.nodata);
  mark_voids(raster.floats(), own.nodata);
  raster.declared = {};
  if (own.scale == 1 && own.offset == 0) return raster;
  for (float& sample : raster.floats().cells()) sample = to_float(own.scale * sample + own.offset);
  raster.facts.values = {};
  raster.facts.level_step = 0;
  raster.are_lengths = true;
  return raster;
}

PlacedTile tile_of(const VrtSource& source, const Reading& reading) {
  Layer layer = naming(source, [&] { return layers_in(source.file, reading).front(); });
  layer.read = [read = layer.read, source](const Reading& how) {
    return as_vrt_takes_it(naming(source, [&] { return read(how); }), source);
  };
  return placed_by_vrt(layer, source);
}

}  // namespace

PlacedTile placed_by_vrt(const Layer& layer, const VrtSource& source) {
  const CellBox from = source.from.value_or(CellBox{Vec2(0), layer.size});
  const CellBox to = source.to.value_or(CellBox{Vec2(0), from.size});
  const Vec2 step = to.size / from.size;
  return {layer, to.corner - from.corner * step, step, to.corner, to.corner + to.size};
}

Layer vrt_layer(const fs::path& file, const Reading& reading) {
  const Vrt vrt = open_vrt(file);
  // A VRT may name others, and even itself. Each gets a share of its limit.
  const std::size_t files_each = reading.most_files / (vrt.sources.size() + 1);
  if (files_each == 0)
    throw PastTheLimit("is a VRT that names itself, or too many files; open the tiles that you need");
  for (const VrtSource& source : vrt.sources) {
    if (std::error_code ignored; !fs::is_regular_file(source.file, ignored))
      throw FormatError(fmt::format("names {}, which is not there; put its tiles beside it",
                                    to_utf8(source.file.filename())));
  }
  const auto read = [vrt, files_each](const Reading& how) {
    MapSource plain = how.source;
    plain.layer.clear();
    Mosaic mosaic{vrt.size, vrt.declared.where};
    for (auto source = vrt.sources.rbegin(); source != vrt.sources.rend(); ++source)
      mosaic.tiles.push_back(tile_of(*source, {plain, kLargestTile, how.progress, files_each, true}));
    Raster raster = join(mosaic, {plain, how.largest_side, how.progress});
    const std::optional<Georeference> where = raster.declared.where;
    raster.declared = vrt.declared;
    raster.declared.where = where;
    raster.are_lengths |= where && !vrt.is_coloured;
    raster.facts.format.insert(0, "VRT of ");
    return raster;
  };
  return {.size = vrt.size,
          .declared = vrt.declared,
          .is_8_bit = vrt.is_8_bit,
          .is_coloured = vrt.is_coloured,
          .read = read};
}

FileList files_named_by_vrt(const fs::path& file) {
  FileList files;
  try {
    if (!is_vrt(read_start(file, 4096))) return {};
    for (const VrtSource& source : open_vrt(file).sources) files.push_back(source.file);
  } catch (const std::runtime_error&) {
    return {};  // Reading it as a map will say what is wrong.
  }
  return files;
}

}  // namespace vantage
