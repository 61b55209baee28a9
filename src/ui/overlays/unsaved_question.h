#pragma once

#include "ui/requests.h"

namespace vantage {

/// Asks whether to save some keyframes, discard them, or stay.
class UnsavedQuestion {
 public:
  /// Requires something unsaved. `before` finishes the question, as in "quitting".
  void open(const TourEditor& editor, const std::string& before);
  void close() { words_.clear(); }
  [[nodiscard]] bool is_open() const { return !words_.empty(); }
  void draw(Requests& requests);

 private:
  std::string words_;
  FilePurpose way_to_save_ = FilePurpose::kRescueScene;
};

}  // namespace vantage
