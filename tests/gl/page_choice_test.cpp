#include "render/software/page_cutter.h"
#include "render/software/page_slots.h"
#include "support/fixtures.h"
#include "terrain/mesh/ground_mesh.h"

namespace vantage {
namespace {

const PageRules kTwoPixels{.map_texel_pixels = 2, .noise_texel_pixels = 2};

Page page_at(const Stage& stage, const Vec2& sample, const PageRules& rules = kTwoPixels) {
  PageTree tree(stage.surface(), stage.view({640, 360}).pipeline, rules);
  int branch = PageTree::kRoot;
  while (tree[branch].is_split()) {
    const Vec2 middle = (tree[branch].first + tree[branch].last) / 2.0;
    branch = tree.child(branch, (sample.x > middle.x ? 1 : 0) + (sample.y > middle.y ? 2 : 0));
  }
  return tree[branch].page;
}

TEST(PageTree, FromAboveATexelSpansOneToTwoPixelsAndGrowsWithoutAJump) {
  Stage stage = stage_of({1025, 1025}, {10, 10}, [](double /*x*/, double /*z*/) { return 0; });
  stage.scene.lens.fov = 90;  // So a metre at distance d spans 180 / d pixels.
  std::optional<double> level_before;
  for (int step = 0; step < 700; ++step) {
    const double height = 3000 * std::pow(0.99, step);
    stage.camera = start_looking({{3, height, 3}, {3, 0, 3}, {0, 0, -1}}, CameraMode::kFly);
    const Page page = page_at(stage, {512.3, 512.3});
    const double pixels = 10 * page.id.cells_per_texel() * 180 / height;
    EXPECT_TRUE(pixels > 0.99 && pixels < 2.1) << pixels << " from " << height << " m";
    const double level = page.id.level + 1.0 - page.blend_at(height);
    EXPECT_NEAR(level, level_before.value_or(level), 0.1) << height;
    level_before = level;
  }
}

TEST(PageTree, GroundThatRushesByIsOneLevelCoarserAndFarGroundIsAsItWas) {
  Stage stage = stage_of({1025, 1025}, {10, 10}, [](double /*x*/, double /*z*/) { return 0; });
  PageRules rushing = kTwoPixels;
  rushing.smear_metres = 0.5;
  const auto levels_lost_from = [&](double height) {
    stage.camera = start_looking({{3, height, 3}, {3, 0, 3}, {0, 0, -1}}, CameraMode::kFly);
    return page_at(stage, {512.3, 512.3}, rushing).id.level - page_at(stage, {512.3, 512.3}).id.level;
  };
  EXPECT_EQ(levels_lost_from(8), 1);
  EXPECT_EQ(levels_lost_from(20), 1);
  EXPECT_EQ(levels_lost_from(2500), 0);
}

TEST(PageTree, TurningChangesNoPageInTheMiddleOfTheView) {
  Stage stage = rough_stage({129, 129}, 1);
  const auto page_when_facing = [&](double x) {
    stage.camera = start_looking({{0, 80, 100}, {x, 0, 0}}, CameraMode::kFly);
    return page_at(stage, {64.2, 64.2});
  };
  EXPECT_EQ(page_when_facing(-30).id, page_when_facing(30).id);
  EXPECT_EQ(page_when_facing(-30).start_distance, page_when_facing(30).start_distance);
}

TEST(PageCutter, EachTriangleLiesOnItsPageAndTheyCoverWhatWasCut) {
  Stage stage = stage_of({101, 67}, {1, 1}, [](double x, double z) { return x / 4 + z / 8; });
  stage.camera = start_looking({{0, 130, 60}, {0, 0, 0}}, CameraMode::kFly);
  const Surface surface = stage.surface();
  const Pipeline pipeline = stage.view({6000, 4000}).pipeline;
  PageCutter cutter(surface, pipeline, kTwoPixels, false);
  double area = 0;
  std::size_t pages = 0;
  const auto check = [&](const PagedPart& part) {
    ASSERT_LE(part.pages.size(), kMostPagesInPart);
    pages += part.pages.size();
    for (const MeshTriangle& triangle : part.mesh.triangles) {
      const PageId id = part.pages[part.page_of_vertex[triangle[0]]].id;
      for (const std::uint32_t index : triangle) {
        const MeshVertex& vertex = part.mesh.vertices[index];
        const Vec2 from_middle = glm::abs((vertex.sample - id.first_sample()) / id.cells() - 0.5);
        ASSERT_EQ(part.page_of_vertex[index], part.page_of_vertex[triangle[0]]);
        ASSERT_LT(std::max(from_middle.x, from_middle.y), 0.51);
        ASSERT_NEAR(vertex.value, surface.value_at(vertex.sample), 0.01);
      }
      const auto at = [&](int corner) { return part.mesh.vertices[triangle[corner]].sample; };
      area += glm::determinant(glm::dmat2(at(2) - at(0), at(1) - at(0))) / 2;
    }
  };
  const GroundMesh mesh = build_mesh(surface, {pipeline, {.pixel_error = 0.01}}).value();
  for (const MeshPart& part : mesh.parts) cutter.cut(part, check);
  EXPECT_GT(pages, 2 * kMostPagesInPart);
  EXPECT_GE(area, 100 * 66);
  EXPECT_LT(area, 1.025 * 100 * 66) << "pieces overlap, but only a little";
}

TEST(PageCutter, AsksForNoPageThatHasNotStartedToFadeIn) {
  Stage stage = rough_stage({129, 129}, 2);
  const Surface surface = stage.surface();
  const Vec3 eye(0, surface.height_at({0, 100}) + 10, 100);
  stage.camera = start_looking({eye, {0, eye.y - 20, 0}}, CameraMode::kFly);
  const Pipeline pipeline = stage.view({640, 360}).pipeline;
  PageCutter cutter(surface, pipeline, kTwoPixels, false);
  int fading = 0;
  const auto check = [&](const PagedPart& part) {
    std::vector<double> nearest(part.pages.size(), kInfinity);
    for (std::size_t each = 0; each < part.mesh.vertices.size(); ++each) {
      const MeshVertex& vertex = part.mesh.vertices[each];
      double& distance = nearest[part.page_of_vertex[each]];
      distance = std::min(distance, glm::distance(eye, surface.point_of(vertex.sample, vertex.value)));
    }
    for (std::size_t each = 0; each < part.pages.size(); ++each) {
      if (!part.pages[each].is_fading) continue;
      ++fading;
      ASSERT_LT(nearest[each], 1.001 * part.pages[each].start_distance);
    }
  };
  const GroundMesh mesh = build_mesh(surface, {pipeline, {}}).value();
  for (const MeshPart& part : mesh.parts) cutter.cut(part, check);
  EXPECT_GT(fading, 100);
}

TEST(PageSlots, ThePageUsedLongestAgoGivesWay) {
  const PageId a{-7, {1 << 21, 0}};
  const PageId b{-7, {0, 1 << 21}};
  const PageId c{7, {0, 0}};
  PageSlots slots;
  slots.grow_to(2);
  const int slot_of_a = slots.acquire(a).slot;
  const int slot_of_b = slots.acquire(b).slot;
  EXPECT_NE(slot_of_a, slot_of_b);
  slots.begin_frame();
  EXPECT_FALSE(slots.acquire(a).is_miss);
  EXPECT_EQ(slots.acquire(c).slot, slot_of_b);
  EXPECT_EQ(slots.acquire(a).slot, slot_of_a);
  EXPECT_EQ(slots.acquired_in_frame(), 2);

  slots.grow_to(3);
  EXPECT_TRUE(slots.acquire(b).is_miss);
  EXPECT_FALSE(slots.acquire(c).is_miss);
  slots.clear();
  EXPECT_TRUE(slots.acquire(c).is_miss);
}

}  // namespace
}  // namespace vantage
