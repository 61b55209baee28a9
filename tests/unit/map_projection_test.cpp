// The worked values are those of the EPSG's Guidance Note 7-2.
#include "elevation/gis/map_projection.h"

#include "elevation/gis/wkt.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

testing::AssertionResult is_placed(const std::optional<Crs>& crs, const Vec2& point, const Vec2& place) {
  return is_near(Vec3(crs.value().place_of(point).value(), 0), Vec3(place, 0), 3e-7);  // 3 cm.
}

TEST(MapProjection, TheBritishGrid) {
  Crs crs{.equatorial_radius = 6377563.396, .flattening = 1 / 299.32496};
  set_projection(crs, {.origin = {-2, 49}, .false_origin = {400000, -100000}, .scale = 0.9996012717});
  EXPECT_TRUE(is_placed(crs, {577274.99, 69740.50}, {0.5, 50.5}));
}

TEST(MapProjection, MercatorOnAnEllipsoidAndOnTheWeb) {
  Crs caspian{.equatorial_radius = 6378245, .flattening = 1 / 298.3};
  set_projection(caspian, {.kind = MapProjection::Kind::kMercator, .origin = {51, 0}, .parallels = Vec2(42)});
  EXPECT_TRUE(is_placed(caspian, {165704.29, 5171848.07}, {53, 53}));
  Crs web;
  set_projection(web, projection_numbered(3857, web).value());
  EXPECT_TRUE(is_placed(web, {-11169055.58, 2800000}, {-100 - 1.0 / 3, 24 + 22 / 60.0 + 54.433 / 3600}));
}

TEST(Wkt, AConeOverTexasInFeetWithHeightsInMetres) {
  const std::optional<Crs> crs = parse_wkt(R"(PROJCS["A [name], with brackets", GEOGCS["NAD27", DATUM["D",
      SPHEROID["Clarke", 6378206.4, 294.9786982]], UNIT["Degree", 0.0174532925199433]],
      PROJECTION["Lambert_Conformal_Conic"], PARAMETER["False_Easting", 2000000], PARAMETER["Central_Meridian", -99],
      PARAMETER["Standard_Parallel_1", 28.38333333333], PARAMETER["Standard_Parallel_2", 30.28333333333],
      PARAMETER["Latitude_Of_Origin", 27.83333333333], UNIT["Foot_US", 0.3048006096012192]],
      VERTCS["NAVD88", UNIT["Meter", 1.0]])");
  EXPECT_TRUE(is_placed(crs, {2963503.91, 254759.80}, {-96, 28.5}));
  EXPECT_EQ(crs->vertical.unit, 1);
}

TEST(Wkt, OtherTextIsNoCoordinateSystem) {
  for (const std::string& text :
       std::vector<std::string>{"", "Projection UTM", "GEOGCS[", std::string(100000, '[')})
    EXPECT_FALSE(parse_wkt(text));
}

}  // namespace
}  // namespace vantage
