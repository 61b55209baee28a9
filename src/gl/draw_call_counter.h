#pragma once

namespace vantage {

/// While one lives, it counts the draw calls that reach the driver, whoever makes them. Have one at a time.
class DrawCallCounter {
 public:
  DrawCallCounter();
  DrawCallCounter(const DrawCallCounter&) = delete;
  DrawCallCounter& operator=(const DrawCallCounter&) = delete;
  ~DrawCallCounter();

  /// Since it was made, or last asked.
  int take();

 private:
  int calls_ = 0;
};

}  // namespace vantage
