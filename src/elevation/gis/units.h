// Units of length, by their names and by their numbers in the EPSG registry. All are given in metres.
#pragma once

#include <optional>
#include <string>

namespace vantage {

inline constexpr double kFoot = 0.3048;
/// The slightly longer one of maps of the United States.
inline constexpr double kSurveyFoot = 1200.0 / 3937;

/// From such as "ft", "US survey foot" or "metres above sea level". Empty if it names no length.
std::optional<double> length_unit_named(const std::string& text);
/// Of any country.
bool is_foot(double metres);
/// Such as "feet", or "units of 20.1168 m".
std::string name_of_unit(double metres);

std::optional<double> length_unit_numbered(int epsg_code);
/// Empty if it is in metres, or is not known.
std::optional<double> unit_of_projected_system(int epsg_code);

struct VerticalAxis {
  double unit = 1;
  bool points_down = false;
};
std::optional<VerticalAxis> axis_of_vertical_system(int epsg_code);

}  // namespace vantage
