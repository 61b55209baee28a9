// A route as its file has it: longitudes and latitudes. Heights and times are not read, since the line will
// lie on the ground.
#pragma once

#include <string>
#include <vector>

#include "base/files.h"
#include "base/globe.h"

namespace vantage {

struct Track {
  using Segment = std::vector<Vec2>;

  std::vector<Segment> segments;  ///< There is no line between one and the next.
  std::size_t unreadable = 0;     ///< Points that were left out, since they are not on the globe.
  std::vector<std::string> notices;

  /// To the last segment.
  void add(const Vec2& place);
  [[nodiscard]] std::size_t points() const;
  /// In level metres.
  [[nodiscard]] double length() const;
};

// Each takes UTF-8 text, and throws FormatError.
Track read_gpx_or_kml(std::string_view text);
Track read_geojson(std::string_view text);
Track read_track_table(std::string_view text);

/// Any of those, by its content. It has a line of at least two points.
Track parse_track(std::string_view bytes);
/// Also a KMZ, or any of them in a zip or gzip. Throws FileError.
Track open_track(const std::filesystem::path& file);

/// Whether a file that is opened with no more said is meant as a route. A table is only if it has no third
/// column, or if it has a time that changes from row to row, since otherwise it may be a map.
bool is_route_file(const std::filesystem::path& file);

/// Without wild fixes, and with a single fix for each long stay. It adds a notice for the wild ones.
Track cleaned(Track track);

}  // namespace vantage
