#include "elevation/raster.h"
#include <fmt/format.h>

#include "base/tab_memory.h"
#include "base/text.h"
#include "elevation/foreign_formats.h"

namespace vantage {

Grid<float>& Raster::floats() {
  if (const auto* integers = std::get_if<Grid<std::uint16_t>>(&samples))
    samples = converted<float>(*integers);
  return std::get<Grid<float>>(samples);
}

void check_map_size(std::int64_t width, std::int64_t height, int largest_side) {
  if (std::min(width, height) < 2)
    throw FormatError(fmt::format("is {} x {}, and a map needs at least 2 x 2 samples", width, height));
  if (std::max(width, height) > largest_side) {
    throw FormatError(
        fmt::format("is {} x {}, and the limit is {} samples a side; scale it down or crop it{}", width,
                    height, largest_side, kIsBrowser ? ", or use the desktop program" : ""));
  }
}

std::size_t layer_named(const std::string& wanted, const std::vector<std::string>& names) {
  const auto found =
      std::ranges::find(names, lower_case(wanted), [](const std::string& name) { return lower_case(name); });
  if (found != names.end()) return found - names.begin();
  if (names.size() < 2)
    throw NotAMap(fmt::format("has no layer named {}, but only one grid; leave --layer out", wanted));
  throw NotAMap(fmt::format("has no layer named {}; give --layer one of {}", wanted, listed(names, 20)));
}

Int2 reduction_for(Int2 size, int largest_side, std::vector<std::string>& notices) {
  constexpr double kComfortableSamples = 8192.0 * 8192;
  const int longest = std::max(size.x, size.y);
  if (longest <= largest_side) return Int2(1);
  const int factor = std::max((longest - 1) / largest_side + 1,
                              static_cast<int>(std::ceil(std::sqrt(size.x / kComfortableSamples * size.y))));
  const Int2 stride = glm::min(Int2(factor), size / 2);
  notices.push_back(fmt::format(
      "{} x {} is past the limit of {} a side: read at reduced resolution, {} x {} ({} for full detail)",
      size.x, size.y, largest_side, size.x / stride.x, size.y / stride.y,
      kIsBrowser ? "crop it, or use the desktop program," : "crop it"));
  return stride;
}

}  // namespace vantage
