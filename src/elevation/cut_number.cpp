#include "elevation/cut_number.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "base/files.h"
#include "base/text.h"

namespace vantage {
namespace {

struct Written {
  std::string_view text;
  double value = 0;
  std::size_t whole_digits = 0;
  std::size_t decimals = 0;  ///< With any exponent.
};

/// Takes it off the text.
std::optional<Written> take_last_number(std::string_view& text) {
  const std::string_view word = text.substr(text.find_last_not_of("0123456789.eE+-") + 1);
  text.remove_suffix(word.size());
  const std::optional<LeadingNumber> number = leading_number(std::string(word.substr(0, 40)));
  if (!number) return std::nullopt;
  const std::size_t point = std::min(word.find('.'), word.size());
  return Written{word, number->value, point, word.size() - point};
}

}  // namespace

void refuse_cut_number(std::string_view text, Neighbours neighbours, std::optional<double> nodata) {
  constexpr std::size_t kFewest = 8, kMost = 20;
  const std::optional<Written> last = take_last_number(text);
  if (!last || last->value == 0 || last->value == nodata) return;
  std::vector<Written> others;  // The nearest first.
  while (others.size() < kMost) {
    if (neighbours == Neighbours::kAbove) text = text.substr(0, text.find_last_of("\r\n") + 1);
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    const std::optional<Written> other = take_last_number(text);
    if (!other) break;
    others.push_back(*other);
  }
  if (others.size() < kFewest) return;

  double largest_step = 1;
  for (std::size_t each = 1; each < others.size(); ++each)
    largest_step = std::max(largest_step, std::abs(others[each].value - others[each - 1].value));
  const Written& nearest = others.front();
  const bool is_padded =
      std::ranges::count(others, nearest.decimals, &Written::decimals) == std::ssize(others) &&
      std::ranges::any_of(others, [](const Written& each) {
        return each.text.ends_with('0') || has_any_of(each.text, "eE");
      });
  const bool lacks_decimals = is_padded && last->decimals < nearest.decimals;
  const bool lacks_digits = last->decimals == 0 && last->whole_digits < nearest.whole_digits &&
                            std::abs(nearest.value) - std::abs(last->value) > 2 * largest_step &&
                            std::abs(nearest.value) > 4 * std::abs(last->value);
  if (lacks_decimals || lacks_digits) {
    throw FormatError(
        fmt::format("seems cut off inside its last number, {} after {}; copy it again, or if it is whole end "
                    "its last line",
                    last->text.substr(0, 24), nearest.text.substr(0, 24)));
  }
}

}  // namespace vantage
