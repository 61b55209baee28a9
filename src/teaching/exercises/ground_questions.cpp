// The assignment's own questions. They are the same in both conventions.
#include <fmt/format.h>

#include "teaching/exercises/questions.h"
#include "viewing/math.h"

namespace vantage {
namespace {

/// In brackets if it is negative, to follow a sign.
std::string as_term(Fraction value) { return value < 0 ? "(" + value.text() + ")" : value.text(); }

struct CellGivens {
  int cell = 1, col = 0, row = 0;  ///< The first is in metres.
  int nw = 0, ne = 0, sw = 0, se = 0;
  Fraction east, south;  ///< 0..1 within the cell.
  int eye_height = 0;
};

/// The point is off the diagonal, and the corners are in no one plane, so the wrong triangle gives a wrong
/// answer.
CellGivens roll_cell(SheetDice& dice) {
  while (true) {
    const int cell = dice.one_of({4, 5, 8, 10});
    const int parts = cell % 4 == 0 ? 4 : 5;
    const CellGivens given{cell,
                           dice.from(1, 9),
                           dice.from(1, 9),
                           dice.from(2, 14),
                           dice.from(2, 14),
                           dice.from(2, 14),
                           dice.from(2, 14),
                           Fraction(dice.from(1, parts - 1), parts),
                           Fraction(dice.from(1, parts - 1), parts),
                           dice.from(1, 3)};
    if (given.east != given.south && given.nw + given.se != given.ne + given.sw && given.col != given.row)
      return given;
  }
}

void write_height_solution(const CellGivens& given, ExerciseSheet& sheet) {
  const bool is_north_east = given.east > given.south;
  const int corner = is_north_east ? given.ne : given.sw;
  const Fraction first = std::max(given.east, given.south), second = std::min(given.east, given.south);
  const Fraction height = given.nw + first * (corner - given.nw) + second * (given.se - corner);
  sheet.paragraph(fmt::format(
      "Divided by the cell's side, the point is at column ${}$ and row ${}$. So it is $t_{{x}} = {}$ of the "
      "way east in its cell, and "
      "$t_{{z}} = {}$ of the way south. The {} is larger, so it is in the triangle that has the {} corner.",
      (given.col + given.east).text(), (given.row + given.south).text(), given.east.text(),
      given.south.text(), is_north_east ? "first" : "second", is_north_east ? "north-east" : "south-west"));
  sheet.paragraph(
      fmt::format("Start at the north-west corner, go toward that one, and then toward the south-east: "
                  "$h = {0} + {1} \\cdot ({2} - {0}) + {3} \\cdot ({4} - {2}) = {5}$.",
                  given.nw, first.text(), corner, second.text(), given.se, height.text()));
  sheet.answer(fmt::format("The ground is at $y = {:g}$, and the eye at $y = {:g}$.", height.value(),
                           (height + given.eye_height).value()));
}

/// The ground rises by these many metres over the run, and the three are the sides of a box whose diagonal is
/// whole. So the normal needs no square root.
struct SlopeGivens {
  int east = 0, south = 0, run = 1, diagonal = 1;
};

void write_slope_solution(const SlopeGivens& given, const ExactVec3& forward, ExerciseSheet& sheet) {
  const Fraction a(given.east, given.run), b(given.south, given.run);
  const ExactVec3 normal = Fraction(given.run, given.diagonal) * ExactVec3{-a, 1, -b};
  const ExactVec3 right = exact_cross(forward, {0, 1, 0});
  const Fraction slope = exact_dot({a, 0, b}, forward), sine = exact_dot(normal, right);
  sheet.paragraph(fmt::format(
      "Each pair is {} m apart. So the ground rises by $a = {}$ for each metre along $x$, and by $b = {}$ "
      "along $z$. "
      "The normal is $(-a, 1, -b)$, which is ${}$ long. Made 1 long, it is $n = {}$.",
      given.run, a.text(), b.text(), Fraction(given.diagonal, given.run).text(), tuple_text(normal)));
  sheet.paragraph(fmt::format(
      "The camera faces ${}$. The slope that way is ${} \\cdot {} + {} \\cdot {} = {}$, which is the tangent "
      "of the pitch.",
      tuple_text(forward), a.text(), as_term(forward[0]), as_term(b), as_term(forward[2]), slope.text()));
  sheet.paragraph(fmt::format("Its right is $r = {}$. The sine of the roll is $n \\cdot r = {}$.",
                              tuple_text(right), sine.text()));
  sheet.answer(fmt::format("The pitch is about ${:.1f}$ degrees, and the roll about ${:.1f}$ degrees.",
                           glm::degrees(std::atan(slope.value())), glm::degrees(std::asin(sine.value()))));
}

}  // namespace

Question height_question(SheetDice& dice, Convention /*convention*/) {
  const CellGivens given = roll_cell(dice);
  return {"The height in a cell",
          fmt::format("A map's samples are {0} m apart. That of column 0 and row 0 is at $x = z = 0$. "
                      "Columns run east along $x$, and rows south "
                      "along $z$. Each cell is two flat triangles, parted from its north-west corner to its "
                      "south-east. In row {1}, columns {3} and {4} "
                      "are {5} m and {6} m high. In row {2} they are {7} m and {8} m. How high is the ground "
                      "at $x = {9}$, $z = {10}$, and an eye that "
                      "rides {11} m above it?",
                      given.cell, given.row, given.row + 1, given.col, given.col + 1, given.nw, given.ne,
                      given.sw, given.se, (given.cell * (given.col + given.east)).text(),
                      (given.cell * (given.row + given.south)).text(), given.eye_height),
          [=](ExerciseSheet& sheet) { write_height_solution(given, sheet); }};
}

Question slope_question(SheetDice& dice, Convention /*convention*/) {
  SlopeGivens given =
      dice.one_of<SlopeGivens>({{2, 3, 6, 7}, {1, 4, 8, 9}, {3, 4, 12, 13}, {2, 5, 14, 15}, {1, 6, 18, 19}});
  if (dice.from(0, 1) == 1) std::swap(given.east, given.south);
  given.east *= dice.one_of({-1, 1});
  given.south *= dice.one_of({-1, 1});
  const int way = dice.from(0, 3);
  const Fraction middle = dice.from(10, 30);
  const ExactVec3 forward = std::array<ExactVec3, 4>{{{0, 0, -1}, {1, 0, 0}, {0, 0, 1}, {-1, 0, 0}}}[way];
  const auto height = [&](int rise) { return (middle + Fraction(rise, 2)).value(); };
  return {"Pitch and roll on a slope",
          fmt::format("East is $+x$, up is $+y$ and north is $-z$. At {} m from a camera, the ground is {:g} "
                      "m high to the east, {:g} m to the west, "
                      "{:g} m to the north and {:g} m to the south. The camera faces {}. Find the ground's "
                      "normal. Then find the pitch (nose up) that "
                      "lays the gaze along the ground, and the roll (right side down) that turns the up "
                      "vector to the normal.",
                      given.run / 2, height(given.east), height(-given.east), height(-given.south),
                      height(given.south), std::array{"north", "east", "south", "west"}[way]),
          [=](ExerciseSheet& sheet) { write_slope_solution(given, forward, sheet); }};
}

}  // namespace vantage
