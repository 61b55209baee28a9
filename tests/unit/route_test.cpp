#include "base/system.h"
#include "camera/route_tour.h"
#include "elevation/map_reader.h"
#include "elevation/routes/laying.h"
#include "stage/map_places.h"
#include "support/fixtures.h"
#include "terrain/ray_cast.h"

namespace vantage {
namespace {

Stage with_route(const Stage& stage, const RouteLegs& legs) {
  Map map = *stage.map;
  map.route = std::make_shared<const Route>(Route::AsRecorded{}, legs);
  return make_stage(stage.scene, std::make_shared<const Map>(std::move(map)));
}

/// Straight stretches, and flights of hairpins, in a direction that wanders.
std::vector<Vec2> switchbacks(const Surface& surface, std::uint32_t seed) {
  Dice dice(seed);
  std::vector<Vec2> samples;
  Vec2 position = 0.5 * dice.on(surface);
  double heading = dice.between(0, 360);
  const double unit = surface.extent() / 160;
  for (int stretch = 0; stretch < 9; ++stretch) {
    heading = surface.contains(1.5 * position) ? heading + dice.between(-120, 120) : heading_of(-position);
    for (int bend = 0; bend < 10; ++bend) {
      const double aside = stretch % 2 == 0 ? (bend % 2 == 0 ? 1 : -1) * dice.between(1, 4) : 0;
      position = surface.clamp(position + unit * (aside == 0 ? 1.5 : 0.35) * heading_direction(heading));
      samples.push_back(
          surface.sample_at(surface.clamp(position + unit * aside * heading_direction(heading + 90))));
    }
  }
  return samples;
}

/// The sample, also with mountains five times as high, and some of the maps in VANTAGE_REAL_TERRAIN.
std::vector<Stage> real_maps() {
  Progress unwatched;
  std::vector<TerrainSettings> maps{{.source = {.builtin = BuiltinMap::kSample}},
                                    {.source = {.builtin = BuiltinMap::kSample}, .exaggeration = 5}};
  if (const std::filesystem::path folder = from_utf8(environment_variable("VANTAGE_REAL_TERRAIN"));
      !folder.empty()) {
    for (const char* name : {"zion_srtm.tif", "rainier_ned_1970.tif", "vinschgau.tif"})
      maps.push_back({{folder / name}});
  }
  std::vector<Stage> stages;
  stages.reserve(maps.size());
  for (const TerrainSettings& terrain : maps)
    stages.push_back(
        make_stage({terrain, {.position = Vec2(0)}}, read_map(terrain.source, kLargestSide, unwatched)));
  return stages;
}

bool is_in_picture(const Stage& stage, const Vec3& point) {
  return stage.view({1280, 720}).trace(point).inside();
}

bool is_hidden(const Stage& stage, const Vec3& point) {
  const Vec3& eye = stage.camera.frame.origin;
  return cast_ray(stage.surface(), {eye, glm::normalize(point - eye)}, glm::distance(point, eye) - 1)
      .has_value();
}

TEST(Routes, TheFlightKeepsTheMarkerInSightTurnsGentlyAndEndsOnTheWholeRoute) {
  constexpr double kFps = 15;
  double least_seen = 1, fastest_turn = 0;
  std::vector<double> pitches;
  for (const Stage& bare : real_maps()) {
    for (std::uint32_t seed = 1; seed <= 4; ++seed) {
      SCOPED_TRACE(bare.map->name + " " + std::to_string(seed));
      Stage stage = with_route(bare, {switchbacks(bare.surface(), seed)});
      const Flight flight = stage.flight_of(stage.scenic_tour());
      const int frames = static_cast<int>(flight.seconds() * kFps);
      double seen = 0, along = 0;
      for (int frame = 0; frame <= frames; ++frame) {
        const Frame before = stage.camera.frame;
        stage.take_pose(flight.at(frame / kFps));
        const Frame& now = stage.camera.frame;
        const Vec2 spot = on_map(stage.route()->at(stage.route_marker.value()));
        const Vec3 marker = at_height(spot, stage.surface().floor_at(spot));
        pitches.push_back(glm::degrees(std::asin(now.w.y)));
        seen += is_in_picture(stage, marker) && !is_hidden(stage, marker) ? 1 : 0;
        ASSERT_GE(*stage.route_marker, std::exchange(along, *stage.route_marker) - 1e-6);
        ASSERT_GT(now.origin.y, stage.surface().floor_at(on_map(now.origin)) + 10);
        if (frame > 0)
          fastest_turn = std::max({fastest_turn, kFps * degrees_between(before.w, now.w),
                                   kFps * degrees_between(before.u, now.u)});
      }
      least_seen = std::min(least_seen, seen / (frames + 1));
      EXPECT_NEAR(along, stage.route()->span(), 1e-6);
      for (int check = 0; check <= 100; ++check)
        EXPECT_TRUE(is_in_picture(stage, stage.route()->at(along * check / 100)));
    }
  }
  RecordProperty("least_seen", std::to_string(least_seen));
  RecordProperty("fastest_turn", std::to_string(fastest_turn));
  EXPECT_GE(least_seen, 0.98);
  // To look straight down would keep it in sight too, and show no landscape.
  std::ranges::sort(pitches);
  RecordProperty("median_pitch", std::to_string(pitches[pitches.size() / 2]));
  EXPECT_LT(pitches[pitches.size() / 2], 45);
  EXPECT_LT(fastest_turn, 30);  // Degrees a second.
}

TEST(Routes, TheRoverDrivesItToItsEndOnTheGround) {
  const Stage hills = stage_of({129, 129}, {20, 20},
                               [](double x, double z) { return 60 * std::sin(x / 300) * std::cos(z / 200); });
  Stage stage = with_route(hills, {switchbacks(hills.surface(), 5)});
  stage.scene.camera = {.eye_height = 2, .speed = 25};
  stage.start_at_speed();
  const std::shared_ptr<const GroundLine> route = stage.route();
  double driven = 0;
  for (int step = 0; step < 6000 && (step < 10 || stage.camera.speed > 0 || stage.camera.turn_rate != 0);
       ++step) {
    stage.drive_on(0.1);
    const Vec3& eye = stage.camera.frame.origin;
    driven += 0.1 * stage.camera.speed;
    ASSERT_TRUE(route->is_near(on_map(eye), 4)) << step;
    ASSERT_NEAR(eye.y - stage.surface().height_at(on_map(eye)), 2, 1);
  }
  EXPECT_LT(glm::distance(on_map(stage.camera.frame.origin), on_map(route->at(route->span()))), 5);
  EXPECT_GT(driven, 0.85 * route->span());
}

TEST(Routes, TheLineHasItsLengthAndClimbAndNoneAcrossAGap) {
  const Stage roof =
      stage_of({101, 11}, {10, 10}, [](double x, double /*z*/) { return 100 - std::abs(x) / 5; });
  const GroundLine line({{{0, 5}, {70, 5}}, {{100, 5}, {90, 5}}}, roof.surface());
  EXPECT_NEAR(line.length(), 800, 1e-6);
  EXPECT_NEAR(line.span(), 1100, 1e-6);
  EXPECT_NEAR(line.climb(), 120, 1e-3);
  EXPECT_TRUE(is_near(line.at(500), {0, 100, 0}, 1e-3));
  EXPECT_TRUE(line.is_near({100, 9}, 10) && !line.is_near({100, 11}, 10) && !line.is_near({300, 0}, 10));
  double drawn = 0;
  const auto chords = line.chords(1050, [](const Vec3& /*centre*/, double /*radius*/) { return 0.05; });
  for (const auto& [from, to] : chords) {
    drawn += glm::distance(on_map(from), on_map(to));
    EXPECT_NEAR((from.y + to.y) / 2, roof.surface().height_at(on_map(from + to) / 2.0), 0.06);
  }
  EXPECT_NEAR(drawn, 750, 1e-6);
  EXPECT_LT(chords.size(), 60U);
}

TEST(Routes, AreCutAtTheEdgeOfTheMap) {
  const Map map = *real_maps().front().map;
  const auto place = [&](double col, double row) { return place_at(map, {col, row}).value(); };
  const RouteLegs legs = legs_on(map, {{{place(10, 10), place(10, -10), place(30, -10), place(30, 20)},
                                        {place(-50, 7), place(460, 7)}}});
  const RouteLegs wanted{{{10, 10}, {10, 0}}, {{30, 0}, {30, 20}}, {{0, 7}, {402, 7}}};
  ASSERT_EQ(legs.size(), wanted.size());
  for (std::size_t leg = 0; leg < legs.size(); ++leg) {
    ASSERT_EQ(legs[leg].size(), 2U);
    for (int end = 0; end < 2; ++end) EXPECT_LT(glm::distance(legs[leg][end], wanted[leg][end]), 1e-5);
  }
}

}  // namespace
}  // namespace vantage
