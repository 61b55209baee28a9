// Reads each printed question as a student would, works it with GLM, and compares the printed answer.
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_projection.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <set>

#include "explain/text/matrix_text.h"
#include "explain/text/numbers.h"
#include "support/fixtures.h"
#include "teaching/exercises/exercise.h"

namespace vantage {
namespace {

struct PrintedExercise {
  std::string question, solution, answer;
  std::vector<double> given, answered;  ///< The numbers in the question, and in the answer.
  bool is_textbook = false;

  [[nodiscard]] Vec3 point_at(std::size_t first) const {
    return {given.at(first), given.at(first + 1), given.at(first + 2)};
  }
  [[nodiscard]] Mat4 view() const {
    return glm::lookAt(point_at(0), is_textbook ? point_at(0) + point_at(3) : point_at(3), point_at(6));
  }
  /// In OpenGL's convention.
  [[nodiscard]] Mat4 projection(std::size_t first) const {
    const Vec3 lrb = point_at(first), tnf = point_at(first + 3) * (is_textbook ? Vec3(1, -1, -1) : Vec3(1));
    return question.find("orthographic") != std::string::npos
               ? glm::ortho(lrb[0], lrb[1], lrb[2], tnf[0], tnf[1], tnf[2])
               : glm::frustum(lrb[0], lrb[1], lrb[2], tnf[0], tnf[1], tnf[2]);
  }
  [[nodiscard]] Mat4 answered_matrix() const { return find_matrices(answer).matrices.at(0).matrix.value; }
};

std::vector<double> numbers_printed_in(const std::string& text) {
  std::vector<double> values;
  for (const WrittenNumber& each : scan_numbers(text, DecimalMark::kPoint)) values.push_back(each.value);
  return values;
}

/// Forty seeds, in both conventions and both formats.
std::vector<PrintedExercise> printed_exercises(ExerciseKind kind) {
  std::vector<PrintedExercise> all;
  for (std::uint32_t each = 0; each < 160; ++each) {
    const bool is_textbook = each % 2 == 1;
    SheetRequest wanted{kind, 1, is_textbook ? Convention::kTextbook : Convention::kOpenGl,
                        each % 4 < 2 ? SheetFormat::kMarkdown : SheetFormat::kLatex};
    const std::string asked = exercise_sheet(each / 4, wanted);
    wanted.with_answers = true;
    const std::string solved = exercise_sheet(each / 4, wanted);
    const std::size_t start = asked.find("\n\n", asked.find("1. ", asked.find("Near has") + 25)) + 2;
    const std::string question = asked.substr(start, asked.find('\n', start) - start);
    EXPECT_NE(solved.find(question), std::string::npos);
    EXPECT_EQ(asked.find("Answer"), std::string::npos);
    const std::string answer = solved.substr(solved.find("Answer."));
    all.push_back(
        {question, solved, answer, numbers_printed_in(question), numbers_printed_in(answer), is_textbook});
  }
  return all;
}

TEST(Exercises, AHeightIsThatOfVantagesSurface) {
  for (const PrintedExercise& each : printed_exercises(ExerciseKind::kHeight)) {
    // From the end: the eye, z and x; two heights and their row; two more, their columns and their row.
    const auto from_end = [&](std::size_t place) { return each.given.at(each.given.size() - place); };
    const double cell = each.given.at(0);
    const Vec2 middle = (Vec2(from_end(10), from_end(11)) + 0.5) * cell;
    const Stage stage = stage_of(
        {2, 2}, Vec2(cell), [&](double x, double z) { return from_end((z < 0 ? 8 : 5) - (x > 0 ? 1 : 0)); });
    const double height = stage.surface().height_at(Vec2(from_end(3), from_end(2)) - middle);
    EXPECT_NEAR(each.answered.at(0), height, 1e-5) << each.question;
    EXPECT_NEAR(each.answered.at(1), height + from_end(1), 1e-5);
  }
}

TEST(Exercises, APitchAndARollAreThoseOfVantagesCamera) {
  for (const PrintedExercise& each : printed_exercises(ExerciseKind::kSlope)) {
    const std::vector<double>& given = each.given;  // The reach, and the heights east, west, north and south.
    const Vec2 gradient = Vec2(given.at(1) - given.at(2), given.at(4) - given.at(3)) / (2 * given.at(0));
    Stage stage =
        stage_of({41, 41}, {2, 2}, [&](double x, double z) { return glm::dot(gradient, Vec2(x, z)); });
    const char way = each.question.at(each.question.find("faces ") + 6);
    stage.scene.camera = {.position = Vec2(0),
                          .heading = 90.0 * static_cast<double>(std::string("nesw").find(way))};
    stage.reset_camera();
    EXPECT_NEAR(each.answered.at(0), stage.camera.attitude.pitch, 0.051) << each.question;
    EXPECT_NEAR(each.answered.at(1), stage.camera.attitude.roll, 0.051);
  }
}

TEST(Exercises, AViewMatrixIsGlms) {
  for (const PrintedExercise& each : printed_exercises(ExerciseKind::kView))
    EXPECT_TRUE(is_near(each.answered_matrix(), each.view(), 1e-12));
}

TEST(Exercises, AProjectionIsGlmsWithTheTextbooksDepthTurnedRound) {
  for (const PrintedExercise& each : printed_exercises(ExerciseKind::kProjection)) {
    Mat4 expected = each.projection(0);
    if (each.is_textbook)
      expected = glm::scale(Mat4(1), {1, 1, -1}) * expected * (expected[3][3] == 0 ? -1.0 : 1.0);
    EXPECT_TRUE(is_near(each.answered_matrix(), expected, 1e-12));
  }
}

TEST(Exercises, APixelIsWhereGlmProjectsThePoint) {
  for (const PrintedExercise& each : printed_exercises(ExerciseKind::kPixel)) {
    const Vec4 viewport(0, 0, each.given.at(15), each.given.at(16));
    const Vec3 window = glm::project(each.point_at(18), each.view(), each.projection(9), viewport);
    EXPECT_EQ(Vec2(each.answered.at(0), each.answered.at(1)), glm::floor(Vec2(window))) << each.solution;
    EXPECT_TRUE(window.x > 0 && window.x < viewport.z && window.y > 0 && window.y < viewport.w &&
                window.z > 0 && window.z < 1);
  }
}

TEST(Exercises, TheClippingPlaneIsTheOneThatGlmsNdcPasses) {
  std::set<std::string> answers;
  for (const PrintedExercise& each : printed_exercises(ExerciseKind::kClip)) {
    const Vec4 clip = each.projection(0) * Vec4(each.point_at(6), 1);
    const std::array names{"left", "right", "bottom", "top", "near", "far"};
    std::string expected = "not clipped";
    for (int plane = 0; plane < 6; ++plane) {
      if (clip[plane / 2] / clip.w * (plane % 2 == 0 ? -1 : 1) > 1)
        expected = std::string("by the ") + names[plane];
    }
    EXPECT_NE(each.answer.find(expected), std::string::npos) << each.solution;
    answers.insert(expected);
    // Each of the six comparisons on the way must be true just when it says that it holds.
    int compared = 0;
    for (std::size_t at = each.solution.find("Here that is"); at != std::string::npos;
         at = each.solution.find("Here that is", at + 1), ++compared) {
      const std::string line = each.solution.substr(at, each.solution.find('\n', at) - at);
      EXPECT_EQ(numbers_printed_in(line).at(0) <= numbers_printed_in(line).at(1), line.ends_with("holds."))
          << each.solution;
    }
    EXPECT_EQ(compared, 6);
  }
  EXPECT_EQ(answers.size(), 7U);
}

TEST(Exercises, TheDepthStepIsWhatGlmUnprojects) {
  for (const PrintedExercise& each : printed_exercises(ExerciseKind::kDepth)) {
    const Mat4 lens = glm::perspective(1.0, 1.0, std::abs(each.given.at(0)), std::abs(each.given.at(1)));
    const Vec4 viewport(0, 0, 1, 1);
    const Vec3 window = glm::project(Vec3(0, 0, -each.given.at(5)), Mat4(1), lens, viewport);
    const Vec3 nudge(0, 0, 0.01 / (std::exp2(each.given.at(2)) - 1));  // A hundredth of a step, each way.
    const double millimetres = 50 * 1000 *
                               (glm::unProject(window - nudge, Mat4(1), lens, viewport).z -
                                glm::unProject(window + nudge, Mat4(1), lens, viewport).z);
    EXPECT_NEAR(each.answered.at(0) / millimetres, 1, 0.006) << each.solution;
  }
}

}  // namespace
}  // namespace vantage
