#include <fmt/format.h>

#include <numeric>

#include "ui/overlays/overlays.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

// In heights of the font in use.
constexpr float kBoardRow = 1.1F;
constexpr float kBoardTitle = 1.3F;
constexpr float kBracket = 0.4F;
constexpr float kTexelsWidth = 14;

const Vec4 kBoardHeading{0.62, 0.8, 0.92, 1};

void write_at(const Vec2& corner, const Board::Cell& cell) {
  const double opacity = cell.text == "0" ? 0.45 : 1;
  ImGui::GetWindowDrawList()->AddText(to_imgui(glm::round(corner)), to_imgui_colour(cell.colour, opacity),
                                      cell.text.c_str());
}

/// Numbers are in the fixed-width face, as small as the words round them.
Face face_for(const Board::Table& table) {
  const bool is_small = ImGui::GetFont() == font_of(Face::kSmall);
  if (table.kind == Board::Kind::kMatrix) return is_small ? Face::kSmallFixed : Face::kFixed;
  return is_small ? Face::kSmall : Face::kUsual;
}

/// A column of numbers keeps room for a sign and two decimals, so that the board holds still as they change.
std::vector<double> column_widths(const Board::Table& table, bool is_tight) {
  const FaceScope face(face_for(table));
  std::vector<double> widths;
  for (const std::vector<Board::Cell>& row : table.rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::string& words = row[column].text;
      const bool may_change = words.size() > 1 && table.kind == Board::Kind::kMatrix && !is_tight;
      const double gap = em(table.kind == Board::Kind::kGrid ? 1.6F : is_tight ? 0.55F : 0.85F);
      widths[column] =
          std::max(widths[column], gap + std::max(text_size(words).x, may_change ? text_size("-0.00").x : 0));
    }
  }
  return widths;
}

double total_of(const std::vector<double>& widths) {
  return std::accumulate(widths.begin(), widths.end(), 0.0);
}
double sign_width(const Board::Table& table) { return text_size(table.sign).x + em(1.2F); }
double body_width(const Board::Table& table, bool is_tight) {
  return std::max(total_of(column_widths(table, is_tight)), text_size(table.title.text).x);
}

double board_width(const Board& board, bool is_tight) {
  double width = board.texel ? em(kTexelsWidth) : -em(1.2F);
  for (const Board::Table& table : board.tables) width += sign_width(table) + body_width(table, is_tight);
  return width;
}

/// Leaves out what comes before the first "so", from which the rest follows. False if there is none.
bool drop_opening(Board& board) {
  const auto rest = std::ranges::find(board.tables, "so", &Board::Table::sign);
  if (rest == board.tables.end()) return false;
  rest->sign.clear();
  if (rest->title.text.empty() && rest != board.tables.begin()) rest->title = std::prev(rest)->title;
  board.tables.erase(board.tables.begin(), rest);
  return true;
}

void draw_brackets(const Vec2& low, const Vec2& high, const Vec4& colour) {
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  for (const auto& [x, inward] : {std::pair{low.x, 1.0}, {high.x, -1.0}}) {
    const double tip = x + inward * em(kBracket) * 0.7;
    for (const Vec2& point : {Vec2(tip, low.y), Vec2(x, low.y), Vec2(x, high.y), Vec2(tip, high.y)})
      canvas.PathLineTo(to_imgui(glm::round(point) + 0.5));
    canvas.PathStroke(to_imgui_colour(colour, 0.7));
  }
}

void draw_sign(const Board::Table& table, const Vec2& centre, const Vec4& plain) {
  const Vec2 size = text_size(table.sign);
  write_at(centre - size * Vec2(0.5, table.has_arrow ? 1 : 0.5), {table.sign, plain});
  if (!table.has_arrow) return;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const Vec2 tip = glm::round(centre + Vec2(size.x / 2 + em(0.2F), em(0.35F)));
  const Vec2 head(em(0.5F), em(0.25F));
  const ImU32 colour = to_imgui_colour(plain);
  canvas.AddRectFilled(to_imgui(tip - Vec2(size.x + em(0.4F), 0.5)), to_imgui(tip - Vec2(head.x, -0.5)),
                       colour);
  canvas.AddTriangleFilled(to_imgui(tip), to_imgui(tip - head * Vec2(1, -1)), to_imgui(tip - head), colour);
}

void draw_table(const Board::Table& table, Vec2 corner, bool is_tight, Pen pen) {
  const std::vector<double> widths = column_widths(table, is_tight);
  const bool is_words = table.kind == Board::Kind::kWords;
  const double room = body_width(table, is_tight);
  const auto indent = [&](double space, double used) { return is_words ? 0 : (space - used) / 2; };
  const double height = em(kBoardRow) * static_cast<double>(table.rows.size());
  const double middle = em(kBoardTitle) + em(kBoardRow) * Board::kMostRows / 2.0;
  draw_sign(table, corner + Vec2(sign_width(table) / 2, middle), written_with(pen, kChalk));
  corner.x += sign_width(table);
  const Vec4 heading = written_with(pen, table.title.colour == kChalk ? kBoardHeading : table.title.colour);
  write_at(corner + Vec2(indent(room, text_size(table.title.text).x), 0), {table.title.text, heading});

  corner += Vec2(indent(room, total_of(widths)), middle - height / 2);
  if (table.kind == Board::Kind::kMatrix)
    draw_brackets(corner, corner + Vec2(total_of(widths), height), written_with(pen, table.title.colour));
  const double row_height = em(kBoardRow);
  const FaceScope face(face_for(table));
  for (const std::vector<Board::Cell>& row : table.rows) {
    Vec2 at = corner;
    for (std::size_t column = 0; column < row.size(); ++column) {
      write_at(at + Vec2(indent(widths[column], text_size(row[column].text).x), 0),
               {row[column].text, written_with(pen, row[column].colour)});
      at.x += widths[column];
    }
    corner.y += row_height;
  }
}

