#include "elevation/ascii_grid_reader.h"
#include <fmt/format.h>
#include <map>

#include "base/text.h"
#include "elevation/cut_number.h"

namespace vantage {
namespace {

class Words {
 public:
  explicit Words(std::string_view text) : text_(text) {}

  /// Empty at the end. Lines that start with # are skipped.
  std::string_view next() {
    while (at_ < text_.size() && (is_gap(text_[at_]) || text_[at_] == '#'))
      at_ = text_[at_] == '#' ? std::min(text_.find_first_of("\r\n", at_), text_.size()) : at_ + 1;
    const std::size_t start = at_;
    while (at_ < text_.size() && !is_gap(text_[at_])) ++at_;
    return text_.substr(start, at_ - start);
  }
  [[nodiscard]] std::ptrdiff_t line() const { return 1 + std::ranges::count(text_.substr(0, at_), '\n'); }

 private:
  static bool is_gap(char letter) {
    return is_space(letter) || letter == '\x1A' || letter == '\0';
  }  // Old files end in these.

  std::string_view text_;
  std::size_t at_ = 0;
};

bool is_key(std::string_view word) {
  constexpr std::array kKeys{"ncols",     "nrows",    "xllcorner", "yllcorner", "xllcenter",
                             "yllcenter", "cellsize", "dx",        "dy",        "nodata_value"};
  return std::ranges::count(kKeys, lower_case(std::string(word))) > 0;
}

double number_in(std::string_view word, const Words& words) {
  const std::string text(word.substr(0, 400));
  if (const auto number = leading_number(text); number && number->length == word.size()) return number->value;
  if (lower_case(text) == "null" || lower_case(text) == "na" || text == "*") return std::nan("");
  throw FormatError(fmt::format("line {}: \"{}\" is not a number", words.line(), word.substr(0, 24)));
}

class GridHeader {
 public:
  explicit GridHeader(Words& words) {
    while (is_key(Words(words).next())) {
      const std::string key = lower_case(std::string(words.next()));
      values_[key] = number_in(words.next(), words);
    }
  }

  [[nodiscard]] std::optional<double> find(const std::string& key) const {
    const auto found = values_.find(key);
    return found == values_.end() ? std::nullopt : std::optional(found->second);
  }
  [[nodiscard]] Int2 size() const {
    const Vec2 size(positive("ncols"), positive("nrows"));
    if (size != glm::floor(size)) throw FormatError("ncols and nrows must be whole numbers");
    return size;
  }
  [[nodiscard]] Vec2 cell() const {
    return find("dx") && !find("cellsize") ? Vec2(positive("dx"), positive("dy"))
                                           : Vec2(positive("cellsize"));
  }
  /// The grid's west or south edge.
  [[nodiscard]] double edge(const std::string& prefix, double cell) const {
    const double edge =
        find(prefix + "corner").value_or(find(prefix + "center").value_or(cell / 2) - cell / 2);
    if (!(std::abs(edge) < 1e12))
      throw FormatError(fmt::format("{}corner must be a coordinate, not {:g}", prefix, edge));
    return edge;
  }

 private:
  [[nodiscard]] double positive(const char* key) const {
    const std::optional<double> value = find(key);
    if (!value) throw FormatError(fmt::format("is an ASCII grid with no {} in its header", key));
    if (!(*value > 0 && *value <= 2e9))
      throw FormatError(fmt::format("{} must be above 0 and at most 2e9, not {:g}", key, *value));
    return *value;
  }

  std::map<std::string, double> values_;
};

}  // namespace

bool is_ascii_grid(std::string_view start) {
  const std::string text = decode_text(start);
  return is_key(Words(text).next());
}

Raster read_ascii_grid(std::string_view bytes, int largest_side) {
  const std::string decoded = is_utf16(bytes) ? decode_text(bytes) : "";
  const std::string_view text = is_utf16(bytes) ? decoded : without_byte_order_mark(bytes);
  Words words(text);
  const GridHeader header(words);
  const Int2 size = header.size();
  check_map_size(size.x, size.y, std::numeric_limits<int>::max());
  const auto cut_off = [&] {
    return FormatError(
        fmt::format("is cut off: it has fewer than its {} x {} heights; copy it again", size.x, size.y));
  };
  if (std::int64_t{size.x} * size.y > std::ssize(bytes)) throw cut_off();

  Raster raster{.facts = {.format = "Esri ASCII grid"},
                .are_lengths = true,
                .declared = {.nodata = header.find("nodata_value")}};
  const Int2 stride = reduction_for(size, largest_side, raster.facts.notices);
  Grid<float> samples(size / stride);
  for (int row = 0; row < size.y; ++row) {
    for (int col = 0; col < size.x; ++col) {
      const std::string_view word = words.next();
      if (word.empty()) throw cut_off();
      const float height = to_float(number_in(word, words));
      if (col % stride.x == stride.x / 2 && row % stride.y == stride.y / 2 &&
          samples.contains(col / stride.x, row / stride.y))
        samples(col / stride.x, row / stride.y) = height;
    }
  }
  if (!words.next().empty())
    throw FormatError(fmt::format("has more than its {} x {} heights, from line {}; check ncols and nrows",
                                  size.x, size.y, words.line()));
  refuse_cut_number(text, Neighbours::kBefore, raster.declared.nodata);
  raster.samples = std::move(samples);

  const Vec2 cell = header.cell();
  const Vec2 corner(header.edge("xll", cell.x), header.edge("yll", cell.y) + size.y * cell.y);
  raster.declared.where = Georeference{corner, {cell.x * stride.x, 0}, {0, -cell.y * stride.y}};
  return raster;
}

}  // namespace vantage
