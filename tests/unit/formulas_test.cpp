// The formulas that the Matrices tab prints, evaluated and compared with the numbers beside them.
#include <map>

#include "support/fixtures.h"
#include "teaching/matrix_sheet.h"

namespace vantage {
namespace {

using Symbols = std::map<std::string, double>;

/// Reads a formula as a person would: factors written side by side, as in "1 / 2n", multiply first.
class Formula {
 public:
  static double evaluate(std::string_view text, const Symbols& symbols) {
    Formula formula(text, symbols);
    const double value = formula.sum();
    if (!formula.rest_.empty()) throw std::invalid_argument("cannot read " + std::string(text));
    return value;
  }

 private:
  Formula(std::string_view text, const Symbols& symbols) : rest_(text), symbols_(symbols) {}

  bool take(std::string_view word) {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  double sum() {
    double value = take("-") ? -quotient() : quotient();
    while (true) {
      if (take("+")) {
        value += quotient();
      } else if (take("-")) {
        value -= quotient();
      } else {
        return value;
      }
    }
  }

  double quotient() {
    const double value = product();
    return take("/") ? value / product() : value;
  }

  double product() {
    double value = factor().value();
    while (const std::optional<double> next = factor()) value *= *next;
    return value;
  }

  std::optional<double> factor() {
    if (take("(")) {
      const double value = sum();
      return take(")") ? std::optional(value) : std::nullopt;
    }
    if (take("cos")) return std::cos(glm::radians(degrees()));
    if (take("sin")) return std::sin(glm::radians(degrees()));
    for (auto symbol = symbols_.rbegin(); symbol != symbols_.rend(); ++symbol) {  // "north edge" before "n".
      if (take(symbol->first)) return symbol->second;
    }
    if (rest_.empty() || std::isdigit(rest_.front()) == 0) return std::nullopt;
    return number();
  }

  double degrees() {
    const double value = number();
    return take("°") ? value : std::nan("");
  }

  double number() {
    std::size_t length = 0;
    const double value = std::stod(std::string(rest_), &length);
    rest_.remove_prefix(length);
    return value;
  }

  std::string_view rest_;
  const Symbols& symbols_;
};

TEST(Formulas, AreReadAsWritten) {
  const Symbols symbols{{"n", 4}, {"f", 10}, {"north edge", 7}};
  EXPECT_DOUBLE_EQ(Formula::evaluate("-2fn / (f-n)", symbols), -80.0 / 6);
  EXPECT_DOUBLE_EQ(Formula::evaluate("north edge + (f-1) / 2n", symbols), 7 + 9.0 / 8);
  EXPECT_DOUBLE_EQ(Formula::evaluate("n sin 30°", symbols), 2);
  EXPECT_ANY_THROW(Formula::evaluate("n q", symbols));
  EXPECT_ANY_THROW(Formula::evaluate("", symbols));
}

/// What each symbol stands for in the scene below. No two are equal, so a swapped pair shows.
Symbols symbols_for(const Frame& camera, Projection projection) {
  Symbols symbols{{"cell x", 2},
                  {"cell z", 3},
                  {"west edge", -32},
                  {"north edge", -30},
                  {"metres/value", 1.5},
                  {"y of value 0", 150},
                  {"l", -3.5},
                  {"r", 1.25},
                  {"b", -2.25},
                  {"t", 5},
                  {"n", 1.75},
                  {"f", 9},
                  {"X", 11},
                  {"Y", 17},
                  {"W", 230},
                  {"H", 140},
                  {"N", 0.2},
                  {"F", 0.7},
                  {"k", slant_of(projection).slide}};
  const std::map<std::string, Vec3> vectors{
      {"u", camera.u}, {"v", camera.v}, {"w", camera.w}, {"eye", camera.origin}};
  for (const auto& [name, vector] : vectors) {
    symbols.insert({{name + ".x", vector.x},
                    {name + ".y", vector.y},
                    {name + ".z", vector.z},
                    {name + " · eye", glm::dot(vector, camera.origin)}});
  }
  return symbols;
}

void expect_formulas_hold(const WrittenMatrix& matrix, const Symbols& symbols) {
  for (int row = 0; row < 4; ++row) {
    for (int column = 0; column < 4; ++column) {
      const std::string formula = matrix.formula(row, column);
      EXPECT_NEAR(Formula::evaluate(formula, symbols), matrix.value[column][row], 1e-9)
          << matrix.name << ", row " << row + 1 << ": " << formula;
    }
  }
}

TEST(Formulas, GiveEveryNumberOfEveryMatrixShown) {
  Stage stage = stage_of({33, 21}, {2, 3}, [](double x, double /*z*/) { return x; });
  stage.set_terrain({.height_range = Interval{68, 132}, .exaggeration = 1.5});
  stage.camera = start_looking({{-19, 260, 43}, {5, 0, 9}, {0.3, 1, 0}}, CameraMode::kFly);
  for (const Lens& lens : in_every_matrix_projection({.bounds = Bounds{-3.5, 1.25, -2.25, 5},
                          .z_near = 1.75,
                          .z_far = 9.0,
                          .viewport = Viewport{11, 17, 230, 140},
                          .depth_range = {0.2, 0.7}})) {
    SCOPED_TRACE(kProjectionNames[static_cast<std::size_t>(lens.projection)]);
    stage.scene.lens = lens;
    const Symbols symbols = symbols_for(stage.camera.frame, lens.projection);
    Symbols textbook = symbols;
    textbook["n"] *= -1;
    textbook["f"] *= -1;
    for (const PipelineStep& step : write_out(stage.view({320, 200}), stage.surface())) {
      expect_formulas_hold(step.matrix, symbols);
      if (step.textbook) expect_formulas_hold(*step.textbook, textbook);
      for (const Product& product : step.products) {
        for (const WrittenMatrix& factor : product.factors) expect_formulas_hold(factor, symbols);
      }
    }
  }
}

}  // namespace

}  // namespace vantage
