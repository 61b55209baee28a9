#include "stage/straightener.h"

namespace vantage {

std::shared_ptr<const PlaneWarp> Straightener::warp_for(const Straightening& wanted) {
  if (wanted.lines.empty()) return nullptr;
  poll();
  if (wanted != latest_ && !solving_.is_pending()) {
    latest_ = wanted;
    if (manner_ == Manner::kWaits) {
      warp_ = std::make_shared<const PlaneWarp>(straighten(wanted));
    } else {
      solving_ = JobQueue::shared().start(
          {whole_step([this, wanted] { solved_ = std::make_shared<const PlaneWarp>(straighten(wanted)); })});
    }
  }
  return warp_;
}

bool Straightener::poll() {
  if (!solving_.is_pending()) return false;
  if (solving_.poll()) warp_ = solved_;
  return true;
}

}  // namespace vantage
