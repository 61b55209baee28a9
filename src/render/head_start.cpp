#include "render/head_start.h"

#include "base/made_ahead.h"
#include "terrain/light/daylight.h"

namespace vantage {
namespace {

NoiseCubes make_noise_cubes() {
  const NoiseCube smooth = make_detail_noise();
  return {smooth, fractured(smooth)};
}

MadeAhead<NoiseCubes>& early_noise() {
  static MadeAhead noise(make_noise_cubes);
  return noise;
}

MadeAhead<ImpostorAtlas>& early_impostors() {
  static MadeAhead impostors(bake_impostors);
  return impostors;
}

}  // namespace

Job bake_ahead(bool shows_scatter) {
  JobSteps steps{whole_step([] { early_noise().make_ahead(); }),
                 whole_step([] { daylight_at(0); })};  // It keeps the atmosphere's tables.
  if (shows_scatter) steps.push_back(whole_step([] { early_impostors().make_ahead(); }));
  return JobQueue::shared().start(std::move(steps));
}

NoiseCubes take_noise() { return early_noise().take(); }
ImpostorAtlas take_impostors() { return early_impostors().take(); }

}  // namespace vantage
