#include "stage/framing.h"
#include "support/fixtures.h"
#include "teaching/matrix_sheet.h"
#include "teaching/trace_report.h"
#include "viewing/factors.h"

namespace vantage {
namespace {

TEST(Factors, MultiplyBack) {
  Dice dice(1);
  for (int trial = 0; trial < 200; ++trial) {
    const ViewVolume volume = dice.volume();
    const OrthographicFactors box = factor_orthographic(volume);
    ASSERT_TRUE(is_near(box.reflect * box.scale * box.translate, orthographic(volume)));
    const FrustumFactors pyramid = factor_frustum(volume);
    ASSERT_TRUE(is_near(pyramid.normalise * pyramid.scale * pyramid.shear, frustum(volume)));
    ASSERT_TRUE(is_near(orthographic(volume) * perspective_warp(volume), frustum(volume)));
    const double n = volume.n;
    ASSERT_TRUE(is_near(pyramid.scale * pyramid.shear * Vec4(volume.r, volume.b, -n, 1), {n, -n, -n, 1}));
  }
}

TEST(Factors, TheWarpFixesTheNearPlaneMakesSightLinesParallelAndKeepsDepthOrder) {
  Dice dice(2);
  for (int trial = 0; trial < 200; ++trial) {
    const ViewVolume volume = dice.volume();
    const Vec3 on_near(dice.between(volume.l, volume.r), dice.between(volume.b, volume.t), -volume.n);
    ASSERT_TRUE(is_near(through(perspective_warp(volume), on_near), on_near));
    const double nearer = dice.between(1, volume.f / volume.n);
    const Vec3 first = through(perspective_warp(volume), nearer * on_near);
    const Vec3 second = through(perspective_warp(volume), dice.between(1.001, 3) * nearer * on_near);
    ASSERT_TRUE(is_near(first, {on_near.x, on_near.y, first.z}));
    ASSERT_LT(second.z, first.z);
  }
}

TEST(Textbook, WorkedPointAndPixelCentres) {
  const ViewVolume volume{-3, 1, -3, 1, 2, 7};
  EXPECT_TRUE(
      is_near(textbook_warp(volume), from_rows({-2, 0, 0, 0}, {0, -2, 0, 0}, {0, 0, -9, -14}, {0, 0, 1, 0})));
  const Vec3 theirs = through(textbook_orthographic(volume) * textbook_warp(volume), {0.3, 0.2, -3});
  EXPECT_TRUE(is_near(theirs, {0.6, 0.56667, 0.06667}, 1e-5));
  EXPECT_TRUE(is_near(through(frustum(volume), {0.3, 0.2, -3}), {0.6, 0.56667, -0.06667}, 1e-5));
  EXPECT_TRUE(is_near(through(textbook_viewport({10, 20, 200, 100}), {-1, 1, 0.3}), {9.5, 119.5, 0.3}));
}

TEST(Oblique, SlidesUpAndRightByAMetreOrHalfAMetre) {
  const double diagonal = std::sqrt(0.5);
  EXPECT_TRUE(is_near(through(oblique_shear(kCavalierSlant), {0, 0, -1}), {diagonal, diagonal, -1}));
  EXPECT_TRUE(is_near(through(oblique_shear(kCabinetSlant), {0, 0, -2}), {diagonal, diagonal, -2}));
  EXPECT_TRUE(is_near(through(oblique_shear({2, 30}), {0, 0, -1}), {std::sqrt(3), 1, -1}));
}

TEST(Depth, WorkedSteps) {
  const auto step = [](double n, DepthRange range, DepthFormat format) {
    return depth_step({.clip_from_eye = frustum({-1, 1, -1, 1, n, 10000}), .depth_range = range}, format,
                      5000);
  };
  EXPECT_NEAR(step(0.1, {}, DepthFormat::k24), 14.90, 0.005);
  EXPECT_NEAR(step(10, {}, DepthFormat::k24), 0.1489, 0.00005);
  EXPECT_NEAR(step(10, {0.4, 0.6}, DepthFormat::k24), 5 * 0.1489, 0.00025);
  EXPECT_NEAR(step(10, {}, DepthFormat::k16), 38.109, 0.001);
  const Pipeline reversed{.clip_from_eye = depth_reversal() * frustum({-1, 1, -1, 1, 0.1, 10000}),
                          .reversed_z = true};
  EXPECT_LT(depth_step(reversed, DepthFormat::k32Float, 5000), 0.001);
}

TEST(WideAngles, FollowTheirFormulas) {
  const WideAngle stereographic{WideAngle::Kind::kStereographic, 240, 2};
  const WideAngle mercator{WideAngle::Kind::kMercator, 120, 2};
  const Vec3 direction = frame_at({}, {110, 40}).forward();
  const double angle = std::acos(-direction.z);
  EXPECT_NEAR(glm::length(stereographic.ndc_of(direction) * Vec2(2, 1)),
              std::tan(angle / 2) / std::tan(kPi / 3), 1e-12);
  const double top = std::log(std::tan(glm::radians(45.0 + 30)));
  EXPECT_NEAR(mercator.ndc_of(direction).x, glm::radians(110.0) / (2 * top), 1e-12);
  EXPECT_NEAR(mercator.ndc_of(direction).y, std::log(std::tan(glm::radians(45.0 + 20))) / top, 1e-12);
  for (const WideAngle& each : {stereographic, mercator})
    EXPECT_TRUE(is_near(each.direction_at(each.ndc_of(direction)), direction));
}

TEST(Projections, EachIsBuiltAsItsFamilySaysAndDiffersFromTheRest) {
  Stage stage = rough_stage({33, 21}, 1);
  stage.camera = start_looking({{0, 90, 0}, {0, 90, -50}}, CameraMode::kFly);
  std::vector<Vec2> images;
  for (const Projection projection : all_projections()) {
    SCOPED_TRACE(kProjectionNames[static_cast<std::size_t>(projection)]);
    stage.scene.lens = {.projection = projection, .fov = 100, .lines = {{{-20, 101, -30}, {20, 101, -30}}}};
    const View view = stage.view({320, 200});
    EXPECT_EQ(view.pipeline.is_parallel(), is_parallel(projection));
    EXPECT_EQ(view.wide_angle.has_value(), is_wide_angle(projection));
    const Vec2 image = view.trace({20, 101, -30}).window.value();
    for (const Vec2& other : images) EXPECT_GT(glm::distance(image, other), 0.01);
    images.push_back(image);
  }
}

TEST(Trace, NamesThePlaneThatClips) {
  for (const bool reversed : {false, true}) {
    const Pipeline pipeline{
        .clip_from_eye = (reversed ? depth_reversal() : Mat4(1)) * frustum({-1, 1, -1, 1, 1, 4}),
        .reversed_z = reversed};
    const std::array beyond{Vec3(-3, 0, -2), Vec3(3, 0, -2),   Vec3(0, -3, -2),
                            Vec3(0, 3, -2),  Vec3(0, 0, -0.9), Vec3(0, 0, -4.1)};
    for (std::size_t plane = 0; plane < 6; ++plane) {
      const Trace trace = trace_point(pipeline, beyond[plane]);
      for (std::size_t each = 0; each < 6; ++each) EXPECT_EQ(trace.within[each], each != plane);
    }
    EXPECT_TRUE(trace_point(pipeline, {1, -1, -1}).inside());
    EXPECT_FALSE(trace_point(pipeline, {1, 2, 0}).ndc);
  }
}

TEST(Trace, EachPlanesTestIsWrittenAsItIsMade) {
  const Vec4 clip(1, 10, 100, 1000);
  const auto term = [&](std::string_view word) {
    return word == "0" ? 0
                       : (word.front() == '-' ? -1 : 1) *
                             clip[static_cast<int>(std::string_view("xyzw").find(word.back()))];
  };
  for (const bool reversed : {false, true}) {
    for (std::size_t plane = 0; plane < 6; ++plane) {
      const std::string text = plane_test_text(plane, reversed);
      const std::size_t sign = text.find(" <= ");
      EXPECT_EQ(term(text.substr(sign + 4)) - term(text.substr(0, sign)),
                glm::dot(clip_planes(reversed)[plane], clip))
          << text;
    }
  }
}

TEST(Trace, TheModelRowIsWhatTheModelMatrixTakesToTheWorld) {
  const Surface surface(rough_stage({33, 21}, 1).surface().terrain(), {{2, 3}, 0.5, 70});
  EXPECT_TRUE(is_near(model_point(surface, {-30, 75, 0}), {1, 10, 10}));
}

TEST(MatrixSheet, EveryProductShownMultipliesToTheMatrixInUse) {
  Stage stage = rough_stage({33, 21}, 1);
  for (const Lens& lens :
       in_every_matrix_projection({.bounds = Bounds{-3, 1, -2, 5}, .depth_range = {0.2, 0.7}})) {
    stage.scene.lens = lens;
    const View view = stage.view({320, 200});
    const auto sheet = write_out(view, stage.surface());
    EXPECT_EQ(sheet[2].matrix.value, view.pipeline.clip_from_eye);
    for (const PipelineStep& step : sheet) {
      ASSERT_FALSE(step.products.empty());
      for (const Product& product : step.products) {
        Mat4 result(1);
        for (const WrittenMatrix& factor : product.factors) result *= factor.value;
        EXPECT_TRUE(is_near(result, step.matrix.value)) << product.title;
      }
    }
  }
}

TEST(Framing, SwitchingProjectionAndDollyingKeepTheSubjectAndItsSize) {
  Stage stage = rough_stage({131, 77}, 1);
  stage.camera = start_looking({{-90, 160, 130}, {5, 0, 9}}, CameraMode::kOrbit);
  const Vec3 beside = stage.camera.subject() + 10.0 * stage.camera.frame.u;
  const auto seen = [&] { return Vec3(Vec2(project(stage.view({320, 200}).pipeline, beside)), 0); };
  for (const bool off_axis : {false, true}) {
    stage.scene.lens = {.bounds = off_axis ? std::optional(Bounds{-0.3, 1, -0.5, 0.2}) : std::nullopt};
    const Vec3 first = seen();
    std::vector<Projection> and_back = matrix_projections();
    and_back.push_back(Projection::kPerspective);
    for (const Projection next : and_back) {
      set_projection(stage, stage.view({320, 200}), next);
      EXPECT_TRUE(is_near(seen(), first, 1e-6));
    }
  }
  stage.scene.lens = {};
  const Vec3 first = seen();
  dolly_zoom(stage, 2);
  EXPECT_TRUE(is_near(seen(), first, 1e-6));
  EXPECT_GT(stage.camera.subject_distance, 5000);
}

TEST(Framing, PresetsShowTheWholeMapAndIsometricShortensAxesAlike) {
  Stage stage = rough_stage({131, 77}, 1);
  for (const Preset preset : {Preset::kTop, Preset::kFront, Preset::kSide, Preset::kIsometric}) {
    apply_preset(stage, preset, 1.6);
    for (int corner = 0; corner < 8; ++corner)
      EXPECT_TRUE(stage.view({320, 200}).trace(stage.surface().bounds().corner(corner)).inside());
  }
  const Mat4 view = view_matrix(stage.camera.frame);
  for (int axis = 0; axis < 3; ++axis) EXPECT_NEAR(glm::length(Vec2(view[axis])), std::sqrt(2.0 / 3), 1e-12);
}

TEST(Framing, WarningsComeAndFittingClearsThem) {
  for (const Projection projection :
       {Projection::kPerspective, Projection::kOrthographic, Projection::kCabinet}) {
    Stage stage = rough_stage({131, 77}, 1);
    stage.scene.lens = {.projection = projection, .z_near = 30.0, .z_far = 60.0};
    const View cut = stage.view({320, 200});
    EXPECT_TRUE(cut.near_cuts_ground && cut.far_cuts_map);
    fit_near_and_far(stage, cut);
    EXPECT_FALSE(stage.view({320, 200}).near_cuts_ground || stage.view({320, 200}).far_cuts_map);
  }
}

TEST(Picking, FindsTheGroundThatProjectsToThePixelInEveryProjection) {
  Stage stage = rough_stage({131, 77}, 1);
  stage.camera = start_looking({{-60, 150, 90}, {0, 0, 0}}, CameraMode::kFly);
  Dice dice(3);
  for (const Projection projection : all_projections()) {
    stage.scene.lens = {.projection = projection, .fov = 25, .viewport = Viewport{40, 30, 120, 100}};
    const View view = stage.view({320, 200});
    EXPECT_FALSE(pick(view, stage.surface(), {39.5, 80}, PickTarget::kGround));
    for (int trial = 0; trial < 20; ++trial) {
      const Vec2 window(dice.between(80, 120), dice.between(60, 100));
      const Vec3 ground = pick(view, stage.surface(), window, PickTarget::kGround).value();
      EXPECT_NEAR(ground.y, stage.surface().height_at(on_map(ground)), 1e-7);
      EXPECT_LT(glm::distance(Vec2(view.trace(ground).window.value()), window), 1e-6);
    }
  }
}

TEST(Framing, TurningParallelWhileDrivingKeepsTheSubjectAndClipsNothing) {
  Stage stage = rough_stage({131, 77}, 1);
  stage.reset_camera();
  const Stage start = stage;
  const Vec3 subject = stage.camera.subject();
  set_projection(stage, stage.view({320, 200}), Projection::kOrthographic);
  const View view = stage.view({320, 200});
  EXPECT_LT(glm::distance(on_map(stage.camera.subject()), on_map(subject)), 1e-6);
  EXPECT_LT(stage.camera.frame.forward().y, -0.4);
  EXPECT_FALSE(view.near_cuts_ground);
  stage.restart();
  EXPECT_EQ(stage, start);

  stage.scene.lens.projection = Projection::kCabinet;  // Still on the ground.
  for (int corner = 0; corner < 8; ++corner)
    EXPECT_TRUE(stage.view({320, 200}).trace(stage.surface().bounds().corner(corner)).within[4]);
}

}  // namespace
}  // namespace vantage
