#include "terrain/light/daylight.h"
#include <algorithm>
#include <array>

namespace vantage {
namespace {

const std::array<Daylight, 5> kDay{{
    {-5, {0, 0, 0}, {0.2, 0.25, 0.42}, {0.012, 0.03, 0.085}, {0.08, 0.1, 0.16}, {0.4, 0.13, 0.02}},
    {1, {3.0, 0.95, 0.25}, {0.62, 0.66, 0.92}, {0.03, 0.085, 0.22}, {0.25, 0.25, 0.3}, {1.6, 0.46, 0.0}},
    {8, {4.4, 2.5, 1.1}, {0.72, 0.82, 1.12}, {0.04, 0.135, 0.36}, {0.38, 0.44, 0.54}, {1.15, 0.55, 0.06}},
    {22, {3.1, 2.6, 1.9}, {0.7, 0.9, 1.3}, {0.04, 0.15, 0.48}, {0.43, 0.58, 0.8}, {0.42, 0.3, 0.12}},
    {60, {2.0, 1.88, 1.65}, {0.42, 0.56, 0.85}, {0.035, 0.145, 0.5}, {0.44, 0.61, 0.86}, {0.2, 0.18, 0.12}},
}};

}  // namespace

Daylight daylight_at(double elevation) {
  std::size_t after = 1;
  while (after + 1 < kDay.size() && kDay[after].elevation < elevation) ++after;
  const Daylight& low = kDay[after - 1];
  const Daylight& high = kDay[after];
  const double share = std::clamp((elevation - low.elevation) / (high.elevation - low.elevation), 0.0, 1.0);
  const auto between = [&](Vec3 Daylight::*colour) { return glm::mix(low.*colour, high.*colour, share); };
  return {elevation,
          between(&Daylight::sun),
          between(&Daylight::sky),
          between(&Daylight::zenith),
          between(&Daylight::horizon),
          between(&Daylight::glow)};
}

}  // namespace vantage
