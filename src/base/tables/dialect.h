// How a text is cut into rows and cells.
#pragma once

#include <string_view>
#include <vector>

namespace vantage {

struct Dialect {
  char separator = ' ';      ///< A space stands for any run of spaces and tabs.
  bool has_quotes = true;    ///< Between quotes, a separator is only a letter.
  char thousands_mark = 0;   ///< The mark in "1,234", if that means over a thousand.
  bool is_doubtful = false;  ///< It has numbers such as "1,234", and nothing that shows what they mean.
};

/// The one in which most of the digits are parts of numbers.
Dialect dialect_of(std::string_view text);

/// Takes one row off the front of `text`, and gives its cells.
void take_row(std::string_view& text, const Dialect& dialect, std::vector<std::string_view>& cells);

}  // namespace vantage
