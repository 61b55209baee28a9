#include "elevation/map_reader.h"

#include "base/embedded.h"
#include "elevation/image_reader.h"
#include "elevation/map_builder.h"
#include "elevation/tiles/layer_choice.h"

#include "elevation/gis/side_files.h"
#include "elevation/tiles/found_layers.h"
#include "elevation/tiles/vrt_layer.h"
#include "terrain/generate/generate.h"

namespace vantage {
namespace {

Raster read_raster(const Reading& reading) {
  if (reading.source.is_fetched()) throw std::logic_error("this ground must be fetched");
  UnpackFolder unpacked;
  std::vector<FoundFile> files = find_files(reading, unpacked);
  LayerChoice choice = choose_layers(find_layers(files, reading), reading);
  std::ranges::copy(judge_unread(files, choice.first), std::back_inserter(choice.notices));
  Raster raster = choice.mosaic ? join(*choice.mosaic, reading) : choice.first.read(reading);
  raster.facts.notices.insert(raster.facts.notices.begin(), choice.notices.begin(), choice.notices.end());
  if (!choice.names.empty()) raster.facts.layers = choice.names;
  return raster;
}

/// The readers of GIS formats take only files.
Raster sample_raster(const Reading& reading) {
  UnpackFolder folder;
  MapSource source = reading.source;
  source.file = folder.new_room() / "jacksboro.tif";
  write_file(source.file, embedded_files().at("samples/jacksboro.tif"));
  return read_raster({source, reading.largest_side, reading.progress});
}

/// At the scale of examples/assignment/main.cpp.
Raster starter_raster() {
  Raster raster =
      read_image(embedded_files().at("samples/rolling-hills.png"), "PNG", Encoding::kGrey, kLargestSide);
  raster.facts.heights = Interval{0, 60};
  raster.facts.cell_size = 500.0 / Vec2(raster.size() - 1);
  return raster;
}

Raster builtin_raster(const Reading& reading) {
  const MapSource& source = reading.source;
  if (source.builtin == BuiltinMap::kStarter) return starter_raster();
  if (source.builtin == BuiltinMap::kSample) return sample_raster(reading);
  if (source.builtin == BuiltinMap::kHills) {
    return {generate_hills(),
            {.format = "built-in",
             .values = {0, 65535},
             .heights = Interval{0, 0.3},
             .cell_size = Vec2(1.0 / 16)}};
  }
  Raster raster = read_image(embedded_files().at("assets/island.png"), "PNG", Encoding::kGrey, kLargestSide);
  raster.facts.heights = kGeneratedHeights;
  raster.facts.cell_size =
      Vec2(kGeneratedExtent) / Vec2(std::get<Grid<std::uint16_t>>(raster.samples).size() - 1);
  if (source.flip == Flip::kNone)
    raster.facts.openings = {{Ride::kLow, {{636, 688}, 290}}, {Ride::kHigh, {{815, 335}, 250}}};
  raster.facts.eye_cells = {{Ride::kLow, 5.0 / 16}, {Ride::kHigh, 25.0 / 16}};
  return raster;
}

std::string name_of_map(const MapSource& source) {
  if (source.is_fetched())
    return source.place ? place_text(source.place->place()) : to_utf8(source.route.filename());
  if (source.file.empty()) return kBuiltinMapTitles.at(static_cast<std::size_t>(source.builtin));
  return name_of_files(source.files());
}

/// `read` gives the raster of a map that is not built in.
std::shared_ptr<const Map> map_from(const MapSource& source, int largest_side, Progress& progress,
                                    const std::function<Raster()>& read) {
  progress.report("Reading", 0);
  try {
    Raster raster = source.is_builtin() ? builtin_raster({source, largest_side, progress}) : read();
    progress.report("Measuring", 0.6);
    Map map = build_map(name_of_map(source), std::move(raster), source, largest_side);
    return std::make_shared<const Map>(std::move(map));
  } catch (const FormatError& error) {
    throw FileError(source.is_builtin()   ? "the built-in map"
                    : source.is_fetched() ? "the fetched ground"
                                          : source.file,
                    error.what());
  }
}

}  // namespace

std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress) {
  return map_from(source, largest_side, progress, [&] {
    return read_raster({source, largest_side, progress});
  });
}

std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress,
                                    RasterKeeper& keeper, Rereading rereading) {
  std::shared_ptr<const Raster> kept = rereading == Rereading::kUnlessKept ? keeper.find(source) : nullptr;
  std::shared_ptr<const Map> map = map_from(source, largest_side, progress, [&] {
    if (kept) return *kept;
    Raster raster = read_raster({source, largest_side, progress});
    if (std::int64_t{raster.size().x} * raster.size().y <= RasterKeeper::kMostSamples)
      kept = std::make_shared<const Raster>(raster);
    return raster;
  });
  if (kept) keeper.keep(source, kept, map);
  return map;
}

std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress,
                                    TileFetch& tiles) {
  return map_from(source, largest_side, progress, [&] { return tiles.take_raster(); });
}

FileList files_read_with(const std::filesystem::path& file) {
  if (std::error_code ignored; std::filesystem::is_directory(file, ignored)) return files_under(file);
  FileList files = files_named_by_vrt(file);
  std::ranges::copy(side_file_names(file), std::back_inserter(files));
  return files;
}

}  // namespace vantage
