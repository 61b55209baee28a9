#include "elevation/gis/map_projection.h"

#include <complex>

#include "viewing/math.h"

namespace vantage {
namespace {

/// From metres east and north of the origin, to radians east of it and of latitude.
using Inverse = std::function<Vec2(const Vec2&)>;

struct Ellipsoid {
  double radius;
  double flattening;

  [[nodiscard]] double eccentricity() const { return std::sqrt(flattening * (2 - flattening)); }
  /// The radius of the circle of this latitude.
  [[nodiscard]] double parallel_radius(double latitude) const {
    return radius * std::cos(latitude) / std::sqrt(1 - std::pow(eccentricity() * std::sin(latitude), 2));
  }
  /// How far north Mercator's map draws a latitude, in radii. Every map that keeps angles starts from this.
  [[nodiscard]] double isometric(double latitude) const {
    return std::asinh(std::tan(latitude)) - eccentricity() * std::atanh(eccentricity() * std::sin(latitude));
  }
  /// The reverse of that. Each round gains two digits.
  [[nodiscard]] double latitude_at(double north) const {
    double latitude = 0;
    for (int round = 0; round < 8; ++round)
      latitude =
          std::atan(std::sinh(north + eccentricity() * std::atanh(eccentricity() * std::sin(latitude))));
    return latitude;
  }
};

// Krueger's series. A complex number, north + i east, goes from the ellipsoid's map to a sphere's and back.
// Three terms are good to a millimetre within 3000 km of the middle.
Inverse transverse_mercator(const Ellipsoid& globe, double origin_latitude, double scale) {
  using Point = std::complex<double>;
  const double n = globe.flattening / (2 - globe.flattening);
  const double radius = scale * globe.radius / (1 + n) * (1 + n * n / 4);
  const Vec3 from_sphere(n / 2 - 2 * n * n / 3 + 5 * n * n * n / 16, 13 * n * n / 48 - 3 * n * n * n / 5,
                         61 * n * n * n / 240);
  const Vec3 to_sphere =
      -Vec3(n / 2 - 2 * n * n / 3 + 37 * n * n * n / 96, n * n / 48 + n * n * n / 15, 17 * n * n * n / 480);
  const auto series = [](Point at, const Vec3& terms) {
    return at + terms[0] * std::sin(2.0 * at) + terms[1] * std::sin(4.0 * at) + terms[2] * std::sin(6.0 * at);
  };
  const Point origin = series(std::atan(std::sinh(globe.isometric(origin_latitude))), from_sphere);
  return [=](const Vec2& metres) {
    const Point on_sphere = series(origin + Point(metres.y, metres.x) / radius, to_sphere);
    return Vec2(std::atan2(std::sinh(on_sphere.imag()), std::cos(on_sphere.real())),
                globe.latitude_at(std::atanh(std::sin(on_sphere.real()) / std::cosh(on_sphere.imag()))));
  };
}

// An unrolled cone. Meridians are rays from its apex, at `spread` times their true angle, and parallels are
// arcs.
Inverse lambert_conic(const Ellipsoid& globe, double origin_latitude, const Vec2& parallels, double scale) {
  const double first = globe.isometric(parallels.x);
  const double spread =
      std::abs(parallels.x - parallels.y) < 1e-9
          ? std::sin(parallels.x)
          : std::log(globe.parallel_radius(parallels.x) / globe.parallel_radius(parallels.y)) /
                (globe.isometric(parallels.y) - first);
  const double first_arc = scale * globe.parallel_radius(parallels.x) / spread;
  const double origin_arc = first_arc * std::exp(-spread * (globe.isometric(origin_latitude) - first));
  return [=](const Vec2& metres) {
    const Vec2 from_apex = Vec2(metres.x, origin_arc - metres.y) / first_arc;
    return Vec2(std::atan2(from_apex.x, from_apex.y) / spread,
                globe.latitude_at(first - std::log(glm::length(from_apex)) / spread));
  };
}

Inverse inverse_of(const MapProjection& projection, Ellipsoid globe) {
  const double origin_latitude = glm::radians(projection.origin.y);
  const Vec2 parallels = glm::radians(projection.parallels);
  switch (projection.kind) {
    case MapProjection::Kind::kTransverseMercator:
      return transverse_mercator(globe, origin_latitude, projection.scale);
    case MapProjection::Kind::kLambertConic:
      return lambert_conic(globe, origin_latitude, parallels, projection.scale);
    case MapProjection::Kind::kEquirectangular:
      return [=](const Vec2& metres) {
        return Vec2(metres.x / std::cos(parallels.x), metres.y) / globe.radius + Vec2(0, origin_latitude);
      };
    case MapProjection::Kind::kWebMercator:
      globe.flattening = 0;
      break;  // Web maps take the Earth for a sphere.
    case MapProjection::Kind::kMercator: break;
  }
  const double radius = projection.scale * globe.parallel_radius(parallels.x);
  return [=](const Vec2& metres) { return Vec2(metres.x / radius, globe.latitude_at(metres.y / radius)); };
}

/// A run of EPSG codes that are UTM zones, one after another.
struct UtmCodes {
  int first_code;
  int first_zone;
  int last_zone;
  bool is_south = false;
};
constexpr int kFirstNad27 = 26701;
constexpr std::array kUtmCodes{
    UtmCodes{32601, 1, 60},        UtmCodes{32701, 1, 60, true},   // WGS 84
    UtmCodes{26901, 1, 23},        UtmCodes{6330, 1, 19},          // NAD83, and its 2011 form
    UtmCodes{kFirstNad27, 1, 22},  UtmCodes{25828, 28, 37},        // NAD27, and ETRS89
    UtmCodes{28348, 48, 58, true}, UtmCodes{7846, 46, 59, true},   // GDA94 and GDA2020
    UtmCodes{31965, 11, 22},       UtmCodes{31977, 17, 25, true},  // SIRGAS 2000
};

}  // namespace

void set_projection(Crs& crs, const MapProjection& projection) {
  crs.is_mercator = projection.kind == MapProjection::Kind::kMercator ||
                    projection.kind == MapProjection::Kind::kWebMercator;
  crs.place_of = [projection, unit = crs.unit,
                  inverse = inverse_of(projection, {crs.equatorial_radius, crs.flattening})](
                     const Vec2& point) -> std::optional<Vec2> {
    const Vec2 place =
        glm::degrees(inverse(unit * point - projection.false_origin)) + Vec2(projection.origin.x, 0);
    if (!std::isfinite(place.x + place.y)) return std::nullopt;
    return Vec2(signed_angle(place.x), place.y);
  };
}

MapProjection utm_zone(int zone, bool is_south) {
  return {.origin = {6 * zone - 183, 0}, .false_origin = {5e5, is_south ? 1e7 : 0}, .scale = 0.9996};
}

std::optional<MapProjection> projection_numbered(int epsg_code, Crs& crs) {
  if (epsg_code == 3857 || epsg_code == 3785) return MapProjection{MapProjection::Kind::kWebMercator};
  if (epsg_code == 3395) return MapProjection{MapProjection::Kind::kMercator};
  for (const UtmCodes& codes : kUtmCodes) {
    const int zone = codes.first_zone + epsg_code - codes.first_code;
    if (zone < codes.first_zone || zone > codes.last_zone) continue;
    if (codes.first_code == kFirstNad27) {  // Clarke's ellipsoid of 1866. The others are WGS 84's, to 0.1 mm.
      crs.equatorial_radius = 6378206.4;
      crs.flattening = 1 / 294.978698214;
    }
    return utm_zone(zone, codes.is_south);
  }
  return std::nullopt;
}

}  // namespace vantage
