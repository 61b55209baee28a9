#include "teaching/exercises/exercise.h"

#include <fmt/format.h>

#include "teaching/exercises/questions.h"

namespace vantage {

std::string exercise_sheet(std::uint32_t seed, const SheetRequest& wanted) {
  constexpr std::array kMakers{view_question,  projection_question, pixel_question, clip_question,
                               depth_question, height_question,     slope_question};
  constexpr std::size_t kKindsInTurn = 5;  // With more, every seed would get another sheet.
  ExerciseSheet sheet(wanted.format);
  sheet.heading(
      1, fmt::format("The viewing pipeline: sheet {}{}", seed, wanted.with_answers ? ", with answers" : ""));
  sheet.paragraph(wanted.convention == Convention::kTextbook
                      ? "Vectors are columns, and the camera looks down $-z$. So $n$ and $f$ are negative "
                        "$z$ coordinates. "
                        "Near has NDC $z = 1$, and pixel centres are whole numbers."
                      : "As in OpenGL: vectors are columns, the camera looks down $-z$, and $n$ and $f$ are "
                        "positive distances. "
                        "Near has NDC $z = -1$.");
  SheetDice dice(seed);
  for (int each = 0; each < wanted.count; ++each) {
    const std::size_t kind =
        wanted.kind ? static_cast<std::size_t>(*wanted.kind) : (seed % kKindsInTurn + each) % kKindsInTurn;
    const Question question = kMakers[kind](dice, wanted.convention);
    sheet.heading(2, fmt::format("{}. {}", each + 1, question.title));
    sheet.paragraph(question.text);
    if (!wanted.with_answers) continue;
    sheet.heading(3, "Solution");
    question.write_solution(sheet);
  }
  return sheet.text();
}

}  // namespace vantage
