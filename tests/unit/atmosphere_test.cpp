// The tables, against plain sums along rays in equal steps, which use no table.
#include "support/fixtures.h"
#include "terrain/light/daylight.h"

namespace vantage {
namespace {

Vec3 at_elevation(double degrees, double bearing = 0) {
  const double angle = glm::radians(degrees);
  return at_height(std::cos(angle) * Vec2(std::cos(bearing), std::sin(bearing)), std::sin(angle));
}

double height_of(const Vec3& point) { return glm::length(point) - kGroundRadius; }

/// Calls `visit(point, air, weight)` out to space, or to the ground. Returns the light that would come from
/// space.
template <class Visit>
Vec3 walk(Vec3 point, const Vec3& direction, double km_at_ground, const Visit& visit) {
  Vec3 depth(0);
  while (height_of(point) < kAirRadius - kGroundRadius) {
    const double step = km_at_ground * (1 + height_of(point));
    const Vec3 middle = point + step / 2 * direction;
    point += step * direction;
    if (height_of(point) < 0) return Vec3(0);
    const Air air = air_at(height_of(middle));
    visit(middle, air, step * glm::exp(-depth - air.extinction * step / 2.0));
    depth += air.extinction * step;
  }
  return glm::exp(-depth);
}

Vec3 plain_transmittance(const Vec3& point, const Vec3& sun, double step) {
  return walk(point, sun, step, [](const auto&...) {});
}

Vec3 single_scattering(const Vec3& from, const Vec3& direction, const Vec3& sun, double step) {
  Vec3 sum(0);
  walk(from, direction, step, [&](const Vec3& point, const Air& air, const Vec3& weight) {
    sum += weight * air.scattering(glm::dot(direction, sun)) * plain_transmittance(point, sun, 2 * step);
  });
  return sum;
}

Vec3 point_at(double height) { return (kGroundRadius + height) * kWorldUp; }

TEST(Atmosphere, TransmittanceIsThatOfAPlainSum) {
  // Straight up, by hand: each coefficient times its scale height, and ozone's times 15 km.
  const Vec3 depth =
      8.0 * Vec3(5.802e-3, 13.558e-3, 33.1e-3) + 1.2 * 8.88e-3 + 15.0 * Vec3(0.65e-3, 1.881e-3, 0.085e-3);
  EXPECT_TRUE(is_near(sun_transmittance(0, 1), glm::exp(-depth), 0.002));
  Dice dice(1);
  for (int round = 0; round < 40; ++round) {
    const double height = 20 * std::pow(dice.between(0.05, 1), 2);
    const Vec3 sun = at_elevation(90 * std::pow(dice.between(0.05, 1), 2));
    EXPECT_TRUE(
        is_near(sun_transmittance(height, sun.y), plain_transmittance(point_at(height), sun, 0.05), 0.005));
  }
  EXPECT_EQ(sun_transmittance(0.3, at_elevation(-2).y), Vec3(0));
}

TEST(Atmosphere, TheSkyViewIsSingleScatteringAndTheLaterOrders) {
  for (const double elevation : {2.0, 28.0, 75.0}) {
    const Vec3 sun = at_elevation(elevation);
    const SkyView view = make_sky_view(0.3, sun.y);
    for (const Int2& texel : {Int2(0, 4), Int2(12, 9), Int2(25, 20), Int2(39, 6), Int2(39, 31)}) {
      const Vec3 direction = SkyView::direction_at(texel.x, texel.y);
      Vec3 plain = single_scattering(point_at(0.3), direction, sun, 0.2);
      walk(point_at(0.3), direction, 0.2, [&](const Vec3& point, const Air& air, const Vec3& weight) {
        plain += weight * (air.rayleigh + air.mie) *
                 multiple_scattering(height_of(point), glm::dot(glm::normalize(point), sun));
      });
      EXPECT_TRUE(is_near(Vec3(view.radiance(texel.x, texel.y)) / plain, Vec3(1), 0.04)) << elevation;
    }
  }
}

// Red light is seldom scattered, so the orders after the second add little to it. They add much to blue.
TEST(Atmosphere, MultipleScatteringStartsFromWhatArrivesFromAllRound) {
  constexpr int kRings = 24, kBearings = 6;
  const Vec3 sun = at_elevation(30);
  const Vec3 ground = 0.2 * sun.y * plain_transmittance(point_at(0), sun, 0.2) / kPi;
  Vec3 mean(0);
  for (int each = 0; each < kRings * kBearings; ++each) {
    const double y = (2 * (each % kRings) + 1.0) / kRings - 1;
    const Vec3 direction =
        at_elevation(glm::degrees(std::asin(y)), kPi * (each + 0.5) / (kRings * kBearings));
    const Vec3 to_ground = glm::exp(air_at(0.5).extinction / std::min(y, -1e-9));
    mean += (single_scattering(point_at(1), direction, sun, 0.5) + ground * to_ground) /
            double{kRings * kBearings};
  }
  const Vec3 ratio = multiple_scattering(1, sun.y) / mean;
  EXPECT_NEAR(ratio.x, 1.05, 0.1);
  EXPECT_GT(ratio.z, ratio.x + 0.1);
  EXPECT_LT(ratio.z, 1.6);
}

TEST(Daylight, TheHazeIsTheHorizonsColourAllRound) {
  for (const double elevation : {1.0, 8.0, 28.0, 90.0}) {
    const Daylight light = daylight_at(elevation);
    for (int col = 0; col < SkyView::kColumns; ++col) {
      const Vec3 sky = light.view.radiance(col, kHazeRow);
      const Vec3 haze = light.haze(glm::dot(SkyView::direction_at(col, kHazeRow), at_elevation(elevation)));
      EXPECT_LT(glm::distance(haze, sky), 0.3 * glm::length(sky)) << elevation << ", column " << col;
    }
  }
}

TEST(Daylight, TheSunReddensAsItSinksAndTheShadeIsNeverBlack) {
  double blueness = kInfinity;
  for (const double elevation : {90.0, 40.0, 15.0, 5.0, 1.0, -2.0, -5.0}) {
    const Daylight light = daylight_at(elevation);
    EXPECT_GT(light.zenith.z, light.zenith.x) << elevation;
    EXPECT_GT(std::min({light.sky.x, light.sky.y, light.sky.z}), 0.03) << elevation;
    if (elevation < 0) continue;
    EXPECT_LT(light.sun.z / light.sun.x, blueness) << elevation;
    blueness = light.sun.z / light.sun.x;
  }
}

}  // namespace
}  // namespace vantage
