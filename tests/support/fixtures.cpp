#include "support/fixtures.h"

#include <fmt/format.h>

#include <random>
#include "documents/lesson_files.h"
#include "elevation/map_reader.h"

namespace vantage {

Stage stage_of(Int2 size, const Vec2& cell, const std::function<double(double x, double z)>& height) {
  HeightField field(make_grid<float>(size, [&](int col, int row) {
    const Vec2 position = (Vec2(col, row) - Vec2(size - 1) / 2.0) * cell;
    return static_cast<float>(height(position.x, position.y));
  }));
  const MapFacts facts{
      .format = "test", .values = field.range(), .heights = field.range(), .cell_size = cell};
  return make_stage({.camera = {.position = Vec2(0)}},
                    std::make_shared<const Map>(make_map("test", std::move(field), facts)));
}

Stage lesson_stage(std::string_view name, std::size_t part) {
  const Scene& scene = find_lesson(name)->parts.at(part).scene;
  Progress unwatched;
  return make_stage(scene, read_map(scene.terrain.source, kLargestSide, unwatched));
}

Stage rough_stage(Int2 size, std::uint32_t seed) {
  return stage_of(size, {2, 3}, [seed](double x, double z) {
    return 45 * fractal_noise(glm::vec2(x, z) / 170.0F, 7, seed);
  });
}

std::vector<Projection> all_projections() {
  std::vector<Projection> projections(kProjectionNames.size());
  for (std::size_t each = 0; each < projections.size(); ++each)
    projections[each] = static_cast<Projection>(each);
  return projections;
}

std::vector<Projection> matrix_projections() {
  std::vector<Projection> projections = all_projections();
  std::erase_if(projections, is_wide_angle);
  return projections;
}

std::vector<Lens> in_every_matrix_projection(Lens lens) {
  std::vector<Lens> lenses;
  for (const Projection projection : matrix_projections()) {
    for (const bool reversed_z : {false, true}) {
      lens.projection = projection;
      lens.reversed_z = reversed_z;
      lenses.push_back(lens);
    }
  }
  return lenses;
}

testing::AssertionResult is_near(const Vec4& actual, const Vec4& expected, double tolerance) {
  if (glm::all(glm::lessThanEqual(glm::abs(actual - expected), Vec4(tolerance))))
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << fmt::format("({}, {}, {}, {}) is not ({}, {}, {}, {})", actual.x,
                                                    actual.y, actual.z, actual.w, expected.x, expected.y,
                                                    expected.z, expected.w);
}

testing::AssertionResult is_near(const Vec3& actual, const Vec3& expected, double tolerance) {
  return is_near(Vec4(actual, 0), Vec4(expected, 0), tolerance);
}

testing::AssertionResult is_near(const Mat4& actual, const Mat4& expected, double tolerance) {
  for (int column = 0; column < 4; ++column) {
    if (auto result = is_near(actual[column], expected[column], tolerance); !result)
      return result << " in column " << column;
  }
  return testing::AssertionSuccess();
}

double degrees_between(const Vec3& one, const Vec3& other) {
  return glm::degrees(std::atan2(glm::length(glm::cross(one, other)), glm::dot(one, other)));
}

ScratchFolder::ScratchFolder()
    : path_(std::filesystem::temp_directory_path() / fmt::format("vantage-test-{}", std::random_device()())) {
  std::filesystem::create_directories(path_);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace vantage
