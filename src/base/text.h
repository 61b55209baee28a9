// Small jobs on UTF-8 text.
#pragma once

#include <filesystem>
#include <optional>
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

/// "WaterDepthFt" as "Water Depth Ft".
std::string with_words_parted(const std::string& name);

/// With spaces for its line breaks and other control characters. A file's name can hold anything.
std::string on_one_line(std::string text);

/// In lines of 100 columns. `heading` starts the first, and the others are indented as far.
std::string wrapped(const std::string& heading, std::string_view words);

/// With A to Z lowered.
std::string lower_case(std::string text);

/// "cavalier" as "Cavalier".
std::string capitalised(std::string word);

/// `from` must not be empty. What is put in is not searched again.
std::string with_all_replaced(std::string text, std::string_view from, std::string_view to);

struct LeadingNumber {
  double value = 0;
  std::size_t length = 0;  ///< Of its text, in bytes.
};
/// The number that a text starts with. Its decimal mark may be a point or a comma.
std::optional<LeadingNumber> leading_number(std::string text);

std::string_view without_byte_order_mark(std::string_view text);

inline bool is_space(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }
inline bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
inline bool has_any_of(std::string_view text, std::string_view letters) {
  return text.find_first_of(letters) != std::string_view::npos;
}
inline bool has_text(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// A file name's ending, such as ".png", in lower case.
std::string extension_of(const std::filesystem::path& path);

}  // namespace vantage
