#pragma once

#include <fmt/format.h>

#include <optional>

#include "base/json.h"
#include "base/vectors.h"

namespace vantage {

template <int Length>
Json to_json(const glm::vec<Length, double>& vector) {
  Json numbers = Json::array();
  for (int each = 0; each < Length; ++each) numbers.push_back(vector[each] + 0.0);  // -0 + 0 is 0.
  return numbers;
}

inline void print_json(const Json& json) {
  fmt::print("{}\n", json.dump(2, ' ', false, Json::error_handler_t::replace));
}

/// An array of rows, as a textbook prints it.
inline Json to_json(const Mat4& matrix) {
  const Mat4 rows = glm::transpose(matrix);
  return {to_json(rows[0]), to_json(rows[1]), to_json(rows[2]), to_json(rows[3])};
}

template <class T>
Json to_json(const std::optional<T>& value) {
  return value ? to_json(*value) : Json();
}

}  // namespace vantage
