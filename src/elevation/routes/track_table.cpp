// A route as a table, with a row for each fix.
#include "elevation/routes/track_table.h"

#include <algorithm>
#include <utility>

#include "base/tables/cell.h"
#include "base/tables/dialect.h"
#include "base/text.h"
#include "elevation/routes/track.h"

namespace vantage {
namespace {

using TrackRow = std::vector<std::string_view>;

std::optional<std::size_t> column_called(const TrackRow& header, std::initializer_list<const char*> names) {
  for (const char* name : names) {
    for (std::size_t column = 0; column < header.size(); ++column) {
      if (std::ranges::count(words_in(with_words_parted(std::string(header[column].substr(0, 60)))), name) >
          0)
        return column;
    }
  }
  return std::nullopt;
}

struct TrackColumns {
  std::size_t longitude = 1, latitude = 0;
  TrackRow header;  ///< Empty if there is none.
  Dialect dialect;
};

/// Takes the header, and any lines before it, off the text. A header shows the separator best.
std::optional<TrackColumns> take_header(std::string_view& text) {
  constexpr int kMostLinesBefore = 20;
  for (const char separator : {',', ';', '\t', '|', ' '}) {
    TrackColumns columns{.dialect = {.separator = separator}};
    std::string_view rest = text;
    for (int line = 0; line < kMostLinesBefore && !rest.empty(); ++line) {
      take_row(rest, columns.dialect, columns.header);
      const auto longitude = column_called(columns.header, {"longitude", "lon", "lng", "long", "x"});
      const auto latitude = column_called(columns.header, {"latitude", "lat", "y"});
      if (!longitude || !latitude || longitude == latitude) continue;
      columns.longitude = *longitude;
      columns.latitude = *latitude;
      text = rest;
      return columns;
    }
  }
  return std::nullopt;
}

/// Loggers write the hemisphere after the number.
double degrees_at(const TrackRow& row, std::size_t column) {
  std::string_view cell = column < row.size() ? trimmed_cell(row[column]) : "";
  const bool has_hemisphere = !cell.empty() && has_any_of(cell.substr(cell.size() - 1), "NSEW");
  const double sign = has_hemisphere && (cell.back() == 'S' || cell.back() == 'W') ? -1 : 1;
  if (has_hemisphere) cell.remove_suffix(1);
  return sign * read_cell(cell).value;
}

}  // namespace

bool is_plainly_track_table(std::string_view start) {
  const std::optional<TrackColumns> columns = take_header(start);
  if (!columns || !column_called(columns->header, {"latitude", "lat"})) return false;
  if (columns->header.size() == 2) return true;
  const auto time = column_called(columns->header, {"time", "timestamp", "datetime", "utc"});
  TrackRow first, second;
  for (TrackRow* row : {&first, &first, &second})
    take_row(start, columns->dialect, *row);  // A row of units may lead.
  return time && *time < std::min(first.size(), second.size()) && first[*time] != second[*time];
}

Track read_track_table(std::string_view text) {
  const std::optional<TrackColumns> named = take_header(text);
  const TrackColumns columns = named ? *named : TrackColumns{.dialect = dialect_of(text)};
  const auto segment_column = column_called(columns.header, {"segment", "seg", "trkseg"});
  std::vector<Track::Segment> segments(1);
  Track track;
  TrackRow row;
  std::string_view segment;
  while (!text.empty()) {
    take_row(text, columns.dialect, row);
    const Vec2 place(degrees_at(row, columns.longitude), degrees_at(row, columns.latitude));
    // A row with neither is a title, or a moment with no fix.
    track.unreadable += is_number(place.x) != is_number(place.y) ? 1 : 0;
    if (!is_number(place.x) || !is_number(place.y)) continue;
    const std::string_view own = segment_column && *segment_column < row.size() ? row[*segment_column] : "";
    if (std::exchange(segment, own) != own) segments.emplace_back();
    segments.back().push_back(place);
  }
  if (segments.back().empty())
    throw FormatError(
        "is not a route; give GPX, KML, KMZ, GeoJSON, or a table with columns named lat and lon");

  const bool is_swapped = !named && std::abs(segments.back().front().y) > 90;
  if (!named)
    track.notices.push_back(
        std::string("the route's table has no header: guessed that each row starts with its ") +
        (is_swapped ? "longitude" : "latitude") + " (name the columns lat and lon)");
  for (const Track::Segment& places : segments) {
    track.segments.emplace_back();
    for (const Vec2& place : places) track.add(is_swapped ? Vec2(place.y, place.x) : place);
  }
  return track;
}

}  // namespace vantage
