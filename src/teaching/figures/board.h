// The working that goes with a figure, as a lecturer would put it on the board: small tables, left to right.
#pragma once

#include "teaching/matrix_sheet.h"

namespace vantage {

inline const Vec4 kChalk{0.94, 0.95, 0.97, 1};

struct Board {
  struct Cell {
    std::string text;
    Vec4 colour = kChalk;
  };
  enum class Kind { kMatrix, kGrid, kWords };
  struct Table {
    Kind kind = Kind::kWords;
    Cell title;
    std::vector<std::vector<Cell>> rows;  ///< At most kMostRows.
    std::string sign;                     ///< Such as "=". It goes before the table.
    bool has_arrow = false;  ///< Under the sign, which then says what was done to the table before.

    [[nodiscard]] Table after(std::string before_it) const;
    [[nodiscard]] Table by(std::string doing) const;
    /// The title, and every entry.
    [[nodiscard]] Table in(const Vec4& colour) const;
  };
  static constexpr int kMostRows = 4;

  std::vector<Table> tables;
  /// A column and a row. The height texture is then drawn first, with the cell that holds them.
  std::optional<Vec2> texel;
};

/// With no more decimals than it needs.
std::string chalked(double value, int decimals = 2);
/// Such as "(1, -0.5)".
template <glm::length_t Count>
std::string chalked(const glm::vec<Count, double>& vector, int decimals = 2) {
  std::string text;
  for (int each = 0; each < Count; ++each)
    text.append(each == 0 ? "(" : ", ").append(chalked(vector[each], decimals));
  return text + ")";
}

Board::Table words_table(std::string title, const std::vector<Board::Cell>& lines);
Board::Table matrix_of(std::string title, const Mat4& matrix);
Board::Table formulas_of(const WrittenMatrix& matrix);
template <glm::length_t Count>
Board::Table column_of(std::string title, const glm::vec<Count, double>& vector, int decimals = 2) {
  Board::Table table{Board::Kind::kMatrix, {std::move(title)}};
  for (int each = 0; each < Count; ++each) table.rows.push_back({{chalked(vector[each], decimals)}});
  return table;
}

}  // namespace vantage
