#include "explain/words/report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <span>

#include "base/text.h"
#include "explain/words/glm_call.h"
#include "explain/words/sentences.h"

namespace vantage {
namespace {

std::string with_error_bound(const Rounded& number, const char* unit = "") {
  const auto short_form = [](double value) {
    return plain_number(give_or_take(value, std::abs(value) / 200).roundest());
  };
  if (number.high == kInfinity && number.low < kInfinity && number.low > 0)
    return fmt::format("{} or more (uncertain: these digits cannot tell it from infinity)",
                       short_form(number.low));
  std::string value = plain_number(number.roundest()) + unit;
  if (!is_uncertain(number)) return value;
  return fmt::format("{} (uncertain: rounding allows {} to {})", value, short_form(number.low),
                     short_form(number.high));
}

std::string listed_numbers(std::span<const Rounded> numbers) {
  std::vector<std::string> words;
  double size = 0, width = 0;
  for (const Rounded& each : numbers) {
    words.push_back(plain_number(each.roundest()));
    size = std::max(size, std::abs(each.value));
    width = std::max(width, each.width());
  }
  const bool is_rough = size > 0 && is_uncertain(give_or_take(size, width / 2));
  return fmt::format("({}){}", fmt::join(words, ", "),
                     is_rough ? fmt::format(", uncertain by up to {:.2g}", width / 2) : "");
}

std::string listed_vector(const Vec3& vector, double error_bound = 0) {
  return listed_numbers(std::array{give_or_take(vector.x, error_bound), give_or_take(vector.y, error_bound),
                                   give_or_take(vector.z, error_bound)});
}

void add_projection_facts(const ProjectionFacts& projection, const Recognition& found,
                          std::vector<MatrixFact>& facts) {
  if (found.kind == MatrixKind::kProjectionView) facts.push_back({"projection", name_of(projection.kind)});
  if (projection.fov)
    facts.push_back(
        {"fov", with_error_bound(*projection.fov,
                                 found.has(Cause::kDegrees) ? ", taken as radians" : " degrees high")});
  if (projection.fov && projection.aspect && found.mistakes.empty()) {  // Some libraries take this one.
    const double across =
        2 * std::atan(projection.aspect->value * std::tan(glm::radians(projection.fov->value) / 2));
    facts.back().value += fmt::format(" ({:.3g} across)", glm::degrees(across));
  }
  if (projection.aspect) facts.push_back({"aspect", with_error_bound(*projection.aspect)});
  if (projection.bounds && !projection.fov)
    facts.push_back({"l, r, b, t", listed_numbers(*projection.bounds)});
  if (projection.n)
    facts.push_back(
        {found.kind == MatrixKind::kPinhole ? "plane at" : "near", with_error_bound(*projection.n)});
  if (projection.f)
    facts.push_back({"far", found.has(Remark::kInfiniteFar) ? "infinite" : with_error_bound(*projection.f)});
  if (const auto [slide, degrees] = projection.slant; slide > 0)
    facts.push_back(
        {"slant", fmt::format("{:.3g} for each unit of depth, at {:.3g} degrees", slide, degrees)});
}

std::string caption_of(const FoundMatrix& written) {
  const std::string place = fmt::format("Line {}{}", written.line,
                                        written.label.empty() ? "" : fmt::format(", \"{}\"", written.label));
  switch (written.order) {
    case NumberOrder::kRows: return place + ", read row by row (--columns reads it the other way):";
    case NumberOrder::kColumns: return place + ", read column by column (--rows reads it the other way):";
    case NumberOrder::kCall: break;
  }
  return place + ", worked out from the code:";
}

std::string table_of(const RoundedMatrix& matrix) {
  std::string text;
  for (int each = 0; each < 16; ++each) {
    const double value = matrix(each / 4 + 1, each % 4 + 1).value;
    text += fmt::format("{:>13.7g}{}", std::isnan(value) ? std::abs(value) : value + 0.0,
                        each % 4 == 3 ? "\n" : " ");
  }
  return text;
}

}  // namespace

bool is_uncertain(const Rounded& number) {
  return number.width() > 0.05 * std::abs(number.value) ? number.value != 0 : std::isinf(number.width());
}

std::vector<MatrixFact> facts_in(const Recognition& found) {
  std::vector<MatrixFact> facts;
  if (found.projection) add_projection_facts(*found.projection, found, facts);
  if (const auto& view = found.view) {
    const double error_bound = std::clamp(view->angle_error_bound / 4, 5e-5, 5e-3);
    facts.push_back({"eye", listed_numbers(view->eye)});
    facts.push_back({"forward", listed_vector(view->gaze(), error_bound) +
                                    (found.has(Cause::kMirroredEitherWay) ? ", or the opposite" : "")});
    facts.push_back({"up", listed_vector(view->up, error_bound)});
  }
  if (found.viewport) {
    facts.push_back({"x, y, w, h", listed_numbers(std::span(*found.viewport).first(4))});
    facts.push_back({"depths", listed_numbers(std::span(*found.viewport).last(2))});
  }
  if (found.model) {
    facts.push_back({"scale", listed_vector(found.model->front())});
    facts.push_back({"translation", listed_vector(found.model->back())});
  }
  return facts;
}

std::string report_on(const ExplainedMatrix& explained) {
  const auto& [written, found] = explained;
  const std::size_t count = found.mistakes.size();
  std::string verdict = count == 0 ? ", and no mistake shows in it"
                                   : fmt::format(", with {} mistake{}", count, count == 1 ? "" : "s");
  if (found.kind == MatrixKind::kUnknown) verdict.clear();
  std::string text = fmt::format("{}\n{}\nIt is {}{}.\n", caption_of(written), table_of(written.matrix),
                                 phrase_for(found.kind), verdict);
  for (const auto& [name, value] : facts_in(found)) text += fmt::format("  {:<13}{}\n", name, value);
  for (const Mistake& mistake : found.mistakes) {
    const MistakeWords words = words_for(mistake, written.matrix);
    text += fmt::format("\nMistake: {}\n", words.id) + wrapped("  ", words.text) +
            wrapped("  On screen: ", words.seen) + wrapped("  To mend:   ", words.mend);
  }
  if (const std::string call = glm_call_for(found); !call.empty()) {
    const char* lead = found.has(Remark::kTextbook) ? "In OpenGL's convention" : "In code";
    text += fmt::format("\n{}:\n  {}\n", count > 0 ? "Mended" : lead, call);
  }
  if (!found.notes.empty()) text += '\n';
  for (const Note& note : found.notes) {
    const NoteWords words = words_for(note);
    text += wrapped(note.remark == Remark::kProductOf ? "Product: "
                    : words.convention.empty()        ? "Hint: "
                                                      : "Convention: ",
                    words.text);
  }
  return text;
}

}  // namespace vantage
