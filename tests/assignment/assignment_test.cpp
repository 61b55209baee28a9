// The assignment is one file with no header, so it is included whole, with its main() out of the way.
#define main assignment_main  // NOLINT(readability-identifier-naming)
#include "assignment/main.cpp"
#undef main

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_projection.hpp>

#include "base/files.h"
#include "documents/image_writer.h"
#include "elevation/map_reader.h"
#include "gl/context.h"
#include "gl/framebuffer.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

/// The same ground, as the assignment holds it.
Heightmap heightmap_of(const Surface& surface) {
  return {surface.field().size(), surface.field().floats().cells(), at_height(surface.scale().cell, 1)};
}

::Camera following(const Heightmap& map, const Vec2& position, double heading) {
  ::Camera camera{.eye = at_height(position, 0), .heading = static_cast<float>(glm::radians(heading))};
  follow_height(camera, map);
  follow_pitch(camera, map);
  follow_roll(camera, map);
  return camera;
}

void require_gl() { static const OffscreenContext context; }

TEST(AssignmentHeight, GivesTheWorkedValuesOnBothTrianglesOfACell) {
  const Heightmap map{{2, 2}, {0, 1, 0, 0}, {4, 8, 2}};  // Only the north-east corner is raised.
  EXPECT_FLOAT_EQ(height_at(map, {2, 0, -1}), 8);
  EXPECT_FLOAT_EQ(height_at(map, {1, 0, -0.5}), 4);
  EXPECT_FLOAT_EQ(height_at(map, {0, 0, 0}), 0) << "bilinear interpolation would give 2";
  EXPECT_FLOAT_EQ(height_at(map, {-1, 0, 0.5}), 0);
  EXPECT_FLOAT_EQ(height_at(map, {99, 0, -99}), 8);
}

TEST(AssignmentHeight, EqualsVantagesOnRoughGround) {
  const Surface surface = rough_stage({131, 77}, 1).surface();
  const Heightmap map = heightmap_of(surface);
  EXPECT_TRUE(is_near(Mat4(model_matrix(map)), surface.world_from_model()));
  Dice dice(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const Vec2 position = 1.1 * dice.on(surface);
    ASSERT_NEAR(height_at(map, at_height(position, 0)), surface.height_at(position), 1e-4);
  }
}

TEST(AssignmentHeight, IsReadFromAFileAsVantageReadsIt) {
  Progress unwatched;
  const std::shared_ptr<const Map> full = read_map({.file = DEFAULT_HEIGHTMAP}, kLargestSide, unwatched);
  const Surface surface =
      surface_of(*full, {.cell_size = Vec2(500.0 / 256), .height_range = Interval{0, 60}});
  const Heightmap map = load_heightmap(DEFAULT_HEIGHTMAP);
  Dice dice(2);
  for (int trial = 0; trial < 200; ++trial) {
    const Vec2 position = dice.on(surface);
    ASSERT_NEAR(height_at(map, at_height(position, 0)), surface.height_at(position), 1e-4);
  }
}

TEST(AssignmentHeight, ALargePictureIsThinnedEvenly) {
  const ScratchFolder folder;
  write_file(folder / "ramp.png", encode_png(make_grid<std::uint16_t>(
                                      {1025, 7}, [](int col, int row) { return 7 + col + 1000 * row; })));
  const Heightmap map = load_heightmap((folder / "ramp.png").string());
  ASSERT_EQ(map.size, Int2(513, 4));
  EXPECT_FLOAT_EQ(map.at({100, 2}), (200 + 4000) / 7024.0F);
}

TEST(AssignmentCamera, HasVantagesFrameOnAUniformSlope) {
  Dice dice(3);
  for (int trial = 0; trial < 100; ++trial) {
    const Vec2 gradient{dice.between(-1, 1), dice.between(-1, 1)};
    Stage stage =
        stage_of({41, 31}, {2, 3}, [&](double x, double z) { return glm::dot(gradient, Vec2(x, z)); });
    const Vec2 position = 0.5 * dice.on(stage.surface());
    const double heading = dice.between(0, 360);
    const double tilt = dice.between(-30, 30);
    stage.scene.camera = {.position = position, .heading = heading, .tilt = tilt, .eye_height = kEyeHeight};
    stage.reset_camera();
    ::Camera camera = following(heightmap_of(stage.surface()), position, heading);
    camera.tilt = static_cast<float>(glm::radians(tilt));
    ASSERT_TRUE(is_near(Mat4(::view_matrix(camera)), stage.view({16, 9}).pipeline.eye_from_world(), 1e-4));
  }
}

TEST(AssignmentCamera, LooksAlongAWorkedSlopeWithItsNormalUp) {
  const Surface surface =
      stage_of({41, 41}, {1, 1}, [](double x, double z) { return 0.75 * x - z; }).surface();
  const Mat4 view = ::view_matrix(following(heightmap_of(surface), {4, 0}, 0));
  EXPECT_TRUE(is_near(view, glm::lookAt(Vec3(4, 6, 0), Vec3(4, 7, -1), Vec3(-0.75, 1, 1)), 1e-5));
}

