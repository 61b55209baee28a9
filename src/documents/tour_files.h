#pragma once

#include "base/files.h"
#include "camera/tour.h"

namespace vantage {

bool is_tour_file(const std::filesystem::path& file);

/// Unknown keys add notices. Throws FileError.
Tour open_tour(const std::filesystem::path& file, std::vector<std::string>& notices);
/// The same from a file's bytes. Throws FormatError.
Tour parse_tour(std::string_view bytes, std::vector<std::string>& notices);

std::string print_tour(const Tour& tour);
void save_tour(const std::filesystem::path& file, const Tour& tour);

}  // namespace vantage
