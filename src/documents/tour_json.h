// A tour as JSON, for tour files and for the scene files that hold one. Only documents/ includes this.
#pragma once

#include "camera/tour.h"
#include "documents/json_document.h"

namespace vantage {

/// From an object with "keyframes". `prefix` goes before a key's name in a notice or a FormatError.
Tour tour_in_json(const Json& object, const std::string& prefix, std::vector<std::string>& notices);
Json tour_to_json(const Tour& tour);

}  // namespace vantage
