#include "base/files.h"
#include "rig.h"
#include "teaching/trace_report.h"

namespace vantage {
namespace {

const LookAt kFromAbove{{-70, 170, 110}, {0, 0, 0}};

using GpuDepth = OnEachPath;
INSTANTIATE_TEST_SUITE_P(On, GpuDepth, each_path(), name_of_path);

TEST_P(GpuDepth, AgreesWithTheTraceInEveryMatrixProjectionAndFormat) {
  Rig rig(rough_stage({131, 77}, 1), GetParam());
  rig.look(kFromAbove);
  rig.stage.scene.picture.lod_error = 0;
  Dice dice(1);
  const std::vector<Lens> lenses = in_every_matrix_projection({});
  for (std::size_t each = 0; each < 3 * lenses.size(); ++each) {
    rig.stage.scene.lens = {.projection = lenses[each / 3].projection,
                            .fov = 25,
                            .z_near = 40.0,
                            .viewport = Viewport{30, 20, 250, 160},
                            .depth_range = {0.1, 0.9},
                            .depth_format = static_cast<DepthFormat>(each % 3),
                            .reversed_z = lenses[each / 3].reversed_z};
    if (each == 4) rig.stage.scene.lens.bounds = Bounds{-20, 9, -5, 12};
    const Shot shot = rig.shot();
    const Grid<float> depths = rig.depths();
    for (int trial = 0; trial < 30; ++trial) {
      const Int2 pixel(dice.between(120, 190), dice.between(70, 130));
      const Trace trace =
          shot.view.trace(pick(shot.view, shot.surface, Vec2(pixel) + 0.5, PickTarget::kGround).value());
      ASSERT_NEAR(depths(pixel.x, pixel.y), trace.window.value().z, 3e-5) << each;
      ASSERT_EQ(judge_depth(trace, depths(pixel.x, pixel.y), shot.view, shot.surface), DepthVerdict::kAgrees)
          << each;
    }
  }
}

TEST_P(GpuDepth, ADifferenceHasItsReason) {
  Rig rig(stage_of({129, 129}, {1, 1},
                   [](double x, double z) { return (std::abs(z) < 2 ? 20 : 0) + 0.2 * std::cos(x * kPi); }),
          GetParam());
  rig.look({{0, 25, 60}, {0, 0, 0}});
  const auto verdict = [&](const Vec3& point) {
    const Shot shot = rig.shot();
    const Trace trace = shot.view.trace(point);
    const Int2 pixel = trace.window.value_or(Vec3(0));
    return judge_depth(trace, rig.depths().clamped(pixel.x, pixel.y), shot.view, shot.surface);
  };
  EXPECT_EQ(verdict({0, 0.2, -20}), DepthVerdict::kHidden);
  EXPECT_EQ(verdict({0, 0, 90}), DepthVerdict::kClipped);
  EXPECT_EQ(verdict({0, 9, 20}), DepthVerdict::kOffSurface);
  rig.stage.scene.picture.lod_error = 8;
  EXPECT_EQ(verdict({1, -0.2, 24}), DepthVerdict::kCoarserDetail);
}

TEST_P(GpuDepth, ZFightingEndsAsNearIsRaised) {
  Rig rig(lesson_stage("z-fighting"), GetParam());
  const auto red_pixels = [&] {
    return std::ranges::count(rig.picture().cells(), true,
                              [](const Rgb& pixel) { return pixel.x > 200 && pixel.y < 70; });
  };
  EXPECT_GT(red_pixels(), 200);
  rig.stage.scene.lens.z_near = 10;
  EXPECT_EQ(red_pixels(), 0);
  rig.stage.scene.lens.depth_format = DepthFormat::k16;
  EXPECT_GT(red_pixels(), 200);
  rig.stage.scene.lens = {.z_near = 0.1, .depth_format = DepthFormat::k32Float, .reversed_z = true};
  EXPECT_EQ(red_pixels(), 0);
}

TEST_P(GpuDepth, ItsLinesAreThoseOfEqualDepth) {
  Rig rig(stage_of({65, 65}, {4, 4}, [](double /*x*/, double /*z*/) { return 0; }), GetParam());
  rig.look({{0, 2, 0}, {0, 2, -1}});
  rig.stage.scene.picture.shading = Shading::kDepth;
  const Picture picture = rig.picture();
  const Pipeline pipeline = rig.shot().view.pipeline;
  for (const double ahead : {8, 16}) {
    const auto row = static_cast<int>(picture.height() - project(pipeline, {0, 0, -ahead}).y);
    for (int col = 0; col < picture.width(); col += 20)
      EXPECT_GT(picture(col, row).x - picture(col, row).z, 60) << "orange, " << ahead << " m ahead";
  }
}

/// The middle of the traced point's pink mark, in pixels right and up from the picture's centre.
Vec2 mark_in(const Picture& picture) {
  Vec3 sum;
  for (int row = 0; row < picture.height(); ++row) {
    for (int col = 0; col < picture.width(); ++col) {
      if (picture(col, row).x > 240 && picture(col, row).y < 110) sum += Vec3(col + 0.5, row + 0.5, 1);
    }
  }
  return (Vec2(sum) / sum.z - Vec2(picture.size()) / 2.0) * Vec2(1, -1);
}

TEST(WideAngleView, PutsKnownDirectionsWhereTheFormulasSay) {
  Rig rig(rough_stage({33, 21}, 1));
  rig.look({{0, 100, 0}, {0, 100, -1}});
  for (const auto& [longitude, latitude] :
       {std::pair{0.0, 0.0}, {100.0, 10.0}, {-105.0, -20.0}, {20.0, 56.0}, {-30.0, -56.0}}) {
    const Vec3 direction = frame_at({}, {longitude, latitude}).forward();
    rig.stage.scene.teaching.point = Vec3(0, 100, 0) + 30.0 * direction;
    rig.stage.scene.lens = {.projection = Projection::kStereographic, .fov = 200};
    const double radius = 100 * std::tan(std::acos(-direction.z) / 2) / std::tan(glm::radians(50.0));
    EXPECT_LT(glm::distance(mark_in(rig.picture()), radius * glm::normalize(Vec2(direction) + 1e-12)), 0.6)
        << longitude;
    rig.stage.scene.lens = {.projection = Projection::kMercator, .fov = 130};
    const auto stretched = [](double degrees) { return std::log(std::tan(glm::radians(45 + degrees / 2))); };
    EXPECT_LT(glm::distance(mark_in(rig.picture()),
                            100 / stretched(65) * Vec2(glm::radians(longitude), stretched(latitude))),
              0.6)
        << longitude;
  }
}

TEST(WideAngleView, HoldsItsCubeOnlyWhileItIsShown) {
  Rig rig(rough_stage({33, 21}, 1));
  rig.look({{0, 100, 0}, {0, 100, -1}});
  rig.stage.scene.teaching.point = Vec3(30, 118, -12);
  const auto mark_in_view = [&](Projection projection) {
    rig.stage.scene.lens = {.projection = projection, .fov = 140};
    return mark_in(rig.picture());
  };
  const auto cube_side = [] {
    GLint side = 0;
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(TextureUnit::kSurroundings));
    glGetTexLevelParameteriv(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_TEXTURE_WIDTH, &side);
    return side;
  };
  const Vec2 mark = mark_in_view(Projection::kMercator);
  EXPECT_GT(cube_side(), 0);
  mark_in_view(Projection::kPerspective);
  EXPECT_EQ(cube_side(), 0);
  EXPECT_EQ(mark_in_view(Projection::kMercator), mark);
}

TEST(WideAngleView, EveryShaderAgreesWithTheTrace) {
  Rig rig(rough_stage({33, 21}, 1));
  rig.look({{0, 100, 0}, {0, 100, -1}});
  const Vec3 point = *(rig.stage.scene.teaching.point = Vec3(30, 118, -12));
  for (const Projection projection : all_projections()) {
    if (!is_wide_angle(projection)) continue;
    rig.stage.scene.lens = {.projection = projection, .fov = 140};
    const Vec2 traced = rig.shot().view.trace(point).window.value();
    EXPECT_LT(glm::distance(mark_in(rig.picture()), traced - Vec2(160, 100)), 0.6)
        << kProjectionNames[static_cast<std::size_t>(projection)];
  }
}

TEST(WideAngleView, TheContentPreservingPictureAgreesWithTheTraceAndIsNotStereographic) {
  Rig rig(rough_stage({33, 21}, 1));
  rig.look({{0, 100, 0}, {0, 100, -1}});
  rig.stage.scene.lens = {.projection = Projection::kContentPreserving,
                          .fov = 110,
                          .lines = {{{-30, 115, -12}, {30, 115, -12}, Hold::kHorizontal}}};
  for (const Vec3& point : {Vec3(25, 115, -12), Vec3(-28, 108, -12)}) {
    rig.stage.scene.teaching.point = point;
    const Vec2 traced = rig.shot().view.trace(point).window.value();
    EXPECT_LT(glm::distance(mark_in(rig.picture()), traced - Vec2(160, 100)), 0.6);
    Stage plain = rig.stage;
    plain.scene.lens.lines.clear();
    EXPECT_GT(glm::distance(Vec2(plain.view({320, 200}).trace(point).window.value()), traced), 4);
  }
}

using Observer = OnEachPath;
INSTANTIATE_TEST_SUITE_P(On, Observer, each_path(), name_of_path);

TEST_P(Observer, TheWarpsEndSeenHeadOnIsTheCamerasPicture) {
  Rig rig(rough_stage({131, 77}, 1), GetParam());
  rig.look({{-70, 60, 80}, {0, 0, 0}, {0.2, 1, 0}});  // Over the map, so that some ground is behind the eye.
  for (int each = 0; each < 5; ++each) {
    rig.stage.scene.lens = {.projection = static_cast<Projection>(each % 4),
                            .fov = each % 4 == 0 ? 60.0 : 12.0,
                            .z_near = 2.0,
                            .reversed_z = each == 4};
    rig.stage.scene.teaching = {};
    const Picture own = rig.picture();
    rig.stage.scene.teaching = {.layout = Layout::kObserver, .warp = 1, .head_on = true};
    EXPECT_LT(mean_difference(rig.picture(), own), 0.2) << each;
    rig.stage.scene.teaching.warp = 0.5;
    EXPECT_GT(mean_difference(rig.picture(), own), 5) << each;
  }
}

TEST_P(Observer, GreysExactlyTheGroundOutsideTheVolume) {
  Rig rig(stage_of({65, 65}, {4, 4}, [](double x, double z) { return 0.1 * x + 5 * std::sin(z / 30); }),
          GetParam());
  rig.look({{-20, 30, 70}, {10, 0, 0}});
  rig.stage.scene.picture.shading = Shading::kNormals;
  rig.stage.scene.picture.lod_error = 0;
  rig.stage.scene.teaching = {.layout = Layout::kObserver, .observer = {30, -60, 1}};
  for (int projection = 0; projection < 4; ++projection) {
    rig.stage.scene.lens = {
        .projection = static_cast<Projection>(projection), .z_near = 50.0, .z_far = 110.0};
    Shot shot = rig.shot();
    shot.observer->diagram = {};
    const Picture picture = rig.picture(shot);
    std::array<int, 2> agreed{};
    int wrong = 0;
    for (int row = 0; row < picture.height(); ++row) {
      for (int col = 0; col < picture.width(); ++col) {
        const auto ground = pick({.pipeline = shot.observer->pipeline}, shot.surface,
                                 flip_y({col + 0.5, row + 0.5}, picture.height()), PickTarget::kGround);
        if (!ground || !shot.surface.contains(1.05 * on_map(*ground))) continue;
        const bool grey = picture(col, row).x == picture(col, row).y;
        ++(grey == shot.view.trace(*ground).inside() ? wrong : agreed[grey ? 1 : 0]);
      }
    }
    EXPECT_GT(std::min(agreed[0], agreed[1]), 1000);
    EXPECT_LE(wrong, 20) << "only pixels on the very boundary may differ";
  }
}

TEST(LiveShaders, ABrokenOneIsNamedAndTheLastGoodOneKeepsRunning) {
  Rig rig(rough_stage({33, 21}, 1));
  rig.look({{0, 100, 0}, {0, 200, -1}});
  rig.ground();
  const ScratchFolder folder;
  const auto save = [&](const char* colour) {
    write_file(
        folder / "sky.frag",
        std::string("#version 330 core\n#include \"air.glsl\"\nout vec4 pixel;\nvoid main() { pixel = ") +
            colour + "; }\n");
  };
  Renderer renderer(Rig::driver(), rig.path);
  const auto sky = [&] {
    renderer.shaders().refresh();
    renderer.draw(rig.list(), rig.ground());
    return renderer.read_picture()(9, 9);
  };
  save("vec4(1, 0, 0, 1)");
  renderer.shaders().watch(folder.path());
  EXPECT_EQ(sky(), Rgb(255, 0, 0));
  save("vec4(0, 1, 0, oops)");
  EXPECT_EQ(sky(), Rgb(255, 0, 0));
  EXPECT_TRUE(renderer.shaders().error().starts_with("sky.frag:4")) << renderer.shaders().error();
  save("vec4(0, 0, 1, 1)");
  EXPECT_EQ(sky(), Rgb(0, 0, 255));
  EXPECT_EQ(renderer.shaders().error(), "");
}

}  // namespace
}  // namespace vantage
