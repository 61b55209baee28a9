#include "terrain/mesh/ground_mesh.h"

#include <map>
#include <set>

#include "support/fixtures.h"
#include "terrain/mesh/patches.h"

namespace vantage {
namespace {

using Corners = std::array<MeshVertex, 3>;

std::vector<Corners> triangles_of(const Surface& surface, const MeshPlan& plan) {
  std::vector<Corners> triangles;
  const GroundMesh mesh = build_mesh(surface, plan).value();
  for (const MeshPart& part : mesh.parts) {
    for (const auto& [a, b, c] : part.triangles)
      triangles.push_back({part.vertices.at(a), part.vertices.at(b), part.vertices.at(c)});
  }
  return triangles;
}

std::vector<Corners> patch_triangles_of(const Surface& surface, const MeshPlan& plan) {
  const int steps = surface.terrain()->patch_errors().steps();
  const std::array grids{make_patch_grid(steps, false), make_patch_grid(steps, true)};
  std::vector<Corners> triangles;
  for (const Patch& patch : choose_patches(surface, plan)) {
    const PatchGrid& grid = grids[patch.is_exact ? 1 : 0];
    const auto corner = [&](std::uint32_t index) {
      return place_on_patch(surface, patch, grid.vertices.at(index));
    };
    for (const auto& [a, b, c] : grid.triangles) triangles.push_back({corner(a), corner(b), corner(c)});
  }
  return triangles;
}

/// In cells. It is positive if the corners run anticlockwise from above.
double area_of(const Corners& corners) {
  return glm::determinant(
             glm::dmat2(corners[2].sample - corners[0].sample, corners[1].sample - corners[0].sample)) /
         2;
}

/// A map of any shape, seen from anywhere through any lens.
Stage random_view(Dice& dice, int seed) {
  const auto side = [&] { return static_cast<int>(std::pow(2, dice.between(1, 7.2))); };
  Stage stage = rough_stage({side(), side()}, seed);
  const Surface surface = stage.surface();
  const Vec2 position = 1.5 * dice.on(surface);
  const Vec2 target = dice.on(surface);
  stage.camera =
      start_looking({at_height(position, surface.height_at(position) + std::pow(10, dice.between(0, 2.5))),
                     at_height(target, surface.height_at(target)), kWorldUp + dice.within(0.5)},
                    CameraMode::kFly);
  stage.scene.lens.fov = dice.between(10, 130);
  stage.scene.lens.projection =
      matrix_projections()[seed % 3 == 0 ? seed / 3 % matrix_projections().size() : 0];
  return stage;
}

TEST(GroundMesh, CoversTheMapOnceAndEverySideMeetsItsTwin) {
  Dice dice(1);
  for (int view = 0; view < 120; ++view) {
    const Stage stage = random_view(dice, view);
    const Vec2 last = stage.surface().field().size() - 1;
    const LodRules rules{.pixel_error = dice.between(0.5, 8), .cull = false, .exact_nearby = view % 2 == 0};
    std::set<std::array<double, 4>> open_sides;
    std::map<std::array<double, 2>, double> values;
    double area = 0;
    for (const Corners& corners : triangles_of(stage.surface(), {stage.view({320, 200}).pipeline, rules})) {
      ASSERT_GT(area_of(corners), 0);
      area += area_of(corners);
      for (int each = 0; each < 3; ++each) {
        const Vec2& from = corners[each].sample;
        const Vec2& to = corners[(each + 1) % 3].sample;
        ASSERT_NEAR((values.emplace(std::array{from.x, from.y}, corners[each].value).first->second),
                    corners[each].value, 1e-9);
        if (open_sides.erase({to.x, to.y, from.x, from.y}) == 0)
          open_sides.insert({from.x, from.y, to.x, to.y});
      }
    }
    EXPECT_EQ(area, last.x * last.y) << "view " << view;
    for (const auto& side : open_sides) {
      const bool on_edge = (side[0] == side[2] && (side[0] == 0 || side[0] == last.x)) ||
                           (side[1] == side[3] && (side[1] == 0 || side[1] == last.y));
      ASSERT_TRUE(on_edge) << "view " << view << ": a crack at " << side[0] << ", " << side[1];
    }
  }
}

/// The furthest that a visible point of a triangle is drawn from its place, of those half a cell apart.
double largest_error(const Surface& surface, const Pipeline& pipeline, const Corners& corners) {
  const auto& [a, b, c] = corners;
  const glm::dmat2 weights_from_sample = glm::inverse(glm::dmat2(b.sample - a.sample, c.sample - a.sample));
  const Int2 first = 2.0 * glm::min(a.sample, glm::min(b.sample, c.sample));
  const Int2 last = 2.0 * glm::max(a.sample, glm::max(b.sample, c.sample));
  const Mat4 clip_from_world = pipeline.clip_from_world();
  double largest = 0;
  for (int row = first.y; row <= last.y; ++row) {
    for (int col = first.x; col <= last.x; ++col) {
      const Vec2 weights = weights_from_sample * (Vec2(col, row) / 2.0 - a.sample);
      if (weights.x < 0 || weights.y < 0 || weights.x + weights.y > 1) continue;
      const Vec2 position = surface.position_of(Vec2(col, row) / 2.0);
      const double value = a.value + glm::dot(weights, Vec2(b.value, c.value) - a.value);
      const Vec4 drawn = clip_from_world * Vec4(at_height(position, surface.scale().y_of(value)), 1);
      if (std::max(std::abs(drawn.x), std::abs(drawn.y)) >= drawn.w) continue;
      const Vec2 exact = through(clip_from_world, at_height(position, surface.height_at(position)));
      largest =
          std::max(largest, glm::length((exact - Vec2(drawn) / drawn.w) * pipeline.viewport.size() / 2.0));
    }
  }
  return largest;
}

TEST(GroundMesh, UsesTheAllowedErrorAndNeverExceedsIt) {
  Dice dice(2);
  double worst_share = 0;
  for (int view = 0; view < 120; ++view) {
    const Stage stage = random_view(dice, view);
    const MeshPlan plan{stage.view({320, 200}).pipeline,
                        {.pixel_error = dice.between(0.5, 8), .cull = false}};
    const Surface surface = stage.surface();
    for (const Corners& corners : triangles_of(surface, plan))
      worst_share =
          std::max(worst_share, largest_error(surface, plan.pipeline, corners) / plan.rules.pixel_error);
    ASSERT_LE(worst_share, 1) << "view " << view;
  }
  EXPECT_GT(worst_share, 0.8);
}

/// Half of a cell, cut as the surface cuts it, and with every corner on the surface.
bool is_exact(const Surface& surface, const Corners& corners) {
  const auto has_corner = [&](const Vec2& sample) {
    return std::ranges::count(corners, sample, &MeshVertex::sample) == 1;
  };
  const Vec2 cell = glm::floor((corners[0].sample + corners[1].sample + corners[2].sample) / 3.0);
  return area_of(corners) == 0.5 && has_corner(cell) && has_corner(cell + 1.0) &&
         std::ranges::all_of(corners, [&](const MeshVertex& corner) {
           return std::abs(corner.value - surface.field().clamped(corner.sample)) < 1e-9;
         });
}

TEST(GroundMesh, APlaneIsTwoTrianglesButExactRoundTheGroundCamera) {
  const Stage stage = stage_of({513, 513}, {1, 1}, [](double x, double /*z*/) { return x / 4; });
  const Pipeline pipeline = stage.view({640, 360}).pipeline;
  EXPECT_EQ(triangles_of(stage.surface(), {pipeline, {.cull = false}}).size(), 2U);
  int nearby = 0;
  for (const Corners& corners :
       triangles_of(stage.surface(), {pipeline, {.cull = false, .exact_nearby = true}})) {
    if (glm::length(stage.surface().position_of(corners[0].sample)) > kExactCells) continue;
    EXPECT_TRUE(is_exact(stage.surface(), corners));
    ++nearby;
  }
  EXPECT_GT(nearby, 200);
}

TEST(GroundMesh, NoErrorAndNoCullingIsEveryTriangleOfTheSurface) {
  const Stage stage = rough_stage({101, 67}, 3);
  const auto triangles =
      triangles_of(stage.surface(), {stage.view({640, 360}).pipeline, {.pixel_error = 0, .cull = false}});
  EXPECT_EQ(triangles.size(), 2U * 100 * 66);
  for (const Corners& corners : triangles) ASSERT_TRUE(is_exact(stage.surface(), corners));
}

TEST(GroundMesh, AWallHidesWhatIsBehindIt) {
  const Stage stage = stage_of({513, 513}, {1, 1}, [](double x, double z) {
    return z < -20 && z > -40 ? 60 : std::sin(x) * std::sin(z);
  });
  const Pipeline pipeline = stage.view({640, 360}).pipeline;
  const std::size_t all = triangles_of(stage.surface(), {pipeline, {.cull_hidden = false}}).size();
  EXPECT_LT(triangles_of(stage.surface(), {pipeline, {}}).size(), all / 10);
}

TEST(Patches, CoverTheMapOnceAndEverySideMeetsItsTwin) {
  Dice dice(3);
  for (int view = 0; view < 120; ++view) {
    const Stage stage = random_view(dice, view);
    const Vec2 last = stage.surface().field().size() - 1;
    const LodRules rules{.pixel_error = dice.between(0.5, 30), .cull = false, .exact_nearby = view % 4 == 0};
    std::map<std::array<double, 6>, int> unmatched;  // Twins must agree in height too, to the last bit.
    double area = 0;
    for (const Corners& corners :
         patch_triangles_of(stage.surface(), {stage.view({320, 200}).pipeline, rules})) {
      ASSERT_GE(area_of(corners), -1e-9)
          << "those beyond the edge are squashed flat, but none is turned over";
      area += area_of(corners);
      for (int each = 0; each < 3; ++each) {
        const MeshVertex &from = corners[each], &to = corners[(each + 1) % 3];
        ++unmatched[{from.sample.x, from.sample.y, from.value, to.sample.x, to.sample.y, to.value}];
        --unmatched[{to.sample.x, to.sample.y, to.value, from.sample.x, from.sample.y, from.value}];
      }
    }
    EXPECT_NEAR(area, last.x * last.y, 1e-6) << "view " << view;
    for (const auto& [side, count] : unmatched) {
      const bool on_edge = (side[0] == side[3] && (side[0] == 0 || side[0] == last.x)) ||
                           (side[1] == side[4] && (side[1] == 0 || side[1] == last.y));
      ASSERT_TRUE(count == 0 || on_edge) << "view " << view << ": a crack at " << side[0] << ", " << side[1];
    }
  }
}

TEST(Patches, UseTheAllowedErrorAndNeverExceedIt) {
  Dice dice(4);
  double worst_share = 0;
  for (int view = 0; view < 120; ++view) {
    const Stage stage = random_view(dice, view);
    const MeshPlan plan{stage.view({320, 200}).pipeline,
                        {.pixel_error = dice.between(0.5, 12), .cull = false}};
    const Surface surface = stage.surface();
    for (const Corners& corners : patch_triangles_of(surface, plan)) {
      if (area_of(corners) > 1e-9)
        worst_share =
            std::max(worst_share, largest_error(surface, plan.pipeline, corners) / plan.rules.pixel_error);
    }
    ASSERT_LE(worst_share, 1) << "view " << view;
  }
  EXPECT_GT(worst_share, 0.8);
}

// A pop would move the ground as far in one step as a geomorph does in all of its own.
TEST(Patches, TheGroundMovesSmoothlyAsTheAllowedErrorShrinks) {
  const Stage stage = rough_stage({43, 27}, 5);
  const Surface surface = stage.surface();
  const Pipeline pipeline{
      camera_frame({{0, 900, 900}, {0, 0, 0}}), frustum({-1, 1, -1, 1, 4, 9000}), {0, 0, 300, 300}};
  const auto heights_at = [&](double pixel_error) {
    Grid<double> heights(surface.field().size() - 1);  // Off the middle of each cell.
    for (const auto& [a, b, c] :
         patch_triangles_of(surface, {pipeline, {.pixel_error = pixel_error, .cull = false}})) {
      if (area_of({a, b, c}) < 1e-9) continue;
      const glm::dmat2 weights_from_sample =
          glm::inverse(glm::dmat2(b.sample - a.sample, c.sample - a.sample));
      const Int2 first = glm::min(a.sample, glm::min(b.sample, c.sample));
      const Int2 end = glm::ceil(glm::max(a.sample, glm::max(b.sample, c.sample)));
      for (int row = first.y; row < end.y; ++row) {
        for (int col = first.x; col < end.x; ++col) {
          const Vec2 weights = weights_from_sample * (Vec2(col + 0.3, row + 0.6) - a.sample);
          if (std::min({weights.x, weights.y, 1 - weights.x - weights.y}) >= 0)
            heights(col, row) = a.value + glm::dot(weights, Vec2(b.value, c.value) - a.value);
        }
      }
    }
    return heights;
  };
  const auto largest_gap = [](const Grid<double>& one, const Grid<double>& other) {
    double largest = 0;
    for (std::size_t each = 0; each < one.cells().size(); ++each)
      largest = std::max(largest, std::abs(one.cells()[each] - other.cells()[each]));
    return largest;
  };
  const Grid<double> exact = heights_at(0);
  Grid<double> before = heights_at(40);
  const double first_error = largest_gap(before, exact);
  for (int step = 1; step < 600; ++step) {
    const Grid<double> now = heights_at(40 * std::pow(0.99, step));
    const double error = std::max(largest_gap(before, exact), largest_gap(now, exact));
    ASSERT_LE(largest_gap(before, now), 0.3 * error + 1e-3 * first_error) << "step " << step;
    before = now;
  }
  EXPECT_LT(largest_gap(before, exact), first_error / 10);
}

TEST(Patches, WithNoErrorAreTheSurfacesOwnTriangles) {
  const Stage stage = rough_stage({101, 67}, 3);
  auto triangles = patch_triangles_of(stage.surface(),
                                      {stage.view({640, 360}).pipeline, {.pixel_error = 0, .cull = false}});
  std::erase_if(triangles, [](const Corners& corners) { return area_of(corners) == 0; });
  EXPECT_EQ(triangles.size(), 2U * 100 * 66);
  for (const Corners& corners : triangles) ASSERT_TRUE(is_exact(stage.surface(), corners));
}

TEST(Patches, APlaneIsTwoButExactRoundTheGroundCamera) {
  const Stage stage = stage_of({513, 513}, {1, 1}, [](double x, double /*z*/) { return x / 4; });
  const Pipeline pipeline = stage.view({640, 360}).pipeline;
  EXPECT_EQ(choose_patches(stage.surface(), {pipeline, {.cull = false}}).size(), 2U);
  int nearby = 0;
  for (const Corners& corners :
       patch_triangles_of(stage.surface(), {pipeline, {.cull = false, .exact_nearby = true}})) {
    if (glm::length(stage.surface().position_of(corners[0].sample)) > kExactCells) continue;
    EXPECT_TRUE(is_exact(stage.surface(), corners));
    ++nearby;
  }
  EXPECT_GT(nearby, 200);
}

TEST(Patches, AWallHidesWhatIsBehindIt) {
  const Stage stage = stage_of({513, 513}, {1, 1}, [](double x, double z) {
    return z < -20 && z > -40 ? 60 : std::sin(x) * std::sin(z);
  });
  const Pipeline pipeline = stage.view({640, 360}).pipeline;
  const std::size_t all = choose_patches(stage.surface(), {pipeline, {.cull_hidden = false}}).size();
  EXPECT_LT(choose_patches(stage.surface(), {pipeline, {}}).size(), all / 10);
}

}  // namespace
}  // namespace vantage
