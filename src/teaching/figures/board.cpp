#include "teaching/figures/board.h"

#include <fmt/format.h>

namespace vantage {
namespace {

template <class TextAt>
Board::Table four_by_four(std::string title, const TextAt& text_at) {
  Board::Table table{Board::Kind::kMatrix, {std::move(title)}};
  for (int row = 0; row < 4; ++row) {
    table.rows.emplace_back();
    for (int column = 0; column < 4; ++column) table.rows.back().push_back({text_at(row, column)});
  }
  return table;
}

}  // namespace

Board::Table Board::Table::after(std::string before_it) const {
  Table table = *this;
  table.sign = std::move(before_it);
  return table;
}

Board::Table Board::Table::by(std::string doing) const {
  Table table = after(std::move(doing));
  table.has_arrow = true;
  return table;
}

Board::Table Board::Table::in(const Vec4& colour) const {
  Table table = *this;
  table.title.colour = colour;
  for (std::vector<Cell>& row : table.rows) {
    for (Cell& cell : row) cell.colour = colour;
  }
  return table;
}

std::string chalked(double value, int decimals) {
  if (!(std::abs(value) < 1e6)) return fmt::format("{:.2g}", value);
  const double unit = std::pow(10.0, decimals);
  const double rounded = std::round(value * unit) / unit;
  return fmt::format("{:g}", rounded == 0 ? 0 : rounded);  // Never "-0".
}

Board::Table words_table(std::string title, const std::vector<Board::Cell>& lines) {
  Board::Table table{Board::Kind::kWords, {std::move(title)}};
  for (const Board::Cell& line : lines) table.rows.push_back({line});
  return table;
}

Board::Table matrix_of(std::string title, const Mat4& matrix) {
  return four_by_four(std::move(title), [&](int row, int column) { return chalked(matrix[column][row]); });
}

Board::Table formulas_of(const WrittenMatrix& matrix) {
  return four_by_four(matrix.name, [&](int row, int column) { return matrix.short_formula(row, column); });
}

}  // namespace vantage
