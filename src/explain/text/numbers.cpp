#include "explain/text/numbers.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string>

#include "base/text.h"
#include "explain/text/plain_text.h"
#include "viewing/math.h"

namespace vantage {
namespace {

constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();
constexpr int kDeepestTerm = 3;

/// A place in the text. Each `take` moves past what it names, and stays put if that is not next.
class Scanner {
 public:
  Scanner(std::string_view text, DecimalMark mark) : text_(text), mark_(mark) {}

  std::size_t at = 0;

  /// Such as -1.5f, 2/3, \frac{1}{\sqrt{2}}, 3 \times 10^{-4} or radians(45).
  std::optional<WrittenNumber> take_term(int depth = 0) {
    const std::size_t start = at;
    const bool is_negative = take("-");
    // Outside a formula, a dash with a space after it is only a dash.
    if ((is_negative || take("+")) && (depth > 0 || starts_cell(start))) skip_blanks();
    std::optional<WrittenNumber> number = take_factor(depth);
    if (!number) {
      at = start;
      return std::nullopt;
    }
    if (is_negative) number->value = -number->value;
    take_divisor_or_power(*number, depth);
    return number;
  }

  /// Moves past a word with its indices, a time of day, or else one character.
  void skip_other() {
    if (!is_in_word(peek())) {
      ++at;
      return;
    }
    const bool is_name = is_letter(peek());
    bool has_dot = false;  // A file's name may have a line number: main.js:12.
    while (is_in_word(peek()) || (peek() == '.' && is_in_word(peek(1))) ||
           (peek() == ':' && is_digit(peek(1)) && (has_dot || (!is_name && peek(3) == ':')))) {
      has_dot = has_dot || !is_in_word(peek());
      ++at;
    }
    while (is_name && (peek() == '[' || peek() == '(')) {
      const std::size_t end = digits_end(at + 1);
      if (end == at + 1 || !has_any_of(text_.substr(end, 1), "])")) break;
      at = end + 1;
    }
  }

 private:
  static bool is_in_word(char letter) { return is_letter(letter) || is_digit(letter); }
  [[nodiscard]] char letter_at(std::size_t place) const { return place < text_.size() ? text_[place] : '\0'; }
  [[nodiscard]] char peek(std::size_t ahead = 0) const { return letter_at(at + ahead); }
  [[nodiscard]] std::size_t digits_end(std::size_t place) const {
    while (is_digit(letter_at(place))) ++place;
    return place;
  }
  [[nodiscard]] bool starts_cell(std::size_t place) const {
    while (letter_at(place - 1) == ' ') --place;
    return letter_at(place - 1) == '&';
  }
  void skip_blanks() {
    while (peek() == ' ') ++at;
  }
  bool take(std::string_view word) {
    if (!text_.substr(at).starts_with(word)) return false;
    at += word.size();
    return true;
  }

  void take_divisor_or_power(WrittenNumber& number, int depth) {
    const std::size_t start = at;
    skip_blanks();
    const bool divides = take("/");
    const bool multiplies = !divides && take("\\times");
    skip_blanks();
    if (const auto divisor = divides ? take_factor(depth) : std::nullopt) {
      number = {number.value / divisor->value};
    } else if (const auto power = multiplies && take("10^") ? take_group(depth) : std::nullopt;
               power && std::abs(*power) < 400) {
      number.value *= std::pow(10.0, *power);
      if (number.digits) number.digits->decimals -= static_cast<int>(*power);
    } else {
      at = start;
    }
  }

  /// A term in braces or parentheses, or a bare one.
  std::optional<double> take_group(int depth) {
    if (depth >= kDeepestTerm) return std::nullopt;
    skip_blanks();
    const bool is_enclosed = take("{") || take("(");
    skip_blanks();
    const std::optional<WrittenNumber> inside = is_enclosed ? take_term(depth + 1) : take_literal();
    if (is_enclosed) skip_blanks();
    if (!inside || (is_enclosed && !take("}") && !take(")"))) return std::nullopt;
    return inside->value;
  }

  std::optional<WrittenNumber> take_factor(int depth) {
    if (take("\\frac")) {
      const std::optional<double> top = take_group(depth);
      const std::optional<double> bottom = top ? take_group(depth) : std::nullopt;
      return top && bottom ? std::optional(WrittenNumber{*top / *bottom}) : std::nullopt;
    }
    const bool is_root = take("\\sqrt") || take("sqrt");
    if (is_root || take("glm::radians") || take("radians") || take("Math.toRadians")) {
      const std::optional<double> inside = take_group(depth);
      if (!inside) return std::nullopt;
      return WrittenNumber{is_root ? std::sqrt(*inside) : glm::radians(*inside)};
    }
    if (const std::optional<double> value = take_non_finite()) return WrittenNumber{*value};
    return take_literal();
  }

