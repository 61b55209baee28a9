#include "elevation/map_reader.h"

#include <set>
#include "support/fixtures.h"
#include "terrain/ray_cast.h"
#include "terrain/scatter/shadow_painter.h"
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

  static constexpr ScatterReach kShort{{34, 13, 24}, {4, 3, 3}}, kLong{{17, 7, 9}, {3, 3, 3}};
  const Surface surface_ = stage().surface();
  const ScatterGround ground_{surface_, light(), {0.45, 0.28}};
};

TEST_F(Scatter, EveryInstanceStandsOnDryGentleGroundInItsRealSize) {
  std::array<int, kModels> counts{};
  for (const ScatterInstance& instance : instances_round_island(ground_)) {
    const Species species = instance.species();
    const Interval heights = is_tree(species)             ? Interval{4, 25}
                             : species == Species::kBush  ? Interval{0.8, 3.5}
                             : species == Species::kGrass ? Interval{0.2, kTallest[2]}
                                                          : Interval{0.05, 2.5};
    ++counts[instance.model];
    ASSERT_NEAR(cast_ray(surface_, {instance.foot + 10.0 * kWorldUp, -kWorldUp}).value(), 10, 1e-6);
    ASSERT_GT(instance.foot.y, 0);
    ASSERT_LT(degrees_between(surface_.normal_at(on_map(instance.foot)), kWorldUp),
              is_tree(species) ? 41 : 46);
    ASSERT_TRUE(heights.contains(instance.height)) << instance.model << ": " << instance.height;
    ASSERT_TRUE(!is_tree(species) || surface_.land().share_at(instance.foot.y) < ground_.cover.snow_line)
        << "a tree in the snow";
  }
  for (int model = 0; model < kModels; ++model)
    EXPECT_EQ(counts[model] > 20, species_of(model) != Species::kJuniper) << model << ": " << counts[model];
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
  EXPECT_EQ(std::ranges::count(stones, Species::kBoulder, &ScatterInstance::species), std::ssize(stones));
}

TEST_F(Scatter, PlacesDoNotDependOnTheSunOrOnWhatWasSeenBefore) {
  const LightMap evening = bake_light(surface_, Sun{270, 5}.direction());
  const auto place = [](const ScatterInstance& instance) {
    return std::tuple(instance.model, instance.foot, instance.height, instance.heading);
  };
  EXPECT_TRUE(std::ranges::equal(instances_round_island(ground_),
                                 instances_round_island({surface_, evening, ground_.cover}), {}, place,
                                 place));

  ScatterField fresh(ground_), travelled(ground_);
  for (const double metres : {900.0, -400.0, 30.0})
    find_visible(travelled, driving_at(metres), metres > 0 ? kLong : kShort, true);
  const auto seen_as = [&](const VisibleInstance& seen) {
    return std::pair(place(*seen.instance), seen.growth);
  };
  const std::vector<VisibleInstance> first = find_visible(fresh, driving_at(0), kShort, true);
  EXPECT_GT(first.size(), 200U);
  EXPECT_TRUE(
      std::ranges::equal(first, find_visible(travelled, driving_at(0), kShort, true), {}, seen_as, seen_as));
}

