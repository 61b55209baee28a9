// What a matrix turns out to be. This is only numbers: words/ says it in English.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <vector>

#include "explain/roles.h"
#include "explain/rounded.h"
#include "viewing/projections.h"

namespace vantage {

enum class MatrixKind {
  kPerspective,  ///< A centred frustum.
  kFrustum,
  kOrthographic,
  kOblique,
  kView,
  kViewport,
  kProjectionView,
  kModel,
  kWarp,
  kPinhole,
  kModelView,
  kInverse,
  kUnknown
};

/// What went wrong in a program, as far as its matrix tells.
enum class Cause {
  kTransposedPerspective,
  kTransposedTranslation,
  kTransposedProduct,
  kOneLeftOver,
  kWrongW,
  kAffineWrongW,
  kDegrees,
  kDegreesInOneScale,
  kAspectUpsideDown,
  kAspectUnlikely,
  kNearZero,
  kNearFarSwapped,
  kNegativePlane,
  kNearIsFar,
  kWAlongGaze,
  kCrossReversed,
  kRowNotUnit,
  kRowsNotSquare,
  kGazeAlongUp,
  kNoGaze,
  kZeroSize,
  kNotFinite,
  kWrongOrder,
  kAllZero,
  kIntegerDivision,
  kPixelBounds,
  kRadians,
  kNearZeroInScales,
  kTransposedRemap,
  kMirroredEitherWay,
  kOrderOrRowThree,
  kFactorsInWrongOrder
};

/// Something worth saying that is no mistake: another convention, or a sign that may mean nothing.
enum class Remark {
  kLeftHanded,
  kZeroToOne,
  kReversedZ,
  kInfiniteFar,
  kTextbook,
  kRowVectors,
  kYDown,
  kXFlipped,
  kMayBeZeroToOne,
  kMayBeDegrees,
  kSquareWindow,
  kTallWindow,
  kIdentity,
  kMayBeFrame,
  kOriginBehind,
  kUpsideDown,
  kMayBeMirroredView,
  kMayBeScaledView,
  kMirroredProduct,
  kScaledProduct,
  kEyeAssumed,
  kTooFewDigits,
  kHoldsModel,
  kProductOf,
  kNoProductOfOthers,
  kMayBeScaledModel
};

/// From 1. A column of 0 means the whole row.
struct MatrixEntry {
  int row = 1, column = 0;
};

/// `numbers` and `words` are what its sentences quote: see words/sentences.cpp.
struct Mistake {
  Cause cause = Cause::kAllZero;
  MatrixEntry entry;  ///< The one that shows it.
  Vec3 numbers;
  std::optional<double> in_projection;  ///< The entry's value, if it is one of the projection in a product.
  std::array<std::string, 2> words;
};
struct Note {
  Remark remark = Remark::kIdentity;
  Vec3 numbers;
  std::string words;
};

/// The arguments of glm::perspective, glm::frustum or glm::ortho, as far as they can be told.
struct ProjectionFacts {
  MatrixKind kind = MatrixKind::kPerspective;
  std::optional<Rounded> fov, aspect;
  std::optional<std::array<Rounded, 4>> bounds;  ///< l, r, b, t.
  std::optional<Rounded> n, f;
  Slant slant;
};

struct ViewFacts {
  std::array<Rounded, 3> eye;
  Vec3 forward{0, 0, -1};
  Vec3 up{0, 1, 0};
  double angle_error_bound = 0;  ///< How far those two may be off, in radians.
  bool is_left_handed = false;   ///< Its projection looks down +z, which is against `forward`.

  [[nodiscard]] Vec3 gaze() const { return is_left_handed ? -forward : forward; }
  [[nodiscard]] Vec3 position() const { return {eye[0].value, eye[1].value, eye[2].value}; }
};

struct Recognition {
  MatrixKind kind = MatrixKind::kUnknown;
  std::optional<ProjectionFacts> projection;         ///< The numbers that made it, right or wrong.
  std::optional<ProjectionFacts> mended_projection;  ///< The numbers that were probably meant.
  std::optional<ViewFacts> view;                     ///< As it was probably meant.
  std::optional<std::array<Rounded, 6>> viewport;    ///< x, y, width, height, and the depth range.
  std::optional<std::array<Vec3, 2>> model;          ///< Its scale, and its translation.
  std::vector<Mistake> mistakes;
  std::vector<Note> notes;
  bool has_one_mend =
      true;  ///< False if the numbers fit two causes, or a mended one would leave a model out.

  [[nodiscard]] bool has(Remark remark) const { return std::ranges::count(notes, remark, &Note::remark) > 0; }
  [[nodiscard]] bool has(Cause cause) const {
    return std::ranges::count(mistakes, cause, &Mistake::cause) > 0;
  }
};

/// What the text round a matrix tells. It settles only what the numbers leave open.
struct MatrixContext {
  MatrixRole role = MatrixRole::kUnsaid;
  std::optional<double> window_aspect;
  std::optional<bool> depth_starts_at_zero;  ///< These two are known only from code.
  bool is_left_handed = false;
};

}  // namespace vantage
