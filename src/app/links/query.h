// The part of an address after its ? or #: name=value&name=value, with percent-encoding (RFC 3986).
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vantage {

struct QueryField {
  std::string name;
  std::optional<std::string> value;  ///< Empty if there is no = after the name.
  bool operator==(const QueryField&) const = default;
};
using QueryFields = std::vector<QueryField>;

/// As a browser reads a form: + is a space, and a % that starts no escape stands for itself.
QueryFields parse_query(std::string_view text);
std::string print_query(const QueryFields& fields);

}  // namespace vantage