TEST(AssignmentCamera, DrivesAlongItsHeadingAtAPaceThatIgnoresTheFrameRate) {
  for (const int fps : {30, 144}) {
    ::Camera camera{.heading = glm::radians(90.0F)};
    for (int frame = 0; frame < 5 * fps; ++frame) ::drive(camera, {0, 1}, 1.0F / fps);
    EXPECT_NEAR(camera.eye.x, 16 * (5 - 0.25), 0.3);  // Top speed, for the time less the lag.
    EXPECT_NEAR(camera.eye.z, 0, 1e-3);
  }
}

TEST(AssignmentMatrices, GiveTheWorkedValues) {
  const Mat4 tracks = projection_matrix(glm::radians(90.0F), 1, 1, 4);
  EXPECT_TRUE(is_near(tracks * Vec4(1, -1, -2, 1), {1, -1, 2.0 / 3, 2}, 1e-6));
  EXPECT_TRUE(is_near(through(tracks, {1, -1, -4}), {0.25, -0.25, 1}, 1e-6));
  EXPECT_NEAR(through(projection_matrix(1, 1, 1, 100), {0, 0, -10}).z, 0.81818, 1e-5);

  const double s = 0.70711;  // The up hint 1, 1, 0 is a roll of 45 degrees.
  const Mat4 rolled = ::view_matrix(::Camera{.eye = {}, .roll = glm::radians(45.0F)});
  EXPECT_TRUE(is_near(rolled, from_rows({s, -s, 0, 0}, {s, s, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}), 1e-5));
}

TEST(AssignmentMatrices, EqualVantagesAndGlms) {
  Dice dice(4);
  for (int trial = 0; trial < 200; ++trial) {
    const glm::vec4 lens{dice.between(0.2, 2.6), dice.between(0.5, 3), dice.between(0.1, 5),
                         dice.between(9, 900)};
    const Mat4 projection = projection_matrix(lens[0], lens[1], lens[2], lens[3]);
    ASSERT_TRUE(is_near(
        projection,
        frustum(symmetric_volume(glm::degrees(double{lens[0]}), lens[1], lens[2], lens[2], lens[3])), 1e-4));
    ASSERT_TRUE(is_near(projection, Mat4(glm::perspective(lens[0], lens[1], lens[2], lens[3])), 1e-4));
    const Frame frame = camera_frame({dice.within(50), dice.within(50), dice.within(1)});
    ASSERT_TRUE(
        is_near(Mat4(::view_matrix(frame.u, frame.v, frame.w, frame.origin)), view_matrix(frame), 1e-4));
  }
}

TEST(AssignmentDrawing, TheGpusGroundIsWhereTheHeightQuerySays) {
  require_gl();
  const Heightmap map = heightmap_of(rough_stage({131, 77}, 1).surface());
  const Int2 size(320, 200);
  const Framebuffer target({.size = size});
  const ::Camera camera{.eye = {-20, 120, 60}, .heading = 0.4F, .tilt = -1.1F};
  upload_heights(map);
  draw_ground(build_program(kVertexShader, kFragmentShader), upload_grid(map.size), map, camera,
              {.fov_degrees = 40, .z_near = 20, .z_far = 400}, size);
  Grid<float> depths(target.format().size);
  glReadPixels(0, 0, depths.width(), depths.height(), GL_DEPTH_COMPONENT, GL_FLOAT, depths.cells().data());
  const Mat4 projection = glm::perspective(glm::radians(40.0), 1.6, 20.0, 400.0);
  int drawn = 0;
  for (int row = 0; row < size.y; ++row) {
    for (int col = 0; col < size.x; ++col) {
      if (depths(col, row) == 1) continue;
      const Vec3 world = glm::unProject(Vec3(col + 0.5, row + 0.5, depths(col, row)),
                                        Mat4(::view_matrix(camera)), projection, Vec4(0, 0, size));
      ASSERT_NEAR(world.y, height_at(map, world), 0.02);
      ++drawn;
    }
  }
  EXPECT_GT(drawn, 50000);
}

TEST(AssignmentDrawing, AShaderThatFailsIsNamedWithTheCompilersWords) {
  require_gl();
  const auto failure = [](const char* vertex, const char* fragment) -> std::string {
    try {
      build_program(vertex, fragment);
      return "";
    } catch (const std::runtime_error& error) {
      return error.what();
    }
  };
  const auto says = [](const std::string& text, const char* start, const char* name) {
    return text.starts_with(start) && text.find(name) != std::string::npos;
  };
  const char* broken = "#version 330 core\nvoid main() { oops = 1; }";
  const char* wrong_type =
      "#version 330 core\nin vec4 world;\nout vec4 pixel;\nvoid main() { pixel = world; }";
  EXPECT_PRED3(says, failure(broken, kFragmentShader), "the vertex shader", "oops");
  EXPECT_PRED3(says, failure(kVertexShader, broken), "the fragment shader", "oops");
  EXPECT_PRED3(says, failure(kVertexShader, wrong_type), "the shaders do not link", "world");
}

}  // namespace
}  // namespace vantage
