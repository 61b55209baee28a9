#pragma once

#include <string>
#include <string_view>

namespace vantage {

/// UTF-8 text with typography undone: every minus is "-", wide spaces and box lines are blanks, and LaTeX's
/// rows end in ";". Its lines keep their numbers.
std::string plain_text(std::string_view text);
/// Without what C may have among a list of numbers: short comments, casts, and a template's arguments.
std::string without_code_marks(std::string_view text);

/// Letters beyond ASCII count too.
inline bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_' ||
         static_cast<unsigned char>(letter) > 127;
}

}  // namespace vantage
