#include "base/globe.h"

#include <gtest/gtest.h>

namespace vantage {
namespace {

TEST(Globe, APlaceIsReadAsPeopleWriteIt) {
  for (const char* text : {"-33.855,151.21",
                           "-33.855 151.21",
                           " (−33.855, +151.21)\n",
                           "33.855S 151.21E",
                           "S33.855 E151.21",
                           "33.855° S, 151.21° E",
                           "151.21 E, 33.855 S",
                           "33°51'18\"S 151°12'36\"E",
                           "33°51′18″ S, 151°12′36″ E",
                           "S 33° 51.3' E 151° 12.6'",
                           "33 51 18 S 151 12 36 E",
                           "-33°51.3' 151°12'36''",
                           "-33,855 151,21",
                           "-33,855; 151,21",
                           "-33,855, 151,21",
                           "lat: -33.855, lon: 151.21",
                           "{\"lng\": 151.21, \"lat\": -33.855}",
                           "geo:-33.855,151.21;u=35",
                           "-33.855\t151.21",
                           "33.855 south 151.21 east",
                           "https://maps.example/place/Sydney/@-33.855,151.21,12z/data=!3m1",
                           "https://maps.example/?q=-33.855%2C151.21&z=3",
                           "https://maps.example/#map=12/-33.855/151.21&layers=C"}) {
    const LatLon place = parse_place(text).value_or(LatLon{});
    EXPECT_NEAR(place.latitude, -33.855, 1e-9) << text;
    EXPECT_NEAR(place.longitude, 151.21, 1e-9) << text;
  }
  EXPECT_EQ(parse_place("46,7"), (LatLon{46, 7}));
  EXPECT_EQ(parse_place("-0 30, 0 30"), (LatLon{-0.5, 0.5}));
}

TEST(Globe, WhatIsNotOnePlaceIsRefused) {
  for (const char* text : {"", "46.5", "Zermatt", "1,2,3.5", "46 7 8", "46N 7S", "46.5 30 7 20",
                           "46 70, 7 20", "4.6.5,7", "46,-", "46°33'", "https://maps.example/"})
    EXPECT_FALSE(parse_place(text)) << text;
}

// Geoscience Australia's worked example, from Flinders Peak to Buninyong, and a quarter of the equator.
TEST(Globe, DistancesAgreeWithWorkedValues) {
  const Vec2 flinders(144.42486789, -37.95103342), buninyong(143.92649553, -37.65282114);
  EXPECT_NEAR(metres_between(flinders, buninyong), 54972.271, 1);
  EXPECT_STREQ(way_between(flinders, buninyong), "north-west");
  EXPECT_NEAR(metres_between({170, 0}, {-100, 0}) / 10018754, 1, 0.005);
  EXPECT_NEAR(metres_between({179.995, 0}, {-179.995, 0}), 1113.195, 0.01);
}

}  // namespace
}  // namespace vantage
