#include "elevation/routes/track.h"

#include "support/fixtures.h"

namespace vantage {
namespace {

using Segments = std::vector<Track::Segment>;

const Segments kOneLine{{{7.5, -46.25}, {7.75, -46.5}}};
const Segments kTwoLines{kOneLine[0], {{8, 47}, {9, 48}}};

TEST(Tracks, GpxGivesEverySegmentOfEveryTrackAndRoutesOnlyWithoutOne) {
  const std::string route = R"(<rte><rtept lat="-46.25" lon="7.5"/><rtept lon='7,75' lat=' -46,5'/></rte>)";
  const std::string tracks =
      R"(<wpt lat="1" lon="1"/><trk><name>A &amp; B</name><trkseg><trkpt lat="-46.25" lon="7.5">
      <ele>9</ele></trkpt><trkpt lat="-46.5" lon="7.75"/></trkseg><trkseg/></trk>
      <g:trk><g:trkseg><g:trkpt lat="47" lon="8"/><g:trkpt lat="" lon=""/><g:trkpt lat="48" lon="9"/></g:trkseg></g:trk>)";
  const Track both = parse_track("\xEF\xBB\xBF\n<?xml version='1.0'?><gpx>" + route + tracks + "</gpx>");
  EXPECT_EQ(both.segments, kTwoLines);
  EXPECT_EQ(both.notices.size(), 1U);
  EXPECT_NEAR(both.length(), 33830 + 134330, 800);  // Not across the gap.
  EXPECT_EQ(parse_track("<gpx>" + route + "<trk/></gpx>").segments, kOneLine);
}

TEST(Tracks, KmlGivesPathsOrElseTracks) {
  const std::string track =
      "<gx:Track><when/><gx:coord>7.5 -46.25 9</gx:coord><gx:coord/><gx:coord>7.75 -46.5 "
      "9</gx:coord></gx:Track>";
  EXPECT_EQ(parse_track("<kml><Placemark>" + track + "</Placemark></kml>").segments, kOneLine);
  EXPECT_EQ(
      parse_track(
          "<kml><Point><coordinates>1,1</coordinates></Point><MultiGeometry><LineString><coordinates>\n"
          "\t7.5,-46.25,0\n\t7.75, -46.5 </coordinates></LineString><LineString><coordinates>8,47 9,48,1"
          "</coordinates></LineString></MultiGeometry>" +
          track + "</kml>")
          .segments,
      kTwoLines);
}

TEST(Tracks, GeoJsonGivesItsLinesAtAnyDepth) {
  EXPECT_EQ(
      parse_track(R"({"type": "LineString", "coordinates": [[7.5, -46.25, 9], [7.75, -46.5]]})").segments,
      kOneLine);
  EXPECT_EQ(
      parse_track(R"({"features": [{"geometry": null}, {"geometry": {"type": "Point", "coordinates": [1, 1]}},
      {"geometry": {"geometries": [{"type": "MultiLineString",
      "coordinates": [[[7.5, -46.25], [7.75, -46.5]], [[8, 47], [9, 48]]]}]}}]})")
          .segments,
      kTwoLines);
}

TEST(Tracks, ATableGoesByItsHeader) {
  for (const char* text :
       {"lat,lon\n-46.25,7.5\n-46.5,7.75",
        "Logger 3\r\nTime;Longitude (°);Latitude (°)\r\n1:00;7,5;-46,25\r\n1:01;7,75;-46,5\r\n",
        "name,positionLat,positionLong\n\"a, b\",46.25S,7.5E\nc,,\nd,46.5S,7.75E\n",
        "X\tY\n7.5\t-46.25\n7.75\t-46.5\n"}) {
    const Track track = parse_track(text);
    EXPECT_EQ(track.segments, kOneLine) << text;
    EXPECT_TRUE(track.notices.empty());
  }
  EXPECT_EQ(parse_track("track_seg_id,lon,lat\n0,7.5,-46.25\n0,7.75,-46.5\n1,8,47\n1,9,48\n").segments,
            kTwoLines);
  const Track bare = parse_track("-46.25,7.5\n-46.5,7.75\n");
  EXPECT_EQ(bare.segments, kOneLine);
  EXPECT_TRUE(bare.notices.at(0).find("guessed") != std::string::npos);
}

TEST(Tracks, WhatHoldsNoLineIsRefused) {
  for (const char* text :
       {"<gpx><wpt lat='1' lon='2'/></gpx>", "<gpx><trk><trkseg><trkpt lat='1' lon='2'/><trkpt", "<svg/>",
        "{}", "{\"type\": \"LineString\", \"coordinates\": [[500000, 5000000], [500100, 5000000]]}",
        "lat,lon\n1,2\n1,2\n", "a few words"})
    EXPECT_THROW(parse_track(text), FormatError) << text;
}

TEST(Tracks, WildFixesAndLongStaysGoAndNothingElse) {
  Track::Segment walk;
  for (int step = 0; step < 400; ++step)
    walk.emplace_back(7 + 3e-5 * std::abs(step % 100 - 50), 46 + 1e-5 * step);
  EXPECT_EQ(cleaned({{walk}}).segments, Segments{walk});
  const Track::Segment planned{{7, 46},      {7.001, 46}, {7.002, 46}, {7.002, 46.004},
                               {7.0021, 46}, {7.003, 46}, {7.03, 46}};
  EXPECT_EQ(cleaned({{planned}}).segments, Segments{planned});  // A spur, and a long last leg.

  Track::Segment recorded = walk;
  recorded.insert(recorded.begin() + 300, {{7.02, 46}, {7.0201, 46}});
  Dice dice(1);
  for (int second = 0; second < 600; ++second)
    recorded.insert(recorded.begin() + 200, walk[200] + Vec2(dice.within(4e-5)));
  recorded.insert(recorded.begin(), {Vec2(0), Vec2(0), {-120, 35}});
  const Track track = cleaned({{recorded}});
  EXPECT_NEAR(track.length() / Track{{walk}}.length(), 1, 0.05);
  EXPECT_TRUE(track.notices.at(0).find(" 5 ") != std::string::npos) << track.notices.at(0);
}

}  // namespace
}  // namespace vantage
