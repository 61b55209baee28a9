#include "stage/straightener.h"

namespace vantage {

std::shared_ptr<const PlaneWarp> Straightener::warp_for(const Straightening& wanted) {
  if (wanted.lines.empty()) return nullptr;
  poll();
  if (wanted != latest_ && !work_.valid()) {
    latest_ = wanted;
    if (manner_ == Manner::kWaits) {
      warp_ = std::make_shared<const PlaneWarp>(straighten(wanted));
    } else {
      work_ = std::async(std::launch::async, straighten, wanted);
    }
  }
  return warp_;
}

bool Straightener::poll() {
  if (!work_.valid()) return false;
  if (work_.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
    warp_ = std::make_shared<const PlaneWarp>(work_.get());
  return true;
}

}  // namespace vantage
