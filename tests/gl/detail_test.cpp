#include "rig.h"
#include "terrain/ray_cast.h"

namespace vantage {
namespace {

const Int2 kMapSize{413, 301};

using Detail = OnEachPath;
INSTANTIATE_TEST_SUITE_P(On, Detail, each_path(), name_of_path);

TEST_P(Detail, NoPixelExceedsTheErrorBoundAtNarrowAndWideFov) {
  Rig rig(rough_stage(kMapSize, 1), GetParam());
  Dice dice(1);
  double worst_share = 0;
  for (const double fov : {8, 50, 120}) {
    for (int view = 0; view < 36; ++view) {
      const double allowed = std::array{0.5, 1.0, 2.0, 6.0}[view % 4];
      rig.stage.scene.lens.fov = fov;
      rig.stage.scene.picture.lod_error = allowed;
      rig.look_at_random(dice, view);
      const double error = screen_errors(rig.depths(), rig.shot()).largest;
      ASSERT_LE(error, allowed) << "fov " << fov << ", view " << view;
      worst_share = std::max(worst_share, error / allowed);
    }
  }
  EXPECT_GT(worst_share, 0.6) << "the allowance is not being used";
}

/// Whether the lines of sight `margin` pixels round a pixel all meet the ground from above.
bool is_well_inside_ground(const Shot& shot, const Vec2& centre, double margin) {
  for (int each = 0; each < 9; ++each) {
    const Ray sight =
        ray_through(shot.view.pipeline, centre + margin * Vec2(Int2(each % 3 - 1, each / 3 - 1)));
    const std::optional<double> hit = cast_ray(shot.surface, sight, 1);
    if (!hit || glm::dot(shot.surface.normal_at(on_map(sight.at(*hit))), sight.direction) > 0) return false;
  }
  return true;
}

TEST_P(Detail, NoBackgroundShowsThroughTheGround) {
  Rig rig(rough_stage(kMapSize, 2), GetParam());
  Dice dice(2);
  rig.stage.scene.picture.lod_error = 3;
  for (int view = 0; view < 60; ++view) {
    rig.stage.scene.lens.fov = dice.between(15, 100);
    rig.look_at_random(dice, view);
    if (view % 10 == 9) rig.look({{0, 900, 0}, {0, 0, 0}, at_height(heading_direction(view), 0)});
    const Shot shot = rig.shot();
    const Grid<float> depths = rig.depths();
    for (int row = 4; row < depths.height() - 4; ++row) {
      for (int col = 4; col < depths.width() - 4; ++col) {
        const bool enclosed = (depths(col, row + 4) < 1 && depths(col, row - 4) < 1) ||
                              (depths(col + 4, row) < 1 && depths(col - 4, row) < 1);
        if (depths(col, row) < 1 || !enclosed) continue;
        ASSERT_FALSE(is_well_inside_ground(shot, {col + 0.5, row + 0.5}, 3))
            << "view " << view << " at " << col << ", " << row;
      }
    }
  }
}

TEST_P(Detail, CullingChangesNothingThatCanBeSeen) {
  Rig rig(rough_stage(kMapSize, 3), GetParam());
  Dice dice(3);
  for (int view = 0; view < 30; ++view) {
    rig.look_at_random(dice, view % 2);
    rig.stage.scene.lens.z_near = view % 5 == 0 ? std::optional(25.0) : std::nullopt;
    rig.stage.scene.picture.cull = true;
    const Grid<float> culled = rig.depths();
    rig.stage.scene.picture.cull = false;
    const Grid<float> whole = rig.depths();
    int changed = 0;
    for (std::size_t each = 0; each < whole.cells().size(); ++each)
      changed += std::abs(whole.cells()[each] - culled.cells()[each]) > 1e-5 ? 1 : 0;
    ASSERT_EQ(changed, 0) << "view " << view;
  }
}

// The outline is read at eight times the resolution and eight times the error, which chooses the same
// triangles, so that a move of under a pixel can be measured.
TEST_P(Detail, AStepAcrossALevelChangeMovesTheOutlineByUnderAPixel) {
  constexpr int kZoom = 8;
  Rig rig(rough_stage(kMapSize, 4), GetParam());
  rig.stage.scene.picture.size = {240, 120 * kZoom};
  rig.stage.scene.picture.lod_error = 4 * kZoom;
  rig.stage.scene.lens.fov = 25;
  std::vector<int> outline_before;
  std::int64_t triangles_before = 0;
  int level_changes = 0;
  for (int step = 0; step < 120; ++step) {
    const Vec3 eye(0, 70, 430 - 0.5 * step);
    rig.look({eye, eye + Vec3(0, -0.08, -1)});
    const Grid<float> depths = rig.depths();
    std::vector<int> outline(depths.width(), depths.height() - 1);
    for (int col = 0; col < depths.width(); ++col) {
      while (outline[col] > 0 && depths(col, outline[col]) == 1) --outline[col];
    }
    Shot unculled = rig.shot();
    unculled.picture.cull = false;
    const std::int64_t triangles = rig.renderer()
                                       .prepare(draw_list_of(unculled), rig.ground())
                                       .prepared.views.front()
                                       .ground.value()
                                       .mesh.triangles;
    if (step > 0 && triangles != triangles_before) {
      ++level_changes;
      for (std::size_t col = 0; col < outline.size(); ++col)
        ASSERT_LT(std::abs(outline[col] - outline_before[col]), kZoom) << "step " << step;
    }
    outline_before = outline;
    triangles_before = triangles;
  }
  EXPECT_GT(level_changes, 10);
}

TEST_P(Detail, ShadingDoesNotChangeWithTheLevel) {
  Rig rig(rough_stage(kMapSize, 5), GetParam());
  rig.stage.scene.lens.fov = 2;  // From so far above, a wrong height hardly moves a point.
  rig.look({{0, 12000, 0}, {0, 0, 0}, {0, 0, -1}});
  rig.stage.scene.picture.lod_error = 0;
  const Picture exact = rig.picture();
  rig.stage.scene.picture.lod_error = 8;
  EXPECT_LT(mean_difference(rig.picture(), exact), 1);
}

TEST_P(Detail, AFrozenSelectionStaysWhenTheCameraTurns) {
  Rig rig(rough_stage(kMapSize, 6), GetParam());
  rig.look({{0, 150, 0}, {0, 0, -300}});
  const MeshPlan plan = mesh_plan_of(rig.shot());
  rig.look({{0, 150, 100}, {0, 0, 400}});
  Shot frozen = rig.shot();
  frozen.frozen_mesh = plan;
  EXPECT_EQ(screen_errors(rig.depths(frozen), frozen).pixels, 0);
  EXPECT_GT(screen_errors(rig.depths(), rig.shot()).pixels, 20000);
}

}  // namespace
}  // namespace vantage
