#include "terrain/light/daylight.h"

#include "viewing/frames.h"

namespace vantage {
namespace {

// Kilometres. They are the same on every map, since a page of the ground's colour may not depend on the eye.
constexpr double kLandHeight = 0.3;
constexpr double kCloudHeight = 0.9;

double luminance(const Vec3& colour) { return glm::dot(colour, Vec3(0.2126, 0.7152, 0.0722)); }

/// The atmosphere's three numbers are for single wavelengths. A screen's primaries are broad, and without
/// this the sky would be too green.
Vec3 on_screen_primaries(const Vec3& colour) {
  return {0.88 * colour.x + 0.12 * colour.y, 0.86 * colour.y + 0.05 * colour.z, colour.z};
}

/// The weights of the horizon, the glow and the aureole.
Vec3 haze_lobes(double cosine) {
  return {0.8 + 0.5 * cosine * cosine, std::pow(0.5 + 0.5 * cosine, 4), 1 / (1 + 40 * (1 - cosine))};
}

/// The sky's mean radiance, with each direction weighted by how squarely it faces a level surface.
Vec3 mean_on_level(const SkyView& view) {
  Vec3 sum(0);
  double weights = 0;
  for (int row = 0; row < SkyView::kRows; ++row) {
    for (int col = 0; col + 1 < SkyView::kColumns; ++col) {
      const double weight = std::pow(row, 3) * (std::asin((col + 1.0) / (SkyView::kColumns - 1)) -
                                                std::asin(col / (SkyView::kColumns - 1.0)));
      sum += weight * Vec3(view.radiance(col, row));
      weights += weight;
    }
  }
  return sum / weights;
}

/// By least squares, of the relative error. A lobe that the row hardly sees is held near 0.
void fit_haze(Daylight& light, const Vec3& sun) {
  glm::dmat3 normal_matrix(0);
  glm::dmat3 sums(0);  // A column for each of red, green and blue.
  for (int col = 0; col < SkyView::kColumns; ++col) {
    const Vec3 colour = light.view.radiance(col, kHazeRow);
    const Vec3 lobes = haze_lobes(glm::dot(SkyView::direction_at(col, kHazeRow), sun));
    const double weight = std::pow(luminance(colour), -2);
    normal_matrix += weight * (glm::outerProduct(lobes, lobes) + glm::dmat3(scaling({0, 1e-4, 1e-4})));
    sums += weight * glm::outerProduct(lobes, colour);
  }
  const glm::dmat3 colours = glm::transpose(glm::inverse(normal_matrix) * sums);
  light.horizon = colours[0];
  light.glow = colours[1];
  light.aureole = glm::max(colours[2], 0.0);
}

}  // namespace

Vec3 Daylight::haze(double cosine) const { return glm::dmat3(horizon, glow, aureole) * haze_lobes(cosine); }

Daylight daylight_at(double elevation) {
  constexpr double kNoonExposure = 8.4;
  constexpr double kAdaptation = 0.52;  // At 1, dusk would be as bright as noon.
  // The picture is graded as a photographer would. Clouds and sunlit land fill the shade, and a graduated
  // filter holds the sky back, so that it keeps its colour when the land is dim.
  constexpr double kFillFromSky = 2.9;
  constexpr double kFillFromSun = 0.13;
  const double brightest_sky = 0.135 + 0.05 * glm::smoothstep(2.0, 25.0, elevation);

  const Vec3 toward_sun(std::cos(glm::radians(elevation)), std::sin(glm::radians(elevation)), 0);
  const Vec3 white = glm::sqrt(sun_transmittance(kLandHeight, 1));  // It leaves noon a little warm.
  Daylight light{.sun = sun_transmittance(kLandHeight, toward_sun.y) / white / kPi,
                 .cloud_sun = sun_transmittance(kCloudHeight, toward_sun.y) / white / kPi,
                 .view = make_sky_view(kLandHeight, toward_sun.y)};
  for (glm::vec3& texel : light.view.radiance.cells()) texel = on_screen_primaries(Vec3(texel) / white);
  const Vec3 sky = mean_on_level(light.view);
  light.exposure =
      kNoonExposure * std::pow(kPi * luminance(light.sun * std::max(toward_sun.y, 0.0) + sky), -kAdaptation);

  light.sun *= light.exposure;
  light.cloud_sun *= light.exposure;
  light.sky =
      light.exposure * kFillFromSky * sky + kFillFromSun * std::sqrt(std::max(toward_sun.y, 0.0)) * light.sun;
  const double sky_exposure = 1 / std::hypot(0.4 / light.exposure, luminance(sky) / brightest_sky);
  for (glm::vec3& texel : light.view.radiance.cells()) texel *= static_cast<float>(sky_exposure);
  light.zenith = light.view.radiance(3 * SkyView::kColumns / 4, 3 * SkyView::kRows / 4);
  fit_haze(light, toward_sun);
  return light;
}

}  // namespace vantage
