#include "elevation/tables/matrix.h"

#include <fmt/format.h>

#include "elevation/tables/column_names.h"
#include "elevation/tables/coordinates.h"
#include "elevation/tables/lattice.h"

namespace vantage {
namespace {

/// A table's numbers, under its nearest heading if that is numbers too.
class Matrix {
 public:
  explicit Matrix(const Table& table) : table_(table) {
    if (table.headings.empty()) return;
    corner = table.headings.front()[table.number_columns.front()];
    for (const std::size_t column : table.number_columns)
      heading_.push_back(read_cell(table.headings.front()[column], table.dialect.thousands_mark).value);
    if (!std::all_of(heading_.begin() + 1, heading_.end(), is_number)) heading_.clear();
  }

  std::optional<std::string> corner;  ///< The heading of the first column.

  [[nodiscard]] bool has_heading() const { return !heading_.empty(); }
  [[nodiscard]] Int2 size() const {
    return {table_.number_columns.size(), table_.rows() + (has_heading() ? 1 : 0)};
  }
  [[nodiscard]] double at(Int2 place) const {
    if (has_heading() && place.y == 0) return heading_[place.x];
    return table_.at(table_.number_columns[place.x], place.y - (has_heading() ? 1 : 0));
  }
  /// Row `index` if `axis` is 0, and otherwise that column.
  [[nodiscard]] std::vector<double> line(int axis, int index, int from) const {
    std::vector<double> values;
    for (int along = from; along < size()[axis] && index < size()[1 - axis]; ++along)
      values.push_back(at(axis == 0 ? Int2(along, index) : Int2(index, along)));
    return values;
  }

