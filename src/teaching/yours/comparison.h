// The ground drawn with a user's own matrices, beside the picture that they were meant to give.
#pragma once

#include "teaching/observer.h"

namespace vantage {

struct MatrixPicture {
  /// Scaled to suit floats, which moves no point. It is all zeros in place of one that is not finite.
  Mat4 clip_from_world{0};
  Pipeline stand_in;  ///< It has the viewport.
  std::string caption;
  std::string why_empty;  ///< To be shown if no ground gets drawn.

  bool operator==(const MatrixPicture&) const = default;
};

struct Comparison {
  std::array<MatrixPicture, 2> pictures;  ///< The user's, and then the mended one.
  Observer observer;                      ///< It shows the view volumes of both.
  std::string warning;                    ///< Such as "the eye is 24 m underground". It may be empty.

  bool operator==(const Comparison&) const = default;
};

/// Empty unless the scene has a matrix of the user's. Whatever that leaves open comes from `view`, the
/// camera's.
std::optional<Comparison> make_comparison(const Stage& stage, const View& view, const Room& room = {});

}  // namespace vantage