  /// As C, Microsoft's C, MATLAB, JavaScript and JSON write them.
  std::optional<double> take_non_finite() {
    const std::size_t start = at;
    for (const char* word : {"nan(ind)", "nan(snan)", "nan", "NaN", "NAN", "null", "1.#IND", "1.#QNAN",
                             "Infinity", "inf", "Inf", "1.#INF"}) {
      if (peek() != word[0] || !take(word)) continue;
      while (word[0] == '1' && peek() == '0') ++at;
      if (!is_in_word(peek())) return has_text(word, "nf") || has_text(word, "NF") ? kInfinity : kNotANumber;
      at = start;
    }
    return std::nullopt;
  }

  /// The comma of 1,5 is one, and those of 1,0,0,0 and of 0,1.5 are not.
  [[nodiscard]] bool is_decimal_comma(std::size_t start, std::size_t comma) const {
    if (mark_ != DecimalMark::kCommaToo || letter_at(comma) != ',' || comma == start) return false;
    const std::size_t end = digits_end(comma + 1);
    const std::size_t before = start - (letter_at(start - 1) == '-' ? 2 : 1);
    return end > comma + 1 && letter_at(end) != '.' && letter_at(before) != ',' &&
           (letter_at(end) != ',' || !(is_digit(letter_at(end + 1)) || letter_at(end + 1) == '-'));
  }

  /// A spreadsheet may write a negative number as (1.5) or 1.5-, and an error as #DIV/0!. To take any of
  /// these for a plain number would be to misread it.
  [[nodiscard]] bool is_spreadsheet_mark(std::size_t start, std::size_t end) const {
    const bool is_alone_in_brackets = letter_at(start - 1) == '(' && letter_at(end) == ')' &&
                                      !is_in_word(letter_at(start - 2)) && letter_at(start - 2) != '(';
    const bool has_minus_after =
        letter_at(end) == '-' && !is_in_word(letter_at(end + 1)) && letter_at(end + 1) != '.';
    return is_alone_in_brackets || has_minus_after || (letter_at(start - 1) == '/' && letter_at(end) == '!');
  }

  std::optional<WrittenNumber> take_literal() {
    const std::size_t point = digits_end(at);
    const bool has_point = letter_at(point) == '.' || is_decimal_comma(at, point);
    std::size_t end = has_point ? digits_end(point + 1) : point;
    if (end - at <= (has_point ? 1U : 0U)) return std::nullopt;
    const std::string whole(text_.substr(at, point - at));
    std::string fraction(has_point ? text_.substr(point + 1, end - point - 1) : "");
    std::string exponent = "0";
    const std::size_t exponent_digits =
        end + (has_any_of(text_.substr(std::min(end + 1, text_.size()), 1), "+-") ? 2 : 1);
    const bool has_exponent =
        (letter_at(end) == 'e' || letter_at(end) == 'E') && is_digit(letter_at(exponent_digits));
    if (has_exponent) {
      exponent = text_.substr(end + 1, digits_end(exponent_digits) - end - 1);
      end = digits_end(exponent_digits);
    }
    if (letter_at(end) == 'f' || letter_at(end) == 'F') ++end;
    const bool is_key = end == point && (letter_at(end) == ':' || text_.substr(end).starts_with("\":"));
    if (is_key || is_in_word(letter_at(end)) || is_spreadsheet_mark(at, end)) return std::nullopt;
    at = end;

    const double value = std::strtod((whole + '.' + fraction + 'e' + exponent).c_str(), nullptr);
    const std::string all = whole + fraction;
    const std::size_t significant = all.size() - std::min(all.find_first_not_of('0'), all.size());
    // A value that was rounded to 0.71 may then be printed as 7.100e-01.
    if (has_exponent) fraction.erase(fraction.find_last_not_of('0') + 1);
    const double power = std::clamp(std::strtod(exponent.c_str(), nullptr), -400.0, 400.0);
    return WrittenNumber{value, Digits{static_cast<int>(fraction.size()) - static_cast<int>(power),
                                       static_cast<int>(significant)}};
  }

  std::string_view text_;
  DecimalMark mark_;
};

}  // namespace

std::vector<WrittenNumber> scan_numbers(std::string_view text, DecimalMark mark) {
  std::vector<WrittenNumber> numbers;
  Scanner scanner(text, mark);
  while (scanner.at < text.size()) {
    const std::size_t start = scanner.at;
    std::optional<WrittenNumber> number = scanner.take_term();
    if (!number) {
      scanner.skip_other();
      continue;
    }
    const WrittenNumber before = numbers.empty() ? WrittenNumber{} : numbers.back();
    number->gap = text.substr(before.end, start - before.end);
    number->start = start;
    number->end = scanner.at;
    number->line = before.line + static_cast<int>(std::ranges::count(number->gap, '\n'));
    numbers.push_back(*number);
  }
  return numbers;
}

std::vector<std::string_view> words_of_gap(std::string_view gap) {
  std::vector<std::string_view> words;
  for (std::size_t start = 0; start < gap.size();) {
    std::size_t end = start + (gap[start] == '\\' ? 1 : 0);
    const std::size_t first_letter = end;
    while (end < gap.size() && (is_letter(gap[end]) || is_digit(gap[end]))) ++end;
    if (end > first_letter) words.push_back(gap.substr(start, end - start));
    start = std::max(end, start + 1);
  }
  return words;
}

}  // namespace vantage
