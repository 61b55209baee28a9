#include "render/software/page_slots.h"

#include <utility>

namespace vantage {
namespace {

/// The finest pages of the largest map have indices of 21 bits.
std::uint64_t key_of(const PageId& page, bool has_shadows) {
  const auto bits = [](int value, int shift) { return static_cast<std::uint64_t>(value) << shift; };
  return bits(2 * page.level + (has_shadows ? 1 : 0), 48) | bits(page.index.y, 24) | bits(page.index.x, 0);
}

}  // namespace

void PageSlots::clear() {
  by_use_.clear();
  entries_.clear();
}

PageSlots::Acquired PageSlots::acquire(const PageId& page, bool has_shadows) {
  const std::uint64_t key = key_of(page, has_shadows);
  const auto [found, is_miss] = entries_.try_emplace(key);
  auto& entry = found->second;
  if (is_miss) {
    if (std::ssize(by_use_) < capacity_) {
      by_use_.push_back({key, static_cast<int>(by_use_.size()), 0});
    } else {
      entries_.erase(by_use_.back().key);
    }
    entry = std::prev(by_use_.end());
    *entry = {key, entry->slot, frame_ - 1};
  }
  by_use_.splice(by_use_.begin(), by_use_, entry);
  if (std::exchange(entry->frame, frame_) != frame_) ++acquired_in_frame_;
  return {entry->slot, is_miss};
}

}  // namespace vantage
