#pragma once

#include <string_view>

namespace vantage {

/// From the start of a table, as is_route_file() describes.
bool is_plainly_track_table(std::string_view start);

}  // namespace vantage
