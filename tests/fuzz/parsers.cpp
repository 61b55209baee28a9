#include "parsers.h"
#include "elevation/routes/track.h"

#include <sstream>

#include "base/text.h"
#include "documents/lesson_files.h"
#include "documents/pose_log_file.h"
#include "documents/scene_files.h"
#include "documents/tour_files.h"
#include "elevation/archives/tar.h"
#include "elevation/archives/unpack_folder.h"
#include "elevation/ascii_grid_reader.h"
#include "elevation/gis/crs_text.h"
#include "elevation/gis/gis_reader.h"
#include "elevation/gis/side_files.h"
#include "elevation/gis/tiff_file.h"
#include "elevation/map_builder.h"
#include "elevation/map_reader.h"
#include "elevation/numpy_reader.h"
#include "elevation/pgm_reader.h"
#include "elevation/raw_reader.h"
#include "elevation/tables/table_reader.h"
#include "elevation/textures/exif.h"
#include "elevation/tiles/mosaic.h"
#include "elevation/tiles/vrt.h"
#include "elevation/tiles/vrt_layer.h"
#include "explain/words/report.h"
#include "scene/settings.h"
#include "teaching/marking/camera_check.h"
#include "teaching/yours/comparison.h"
#include "teaching/yours/placement.h"

namespace vantage {
namespace {

void require_finite(const Mat4& matrix) {
  if (!std::isfinite(glm::dot(matrix * Vec4(1), Vec4(1)))) throw std::logic_error("a matrix is not finite");
}

const std::shared_ptr<const Map>& hills() {
  Progress unwatched;
  static const std::shared_ptr<const Map> map =
      read_map({.builtin = BuiltinMap::kHills}, kLargestSide, unwatched);
  return map;
}

Raster small_raster() {
  return {
      make_grid<float>({3, 2}, [](int col, int row) { return static_cast<float>(7 + col * row); }), {}, true};
}

template <class Read>
bool try_map(const Read& read) {
  try {
    const MapSource source{.file = "map.raw"};
    const Map map = build_map("map", read(source), source, kLargestSide);
    const Surface surface = surface_of(map, {});
    require_finite(surface.world_from_model() * translation(surface.bounds().size()) * surface.height_at({}));
    return true;
  } catch (const FormatError&) {
    return false;
  }
}

}  // namespace

bool try_pgm(std::string_view bytes) {
  return try_map([&](const MapSource& source) { return read_pgm(bytes, source.encoding, kLargestSide); });
}

bool try_raw(std::string_view bytes) {
  return try_map([&](const MapSource& source) { return read_raw(bytes, source, kLargestSide); });
}

bool try_ascii_grid(std::string_view bytes) {
  return try_map([&](const MapSource& /*source*/) { return read_ascii_grid(bytes, kLargestSide); });
}

bool try_tiff(std::string_view bytes) {
  constexpr int kSmallSide = 256;  // A few bytes can describe a vast, empty map.
  return try_map([&](const MapSource& source) {
    Progress unwatched;
    return read_gis(*open_tiff(source_in_memory("map.tif", std::string(bytes))), source, kSmallSide,
                    unwatched);
  });
}

bool try_table(std::string_view bytes) {
  return try_map([&](const MapSource& source) {
    Progress unwatched;
    std::optional<Raster> raster = read_table(bytes, {source, kLargestSide, unwatched});
    if (!raster) throw FormatError("is no table");
    return std::move(*raster);
  });
}

bool try_numpy(std::string_view bytes) {
  return try_map([&](const MapSource& source) {
    Progress unwatched;
    return read_numpy(bytes, {source, kLargestSide, unwatched});
  });
}

// Each file that it names stands for the same small tile.
bool try_vrt(std::string_view bytes) {
  return try_map([&](const MapSource& source) {
    const Vrt vrt = parse_vrt(bytes, "absent");
    const Layer layer{.size = {3, 2}, .read = [](const Reading& /*how*/) { return small_raster(); }};
    Mosaic mosaic{vrt.size, vrt.declared.where};
    for (const VrtSource& each : vrt.sources) mosaic.tiles.push_back(placed_by_vrt(layer, each));
    Progress unwatched;
    return join(mosaic, {source, 64, unwatched});
  });
}

// As a world file, an .aux.xml and a .prj in turn.
bool try_side_file(std::string_view bytes) {
  return try_map([&](const MapSource& /*source*/) {
    Raster raster = small_raster();
    raster.declared.where = parse_world_file(bytes);
    parse_aux_xml(bytes, raster.declared);
    if (const std::optional<Crs> crs = crs_written_in(std::string(bytes)); crs && crs->unknown.empty())
      raster.declared.where = Georeference{.corner = {9, 9}, .crs = crs};
    if (!raster.declared.where) throw FormatError("says nothing");
    return raster;
  });
}

bool try_tar(std::string_view bytes) {
  std::istringstream stream{std::string(bytes)};
  try {
    for_each_in_tar(stream, bytes.size(), [&](const TarMember& member) {
      const std::filesystem::path path = harmless_path(member.name);
      if (path.has_root_path() || std::count(path.begin(), path.end(), "..") > 0 ||
          member.size - member.holes > bytes.size())
        throw std::logic_error("a member lies outside");
      if (member.size > 1 << 20) return;
      std::array<char, 700> piece{};
      std::uint64_t total = 0;
      while (const std::size_t count = member.read(piece)) total += count;
      if (total != member.size) throw std::logic_error("a member is not of its size");
    });
    return true;
  } catch (const FormatError&) {
    return false;
  }
}

bool try_exif(std::string_view bytes) {
  const int orientation = exif_orientation(bytes);
  if (turned_upright(Grid<Rgba>({3, 2}), orientation).cells().size() != 6)
    throw std::logic_error("pixels are lost");
  return orientation != 1;
}

bool try_scene(std::string_view bytes) {
  std::vector<std::string> notices;
  try {
    Stage stage = make_stage(parse_scene(bytes, "", notices).scene, hills());
    stage.advance({.throttle = {0, 0, 1}}, 0.02);
    stage.scene.teaching.prop =
        static_cast<Prop>(bytes.size() % kPropNames.size());  // Every figure gets a turn.
    const View view = stage.view(stage.scene.picture.size);
    require_finite(view.pipeline.clip_from_world());
    if (const std::optional<Observer> observer = make_observer(stage, view, {}, make_figure(stage, view)))
      require_finite(observer->pipeline.clip_from_world());
    return true;
  } catch (const FormatError&) {
    return false;
  } catch (const InvalidSetting&) {  // It starts off the map.
    return false;
  }
}

bool try_lesson(std::string_view bytes) {
  std::vector<std::string> notices;
  try {
    const Lesson lesson = parse_lesson(bytes, "absent", &all_lessons().front(), notices);
    for (const Lesson::Slider& slider : lesson.sliders) {
      if (slider.index >= std::get<Numbers>(slider.setting->get(lesson.parts.at(0).scene)).size())
        throw std::logic_error("a slider has no number");
    }
    return true;
  } catch (const FormatError&) {
    return false;
  }
}

bool try_pose_log(std::string_view bytes) {
  try {
    check_camera(parse_pose_log(bytes), surface_of(*hills(), {}));
    return true;
  } catch (const FormatError&) {
    return false;
  }
}

bool try_tour(std::string_view bytes) {
  std::vector<std::string> notices;
  try {
    Tour tour = parse_tour(bytes, notices);
    tour.set_length(std::min(tour.seconds.value_or(1), 1.0));  // Only so that each try is quick.
    Stage stage = make_stage({.camera = {.position = Vec2(0)}}, hills());
    const Flight flight = stage.flight_of(tour);
    for (const double share : {0.0, 0.3, 1.0}) {
      stage.take_pose(flight.at(share * flight.seconds()));
      require_finite(stage.view({16, 9}).pipeline.clip_from_world());
    }
    return true;
  } catch (const FormatError&) {
    return false;
  }
}

bool try_route(std::string_view bytes) {
  if (const std::optional<LatLon> place = parse_place(bytes)) {
    if (std::isnan(place->latitude + place->longitude)) throw std::logic_error("a place is not a number");
    return true;
  }
  try {
    const Track track = cleaned(parse_track(bytes));
    if (!std::isfinite(track.length())) throw std::logic_error("a route has no length");
    return true;
  } catch (const FormatError&) {
    return false;
  }
}

bool try_matrix_text(std::string_view bytes) {
  const MatrixSearch search = find_matrices(decode_text(bytes));
  if (search.matrices.empty()) {
    if (search.problem.empty()) throw std::logic_error("no reason is given");
    return false;
  }
  for (const ExplainedMatrix& each : explain_matrices(search.matrices)) report_on(each);

  // What the Your matrix tab does with it.
  static const Stage first = make_stage({.camera = {.position = Vec2(0)}}, hills());
  Stage stage = first;
  const View view = stage.view({320, 200});
  const std::string text = text_of(pair_among(search.matrices));
  if (text.empty()) return true;
  stage.scene.yours = settled({.text = MatrixText(text)}, stage, view);
  validate_edit(first.scene, stage.scene);
  const Comparison comparison = make_comparison(stage, view).value();
  if (comparison != make_comparison(stage, view))
    throw std::logic_error("a NaN would keep the window drawing");
  require_finite(comparison.observer.pipeline.clip_from_world());
  for (const MatrixPicture& picture : comparison.pictures) require_finite(picture.stand_in.clip_from_world());
  return true;
}

}  // namespace vantage
