// A tour as JSON, for tour files and for the scene files that hold one. Only documents/ includes this.
#pragma once

#include "camera/tour.h"
#include "documents/json_document.h"

namespace vantage {

/// From an object with "keyframes". `prefix` goes before a key's name in a notice or a FormatError.
Tour tour_from_json(const Json& object, const std::string& prefix, std::vector<std::string>& notices);
Json json_from_tour(const Tour& tour);

}  // namespace vantage
