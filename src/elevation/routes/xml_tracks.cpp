// GPX 1.0 and 1.1 (topografix.com/gpx.asp), and KML 2.2 with Google's gx:Track.
#include <fmt/format.h>
#include <tinyxml2.h>

#include <cstdlib>
#include <functional>

#include "base/text.h"
#include "elevation/routes/track.h"

namespace vantage {
namespace {

using TrackElement = tinyxml2::XMLElement;

/// Without its namespace's prefix.
std::string_view local_name(const TrackElement& element) {
  const std::string_view name = element.Name();
  return name.substr(name.find(':') + 1);
}

/// At any depth, in the file's order. The parser has a limit on that depth.
void for_each_named(const TrackElement& parent, std::string_view name,
                    const std::function<void(const TrackElement&)>& visit) {
  for (const TrackElement* child = parent.FirstChildElement(); child != nullptr;
       child = child->NextSiblingElement())
    local_name(*child) == name ? visit(*child) : for_each_named(*child, name, visit);
}

/// Some programs write their own country's decimal comma.
double degrees_in(const char* attribute) {
  const std::string_view text = attribute != nullptr ? attribute : "";
  const std::optional<LeadingNumber> number =
      leading_number(std::string(text.substr(std::min(text.find_first_not_of(' '), text.size()))));
  return number ? number->value : kInfinity;
}

Track read_gpx(const TrackElement& root) {
  Track track;
  const auto read_lines = [&](const char* line_name, const char* point_name) {
    for_each_named(root, line_name, [&](const TrackElement& line) {
      track.segments.emplace_back();
      for_each_named(line, point_name, [&](const TrackElement& point) {
        track.add({degrees_in(point.Attribute("lon")), degrees_in(point.Attribute("lat"))});
      });
    });
  };
  read_lines("trkseg", "trkpt");
  if (track.points() == 0) read_lines("trk", "trkpt");
  if (track.points() == 0) read_lines("rte", "rtept");
  if (track.points() + track.unreadable == 0) throw FormatError("is a GPX file with no track or route in it");
  return track;
}

/// Points such as "7.96,46.56,3400", with spaces between them. Some programs also put spaces round the
/// commas.
void add_coordinates(const char* text, Track& track) {
  while (text != nullptr && *text != 0) {
    std::vector<double> numbers;
    for (bool has_more = true; has_more; text += has_more ? 1 : 0) {
      char* end = nullptr;
      const double number = std::strtod(text, &end);
      if (end != text) numbers.push_back(number);
      for (text = end; is_space(*text);) ++text;
      has_more = *text == ',';
    }
    if (numbers.empty() && *text == 0) return;
    track.add(numbers.size() < 2 ? Vec2(kInfinity) : Vec2(numbers[0], numbers[1]));
    while (numbers.empty() && *text != 0 && !is_space(*text)) ++text;
  }
}

Track read_kml(const TrackElement& root) {
  Track track;
  const auto read_lines = [&](const char* name) {
    for_each_named(root, name, [&](const TrackElement& line) {
      track.segments.emplace_back();
      for_each_named(line, "coordinates",
                     [&](const TrackElement& list) { add_coordinates(list.GetText(), track); });
      for_each_named(line, "coord", [&](const TrackElement& point) {
        if (point.GetText() != nullptr)
          add_coordinates(with_all_replaced(point.GetText(), " ", ",").c_str(), track);
      });
    });
  };
  // A recording often comes both ways, and must not be flown twice.
  for (const char* name : {"LineString", "Track", "LinearRing"}) {
    if (track.points() == 0) read_lines(name);
  }
  if (track.points() + track.unreadable == 0) throw FormatError("is a KML file with no path or track in it");
  return track;
}

}  // namespace

Track read_gpx_or_kml(std::string_view text) {
  tinyxml2::XMLDocument document;
  if (document.Parse(text.data(), text.size()) != tinyxml2::XML_SUCCESS || document.RootElement() == nullptr)
    throw FormatError(
        fmt::format("is damaged or cut off, at or after line {}; export it again", document.ErrorLineNum()));
  const TrackElement& root = *document.RootElement();
  if (local_name(root) == "gpx") return read_gpx(root);
  if (local_name(root) == "kml" || local_name(root) == "Document") return read_kml(root);
  throw FormatError("is XML, but neither GPX nor KML; export it as GPX");
}

}  // namespace vantage
