#include "explain/words/sentences.h"

#include <fmt/format.h>

namespace vantage {
namespace {

// In these sentences {0}, {1} and {2} are the mistake's or the note's numbers, and {3} and {4} its words.

constexpr const char* kNothingDrawn = "Nothing is drawn.";

MistakeWords words_for_transposed(const char* text) {
  return {
      "transposed", text, "Often nothing. Otherwise a wrong zoom, or long spikes that meet at one point.",
      "OpenGL stores a matrix column by column, and GLM's m[c][r] gives the column first. Swap your indices, "
      "or "
      "pass GL_TRUE to glUniformMatrix4fv. If you only printed it column by column, or your shader computes "
      "vector * matrix, it is sound: read it the other way."};
}

MistakeWords words_for_layout(Cause cause) {
  switch (cause) {
    case Cause::kTransposedPerspective:
      return words_for_transposed(". That belongs in row 4, column 3: the matrix is transposed.");
    case Cause::kTransposedTranslation:
      return words_for_transposed(
          ". That is the translation, which belongs in column 4: the matrix is transposed.");
    case Cause::kTransposedProduct:
      return words_for_transposed(". The matrix makes sense only with its rows and columns swapped.");
    case Cause::kOneLeftOver:
      return {"w-row", ", left over from the identity. So w is the distance plus 1, and not the distance.",
              "Nearly right, as if the eye were one unit further back. Near things are too small, and far "
              "clips nothing.",
              "Set it to 0. (If this is a projection times a view, whose eye is at z = 1, it is sound.)"};
    case Cause::kWrongW:
      return {"w-row", ". A perspective's bottom row is 0, 0, -1, 0, which copies the distance into w.",
              "Nothing, or a picture in which far things do not shrink as they should.",
              "Make the bottom row 0, 0, -1, 0. In GLM that is m[2][3] = -1 and m[3][3] = 0."};
    case Cause::kAffineWrongW:
      return {"w-row", ". So w is 0 for every point, and this kind of matrix must leave it 1.", kNothingDrawn,
              "Start from the identity, and not from zeros."};
    case Cause::kWrongOrder:
      return {
          "order",
          ", a bare projection's. The other rows fit view * projection, which applies the projection first.",
          "Nothing, or a flat picture that slides away as the camera turns.",
          "Multiply projection * view. The matrix nearest the vector acts first."};
    case Cause::kFactorsInWrongOrder:
      return {"order", ". The matrix is {3}, in that order.",
              "Nothing, or a flat picture that slides away as the camera turns.",
              "Multiply {4}. The matrix nearest the vector acts first."};
    case Cause::kOrderOrRowThree:
      return {"order",
              ", and should be just under -1. Two causes fit. It may be view * projection, in that order, "
              "with a view "
              "that only moves by about {0} along z. Or the formula for this entry is wrong.",
              "Nothing is drawn, or only a slice of the scene.",
              "Print the projection alone. If that is sound, multiply projection * view."};
    case Cause::kTransposedRemap:
      return {
          "w-row",
          ". That is 0, 0, -1, 0 plus row 3: a sound projection was multiplied by a remapping of depth to "
          "0..1 "
          "that is transposed.",
          "It does draw, but all is about a third too small, and near and far clip in the wrong places.",
          "The remapping's 0.5 belongs in row 3, column 4, and not in row 4, column 3. OpenGL needs none."};
    case Cause::kIntegerDivision:
      return {"integer-division",
              ". The code works out {0} / {1} as an integer, which drops the remainder and gives {2}. A cast "
              "round "
              "the result comes too late.",
              "The picture is stretched. If the result is 0, nothing is drawn.",
              "Make one side a float before dividing, as in (float)width / height, and keep the result in a "
              "float. "
              "(JavaScript and Python 3 do not drop it.)"};
    default:
      return {"all-zero", ", like every other entry. The matrix was never set.", kNothingDrawn,
              "Start from the identity. Since version 0.9.9, \"glm::mat4 m;\" is not one: write glm::mat4 "
              "m(1.0f)."};
  }
}

std::optional<MistakeWords> words_for_projection(Cause cause) {
  switch (cause) {
    case Cause::kDegrees:
      return {{"degrees",
               ". That is cot({0} / 2), with {0} taken as radians. The view is really {1} degrees high.",
               "The zoom is wrong, and jumps about as the angle changes. If the entry is negative, the "
               "picture is also upside down.",
               "Convert the angle: glm::radians({0}.0f)."}};
    case Cause::kRadians:
      return {{"degrees",
               ". The view is {1} degrees high, which is {0} degrees in radians: it was converted twice.",
               "A tiny part of the scene fills the picture.",
               "gluPerspective and three.js take degrees. GLM, gl-matrix and DirectXMath take radians."}};
    case Cause::kPixelBounds:
      return {{"pixel-bounds",
               ". The bounds are {0} by {1}, like a window's pixels. They are lengths on the near plane, so "
               "the view is "
               "{2} degrees high.",
               "Everything shrinks to a speck in the middle.",
               "Make top = near * tan(fov / 2), and right = top * width / height."}};
    case Cause::kNearZeroInScales:
      return {{"near-zero",
               ", so near is 0. The view window on that plane has no size, which puts 0 / 0 in both scales.",
               kNothingDrawn, "Make near positive, and as large as you can: try 0.1."}};
    case Cause::kDegreesInOneScale:
      return {{"aspect",
               ". The x and y scales fit {1} degrees and an aspect of {0}, but only one of them had the "
               "angle converted to radians.",
               "The picture is stretched, or mirrored.", "Work out cot(fov / 2) once, and use it for both."}};
    case Cause::kAspectUpsideDown:
      return {{"aspect", ". That makes the aspect {1}, which is {0} upside down.",
               "Everything is stretched sideways.",
               "Give width / height, and divide the x scale by it. (If your window really is taller than "
               "wide, it is sound.)"}};
    case Cause::kAspectUnlikely:
      return {{"aspect", ". That makes the aspect {1}, and no usual window has that shape.",
               "The picture is squeezed to a sliver, or stretched to stripes.",
               "The x scale is the y scale divided by width / height."}};
    case Cause::kNearZero:
      return {{"near-zero",
               ". So near is 0, or too small for these digits, and every point gets the same depth.",
               "With the depth test on, nothing is drawn, or surfaces flicker through each other.",
               "Make near positive, and as large as you can: try 0.1."}};
    case Cause::kNearFarSwapped:
      return {{"near-far", ", and should be negative. Near is {0} and far is {1}: they are swapped.",
               "Far things are drawn over near ones, so solids look inside out.",
               "Give near first, and both as positive distances. (To reverse depth on purpose, test with "
               "GL_GREATER.)"}};
    case Cause::kNegativePlane:
      return {{"near-far",
               ", and should be negative. It makes near {0} and far {1}, and one cannot be behind the eye.",
               "Nothing is drawn, or only what lies beyond the far plane.",
               "Give both as positive distances, although the camera looks down -z. If they are, check the "
               "signs in row 3."}};
    case Cause::kNearIsFar:
      return {{"near-far", ". Row 3 is divided by far - near, so the two are equal, or far is infinite.",
               kNothingDrawn, "Make near less than far."}};
    case Cause::kZeroSize:
      return {
          {"aspect", ". The view window's width, its height or its angle is 0 or infinite.", kNothingDrawn,
           "Divide width by height as floats: 600 / 800 is 0 in C. A minimised window's height is 0 too."}};
    default: return std::nullopt;
  }
}

std::optional<MistakeWords> words_for_view(Cause cause) {
  switch (cause) {
    case Cause::kWAlongGaze:
      return {{"mirrored",
               ". The first three rows have determinant -1, so they mirror. Probably row 3, w, was taken "
               "along the gaze, since the origin is then straight ahead. If not, row 1 is reversed.",
               "You see what is behind the camera, as in a mirror. Often that is nothing.",
               "The camera looks down -w, so w = normalize(eye - target)."}};
    case Cause::kCrossReversed:
      return {{"mirrored",
               ". The first three rows have determinant -1, so they mirror. Probably this row's cross "
               "product is reversed. If not, row 3 was taken along the gaze.",
               "A mirror image. With face culling on, you see the backs of things.",
               "u = normalize(cross(up, w)), and v = cross(w, u)."}};
    case Cause::kMirroredEitherWay:
      return {{"mirrored",
               ". The first three rows have determinant -1, so they mirror. Two causes fit: row 3, w, was "
               "taken along "
               "the gaze, or row 1, u, has its cross product reversed.",
               "A mirror image: of what is behind the camera if it is row 3, and of what is ahead if it is "
               "row 1.",
               "w = normalize(eye - target), then u = normalize(cross(up, w)), and v = cross(w, u)."}};
    case Cause::kRowNotUnit:
      return {{"not-orthonormal", ". As an axis it has length {0}, and not 1.",
               "The picture is stretched or zoomed, and that changes as the camera tilts or moves.",
               "Normalise w, and also u = cross(up, w). That is short unless up is square to w."}};
    case Cause::kRowsNotSquare:
      return {{"not-orthonormal", ". As an axis it is at {1} degrees to row {0}, and not at 90.",
               "The picture is sheared, and does not tilt as it should when the camera looks up or down.",
               "The up vector is only a hint. Use v = cross(w, u) in its place."}};
    case Cause::kGazeAlongUp:
      return {{"not-finite", ", while row 3 is sound. The gaze is parallel to up, so u = normalize(0).",
               kNothingDrawn,
               "To look straight up or down, give another up vector, such as (0, 0, -1). Or keep the pitch "
               "below 90 degrees."}};
    case Cause::kNoGaze:
      return {{"not-finite",
               ". The eye is at the target, so w = normalize(0), or one of them was NaN already.",
               kNothingDrawn, "The target is a point, and not a direction: give eye + forward."}};
    case Cause::kNotFinite:
      return {{"not-finite", ". Something was divided by 0, and that spreads to every product.",
               kNothingDrawn,
               "Print the view and the projection apart. In a view, the gaze was parallel to up, or the eye "
               "was the target."}};
    default: return std::nullopt;
  }
}

std::optional<NoteWords> words_for_convention(Remark remark) {
  switch (remark) {
    case Remark::kLeftHanded:
      return NoteWords{"left-handed",
                       "It is left-handed, as Direct3D's often are: the camera looks down +z. The view and "
                       "the projection must "
                       "both be."};
    case Remark::kZeroToOne:
      return NoteWords{
          "depth-zero-to-one",
          "NDC depth runs from 0 to 1, as in Direct3D, Vulkan and WebGPU. {3} In OpenGL, near would be {0}."};
    case Remark::kReversedZ:
      return NoteWords{
          "reversed-z",
          "It has reversed z: near is at depth 1, and far at 0. That needs GL_GREATER, and glClipControl "
          "with GL_ZERO_TO_ONE."};
    case Remark::kInfiniteFar:
      return NoteWords{"infinite-far", "The far plane is at infinity, or at least beyond {0}."};
    case Remark::kTextbook:
      return NoteWords{
          "textbook",
          "It follows the textbooks in which n and f are negative z coordinates, near has NDC z = +1, "
          "and pixel centres are whole numbers. OpenGL's differs."};
    case Remark::kRowVectors:
      return NoteWords{
          "row-vectors",
          "It is written for row vectors, as Direct3D's are: vector * matrix. OpenGL would need it "
          "transposed."};
    case Remark::kYDown:
      return NoteWords{
          "y-down",
          "It turns y over, as Vulkan and pixel coordinates need. Otherwise the picture is upside down."};
    case Remark::kXFlipped:
      return NoteWords{"x-flipped", "It turns x over, so left and right are swapped, as in a mirror."};
    default: return std::nullopt;
  }
}

NoteWords words_for_hint(Remark remark) {
  switch (remark) {
    case Remark::kMayBeZeroToOne:
      return {"", "If NDC depth runs from 0 to 1, as in Direct3D and Vulkan, near is {0} instead."};
    case Remark::kMayBeDegrees:
      return {"",
              "The y scale also fits {0} degrees taken as radians. With so few digits that is only a hint: "
              "print more."};
    case Remark::kSquareWindow:
      return {"",
              "The aspect is 1. If your window is not square, check for a division of integers: 800 / 600 is "
              "1 in C."};
    case Remark::kTallWindow:
      return {"", "It is for a window that is taller than wide. If yours is not, the aspect is upside down."};
    case Remark::kIdentity: return {"", "It is the identity, which changes nothing. Was it ever set?"};
    case Remark::kMayBeFrame:
      return {"",
              "A camera's own frame looks the same. If this is one that was never inverted, the eye is at "
              "({0}, {1}, {2})."};
    case Remark::kOriginBehind:
      return {"",
              "The world's origin is behind this camera. If it should be in view, the translation has the "
              "wrong sign, or the view is left-handed."};
    case Remark::kUpsideDown:
      return {
          "",
          "If +y is up in your world, this camera is upside down. A reversed cross product for u does that."};
    case Remark::kMayBeMirroredView:
      return {"", "If it is meant as a view matrix, it is mirrored: row 3 has the wrong sign."};
    case Remark::kMayBeScaledView:
      return {"",
              "If it is meant as a view matrix, its axes were not normalised: the scales should all be 1."};
    case Remark::kMirroredProduct:
      return {"left-handed",
              "Both parts are left-handed, or else the view is mirrored. A product cannot tell which."};
    case Remark::kScaledProduct:
      return {"",
              "It also holds a model's scale of {0}. Places and distances here are in that model's units."};
    case Remark::kEyeAssumed:
      return {"",
              "A parallel view has no one eye. It is put in the middle of the near plane, so only the box's "
              "size is sure."};
    case Remark::kHoldsModel:
      return {"",
              "It seems to hold a model matrix too, whose scale is not uniform. The lens and the eye cannot "
              "be told "
              "apart from that, so none is given. Print the model, the view and the projection as well."};
    case Remark::kMayBeScaledModel:
      return {"", "If it holds a model matrix too, a scale that is not uniform would look the same."};
    case Remark::kProductOf: return {"", "It is {3}, which is the right order."};
    case Remark::kNoProductOfOthers:
      return {
          "",
          "It is no product of the matrices beside it, in any order. One of them may have changed since."};
    default: break;  // kTooFewDigits.
  }
  return {"",
          "A scale is 0 to these digits, so the box's size cannot be told. Print more digits. If it really "
          "is 0, check for a division of integers."};
}

std::string filled(const std::string& sentence, const Vec3& numbers,
                   const std::array<std::string, 2>& words) {
  return fmt::format(fmt::runtime(sentence), plain_number(numbers[0]), plain_number(numbers[1]),
                     plain_number(numbers[2]), words[0], words[1]);
}

/// Such as "Row 4, column 4 is 1".
std::string entry_sentence(const Mistake& mistake, const RoundedMatrix& matrix) {
  const int row = mistake.entry.row, column = mistake.entry.column;
  const auto at = [&](int each) { return plain_number(matrix(row, each).value); };
  if (column == 0) return fmt::format("Row {} is ({}, {}, {}, {})", row, at(1), at(2), at(3), at(4));
  if (mistake.in_projection)
    return fmt::format("In its projection, row {}, column {} is {}", row, column,
                       plain_number(*mistake.in_projection));
  return fmt::format("Row {}, column {} is {}", row, column, at(column));
}

}  // namespace

MistakeWords words_for(const Mistake& mistake, const RoundedMatrix& matrix) {
  const Cause cause = mistake.cause;
  const MistakeWords words =
      words_for_projection(cause).value_or(words_for_view(cause).value_or(words_for_layout(cause)));
  const bool is_infinite_size = cause == Cause::kZeroSize && !matrix.is_finite();
  return {is_infinite_size ? "not-finite" : words.id,
          entry_sentence(mistake, matrix) + filled(words.text, mistake.numbers, mistake.words), words.seen,
          filled(words.mend, mistake.numbers, mistake.words)};
}

NoteWords words_for(const Note& note) {
  const NoteWords words = words_for_convention(note.remark).value_or(words_for_hint(note.remark));
  return {words.convention, filled(words.text, note.numbers, {note.words})};
}

const char* name_of(MatrixKind kind) {
  constexpr std::array kNames{"perspective", "frustum",         "orthographic", "oblique", "view",
                              "viewport",    "projection-view", "model",        "warp",    "pinhole",
                              "model-view",  "inverse",         "unknown"};
  return kNames[static_cast<std::size_t>(kind)];
}

const char* phrase_for(MatrixKind kind) {
  constexpr std::array kPhrases{
      "a perspective projection",
      "an off-centre perspective projection, or frustum",
      "an orthographic projection",
      "an oblique projection",
      "a view matrix",
      "a viewport matrix",
      "a projection times a view",
      "a model matrix, which scales and places an object",
      "a perspective warp, which an orthographic matrix must follow",
      "a pinhole projection, which puts every point on one plane and keeps no depth",
      "a view times a model",
      "the inverse of another matrix",
      "no view, projection or viewport that Vantage knows"};
  return kPhrases[static_cast<std::size_t>(kind)];
}

std::string plain_number(double value) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return value > 0 ? "infinite" : "minus infinity";
  return fmt::format("{:.6g}", value + 0.0);
}

}  // namespace vantage
