// Which of the virtual texture's pages are resident: a least recently used (LRU) cache.
#pragma once

#include <list>
#include <unordered_map>

#include "render/software/page_tree.h"

namespace vantage {

/// Which page each slot of a cache holds. When all are taken, the page that was used longest ago gives way.
class PageSlots {
 public:
  struct Acquired {
    int slot = 0;
    bool is_miss = false;  ///< The slot does not hold the page's colours yet.
  };

  [[nodiscard]] int capacity() const { return capacity_; }
  /// The slots that there are keep their pages.
  void grow_to(int capacity) { capacity_ = capacity; }
  void clear();

  void begin_frame() {
    ++frame_;
    acquired_in_frame_ = 0;
  }
  /// How many different pages this frame has acquired.
  [[nodiscard]] int acquired_in_frame() const { return acquired_in_frame_; }
  /// A page with the scatter's shadows is kept apart from the same page without.
  Acquired acquire(const PageId& page, bool has_shadows = false);

 private:
  struct Entry {
    std::uint64_t key;
    int slot;
    std::int64_t frame;
  };

  int capacity_ = 0;
  std::int64_t frame_ = 0;
  int acquired_in_frame_ = 0;
  std::list<Entry> by_use_;  ///< The latest first.
  std::unordered_map<std::uint64_t, std::list<Entry>::iterator> entries_;
};

}  // namespace vantage
