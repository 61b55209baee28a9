#include "explain/explanation.h"

#include "explain/factors.h"
#include "explain/readers.h"
#include "explain/recognise.h"

namespace vantage {
namespace {

MatrixContext context_of(const FoundMatrix& written, std::optional<double> window_aspect) {
  const CodeFacts& code = written.code;
  return {code.role != MatrixRole::kUnsaid ? code.role : role_in(written.label), window_aspect,
          code.depth_starts_at_zero, code.is_left_handed};
}

/// The numbers stay those that were made. All else is judged as if the remainder had been kept.
void blame_division(const CodeFacts::Truncation& truncation, const MatrixContext& context,
                    ExplainedMatrix& explained) {
  const double aspect =
      std::abs(truncation.meant(2, 2).value / truncation.meant(1, 1).value);  // The code's own.
  Recognition meant = recognise(truncation.meant,
                                {context.role, aspect, context.depth_starts_at_zero, context.is_left_handed});
  Mistake mistake{Cause::kIntegerDivision,
                  {},
                  {truncation.division, std::trunc(truncation.division.x / truncation.division.y)}};
  for (int each = 15; each >= 0; --each) {
    const MatrixEntry entry{each / 4 + 1, each % 4 + 1};
    if (!explained.written.matrix(entry.row, entry.column).may_be(truncation.meant(entry.row, entry.column)))
      mistake.entry = entry;
  }
  meant.projection = explained.found.projection;
  meant.mistakes.insert(meant.mistakes.begin(), mistake);
  explained.found = meant;
}

/// HLSL takes DirectXMath's matrices transposed, so there that is no mistake.
void allow_transpose(Recognition& found) {
  const auto is_transposition = [](const Mistake& each) { return each.cause <= Cause::kTransposedProduct; };
  if (std::erase_if(found.mistakes, is_transposition) > 0) found.notes.push_back({Remark::kRowVectors});
}

}  // namespace

std::vector<ExplainedMatrix> explain_matrices(const std::vector<FoundMatrix>& matrices,
                                              std::optional<double> window_aspect) {
  std::vector<ExplainedMatrix> explained;
  for (const FoundMatrix& each : matrices) {
    explained.push_back({each, recognise(each.matrix, context_of(each, {}))});
    if (const auto& viewport = explained.back().found.viewport)
      window_aspect = (*viewport)[2].value / (*viewport)[3].value;
  }
  for (auto& [written, found] : explained) {
    if (window_aspect && found.projection)
      found = recognise(written.matrix, context_of(written, window_aspect));
  }
  explain_products(explained, window_aspect);
  for (ExplainedMatrix& each : explained) {
    const CodeFacts& code = each.written.code;
    if (code.truncation && !each.found.has(Cause::kFactorsInWrongOrder))
      blame_division(*code.truncation, context_of(each.written, window_aspect), each);
    if (code.is_for_row_vectors) allow_transpose(each.found);
    // An inverse that is affine may be a view, and its faults are worth telling.
    if (code.is_inverse && !is_affine(each.written.matrix) && each.written.matrix.is_finite())
      each.found = {MatrixKind::kInverse};
    if (code.is_look_at) {  // The call rules out what these suspect.
      std::erase_if(each.found.notes, [](const Note& note) {
        return note.remark == Remark::kMayBeFrame || note.remark == Remark::kOriginBehind ||
               note.remark == Remark::kUpsideDown;
      });
    }
  }
  return explained;
}

}  // namespace vantage
