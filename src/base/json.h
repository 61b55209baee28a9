#pragma once

#include <nlohmann/json.hpp>

namespace vantage {

/// Its objects keep their keys in the order written.
using Json = nlohmann::ordered_json;

}  // namespace vantage
