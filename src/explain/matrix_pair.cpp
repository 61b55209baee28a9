#include "explain/matrix_pair.h"

#include "explain/readers.h"

namespace vantage {
namespace {

enum class PairSlot { kView, kProjection, kProduct };
constexpr std::array kSlotLabels{"Your view", "Your projection", "Your projection times view"};

struct SlotClaim {
  PairSlot slot = PairSlot::kView;
  int rank = 0;  ///< A claim with less wins.
};

std::optional<SlotClaim> claim_of(const ExplainedMatrix& matrix) {
  for (std::size_t slot = 0; slot < kSlotLabels.size(); ++slot) {
    if (matrix.written.label == kSlotLabels[slot]) return SlotClaim{static_cast<PairSlot>(slot)};
  }
  const RoundedMatrix& entries = matrix.written.matrix;
  switch (matrix.found.kind) {
    case MatrixKind::kInverse:
    case MatrixKind::kViewport: return std::nullopt;
    case MatrixKind::kView: {
      // A program's model matrix is often a view's shape, or the identity.
      const bool says_view = role_in(matrix.written.label) == MatrixRole::kView;
      return SlotClaim{PairSlot::kView, says_view ? 1 : (matrix.found.has(Remark::kIdentity) ? 3 : 2)};
    }
    case MatrixKind::kProjectionView: return SlotClaim{PairSlot::kProduct, 2};
    case MatrixKind::kModelView:
    case MatrixKind::kModel:
    case MatrixKind::kUnknown:
      return SlotClaim{is_affine(entries) ? PairSlot::kView : PairSlot::kProjection, 4};
    default: return SlotClaim{PairSlot::kProjection, 1};
  }
}

}  // namespace

MatrixPair pair_among(const std::vector<FoundMatrix>& matrices, std::optional<double> window_aspect) {
  MatrixPair pair;
  int view_rank = 9, projection_rank = 9;
  for (const ExplainedMatrix& each : explain_matrices(matrices, window_aspect)) {
    if (const auto& viewport = each.found.viewport)
      pair.window_aspect = (*viewport)[2].value / (*viewport)[3].value;
    const std::optional<SlotClaim> claim = claim_of(each);
    if (!claim) continue;
    const bool is_view = claim->slot == PairSlot::kView;
    if (claim->rank >= (is_view ? view_rank : projection_rank)) continue;
    (is_view ? view_rank : projection_rank) = claim->rank;
    (is_view ? pair.view : pair.projection) = each;
    if (!is_view) pair.is_product = claim->slot == PairSlot::kProduct;
  }
  if (pair.is_product) pair.view.reset();
  return pair;
}

std::string text_of(const MatrixPair& pair) {
  std::string text;
  const auto add = [&](PairSlot slot, const ExplainedMatrix& matrix) {
    text.append(kSlotLabels[static_cast<std::size_t>(slot)])
        .append("\n")
        .append(matrix_as_text(matrix.written.matrix));
  };
  if (pair.projection) add(pair.is_product ? PairSlot::kProduct : PairSlot::kProjection, *pair.projection);
  if (pair.view) add(PairSlot::kView, *pair.view);
  return text;
}

}  // namespace vantage