/// The whole texture with a dot on it, and beside it the four texels round that dot.
void draw_texels(const Map& map, const Vec2& texel, const Vec2& corner, Pen pen) {
  constexpr int kSquares = 40;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const HeightField& field = map.terrain->field;
  const auto value = [&](const Int2& sample) {
    return (field.clamped(sample) - map.values.low) / std::max(map.values.span(), 1e-9);
  };
  const auto fill = [&](const Vec2& low, double side, const Int2& sample) {
    canvas.AddRectFilled(to_imgui(low), to_imgui(low + side),
                         to_imgui_colour(Vec3(std::clamp(value(sample), 0.0, 1.0))));
  };
  const double side = em(kBoardRow) * Board::kMostRows;
  const Vec2 whole = corner + Vec2(em(0.8F), em(kBoardTitle)), close = whole + Vec2(em(7.4F), 0);
  const Vec2 last = field.size() - 1;
  const Vec4 heading = written_with(pen, kBoardHeading);
  write_at(corner, {"Height texture", heading});
  write_at(corner + Vec2(em(7.9F), 0), {"Four texels", heading});
  for (int square = 0; square < kSquares * kSquares; ++square) {
    const Vec2 share = Vec2(square % kSquares, square / kSquares) / static_cast<double>(kSquares);
    fill(whole + side * share, side / kSquares, (share + 0.5 / kSquares) * last);
  }
  const Int2 cell = glm::min(Int2(texel), field.size() - 2);
  for (const Int2& step : {Int2(0, 0), Int2(1, 0), Int2(0, 1), Int2(1, 1)}) {
    fill(close + Vec2(step) * side / 2.0, side / 2 - 1, cell + step);
    const std::string words = fmt::format("{:.2f}", value(cell + step));
    write_at(close + Vec2(step) * (Vec2(side - 1) - text_size(words)),
             {words, Vec4(Vec3(value(cell + step) < 0.55), 1)});
  }
  // A texel's value belongs to its middle, and the triangle joins three of those.
  const auto magnified = [&](const Vec2& within) { return to_imgui(close + side * (0.25 + within / 2.0)); };
  const Vec2 within = texel - Vec2(cell);
  if (within != Vec2(0))
    canvas.AddTriangle(magnified({0, 0}), magnified(within.x >= within.y ? Vec2(1, 0) : Vec2(0, 1)),
                       magnified({1, 1}), to_imgui_colour({1, 0.75, 0.1}), 2);
  canvas.AddLine(to_imgui(whole + side * texel / last), to_imgui(close + Vec2(0, side / 2)),
                 to_imgui_colour(kPointColour, 0.6));
  for (const ImVec2& dot : {to_imgui(whole + side * texel / last), magnified(within)})
    canvas.AddCircleFilled(dot, em(0.22F), to_imgui_colour(kPointColour));
}

}  // namespace

double board_height() {
  return std::round(em(kBoardTitle + kBoardRow * Board::kMostRows)) + 2 * ImGui::GetStyle().WindowPadding.y;
}

void draw_board(const Rect& area, Board board, const Map& map, Pen pen) {
  begin_strip("Board", area,
              ImGuiWindowFlags_HorizontalScrollbar | (pen == Pen::kDark ? ImGuiWindowFlags_NoBackground : 0));
  const double room = ImGui::GetContentRegionAvail().x;
  // The result comes last, and must be seen. So opening steps that even the small face has no room for are
  // left out, and then the type shrinks until it fits.
  ImGui::PushFont(font_of(Face::kSmall));
  while (board_width(board, true) > room && drop_opening(board)) {
  }
  ImGui::PopFont();
  ImGui::PushFont(font_of(board_width(board, false) > room ? Face::kSmall : Face::kUsual));
  const bool is_tight = board_width(board, false) > room;
  if (const double fit = room / board_width(board, is_tight); fit < 1)
    ImGui::SetWindowFontScale(static_cast<float>(std::max(0.98 * fit, 0.7)));
  const double width = board_width(board, is_tight);
  Vec2 corner = from_imgui(ImGui::GetCursorScreenPos()) + Vec2(std::max(room - width, 0.0) / 2, 0);
  if (board.texel) draw_texels(map, *board.texel, corner, pen);
  corner.x += board.texel ? em(kTexelsWidth) : -em(1.2F);
  for (const Board::Table& table : board.tables) {
    draw_table(table, corner, is_tight, pen);
    corner.x += sign_width(table) + body_width(table, is_tight);
  }
  ImGui::Dummy(to_imgui(Vec2(width, 0)));
  ImGui::SetWindowFontScale(1);
  ImGui::PopFont();
  ImGui::End();
}

}  // namespace vantage