// An instance that was in plain sight a metre ago is still there, and one that is new is still tiny.
TEST_F(Scatter, NothingPopsOnADrive) {
  ScatterField field(ground_);
  std::map<std::pair<double, double>, double> before;
  int checked = 0;
  for (int metres = 0; metres < 60; ++metres) {
    std::map<std::pair<double, double>, double> now;
    for (const VisibleInstance& seen : find_visible(field, driving_at(metres), kShort, true)) {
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
    ScatterField field(ground_);
    std::set<const ScatterInstance*> kept;
    for (const VisibleInstance& seen : find_visible(field, pipeline, kLong, true)) kept.insert(seen.instance);
    for (const VisibleInstance& seen : find_visible(field, pipeline, kLong, false)) {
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
  const auto is_a_tree = [](const ScatterInstance& instance) { return is_tree(instance.species()); };
  EXPECT_TRUE(std::ranges::none_of(instances_round_island({surface_, light(), {0.45, 0.02}}), is_a_tree));
  const Surface vast(surface_.terrain(),
                     {Vec2(1000), surface_.scale().metres_per_value, surface_.scale().base}, 0.0);
  const std::vector<ScatterInstance> instances = instances_round_island({vast, light(), ground_.cover});
  EXPECT_TRUE(!instances.empty() && std::ranges::none_of(instances, is_a_tree));
  EXPECT_FALSE(is_scaled_for_scatter(lesson_stage("step9").surface()));
}

// Each texel is held to a ray from the true ground toward the sun, through a picture of each tree as it is
// turned.
TEST_F(Scatter, AShadowFallsWhereTheSunsRaysMeetATree) {
  const Vec3 sun = light().sun;
  const ShadowPatch patch{{1240, 2520}, Vec2(1.25), 64};
  ScatterField field(ground_);
  Grid<ShadowTexel> painted(Int2(patch.side));
  ASSERT_TRUE(ShadowPainter(sun).paint(field, std::array{patch}, painted).front());

  Grid<int> is_hidden(painted.size());
  const auto cast_by = [&](const ScatterInstance& tree) {
    const glm::vec2 way = tree.heading;
    const glm::mat3 model_from_world = glm::mat3(way.x, 0, -way.y, 0, 1, 0, way.y, 0, way.x) / tree.height;
    const glm::vec3 toward = glm::normalize(model_from_world * glm::vec3(sun));
    const PictureWindow window = window_round(scatter_model(tree.model), toward);
    const Grid<ModelPixel> seen = draw_model(scatter_model(tree.model).mesh, toward, window, Int2(24));
    for (int each = 0; each < patch.side * patch.side; ++each) {
      const Vec2 position = patch.first + patch.texel * Vec2(each % patch.side, each / patch.side);
      const glm::vec3 local =
          model_from_world * glm::vec3(at_height(position, surface_.height_at(position)) - tree.foot);
      const Int2 pixel =
          glm::floor(24.0F * (glm::vec2(local * facing(toward)) - window.low) / (window.high - window.low));
      if (seen.contains(pixel.x, pixel.y) && seen(pixel.x, pixel.y).is_covered) is_hidden.cells()[each] = 1;
    }
  };
  for (int level = 0; level < ScatterTile::kLevels; ++level) {
    field.for_each_tile(ScatterLayer::kTrees, level, patch.first - 30.0, patch.first + 130.0,
                        [&](ScatterField::KeptTile& kept) {
                          field.place(kept);
                          for (const ScatterInstance& tree : kept.instances->list) {
                            if (glm::distance(on_map(tree.foot), patch.first + 40.0) < 110) cast_by(tree);
                          }
                        });
  }
  int hidden = 0, agreed = 0;
  for (int each = 0; each < patch.side * patch.side; ++each) {
    hidden += is_hidden.cells()[each];
    agreed += (painted.cells()[each].shade > 127 ? 1 : 0) == is_hidden.cells()[each] ? 1 : 0;
  }
  EXPECT_NEAR(hidden, 2048, 1000) << "the place must have both sun and shade";
  EXPECT_GT(agreed, 0.85 * 4096);
}

// So they cannot swim, and pages and tiles meet without a seam.
TEST_F(Scatter, AShadowDoesNotDependOnThePatchThatItIsPaintedIn) {
  ScatterField field(ground_);
  Grid<ShadowTexel> painted({96, 64});
  const std::array patches{ShadowPatch{{1260, 2540}, Vec2(0.25), 64},
                           ShadowPatch{{1265, 2543}, Vec2(0.25), 32, {64, 0}}};
  ShadowPainter(light().sun).paint(field, patches, painted);
  std::set<int> shades;
  for (int each = 0; each < 32 * 32; ++each) {
    const ShadowTexel& in_small = painted(64 + each % 32, each / 32);
    const ShadowTexel& in_large = painted(20 + each % 32, 12 + each / 32);
    ASSERT_NEAR(in_small.shade, in_large.shade, 2);
    ASSERT_NEAR(in_small.occlusion, in_large.occlusion, 2);
    shades.insert(in_small.shade);
  }
  EXPECT_GT(shades.size(), 30U);
}

}  // namespace
}  // namespace vantage
