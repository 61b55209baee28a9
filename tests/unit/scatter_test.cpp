#include "elevation/map_reader.h"

#include <set>
#include "support/fixtures.h"
#include "terrain/ray_cast.h"
#include "terrain/scatter/meshes.h"
#include "terrain/scatter/visible_instances.h"

namespace vantage {
namespace {

class Scatter : public testing::Test {
 protected:
  static const Stage& stage() {
    Progress unwatched;
    static const Stage island = make_stage(builtin_scene(), read_map({}, kLargestSide, unwatched));
    return island;
  }
  static const LightMap& light() {
    static const LightMap baked = bake_light(stage().surface(), Sun().direction());
    return baked;
  }
  /// From the tile that holds each of many seeded places.
  static std::vector<ScatterInstance> instances_round_island(const ScatterGround& ground) {
    Dice dice(4);
    std::vector<ScatterInstance> instances;
    for (int round = 0; round < 900; ++round) {
      ScatterTile tile{static_cast<ScatterLayer>(round % 3), round / 3 % 3};
      const Int2 index = glm::floor(dice.on(ground.surface) / tile.side());
      std::ranges::copy(instances_in({tile.layer, tile.level, index.x, index.y}, ground),
                        std::back_inserter(instances));
    }
    return instances;
  }
  [[nodiscard]] Pipeline driving_at(double metres) const {
    const Vec2 position = Vec2(1700, 2712) + metres * heading_direction(290);
    return {frame_at(at_height(position, surface_.height_at(position) + 5), {290}),
            frustum(symmetric_volume(50, 16.0 / 9, 1, 1, 2e4)),
            {0, 0, 1280, 720}};
  }

