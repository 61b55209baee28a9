#include "explain/factors.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "explain/readers.h"
#include "explain/recognise.h"

namespace vantage {
namespace {

struct Factor {
  const RoundedMatrix* matrix = nullptr;
  MatrixRole role = MatrixRole::kUnsaid;
  Recognition found;
  std::string name;
};

std::string name_for(MatrixRole role) {
  return std::array{"a transform", "model", "view", "projection"}[static_cast<std::size_t>(role)];
}

/// Each factor should stand to the left of all that act before it. One of no role may stand anywhere.
bool is_in_order(const std::vector<Factor>& factors) {
  MatrixRole leftmost = MatrixRole::kProjection;
  for (const Factor& factor : factors) {
    if (factor.role > leftmost) return false;
    if (factor.role != MatrixRole::kUnsaid) leftmost = factor.role;
  }
  return true;
}

const Factor* with_role(const std::vector<Factor>& factors, MatrixRole role) {
  const auto found = std::ranges::find(factors, role, &Factor::role);
  return found != factors.end() ? &*found : nullptr;
}

std::string formula_of(const std::vector<Factor>& factors) {
  std::vector<std::string> names(factors.size());
  std::ranges::transform(factors, names.begin(), &Factor::name);
  return fmt::format("{}", fmt::join(names, " * "));
}

/// The lens and the eye are those of the factors. With `has_own_mistakes`, so are the lens's mistakes.
Recognition from_factors(const std::vector<Factor>& factors, bool has_own_mistakes) {
  const Factor* lens = with_role(factors, MatrixRole::kProjection);
  const Factor* view = with_role(factors, MatrixRole::kView);
  Recognition found{.kind = lens != nullptr ? MatrixKind::kProjectionView : MatrixKind::kModelView};
  if (lens != nullptr) {
    found.projection = lens->found.projection;
    found.mended_projection = lens->found.mended_projection;
    for (Mistake mistake : lens->found.mistakes) {
      mistake.in_projection =
          (*lens->matrix)(mistake.entry.row, std::max(mistake.entry.column, 1)).roundest();
      if (has_own_mistakes) found.mistakes.push_back(mistake);
    }
    std::ranges::copy_if(lens->found.notes, std::back_inserter(found.notes),
                         [](const Note& note) { return note.remark < Remark::kMayBeZeroToOne; });
  }
  if (view != nullptr) found.view = view->found.view;
  // The mended lens and view would leave the model out.
  found.has_one_mend =
      std::ranges::all_of(factors, [&](const Factor& each) { return &each == lens || &each == view; });
  if (is_in_order(factors)) {
    found.notes.push_back({.remark = Remark::kProductOf, .words = formula_of(factors)});
    return found;
  }
  std::vector<Factor> mended = factors;
  std::ranges::stable_sort(mended, std::greater(), &Factor::role);
  found.mistakes.insert(found.mistakes.begin(), {.cause = Cause::kFactorsInWrongOrder,
                                                 .entry = {4, 0},
                                                 .words = {formula_of(factors), formula_of(mended)}});
  return found;
}

/// A lens with one rigid view is read well enough from its numbers.
bool is_worth_telling(const std::vector<Factor>& factors) {
  const auto count = [&](MatrixRole role) { return std::ranges::count(factors, role, &Factor::role); };
  if (count(MatrixRole::kProjection) > 1 || count(MatrixRole::kView) > 1) return false;
  const bool has_more_to_its_right = factors.back().role <= MatrixRole::kModel;
  return !is_in_order(factors) || (count(MatrixRole::kView) == 1 && has_more_to_its_right &&
                                   factors.front().role >= MatrixRole::kView);
}

std::vector<Factor> factors_in_code(const FoundMatrix& written, std::optional<double> window_aspect) {
  std::vector<Factor> factors;
  for (const MatrixFactor& each : written.code.factors) {
    factors.push_back({&each.matrix, each.role,
                       recognise(each.matrix, {each.role, window_aspect, written.code.depth_starts_at_zero,
                                               written.code.is_left_handed}),
                       name_for(each.role)});
  }
  return factors;
}

Factor as_factor(const ExplainedMatrix& other) {
  MatrixRole role = role_in(other.written.label);
  const MatrixKind kind = other.found.kind;
  if (kind == MatrixKind::kPerspective || kind == MatrixKind::kFrustum || kind == MatrixKind::kOrthographic)
    role = MatrixRole::kProjection;
  if (role == MatrixRole::kUnsaid && kind == MatrixKind::kModel) role = MatrixRole::kModel;
  if (role == MatrixRole::kUnsaid && kind == MatrixKind::kView) role = MatrixRole::kView;
  const std::string& label = other.written.label;
  return {&other.written.matrix, role, other.found,
          label.empty() ? fmt::format("the {} at line {}", name_for(role), other.written.line) : label};
}

bool may_be_same(const RoundedMatrix& one, const RoundedMatrix& other) {
  for (int each = 0; each < 16; ++each) {
    if (!one(each / 4 + 1, each % 4 + 1).may_be(other(each / 4 + 1, each % 4 + 1))) return false;
  }
  return true;
}

/// Each way of multiplying two or three of `others` that gives the product is added to `fits`.
void try_orders(const RoundedMatrix& product, const std::vector<Factor>& others,
                std::vector<const Factor*>& chosen, const RoundedMatrix& so_far,
                std::vector<std::vector<Factor>>& fits) {
  if (chosen.size() >= 2 && may_be_same(product, so_far)) {
    fits.emplace_back();
    for (const Factor* each : chosen) fits.back().push_back(*each);
  }
  for (const Factor& next : others) {
    if (chosen.size() == 3 || std::ranges::count(chosen, &next) > 0) continue;
    chosen.push_back(&next);
    try_orders(product, others, chosen, product_within_rounding(so_far, *next.matrix), fits);
    chosen.pop_back();
  }
}

void explain_by_neighbours(std::vector<ExplainedMatrix>& matrices, std::size_t index) {
  constexpr std::size_t kReach = 4;
  auto& [written, found] = matrices[index];
  std::vector<Factor> others;
  for (std::size_t each = index - std::min(index, kReach);
       each < std::min(index + kReach + 1, matrices.size()); ++each) {
    const RoundedMatrix& other = matrices[each].written.matrix;
    if (each != index && other.is_finite() && !may_be_same(other, {}) &&
        !may_be_same(other, written.matrix) && !names_product(matrices[each].written.label))
      others.push_back(as_factor(matrices[each]));
  }
  std::vector<const Factor*> chosen;
  std::vector<std::vector<Factor>> fits;
  try_orders(written.matrix, others, chosen, {}, fits);
  for (std::vector<Factor>& factors : fits) {
    // If all were printed transposed, the right product comes out backward.
    const auto is_transposed = [](const Factor& each) {
      return each.found.has(Remark::kRowVectors) ||
             (!each.found.mistakes.empty() && each.found.mistakes[0].cause <= Cause::kTransposedProduct);
    };
    if (std::ranges::any_of(factors, is_transposed)) std::ranges::reverse(factors);
  }
  const Factor* lens = with_role(others, MatrixRole::kProjection);
  if (fits.empty()) {
    if (names_product(written.label) && lens != nullptr && with_role(others, MatrixRole::kView) != nullptr &&
        found.mistakes.empty() && with_role(others, MatrixRole::kModel) != nullptr)
      found.notes.push_back({Remark::kNoProductOfOthers});
    return;
  }
  const auto sound = std::ranges::find_if(fits, is_in_order);  // Some matrices commute.
  const std::vector<Factor>& factors = sound != fits.end() ? *sound : fits.front();
  const auto views = std::ranges::count(factors, MatrixRole::kView, &Factor::role);
  if (with_role(factors, MatrixRole::kProjection) != nullptr ||
      (views == 1 && with_role(factors, MatrixRole::kModel) != nullptr))
    found = from_factors(factors, false);
}

}  // namespace

void explain_products(std::vector<ExplainedMatrix>& matrices, std::optional<double> window_aspect) {
  constexpr std::size_t kMostSearched = 100;  // A log repeats itself.
  for (std::size_t each = 0; each < matrices.size(); ++each) {
    auto& [written, found] = matrices[each];
    if (written.order != NumberOrder::kCall) {
      if (each < kMostSearched && written.matrix.is_finite()) explain_by_neighbours(matrices, each);
    } else if (const std::vector<Factor> factors = factors_in_code(written, window_aspect);
               !factors.empty() && is_worth_telling(factors)) {
      found = from_factors(factors, true);
    }
  }
}

}  // namespace vantage
