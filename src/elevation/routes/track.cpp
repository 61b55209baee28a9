#include "elevation/routes/track.h"

#include <fmt/format.h>

#include "base/text.h"
#include "elevation/archives/unpack.h"
#include "elevation/archives/unpack_folder.h"
#include "elevation/routes/track_table.h"
#include "elevation/tiles/found_files.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t kLargestRouteFile = 256 << 20;

bool has_route_ending(const fs::path& file) {
  const std::string ending = extension_of(file);
  return ending == ".gpx" || ending == ".kml" || ending == ".kmz" || ending == ".geojson";
}

/// All the routes in it, as one. A KMZ may also hold pictures, and files of only points.
Track unpack_track(const fs::path& archive, Packing packing) {
  UnpackFolder unpacked;
  const fs::path room = unpacked.new_room();
  Allowance allowance(readable_size(archive));
  Progress unwatched;
  unpack(archive, packing, room, allowance, unwatched);
  Track all;
  std::string problem = "holds no route";
  for (const fs::path& file : files_under(room)) {
    if (packing != Packing::kGzip && !has_route_ending(file)) continue;
    try {
      Track track = parse_track(read_file(file, kLargestRouteFile));
      std::ranges::move(track.segments, std::back_inserter(all.segments));
      std::ranges::move(track.notices, std::back_inserter(all.notices));
    } catch (const FormatError& error) {
      problem = error.what();
      all.notices.push_back(fmt::format("{} is left out, since it {}", to_utf8(file.filename()), problem));
    }
  }
  if (all.segments.empty()) throw FormatError(problem);
  return all;
}

}  // namespace

void Track::add(const Vec2& place) {
  if (place.x >= -180 && place.x <= 360 && std::abs(place.y) <= 90) {
    segments.back().push_back(place);
  } else {
    ++unreadable;
  }
}

std::size_t Track::points() const {
  std::size_t count = 0;
  for (const Segment& segment : segments) count += segment.size();
  return count;
}

double Track::length() const {
  double metres = 0;
  for (const Segment& segment : segments) {
    for (std::size_t each = 1; each < segment.size(); ++each)
      metres += metres_between(segment[each - 1], segment[each]);
  }
  return metres;
}

Track parse_track(std::string_view bytes) {
  const std::string whole = decode_text(bytes);
  const std::string_view text =
      std::string_view(whole).substr(std::ranges::find_if_not(whole, is_space) - whole.begin());
  if (text.size() >= 12 && text.substr(8, 4) == ".FIT") throw FormatError("is a FIT file; export it as GPX");
  Track track = text.starts_with('<')   ? read_gpx_or_kml(text)
                : text.starts_with('{') ? read_geojson(text)
                                        : read_track_table(text);
  std::erase_if(track.segments, [](const Track::Segment& segment) { return segment.empty(); });
  if (!(track.length() > 0)) {
    throw FormatError(track.unreadable > track.points()
                          ? "has no latitudes and longitudes; save it in WGS 84 degrees"
                          : "holds no line: a route needs at least two different points");
  }
  if (track.unreadable > 0)
    track.notices.push_back(fmt::format(
        "left out {} of the route's points, for want of a latitude and a longitude", track.unreadable));
  return track;
}

Track open_track(const fs::path& file) {
  try {
    const Packing packing = packing_of(read_start(file, 512));
    return packing == Packing::kNone ? parse_track(read_file(file, kLargestRouteFile))
                                     : unpack_track(file, packing);
  } catch (const FormatError& error) {
    throw FileError(file, error.what());
  }
}

bool is_route_file(const fs::path& file) {
  if (std::error_code ignored; !fs::is_regular_file(file, ignored) || fs::file_size(file, ignored) == 0)
    return false;
  if (has_route_ending(extension_of(file) == ".gz" ? file.stem() : file)) return true;
  const std::string start = decode_text(read_start(file, 4096));
  if (extension_of(file) == ".csv") return is_plainly_track_table(start);
  return has_text(start, "<gpx") || has_text(start, "<kml") ||
         (extension_of(file) == ".json" && has_text(start, "LineString\""));
}

}  // namespace vantage
