#include "explain/explanation.h"

#include "base/text.h"
#include "explain/recognise.h"

namespace vantage {

MatrixContext::Role role_in(std::string label) {
  using enum MatrixContext::Role;
  label = lower_case(std::move(label));
  const auto says = [&](const char* word) { return has_text(label, word); };
  if (says("proj") || says("ortho") || says("persp")) return kProjection;
  if (says("viewport") || (says("model") && says("view"))) return kUnsaid;
  if (says("view") || says("lookat")) return kView;
  return says("model") ? kModel : kUnsaid;
}

std::vector<ExplainedMatrix> explain_matrices(const std::vector<FoundMatrix>& matrices,
                                              std::optional<double> window_aspect) {
  std::vector<ExplainedMatrix> explained;
  for (const FoundMatrix& each : matrices) {
    explained.push_back({each, recognise(each.matrix, {role_in(each.label)})});
    if (const auto& viewport = explained.back().found.viewport)
      window_aspect = (*viewport)[2].value / (*viewport)[3].value;
  }
  for (auto& [written, found] : explained) {
    if (window_aspect && found.projection)
      found = recognise(written.matrix, {role_in(written.label), window_aspect});
  }
  return explained;
}

}  // namespace vantage
