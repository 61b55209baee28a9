#pragma once

#include "ui/requests.h"

namespace vantage {

/// Asks whether to save some keyframes, discard them, or stay.
class UnsavedQuestion {
 public:
  /// `before` finishes the question, as in "you quit".
  void open(std::size_t keyframes, const std::string& before);
  void close() { words_.clear(); }
  [[nodiscard]] bool is_open() const { return !words_.empty(); }
  void draw(Requests& requests);

 private:
  std::string words_;
};

}  // namespace vantage
