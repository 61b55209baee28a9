// parse_place() of globe.h.
#include <algorithm>
#include <array>
#include <cstdlib>
#include <span>
#include <vector>

#include "base/globe.h"
#include "base/text.h"

namespace vantage {
namespace {

/// A number, with the mark that follows it if any: d, m or s. Or a letter: a hemisphere, or x or y for a word
/// that names an axis. Or a comma.
struct PlaceToken {
  char kind = '0';
  double number = 0;
  char mark = 0;

  [[nodiscard]] bool is_number() const { return kind == '0'; }
};
using PlaceTokens = std::span<const PlaceToken>;

/// The part of a web map's address that holds the place.
std::string place_in_address(std::string text) {
  if (text.starts_with("geo:")) return text.substr(4, text.find_first_of(";?") - 4);
  if (!has_text(text, "://")) return text;
  text = with_all_replaced(with_all_replaced(text, "%2c", ","), "+", "");
  if (const std::size_t map = text.find("map="); map != std::string::npos) {
    const std::string rest = text.substr(text.find('/', map) + 1);  // The zoom comes first.
    return rest.substr(0, rest.find('&'));
  }
  for (const std::string_view before : {"/@", "ll=", "query=", "q="}) {
    const std::size_t start = text.find(before);
    if (start == std::string::npos) continue;
    const std::string rest = text.substr(start + before.size());
    return rest.substr(0, std::min(rest.find(',', rest.find(',') + 1), rest.find_first_of("&/#")));
  }
  return text;
}

/// In lower case, with one sign for each mark and one letter for each word.
std::string plain_place(std::string_view written) {
  constexpr std::array<std::pair<const char*, const char*>, 27> kSpellings{
      {{"−", "-"},        {"–", "-"},     {"\u00a0", " "},    {"\u202f", " "}, {"°", "*"},
       {"º", "*"},        {"˚", "*"},     {"degrees", "*"},   {"deg", "*"},    {"′", "'"},
       {"’", "'"},        {"´", "'"},     {"″", "\""},        {"”", "\""},     {"''", "\""},
       {"latitude", "y"}, {"lat", "y"},   {"longitude", "x"}, {"long", "x"},   {"lon", "x"},
       {"lng", "x"},      {"north", "n"}, {"south", "s"},     {"east", "e"},   {"west", "w"},
       {";", " , "},      {"/", " , "}}};
  std::string text = place_in_address(lower_case(std::string(without_byte_order_mark(written))));
  for (const auto& [from, to] : kSpellings) text = with_all_replaced(std::move(text), from, to);
  // With no points, and two commas that each stand between digits, those are decimal commas.
  std::vector<std::size_t> inner_commas;
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (text[at] == ',' && is_digit(text[at - 1]) && is_digit(text[at + 1])) inner_commas.push_back(at);
  }
  if (inner_commas.size() == 2 && !has_text(text, ".")) text[inner_commas[0]] = text[inner_commas[1]] = '.';
  return text;
}

/// Empty if it has anything else.
std::vector<PlaceToken> place_tokens(const std::string& text) {
  std::vector<PlaceToken> tokens;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view letter(&text[at], 1);
    const std::size_t end = std::min(text.find_first_not_of("0123456789.", at + 1), text.size());
    if (has_any_of(letter, "0123456789.+-")) {
      const std::string digits = text.substr(at, end - at);
      char* stop = nullptr;
      tokens.push_back({.number = std::strtod(digits.c_str(), &stop)});
      if (*stop != 0) return {};
      at = end;
      continue;
    }
    const bool follows_number = !tokens.empty() && tokens.back().is_number() && tokens.back().mark == 0;
    if (has_any_of(letter, "*'\"") && follows_number) {
      tokens.back().mark = letter == "*" ? 'd' : letter == "'" ? 'm' : 's';
    } else if (has_any_of(letter, "nsewxy,")) {
      tokens.push_back({text[at]});
    } else if (!is_space(text[at]) && !has_any_of(letter, "()[]{}:=\"")) {
      return {};
    }
    ++at;
  }
  return tokens;
}

struct WrittenAngle {
  double degrees = 0;
  char axis = 0;  ///< 'x' for a longitude, 'y' for a latitude, or 0 if it does not say.
};

/// One to three numbers, with letters before them or else after.
std::optional<WrittenAngle> angle_in(PlaceTokens tokens) {
  WrittenAngle angle;
  bool is_negative = false, has_ended = false;
  int numbers = 0, hemispheres = 0;
  double last = 0;
  for (const PlaceToken& token : tokens) {
    if (token.kind == ',' || has_ended) return std::nullopt;
    if (!token.is_number()) {
      const bool is_word = token.kind == 'x' || token.kind == 'y';
      if ((is_word && numbers > 0) || (!is_word && ++hemispheres > 1)) return std::nullopt;
      angle.axis = has_any_of({&token.kind, 1}, "nsy") ? 'y' : 'x';
      is_negative |= token.kind == 's' || token.kind == 'w';
      has_ended = numbers > 0;
      continue;
    }
    // Only the last part may have a fraction, and only the first a sign.
    const bool fits =
        numbers == 0 || (last == std::floor(last) && !std::signbit(token.number) && token.number < 60);
    if (numbers == 3 || !fits || (token.mark != 0 && token.mark != "dms"[numbers])) return std::nullopt;
    is_negative |= std::signbit(token.number);
    angle.degrees += std::abs(last = token.number) / std::pow(60, numbers++);
  }
  if (numbers == 0) return std::nullopt;
  if (is_negative) angle.degrees = -angle.degrees;
  return angle;
}

}  // namespace

std::optional<LatLon> parse_place(std::string_view text) {
  constexpr std::size_t kMostTokens = 12;
  const std::vector<PlaceToken> all = place_tokens(plain_place(text));
  if (all.size() > kMostTokens) return std::nullopt;
  // Of the ways to cut it in two, the one at a comma counts, or else the one that leaves halves of one form.
  for (std::size_t cut = 1; cut < all.size(); ++cut) {
    const bool is_at_comma = all[cut].kind == ',';
    const PlaceTokens first = PlaceTokens(all).first(cut),
                      second = PlaceTokens(all).subspan(cut + (is_at_comma ? 1 : 0));
    const std::optional<WrittenAngle> one = angle_in(first), other = angle_in(second);
    if (!one || !other || (one->axis != 0 && one->axis == other->axis)) continue;
    const bool is_plain = is_at_comma || first.size() == second.size() || second.front().mark == 'd';
    if (!is_plain || (!is_at_comma && first.front().is_number() != second.front().is_number())) continue;
    const bool is_swapped = one->axis == 'x' || other->axis == 'y';
    return is_swapped ? LatLon{other->degrees, one->degrees} : LatLon{one->degrees, other->degrees};
  }
  return std::nullopt;
}

}  // namespace vantage
