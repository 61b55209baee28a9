#include "explain/roles.h"

#include "base/text.h"

namespace vantage {

MatrixRole role_in(std::string label) {
  using enum MatrixRole;
  label = lower_case(std::move(label));
  const auto says = [&](const char* word) { return has_text(label, word); };
  if (says("proj") || says("ortho") || says("persp")) return kProjection;
  if (says("viewport") || (says("model") && says("view"))) return kUnsaid;
  if (says("view") || says("lookat")) return kView;
  return says("model") || label == "world" || label.starts_with("worldmat") ? kModel : kUnsaid;
}

bool names_product(std::string label) {
  label = lower_case(std::move(label));
  const auto says = [&](const char* word) { return has_text(label, word); };
  return says("mvp") || says("pvm") || says("wvp") || (says("proj") && says("view") && !says("viewport"));
}

}  // namespace vantage
