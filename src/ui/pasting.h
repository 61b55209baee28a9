#pragma once

#include <optional>
#include <string>

namespace vantage {

/// What a Paste button gets. A browser may ask the user first, so the text can come many frames later.
class Pasting {
 public:
  void start();
  /// The clipboard's text, once for each start(). It is empty if there is none, or if it was refused.
  std::optional<std::string> take();

 private:
  bool is_wanted_ = false;
};

}  // namespace vantage
