#include "terrain/light/atmosphere.h"

namespace vantage {
namespace {

constexpr double kSphere = 4 * kPi;  // Steradians.
constexpr double kAirDepth = kAirRadius - kGroundRadius;
constexpr double kGroundAlbedo = 0.2;

/// A line from a height to the ground or to space. The planet's centre is the origin.
struct AirPath {
  Vec3 start;
  Vec3 direction;
  double length = 0;
  bool ends_on_ground = false;
};

AirPath path_from(double height, const Vec3& direction) {
  const double radius = kGroundRadius + height;
  const double to_nearest = -radius * direction.y;  // To where it passes nearest the centre.
  const double miss_squared = radius * radius - to_nearest * to_nearest;
  const bool hits = to_nearest > 0 && miss_squared < kGroundRadius * kGroundRadius;
  const double length = hits ? to_nearest - std::sqrt(kGroundRadius * kGroundRadius - miss_squared)
                             : to_nearest + std::sqrt(kAirRadius * kAirRadius - miss_squared);
  return {radius * kWorldUp, direction, length, hits};
}

/// A piece of a path, in which the air is taken to be the same throughout.
struct AirStep {
  double height = 0;
  Vec3 up;
  Air air;
  Vec3 weight;  ///< Its length, less what is lost within it and on the way back to the start.
};

/// Returns the whole path's transmittance. Steps grow, since the air is densest near the start.
template <class Visit>
Vec3 march(const AirPath& path, int steps, const Visit& visit) {
  Vec3 through(1);
  for (int step = 0; step < steps; ++step) {
    const double from = path.length * step * step / (steps * steps);
    const double to = path.length * (step + 1) * (step + 1) / (steps * steps);
    const Vec3 point = path.start + (from + to) / 2 * path.direction;
    const double radius = glm::length(point);
    const Air air = air_at(radius - kGroundRadius);
    const Vec3 kept = glm::exp(-air.extinction * (to - from));
    visit(AirStep{radius - kGroundRadius, point / radius, air, through * (1.0 - kept) / air.extinction});
    through *= kept;
  }
  return through;
}

Vec3 toward_sun_at(double sun_y) { return {std::sqrt(1 - sun_y * sun_y), sun_y, 0}; }

/// The sine of the horizon's elevation, which is negative.
double horizon_y(double height) {
  return -std::sqrt(1 - std::pow(kGroundRadius / (kGroundRadius + height), 2));
}

/// Rows crowd toward the ground, and columns toward the horizon.
Grid<Vec3> make_transmittance_table() {
  constexpr int kColumns = 48, kRows = 32;
  return make_grid<Vec3>({kColumns, kRows}, [](int col, int row) {
    const double height = 0.999 * kAirDepth * std::pow(row / (kRows - 1.0), 2);
    const double sun_y = glm::mix(horizon_y(height) + 1e-6, 1.0, std::pow(col / (kColumns - 1.0), 3));
    return march(path_from(height, toward_sun_at(std::min(sun_y, 1.0))), 24, [](const AirStep& /*step*/) {});
  });
}

/// Second-order light, times 1 + f + f^2 + ..., where f is the share that the air round a point sends back.
Vec3 all_later_orders(double height, double sun_y) {
  constexpr int kDirections = 32;
  constexpr double kGoldenAngle = 2.399963;
  const Vec3 sun = toward_sun_at(sun_y);
  Vec3 second_order(0), sent_back(0);
  for (int each = 0; each < kDirections; ++each) {
    const double y = (2 * each + 1.0) / kDirections - 1;
    const Vec2 bearing(std::cos(kGoldenAngle * each), std::sin(kGoldenAngle * each));
    const AirPath path = path_from(height, at_height(std::sqrt(1 - y * y) * bearing, y));
    const Vec3 through = march(path, 10, [&](const AirStep& step) {
      const Vec3 scattered = step.weight * (step.air.rayleigh + step.air.mie);
      sent_back += scattered;
      second_order += scattered * sun_transmittance(step.height, glm::dot(step.up, sun)) / kSphere;
    });
    if (path.ends_on_ground && sun_y > 0)
      second_order += through * sun_transmittance(0, sun_y) * sun_y * kGroundAlbedo / kPi;
  }
  return second_order / (double{kDirections} - sent_back);
}

// Of the table of multiple scattering. With the sun any lower, the sky is dark.
constexpr double kLowestSunY = -0.25;
constexpr int kSunColumns = 20, kHeightRows = 8;

Grid<Vec3> make_multiple_scattering_table() {
  sun_transmittance(0, 1);  // Makes that table first, on all cores.
  return make_grid<Vec3>({kSunColumns, kHeightRows}, [](int col, int row) {
    return all_later_orders(0.01 + 0.9 * kAirDepth * std::pow(row / (kHeightRows - 1.0), 2),
                            glm::mix(kLowestSunY, 1.0, std::pow(col / (kSunColumns - 1.0), 2)));
  });
}

}  // namespace

// The phase functions are Rayleigh's, and Henyey and Greenstein's.
Vec3 Air::scattering(double cosine) const {
  constexpr double kForward = 0.8;
  const double spread = 1 + kForward * kForward - 2 * kForward * cosine;
  return (rayleigh * 0.75 * (1 + cosine * cosine) +
          mie * (1 - kForward * kForward) / (spread * std::sqrt(spread))) /
         kSphere;
}

// The paper's Earth, but with twice its dust, which is more like a day over land.
Air air_at(double height) {
  height = std::max(height, 0.0);
  const Vec3 rayleigh = Vec3(5.802e-3, 13.558e-3, 33.1e-3) * std::exp(-height / 8);
  const double mie = 8e-3 * std::exp(-height / 1.2);
  const Vec3 ozone = Vec3(0.65e-3, 1.881e-3, 0.085e-3) * std::max(1 - std::abs(height - 25) / 15, 0.0);
  return {rayleigh, mie, rayleigh + 1.11 * mie + ozone};
}

Vec3 sun_transmittance(double height, double sun_y) {
  constexpr double kSunRadius = 0.005;  // Radians. The disc sets gradually.
  static const Grid<Vec3> table = make_transmittance_table();
  height = std::max(height, 0.0);
  const double horizon = horizon_y(height);
  const Vec2 place(std::cbrt((sun_y - horizon) / (1 - horizon)), std::sqrt(height / kAirDepth));
  return table.blended<double>(place.x * (table.width() - 1), place.y * (table.height() - 1)) *
         glm::smoothstep(-kSunRadius, kSunRadius, sun_y - horizon);
}

Vec3 multiple_scattering(double height, double sun_y) {
  static const Grid<Vec3> table = make_multiple_scattering_table();
  const Vec2 place =
      glm::sqrt(glm::max(Vec2((sun_y - kLowestSunY) / (1 - kLowestSunY), height / (0.9 * kAirDepth)), 0.0));
  return table.blended<double>(place.x * (kSunColumns - 1), place.y * (kHeightRows - 1));
}

Vec3 sky_radiance(double height, const Vec3& direction, const Vec3& sun) {
  Vec3 radiance(0);
  march(path_from(height, direction), 20, [&](const AirStep& step) {
    const double sun_y = glm::dot(step.up, sun);
    radiance +=
        step.weight * (step.air.scattering(glm::dot(direction, sun)) * sun_transmittance(step.height, sun_y) +
                       (step.air.rayleigh + step.air.mie) * multiple_scattering(step.height, sun_y));
  });
  return radiance;
}

Vec3 SkyView::direction_at(int col, int row) {
  const double y = std::pow(row / (kRows - 1.0), 2);
  const double x = 1 - 2 * std::pow(col / (kColumns - 1.0), 2);
  return at_height(std::sqrt(1 - y * y) * Vec2(x, std::sqrt(1 - x * x)), y);
}

SkyView make_sky_view(double height, double sun_y) {
  multiple_scattering(height, sun_y);  // Makes the other tables first, on all cores.
  return {make_grid<glm::vec3>({SkyView::kColumns, SkyView::kRows}, [&](int col, int row) {
    return glm::vec3(sky_radiance(height, SkyView::direction_at(col, row), toward_sun_at(sun_y)));
  })};
}

}  // namespace vantage
