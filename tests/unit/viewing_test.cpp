#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_projection.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "support/fixtures.h"

namespace vantage {
namespace {

TEST(Frames, TiltedUpHintGivesTheWorkedAxes) {
  const Frame frame = camera_frame({{0, 0, 0}, {0, 0, -1}, {1, 1, 0}});
  EXPECT_TRUE(is_near(frame.u, {0.70711, -0.70711, 0}, 1e-5));
  EXPECT_TRUE(is_near(frame.v, {0.70711, 0.70711, 0}, 1e-5));
  EXPECT_TRUE(is_near(frame.w, {0, 0, 1}));
}

TEST(Frames, GazeAlongTheHintHasNoAnswer) {
  EXPECT_FALSE(defines_frame({{0, 5, 0}, {0, 0, 0}, {0, 1, 0}}));
  EXPECT_FALSE(defines_frame({{1, 2, 3}, {1, 2, 3}, {0, 1, 0}}));
  EXPECT_FALSE(defines_frame({{0, 0, 0}, {1, 2, 3}, {0, 0, 0}}));
  EXPECT_TRUE(defines_frame({{0, 5, 0}, {0, 0, 0}, {0, 0, -1}}));
}

TEST(Frames, HeadingIsClockwiseFromNorth) {
  EXPECT_TRUE(is_near(frame_at({}, {0}).forward(), {0, 0, -1}));
  EXPECT_TRUE(is_near(frame_at({}, {90}).forward(), {1, 0, 0}));
  EXPECT_TRUE(is_near(frame_at({}, {0, 90}).forward(), {0, 1, 0}));
  EXPECT_TRUE(is_near(frame_at({}, {0, 0, 90}).v, {1, 0, 0}));
}

TEST(Frames, EqualGlms) {
  Dice dice(1);
  for (int trial = 0; trial < 200; ++trial) {
    const LookAt look{dice.within(100), dice.within(100), dice.within(1)};
    const Frame frame = camera_frame(look);
    ASSERT_TRUE(is_near(view_matrix(frame), glm::lookAt(look.eye, look.target, look.up)));
    ASSERT_TRUE(is_near(view_matrix(frame) * world_from_frame(frame), Mat4(1)));
    ASSERT_TRUE(is_near(world_from_frame(frame_at(look.eye, attitude_of(frame))), world_from_frame(frame)));
    const double angle = dice.between(-360, 360);
    ASSERT_TRUE(is_near(rotation(angle, frame.u), glm::rotate(Mat4(1), glm::radians(angle), frame.u)));
  }
}

TEST(Frames, StraightDownKeepsItsUpVector) {
  const Frame down = camera_frame({{0, 5, 0}, {0, 0, 0}, {1, 0, 0}});
  EXPECT_TRUE(is_near(world_from_frame(frame_at(down.origin, attitude_of(down))), world_from_frame(down)));
}

TEST(Frames, RotationAboutAPointLeavesItFixed) {
  const Mat4 turn = rotation_about({2, 0, 1}, 90, kWorldUp);
  EXPECT_TRUE(is_near(turn * Vec4(2, 0, 1, 1), {2, 0, 1, 1}));
  EXPECT_TRUE(is_near(turn * Vec4(3, 0, 1, 1), {2, 0, 0, 1}));
}

TEST(Projections, RailwayTracks) {
  const Mat4 projection = frustum({-1, 1, -1, 1, 1, 4});
  EXPECT_TRUE(is_near(glm::transpose(projection)[2], {0, 0, -5.0 / 3, -8.0 / 3}));
  const std::array<std::tuple<double, Vec4, Vec3>, 3> rail{{{-1, {1, -1, -1, 1}, {1, -1, -1}},
                                                            {-2, {1, -1, 2.0 / 3, 2}, {0.5, -0.5, 1.0 / 3}},
                                                            {-4, {1, -1, 4, 4}, {0.25, -0.25, 1}}}};
  for (const auto& [z, expected_clip, expected_ndc] : rail) {
    const Vec4 clip = projection * Vec4(1, -1, z, 1);
    EXPECT_TRUE(is_near(clip, expected_clip));
    EXPECT_TRUE(is_near(Vec3(clip) / clip.w, expected_ndc));
  }
}

TEST(Projections, OffAxisAndItsCentredCompanion) {
  EXPECT_TRUE(is_near(frustum({-3, 1, -3, 1, 2, 7}),
                      from_rows({1, 0, -0.5, 0}, {0, 1, -0.5, 0}, {0, 0, -1.8, -5.6}, {0, 0, -1, 0})));
  EXPECT_TRUE(is_near(frustum({-1, 1, -1, 1, 2, 7}),
                      from_rows({2, 0, 0, 0}, {0, 2, 0, 0}, {0, 0, -1.8, -5.6}, {0, 0, -1, 0})));
}

TEST(Projections, FocalLength) {
  EXPECT_NEAR(fov_from_focal_length(50), 26.991, 5e-4);
  EXPECT_NEAR(focal_length_from_fov(26.991), 50, 1e-3);
}

TEST(Projections, EqualGlms) {
  Dice dice(2);
  for (int trial = 0; trial < 200; ++trial) {
    const ViewVolume v = dice.volume();
    ASSERT_TRUE(is_near(frustum(v), glm::frustum(v.l, v.r, v.b, v.t, v.n, v.f)));
    ASSERT_TRUE(is_near(orthographic(v), glm::ortho(v.l, v.r, v.b, v.t, v.n, v.f)));
    const double fov = dice.between(1, 170);
    const double aspect = dice.between(0.3, 3);
    ASSERT_TRUE(is_near(frustum(symmetric_volume(fov, aspect, v.n, v.n, v.f)),
                        glm::perspective(glm::radians(fov), aspect, v.n, v.f)));
  }
}

TEST(Pipeline, WorkedWindowDepths) {
  Pipeline pipeline{.clip_from_eye = frustum({-1, 1, -1, 1, 1, 100}), .viewport = {10, 20, 200, 100}};
  const Vec4 clip = pipeline.clip_from_eye * Vec4(0, 0, -10, 1);
  EXPECT_NEAR(clip.z / clip.w, 0.81818, 1e-5);
  EXPECT_TRUE(is_near(project(pipeline, {0, 0, -10}), {110, 70, 0.90909}, 1e-5));
  pipeline.depth_range = {0.4, 0.6};
  EXPECT_NEAR(project(pipeline, {0, 0, -10}).z, 0.58182, 1e-5);
}

TEST(Pipeline, TheTraceEqualsGlmsProjectAndCanBeUndone) {
  Dice dice(3);
  for (int trial = 0; trial < 300; ++trial) {
    const ViewVolume volume = dice.volume();
    const std::array projections{frustum(volume), orthographic(volume), oblique(volume, kCabinetSlant)};
    Pipeline pipeline{
        camera_frame({dice.within(50), dice.within(50)}), projections[trial % 3], {7, 11, 300, 170}};
    const Vec3 point = world_from_frame(pipeline.camera) * Vec4(dice.within(2) - Vec3(0, 0, 9), 1);
    ASSERT_TRUE(is_near(
        project(pipeline, point),
        glm::project(point, pipeline.eye_from_world(), pipeline.clip_from_eye, Vec4(7, 11, 300, 170)), 1e-7));

    pipeline.depth_range = {dice.between(0, 0.4), dice.between(0.6, 1)};
    pipeline.reversed_z = trial % 2 == 0;
    if (pipeline.reversed_z) pipeline.clip_from_eye = depth_reversal() * pipeline.clip_from_eye;
    const Vec3 window = project(pipeline, point);
    const Vec3 ndc = through(glm::inverse(pipeline.window_from_ndc()), window);
    ASSERT_TRUE(is_near(world_from_ndc(pipeline, ndc), point, 1e-7));
    const Ray sight = ray_through(pipeline, window);
    ASSERT_LT(glm::length(glm::cross(point - sight.origin, glm::normalize(sight.direction))), 1e-7);
  }
}

}  // namespace
}  // namespace vantage