 private:
  const Table& table_;
  std::vector<double> heading_;
};

/// Empty unless they go by even steps, as longitudes also do across the date line.
std::optional<Lattice> labels_in(std::vector<double> line) {
  if (const std::optional<Lattice> labels = progression_of(line)) return labels;
  return unwrap_longitudes(line) ? progression_of(line) : std::nullopt;
}

bool only_counts(const Lattice& labels) { return labels.step == 1 && labels.first >= 0 && labels.first <= 2; }

/// How far a line is from where the two after it point. Ground goes on much as it was going.
double departure(const Matrix& matrix, int axis, int index) {
  const std::array lines{matrix.line(axis, index, 1), matrix.line(axis, index + 1, 1),
                         matrix.line(axis, index + 2, 1)};
  double sum = 0;
  for (std::size_t each = 0; each < lines[2].size(); ++each) {
    const double bend = lines[0][each] - 2 * lines[1][each] + lines[2][each];
    sum += is_number(bend) ? std::abs(bend) : 0;
  }
  return sum;
}

/// Whether the first row, for `axis` 0, or else the first column holds labels. They go by even steps, but so
/// does a ramp.
bool has_labels(const Matrix& matrix, int axis) {
  std::vector<double> line = matrix.line(axis, 0, 1);
  // A heading of uneven numbers that go on as the ground does is heights, with one odd cell.
  if (axis == 0 && matrix.has_heading())
    return labels_in(line) || matrix.size().y < 5 ||
           departure(matrix, 0, 0) > 3 * departure(matrix, 0, 1) + 0.5 * matrix.size().x;
  // A lone label may be missing.
  if (const auto gap = std::ranges::find(line, kBlankCell); line.size() > 4 && gap != line.end())
    *gap = gap - line.begin() < 2 ? 2 * gap[1] - gap[2] : 2 * gap[-1] - gap[-2];
  const std::optional<Lattice> labels = labels_in(line);
  if (!labels) return false;
  const bool is_odd_cell = matrix.has_heading() && !has_labels(matrix, 0);
  const bool has_corner =
      !is_odd_cell && (!is_number(matrix.at({0, 0})) || (axis == 1 && matrix.corner == ""));
  if (has_corner && only_counts(*labels)) return true;
  if (labels->count < 5 && !has_corner) return false;
  if ((has_corner || only_counts(*labels)) && !progression_of(matrix.line(axis, 1, 1))) return true;
  const double rounding = 0.5 * labels->count * std::min(std::abs(labels->step), 1.0);
  return matrix.size()[1 - axis] >= 4 &&
         departure(matrix, axis, 0) > 5 * departure(matrix, axis, 1) + rounding;
}

/// As in a pivot table that has x down its side.
bool has_x_down(const Matrix& matrix) {
  const std::string corner = matrix.corner.value_or("");
  const std::string first = corner.substr(0, corner.find_first_of("\\/"));
  const bool is_divided = first != corner;  // "x/y" is written over either arrangement.
  return (!is_divided || corner[first.size()] == '\\') &&
         (names_axis(first, AxisNames::kPlain, 0) || names_axis(first, AxisNames::kDegrees, 0));
}

}  // namespace

bool looks_like_ground(const Table& table) {
  const std::vector<std::size_t>& columns = table.number_columns;
  Interval range{kInfinity, -kInfinity};
  Vec2 largest(0);  // The mean change between two columns, where that is largest; and between rows.
  for (std::size_t each = 1; each < columns.size(); ++each) {
    Vec3 sums(0);
    for (std::size_t row = 1; row < table.rows(); row += 1 + table.rows() / 5000) {
      const double value = table.at(columns[each], row);
      const Vec2 change(value - table.at(columns[each - 1], row), value - table.at(columns[each], row - 1));
      if (!is_number(change.x + change.y)) continue;
      sums += Vec3(glm::abs(change), 1);
      range = {std::min({range.low, value, value - change.x}),
               std::max({range.high, value, value - change.x})};
    }
    largest = glm::max(largest, Vec2(sums) / std::max(sums.z, 1.0));
  }
  return std::max(largest.x, largest.y) <= 0.12 * range.span();
}

Raster raster_of_matrix(const Table& table, const Reading& reading) {
  std::vector<std::size_t> checked = table.number_columns;
  checked.push_back(table.width);
  table.check(checked);
  if (!reading.source.layer.empty()) layer_named(reading.source.layer, {});
  const Matrix matrix(table);
  const Int2 first(has_labels(matrix, 1) ? 1 : 0, has_labels(matrix, 0) ? 1 : 0);
  const Lattice across = labels_in(matrix.line(0, 0, first.x)).value_or(Lattice{});
  const Lattice down = labels_in(matrix.line(1, 0, first.y)).value_or(Lattice{});
  const bool is_placed =
      first == Int2(1) && across.count > 0 && down.count > 0 && !(only_counts(across) && only_counts(down));
  const auto turned = [is_turned = is_placed && has_x_down(matrix)](auto pair) {
    return is_turned ? decltype(pair)(pair.y, pair.x) : pair;
  };

  Raster raster{.facts = {.format = "Matrix of numbers"}, .are_lengths = true};
  if (matrix.has_heading() && first.y == 0 && first.x == 0) {
    raster.facts.notices.emplace_back("its first cell is not a number: taken as no data");
  }
  // Only a corner that is empty, or a word over a column of labels, shows plainly that there are labels.
  if (first != Int2(0) && ((is_number(matrix.at({0, 0})) && matrix.corner != "") || first.x == 0)) {
    raster.facts.notices.push_back(
        fmt::format("its first {} taken as labels, not heights", first == Int2(1) ? "row and column are"
                                                                 : first.x == 1   ? "column is"
                                                                                  : "row is"));
  }
  const Int2 size = turned(matrix.size() - first);
  check_map_size(size.x, size.y, std::numeric_limits<int>::max());
  const Int2 stride = reduction_for(size, reading.largest_side, raster.facts.notices);
  raster.samples = make_grid<float>(size / stride, [&](int col, int row) {
    const double value = matrix.at(first + turned(Int2(col, row) * stride + stride / 2));
    return is_number(value) ? to_float(value) : std::nanf("");
  });
  if (is_placed) {
    const Vec2 step = turned(Vec2(across.step, down.step));
    raster.declared.where =
        Georeference{turned(Vec2(across.first, down.first)) - step / 2.0, {step.x, 0}, {0, step.y}};
    raster.declared.where->thin(stride);
  }
  return raster;
}

}  // namespace vantage
