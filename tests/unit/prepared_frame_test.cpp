// Preparing a frame needs no GL context, and this suite has none.
#include "prepare/prepared_frame.h"

#include "support/fixtures.h"
#include "teaching/shot_views.h"

namespace vantage {
namespace {

PreparedFrame prepared(const Stage& stage, const RendererTraits& traits = {}, Int2 size = {640, 360}) {
  const LightMap light = bake_light(stage.surface(), stage.scene.look.sun.direction());
  return FramePreparer().prepare(draw_list_of(make_shot(stage, size)), {light, 1}, traits);
}

Stage seen_from(const Vec3& eye) {
  Stage stage = rough_stage({213, 151}, 1);
  stage.camera = start_looking({eye, {0, 0, 0}}, CameraMode::kOrbit);
  return stage;
}

TEST(PreparedFrame, TheObserverIsOneMoreViewAndItsWarpAnother) {
  Stage stage = seen_from({0, 200, 100});
  EXPECT_EQ(prepared(stage).views.size(), 1U);
  stage.scene.teaching.layout = Layout::kSplit;
  const PreparedFrame split = prepared(stage);
  ASSERT_EQ(split.views.size(), 2U);
  EXPECT_TRUE(split.views[1].view.greying && split.views[1].ground && !split.views[1].view.has_sky);
  stage.scene.teaching.warp = 0.9;
  const PreparedFrame warped = prepared(stage);
  ASSERT_EQ(warped.views.size(), 3U);
  EXPECT_TRUE(warped.views[1].view.warp && warped.views[2].view.keeps_depth && !warped.views[2].ground);
}

TEST(PreparedFrame, AWideAngleViewHasItsFacesFirst) {
  Stage stage = seen_from({0, 200, 100});
  stage.scene.lens = {.projection = Projection::kMercator, .fov = 100};
  const PreparedFrame frame = prepared(stage, {.largest_cube = 128});
  ASSERT_GT(frame.views.size(), 3U);
  for (const PreparedView& face : std::span(frame.views).first(frame.views.size() - 1))
    EXPECT_TRUE(face.cube_face && face.ground && face.view.pipeline().viewport.width == 128);
  EXPECT_TRUE(frame.views.back().view.camera.wide_angle && !frame.views.back().ground);
}

TEST(PreparedFrame, WallsRunOnceAlongEachEdgeThatFacesTheEye) {
  for (const MeshKind kind : {MeshKind::kPatches, MeshKind::kFewestTriangles}) {
    const auto cells_of_wall = [&](const Vec3& eye) {
      const MeshPart walls = prepared(seen_from(eye), {kind}).views.front().ground.value().walls.mesh;
      double cells = 0;
      for (std::size_t first = 0; first < walls.vertices.size(); first += 4)
        cells += glm::distance(walls.vertices[first].sample, walls.vertices[first + 1].sample);
      return cells;
    };
    EXPECT_EQ(cells_of_wall({0, 900, 10}), 0);
    EXPECT_EQ(cells_of_wall({0, 300, -2000}), 212);
    EXPECT_EQ(cells_of_wall({-2000, 300, -2000}), 212 + 150);
  }
}

TEST(PreparedFrame, AMeshThatIsTooLargeToHoldBecomesPatches) {
  Stage stage = stage_of({769, 769}, {1, 1}, [](double x, double /*z*/) { return x / 4; });
  stage.scene.picture.cull = false;
  EXPECT_TRUE(prepared(stage, {MeshKind::kFewestTriangles}).views.front().ground.value().patches.empty());
  stage.scene.picture.lod_error = 0;
  const PreparedGround every = prepared(stage, {MeshKind::kFewestTriangles}).views.front().ground.value();
  EXPECT_TRUE(every.mesh.parts.empty() && !every.patches.empty());
  EXPECT_EQ(every.mesh.triangles, 2 * 768 * 768);
}

}  // namespace
}  // namespace vantage
