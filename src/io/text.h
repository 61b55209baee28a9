#pragma once

#include <string>
#include <string_view>

namespace vantage {

/// A text file's bytes as UTF-8, without a byte-order mark. UTF-16 is recognised, marked or not.
std::string decode_text(std::string_view bytes);

/// With A to Z lowered.
std::string lower_case(std::string text);

}  // namespace vantage
