// The XML in which GDAL describes a raster. An .aux.xml and a VRT share these elements.
#pragma once

#include <tinyxml2.h>

#include "elevation/gis/georeference.h"

namespace vantage {

/// Overwrites whatever the two elements declare. `band` may be null.
void read_declarations(const tinyxml2::XMLElement& dataset, const tinyxml2::XMLElement* band,
                       Declarations& declared);

/// Of the first child with this name. Empty if there is none.
std::string text_of(const tinyxml2::XMLElement& parent, const char* name);
std::optional<double> number_of(const tinyxml2::XMLElement& parent, const char* name);

/// Separated by commas or spaces, up to the first word that is not one.
std::vector<double> numbers_listed_in(const std::string& text);

}  // namespace vantage
