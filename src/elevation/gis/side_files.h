// The small files that GIS programs write beside a raster: a world file, a .prj and an .aux.xml.
#pragma once

#include <filesystem>

#include "elevation/gis/georeference.h"

namespace vantage {

/// Adds what they say to what the file itself declares. As in GDAL, an .aux.xml overrules the file, and the
/// others only fill in what it lacks.
void read_side_files(const std::filesystem::path& file, Declarations& declared);
/// Only the .prj among them.
void read_prj(const std::filesystem::path& file, Declarations& declared);

/// From the world file beside it, if there is one.
std::optional<Georeference> place_in_world_file(const std::filesystem::path& file);

/// Every name that a file which belongs to this one may have, whether or not it exists.
std::vector<std::filesystem::path> side_file_names(const std::filesystem::path& file);

/// By its ending: it belongs to a raster, and is none itself.
bool is_side_file(const std::filesystem::path& file);

/// Empty if the text is no world file.
std::optional<Georeference> parse_world_file(std::string_view bytes);
void parse_aux_xml(std::string_view bytes, Declarations& declared);

}  // namespace vantage
