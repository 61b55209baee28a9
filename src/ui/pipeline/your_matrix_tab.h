#pragma once

#include "explain/matrix_pair.h"
#include "ui/pasting.h"
#include "ui/requests.h"

namespace vantage {

/// Takes a user's own view or projection matrix, and says what is wrong with it.
class YourMatrixTab {
 public:
  /// `view` is the camera's own.
  void draw(const Stage& stage, const View& view, Requests& requests);

 private:
  /// Each is true if the box's text, or the way to read it, has changed.
  bool draw_buttons(const YourMatrix& yours, const View& view, Requests& requests);
  bool draw_box();
  void read_box(const Stage& stage, const View& view, Requests& requests);

  bool is_quiz_ = false;  ///< A lesson set the matrices, so their entries need the room of the box.
  std::string box_;       ///< As the user gave it. The scene gets only the matrices in it.
  MatrixText in_scene_;   ///< What the scene held when the box was last in step with it.
  Pasting pasting_;
  std::string problem_;
  std::optional<NumberOrder> order_;
  NumberOrder order_used_ = NumberOrder::kRows;
};

}  // namespace vantage
