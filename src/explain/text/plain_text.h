#pragma once

#include <string>
#include <string_view>

namespace vantage {

/// UTF-8 text with typography undone: every minus is "-", wide spaces and box lines are blanks, LaTeX's rows
/// end in ";", and short C comments are gone. Its lines keep their numbers.
std::string plain_text(std::string_view text);

/// Letters beyond ASCII count too.
inline bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_' ||
         static_cast<unsigned char>(letter) > 127;
}

}  // namespace vantage
