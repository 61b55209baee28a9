#include "terrain/terrain.h"

namespace vantage {

template <class Errors>
std::shared_ptr<const Errors> Terrain::read(const std::shared_ptr<const Errors>& kept) const {
  const std::lock_guard lock(errors_mutex_);
  return kept;
}

template <class Errors>
JobStep Terrain::keeping(std::shared_ptr<Errors> measured, std::shared_ptr<const Errors>& kept) const {
  return whole_step([this, measured = std::move(measured), &kept] {
    const std::lock_guard lock(errors_mutex_);
    if (!kept) kept = measured;
  });
}

JobSteps Terrain::measuring_errors(bool of_patches) const {
  JobSteps steps;
  if (of_patches && read(patch_errors_)) return steps;
  std::shared_ptr<const RtinErrorHierarchy> triangles = read(rtin_errors_);
  if (!triangles) {
    const auto measured = std::make_shared<RtinErrorHierarchy>();
    steps = measured->measuring(field);
    if (!of_patches) steps.push_back(keeping(measured, rtin_errors_));
    triangles = measured;
  }
  if (of_patches) {
    const auto measured = std::make_shared<PatchErrorHierarchy>();
    std::ranges::move(measured->measuring(field, *triangles), std::back_inserter(steps));
    steps.push_back(keeping(measured, patch_errors_));
    steps.push_back(whole_step([triangles] {}));  // Patches need that larger table only until now.
  }
  return steps;
}

const RtinErrorHierarchy& Terrain::rtin_errors() const {
  run_steps(measuring_errors(false));
  return *read(rtin_errors_);
}

const PatchErrorHierarchy& Terrain::patch_errors() const {
  run_steps(measuring_errors(true));
  return *read(patch_errors_);
}

}  // namespace vantage
