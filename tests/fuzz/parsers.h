// What each fuzz target does with its input. Each gives true if the input was read, and false if it was
// refused with a reason. Any exception that gets out is a fault.
#pragma once

#include <string_view>

namespace vantage {

bool try_pgm(std::string_view bytes);
bool try_raw(std::string_view bytes);
bool try_ascii_grid(std::string_view bytes);
bool try_tiff(std::string_view bytes);
bool try_table(std::string_view bytes);
bool try_numpy(std::string_view bytes);
bool try_vrt(std::string_view bytes);
bool try_side_file(std::string_view bytes);
bool try_tar(std::string_view bytes);
bool try_exif(std::string_view bytes);
bool try_scene(std::string_view bytes);
bool try_tour(std::string_view bytes);
bool try_lesson(std::string_view bytes);
bool try_pose_log(std::string_view bytes);
/// A route in any of its formats, or a place as it is typed.
bool try_route(std::string_view bytes);
bool try_matrix_text(std::string_view bytes);

}  // namespace vantage
