#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace vantage {

/// A text file's bytes as UTF-8, without a byte-order mark. UTF-16 is recognised, marked or not.
std::string decode_text(std::string_view bytes);

bool is_utf16(std::string_view bytes);

/// Such as "a, b, c and 5 more".
std::string listed(const std::vector<std::string>& names, std::size_t most = 6);

/// The runs of letters in a name, in lower case: "N46_DEM.tif" has n, dem and tif.
std::vector<std::string> words_in(const std::string& name);

/// With A to Z lowered.
std::string lower_case(std::string text);

std::string_view without_byte_order_mark(std::string_view text);

inline bool is_space(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }

/// A file name's ending, such as ".png", in lower case.
std::string extension_of(const std::filesystem::path& path);

}  // namespace vantage
