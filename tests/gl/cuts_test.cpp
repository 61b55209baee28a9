// What near and far remove is hatched, and nothing else is.
#include "rig.h"
#include "terrain/ray_cast.h"

namespace vantage {
namespace {

bool is_hatching(const Rgb& pixel) { return pixel == Rgb(51) || pixel == Rgb(92); }

/// A round hill in the sea, seen from low over its shore.
Stage island() {
  Stage stage = stage_of({129, 129}, {8, 8}, [](double x, double z) {
    return 160 * std::exp(-(x * x + z * z) / 6e4) - 6 + 3 * std::sin(x / 30) * std::sin(z / 40);
  });
  stage.scene.terrain.water = 0.0;
  stage.scene.look.scatter = false;  // Trees would stand in front of the hatching.
  stage.camera = start_looking({{40, 70, 480}, {0, 40, 0}}, CameraMode::kFly);
  return stage;
}

/// Of the pixels whose first ground or sea lies between two distances along the gaze, the share that are
/// hatched.
double share_hatched(Rig& rig, const Interval& distances) {
  const Shot shot = rig.shot();
  const Picture picture = rig.picture();
  const Pipeline unclipped = with_planes(shot.view.pipeline, 1, 2);
  int count = 0;
  int hatched = 0;
  for (int row = 0; row < picture.height(); row += 3) {
    for (int col = 0; col < picture.width(); col += 3) {
      const Ray sight = ray_through(unclipped, flip_y({col + 0.5, row + 0.5}, picture.height()));
      std::optional<double> hit = cast_ray_at_floor(shot.surface, sight);
      if (!hit && sight.direction.y < 0 && !unclipped.is_parallel())
        hit = sight.origin.y / -sight.direction.y;
      if (!hit || !distances.contains(1 + *hit)) continue;
      ++count;
      hatched += is_hatching(picture(col, row)) ? 1 : 0;
    }
  }
  EXPECT_GT(count, 100);
  return static_cast<double>(hatched) / count;
}

using Cuts = OnEachPath;
INSTANTIATE_TEST_SUITE_P(On, Cuts, each_path(), name_of_path);

TEST_P(Cuts, FarHatchesAllThatItRemovesInEveryMatrixProjection) {
  Rig rig(island(), GetParam());
  rig.stage.scene.picture.lod_error =
      0;  // Or the ground that is left could cover two pixels of the hatching.
  for (const Lens& lens : in_every_matrix_projection({.z_far = 330.0})) {
    rig.stage.scene.lens = lens;
    EXPECT_GT(share_hatched(rig, {335, 1e9}), 0.97) << static_cast<int>(lens.projection);
    if (lens.projection == Projection::kPerspective) {
      EXPECT_LT(share_hatched(rig, {0, 325}), 0.01);
    }
  }
}

TEST_P(Cuts, NearLeavesNeitherSeaNorSoilInsideAHill) {
  Rig rig(island(), GetParam());
  rig.stage.scene.lens.z_near = 420;
  EXPECT_GT(share_hatched(rig, {230, 400}), 0.9);
  EXPECT_LT(share_hatched(rig, {430, 1e9}), 0.01);
}

TEST_P(Cuts, TheyLeaveTheDepthBufferEmptyAndAnUncutPictureAlone) {
  Rig rig(island(), GetParam());
  EXPECT_EQ(share_hatched(rig, {0, 1e9}), 0);
  rig.stage.scene.lens.z_far = 330;
  EXPECT_TRUE(is_hatching(rig.picture()(160, 55)));
  EXPECT_EQ(rig.depths()(160, 144), 1);
}

TEST_P(Cuts, AMarkedPlaneIsDrawnInItsColourWhereItsLabelGoes) {
  Rig rig(island(), GetParam());
  rig.stage.scene.lens = {.z_near = 200.0, .z_far = 330.0};
  for (const CutPlane plane : {CutPlane::kNear, CutPlane::kFar}) {
    Shot shot = rig.shot();
    const Int2 cut = flip_y(find_cut(shot.view, shot.surface, plane).value(), 200);
    const auto has_line = [&] {
      const Picture picture = rig.picture(shot);
      for (int row = cut.y - 4; row <= cut.y + 4; ++row) {
        if (is_near(Vec3(picture(cut.x, row)) / 255.0, colour_of(plane), 0.01)) return true;
      }
      return false;
    };
    EXPECT_FALSE(has_line());
    shot.marked_plane = plane;
    EXPECT_TRUE(has_line());
  }
}

TEST_P(Cuts, TheWarpsEndShowsThemAsTheCameraDoes) {
  Rig rig(island(), GetParam());
  rig.stage.scene.lens.z_far = 330;
  rig.stage.scene.look.scatter = false;  // The observer never shows scatter.
  const Picture own = rig.picture();
  rig.stage.scene.teaching = {.layout = Layout::kObserver, .warp = 1, .head_on = true};
  EXPECT_LT(mean_difference(rig.picture(), own), 0.3);
}

}  // namespace
}  // namespace vantage
