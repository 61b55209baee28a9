#pragma once

#include <mutex>
#include <optional>
#include <utility>

namespace vantage {

/// A value that takes time to make, and is needed only once. Another thread can make it before it is needed.
template <class T>
class MadeAhead {
 public:
  explicit MadeAhead(T (*make)()) : make_(make) {}

  /// It does nothing if the value is ready, or has been taken.
  void make_ahead() {
    const std::scoped_lock lock(mutex_);
    if (!std::exchange(was_asked_for_, true)) ready_ = make_();
  }
  /// It waits for one that is being made. With none ready, it makes one.
  T take() {
    const std::scoped_lock lock(mutex_);
    was_asked_for_ = true;
    return ready_ ? *std::exchange(ready_, std::nullopt) : make_();
  }

 private:
  T (*make_)();
  std::mutex mutex_;
  bool was_asked_for_ = false;
  std::optional<T> ready_;
};

}  // namespace vantage
