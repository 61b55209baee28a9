#include "base/text.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "base/paths.h"

namespace vantage {
namespace {

void append_utf8(std::uint32_t code, std::string& text) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const int trailing = 1 + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
  text += static_cast<char>(0xFF80U >> trailing | code >> 6 * trailing);
  for (int each = trailing - 1; each >= 0; --each)
    text += static_cast<char>(0x80U | (code >> 6 * each & 0x3FU));
}

std::string from_utf16(std::string_view bytes, bool little_endian) {
  std::string text;
  std::uint32_t high_surrogate = 0;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const std::uint32_t unit = static_cast<std::uint8_t>(bytes[at + (little_endian ? 1 : 0)]) << 8U |
                               static_cast<std::uint8_t>(bytes[at + (little_endian ? 0 : 1)]);
    if (unit >= 0xD800 && unit < 0xDC00) {
      high_surrogate = unit - 0xD800;
    } else if (unit >= 0xDC00 && unit < 0xE000) {
      append_utf8(0x10000 + (high_surrogate << 10U) + (unit - 0xDC00), text);
    } else if (unit != 0xFEFF) {
      append_utf8(unit, text);
    }
  }
  return text;
}

}  // namespace

bool is_utf16(std::string_view bytes) {
  return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ||
         (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0));
}

std::string decode_text(std::string_view bytes) {
  if (is_utf16(bytes)) return from_utf16(bytes, bytes[0] != 0 && bytes[0] != '\xFE');
  return std::string(without_byte_order_mark(bytes));
}

std::string_view without_byte_order_mark(std::string_view text) {
  while (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  return text;
}

std::string extension_of(const std::filesystem::path& path) { return lower_case(to_utf8(path.extension())); }

std::string listed(const std::vector<std::string>& names, std::size_t most) {
  std::string text;
  for (std::size_t each = 0; each < std::min(names.size(), most); ++each)
    text.append(each > 0 ? ", " : "").append(names[each]);
  if (names.size() > most) text.append(" and ").append(std::to_string(names.size() - most)).append(" more");
  return text;
}

std::vector<std::string> words_in(const std::string& name) {
  std::vector<std::string> words;
  bool is_in_word = false;
  for (const char letter : lower_case(name)) {
    const bool is_letter = (letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) > 127;
    if (is_letter && !is_in_word) words.emplace_back();
    if (is_letter) words.back() += letter;
    is_in_word = is_letter;
  }
  return words;
}

std::string with_words_parted(const std::string& name) {
  std::string parted;
  for (const char letter : name) {
    if (letter >= 'A' && letter <= 'Z' && !parted.empty() && parted.back() >= 'a' && parted.back() <= 'z')
      parted += ' ';
    parted += letter;
  }
  return parted;
}

std::string on_one_line(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char letter) { return letter < ' '; }, ' ');
  return text;
}

std::string wrapped(const std::string& heading, std::string_view words) {
  constexpr std::size_t kColumns = 100;
  const std::size_t room = kColumns - heading.size();
  std::string text = heading;
  while (words.size() > room) {
    const std::size_t end = std::min(words.rfind(' ', room), words.size() - 1);
    text.append(words.substr(0, end)).append("\n").append(heading.size(), ' ');
    words.remove_prefix(end + 1);
  }
  return text.append(words).append("\n");
}

std::string lower_case(std::string text) {
  std::ranges::transform(text, text.begin(), [](char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
  });
  return text;
}

std::string capitalised(std::string word) {
  if (!word.empty() && word[0] >= 'a' && word[0] <= 'z') word[0] = static_cast<char>(word[0] - 'a' + 'A');
  return word;
}

std::string with_all_replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

std::optional<LeadingNumber> leading_number(std::string text) {
  std::ranges::replace(text, ',', '.');
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (end == text.c_str()) return std::nullopt;
  return LeadingNumber{value, static_cast<std::size_t>(end - text.c_str())};
}

}  // namespace vantage