  const Surface surface_ = stage().surface();
  const ScatterGround ground_{surface_, light(), {0.45, 0.28}};
};

TEST_F(Scatter, EveryInstanceStandsOnDryGentleGroundInItsRealSize) {
  const std::array<Interval, kScatterKinds> heights{{{5, 25}, {4, 18}, {0.8, 3.5}, {0.05, 2.5}, {0.2, 0.6}}};
  std::array<int, kScatterKinds> counts{};
  for (const ScatterInstance& instance : instances_round_island(ground_)) {
    const auto kind = static_cast<std::size_t>(instance.kind);
    ++counts[kind];
    ASSERT_NEAR(cast_ray(surface_, {instance.foot + 10.0 * kWorldUp, -kWorldUp}).value(), 10, 1e-6);
    ASSERT_GT(instance.foot.y, 0);
    ASSERT_LT(degrees_between(surface_.normal_at(on_map(instance.foot)), kWorldUp), kind < 2 ? 41 : 46);
    ASSERT_TRUE(heights[kind].contains(instance.height)) << kind << ": " << instance.height;
    ASSERT_TRUE(kind >= 2 || surface_.land().share_at(instance.foot.y) < ground_.cover.snow_line)
        << "a tree in the snow";
  }
  for (const int count : counts) EXPECT_GT(count, 200);
}

TEST_F(Scatter, NothingStandsWhereThereIsNoDataAndOnlyStonesOnASeaFloor) {
  const Int2 size = surface_.field().size();
  const Voids western_half{1, make_grid<SampleOrigin>(size, [&](int col, int /*row*/) {
                             return col <= size.x / 2 ? SampleOrigin::kNoData : SampleOrigin::kMeasured;
                           })};
  const auto eastward = [](const ScatterInstance& instance) { return instance.foot.x; };
  EXPECT_LT(std::ranges::min(instances_round_island(ground_), {}, eastward).foot.x, -1000);
  const auto kept = instances_round_island({surface_, light(), ground_.cover, &western_half});
  ASSERT_GT(kept.size(), 1000U);
  EXPECT_GT(std::ranges::min(kept, {}, eastward).foot.x, 0);

  const auto stones = instances_round_island({surface_, light(), {.has_plants = false}});
  EXPECT_GT(stones.size(), 100U);
  EXPECT_EQ(std::ranges::count(stones, ScatterKind::kBoulder, &ScatterInstance::kind), std::ssize(stones));
}

TEST_F(Scatter, PlacesDoNotDependOnTheSunOrOnWhatWasSeenBefore) {
  const LightMap evening = bake_light(surface_, Sun{270, 5}.direction());
  const auto place = [](const ScatterInstance& instance) {
    return std::tuple(instance.kind, instance.foot, instance.height, instance.heading);
  };
  EXPECT_TRUE(std::ranges::equal(instances_round_island(ground_),
                                 instances_round_island({surface_, evening, ground_.cover}), {}, place,
                                 place));

  ScatterCuller fresh, travelled;
  for (const double metres : {900.0, -400.0, 30.0})
    travelled.find(ground_, driving_at(metres), metres > 0, true);
  const auto seen_as = [&](const VisibleInstance& seen) {
    return std::pair(place(*seen.instance), seen.growth);
  };
  const std::vector<VisibleInstance> first = fresh.find(ground_, driving_at(0), false, true);
  EXPECT_GT(first.size(), 200U);
  EXPECT_TRUE(
      std::ranges::equal(first, travelled.find(ground_, driving_at(0), false, true), {}, seen_as, seen_as));
}

// An instance that was in plain sight a metre ago is still there, and one that is new is still tiny.
TEST_F(Scatter, NothingPopsOnADrive) {
  ScatterCuller in_view;
  std::map<std::pair<double, double>, double> before;
  int checked = 0;
  for (int metres = 0; metres < 60; ++metres) {
    std::map<std::pair<double, double>, double> now;
    for (const VisibleInstance& seen : in_view.find(ground_, driving_at(metres), false, true)) {
      const Vec3 top = seen.instance->foot + 0.9 * seen.instance->height * kWorldUp;
      const std::pair key(top.x, top.z);
      now[key] = seen.growth;
      const Pipeline earlier = driving_at(metres - 1);
      if (metres == 0 || !trace_point(earlier, top).inside() || seen.instance->height < 1) continue;
      if (cast_ray(surface_, {earlier.camera.origin, top - earlier.camera.origin}, 1)) continue;
      ASSERT_LT(std::abs(seen.growth - before[key]), 0.1) << "at " << metres << " m";
      ++checked;
    }
    before = now;
  }
  EXPECT_GT(checked, 10000);
}

TEST_F(Scatter, HillsHideManyInstancesAndOnlyThoseThatARayCannotReach) {
  Dice dice(5);
  std::size_t in_view = 0, hidden = 0;
  for (int view = 0; view < 12; ++view) {
    const Vec2 position = 0.6 * dice.on(surface_);
    const Vec3 eye = at_height(position, surface_.floor_at(position) + dice.between(2, 60));
    const Pipeline pipeline{
        frame_at(eye, {dice.between(0, 360)}), driving_at(0).clip_from_eye, {0, 0, 1280, 720}};
    ScatterCuller culler;
    std::set<const ScatterInstance*> kept;
    for (const VisibleInstance& seen : culler.find(ground_, pipeline, true, true)) kept.insert(seen.instance);
    for (const VisibleInstance& seen : culler.find(ground_, pipeline, true, false)) {
      ++in_view;
      if (kept.contains(seen.instance)) continue;
      ++hidden;
      ASSERT_TRUE(
          cast_ray(surface_, {eye, seen.instance->foot + 1.2 * seen.instance->height * kWorldUp - eye}, 1))
          << "view " << view;
    }
  }
  EXPECT_GT(hidden, in_view / 5);
}

TEST_F(Scatter, TundraHasNoTreesAndNeitherHasAMapOfWholeCountries) {
  const auto is_tree = [](const ScatterInstance& instance) { return instance.kind < ScatterKind::kShrub; };
  EXPECT_TRUE(std::ranges::none_of(instances_round_island({surface_, light(), {0.45, 0.02}}), is_tree));
  const Surface vast(surface_.terrain(),
                     {Vec2(1000), surface_.scale().metres_per_value, surface_.scale().base}, 0.0);
  const std::vector<ScatterInstance> instances = instances_round_island({vast, light(), ground_.cover});
  EXPECT_TRUE(!instances.empty() && std::ranges::none_of(instances, is_tree));
  EXPECT_FALSE(is_scaled_for_scatter(lesson_stage("step9").surface()));
}

TEST(ScatterMeshes, EachReachesIntoTheGroundAndIsAboutOneUnitHigh) {
  for (int kind = 0; kind < kScatterKinds; ++kind) {
    const ScatterMesh& shape = scatter_mesh(static_cast<ScatterKind>(kind));
    const auto [lowest, highest] =
        std::ranges::minmax(shape.vertices, {}, [](const ScatterVertex& each) { return each.position.y; });
    EXPECT_LT(lowest.position.y, -0.05) << kind;
    EXPECT_NEAR(highest.position.y, 1, 0.2) << kind;
  }
}

}  // namespace
}  // namespace vantage
