#pragma once

#include "ui/requests.h"

namespace vantage {

/// Asks for the words of a new lesson. What is typed is kept until it is saved, even if this is closed.
class LessonDialog {
 public:
  void open(const request::WriteLesson& wanted);
  void close() { is_open_ = false; }
  [[nodiscard]] bool is_open() const { return is_open_; }
  void draw(Requests& requests);

 private:
  bool is_open_ = false;
  request::WriteLesson started_from_;
  LessonWords draft_;
};

}  // namespace vantage
