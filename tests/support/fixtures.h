#pragma once

#include <gtest/gtest.h>

#include <functional>

#include "stage/stage.h"
#include "terrain/noise.h"

namespace vantage {

/// Seeded numbers that are the same with every standard library.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : seed_(seed) {}
  double between(double low, double high) { return low + (high - low) * random_at(count_++, 0, seed_); }
  Vec3 within(double reach) {
    return {between(-reach, reach), between(-reach, reach), between(-reach, reach)};
  }
  Vec2 on(const Surface& surface) { return Vec2{between(-1, 1), between(-1, 1)} * surface.half_size(); }

  ViewVolume volume() {
    const Vec3 corner = within(3);
    const double n = between(0.1, 5);
    return {corner.x, corner.x + between(0.2, 5), corner.y, corner.y + between(0.2, 5),
            n,        n + between(1, 500)};
  }

 private:
  std::uint32_t seed_;
  int count_ = 0;
};

/// A map whose height in metres at each sample is `height(x, z)`.
Stage stage_of(Int2 size, const Vec2& cell, const std::function<double(double x, double z)>& height);
/// One part of a lesson, on its own map.
Stage lesson_stage(std::string_view name, std::size_t part = 0);
/// Steep fractal hills with sample-to-sample noise, on 2 m by 3 m cells.
Stage rough_stage(Int2 size, std::uint32_t seed);

/// Every projection that has a name, so that a new one is tested as soon as it is added.
std::vector<Projection> all_projections();
/// Those that are a matrix.
std::vector<Projection> matrix_projections();
/// `lens` in each of those, with z both ways round.
std::vector<Lens> in_every_matrix_projection(Lens lens);

testing::AssertionResult is_near(const Vec3& actual, const Vec3& expected, double tolerance = 1e-9);
testing::AssertionResult is_near(const Vec4& actual, const Vec4& expected, double tolerance = 1e-9);
testing::AssertionResult is_near(const Mat4& actual, const Mat4& expected, double tolerance = 1e-9);
/// A point through a matrix, and the divide.
inline Vec3 through(const Mat4& matrix, const Vec3& point) {
  const Vec4 result = matrix * Vec4(point, 1);
  return result / result.w;
}
/// A world point's window x, y and depth, as the trace gives them.
inline Vec3 project(const Pipeline& pipeline, const Vec3& world) {
  return trace_point(pipeline, world).window.value();
}
double degrees_between(const Vec3& one, const Vec3& other);

/// An empty folder that is removed afterwards.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const char* name) const { return path_ / name; }

 private:
  std::filesystem::path path_;
};

}  // namespace vantage
