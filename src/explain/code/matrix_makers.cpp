#include "explain/code/matrix_makers.h"

#include <fmt/format.h>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "base/text.h"
#include "viewing/pipeline.h"

namespace vantage {
namespace {

using Arguments = std::vector<double>;

// GLM's functions are used here because they accept nonsense, such as near = far, and give what a student's
// program would get.

Mat4 lens(double radians, double aspect, double n, double f) {
  Mat4 matrix = glm::frustumRH_NO(-1.0, 1.0, -1.0, 1.0, n, f);
  matrix[1][1] = 1 / std::tan(radians / 2);
  matrix[0][0] = matrix[1][1] / aspect;
  if (f == kInfinity) {
    matrix[2][2] = -1;
    matrix[3][2] = -2 * n;
  }
  return matrix;
}
Mat4 window(double l, double r, double b, double t, double n, double f) {
  return glm::frustumRH_NO(l, r, b, t, n, f);
}
Mat4 box(double l, double r, double b, double t, double n, double f) {
  return glm::orthoRH_NO(l, r, b, t, n, f);
}
Vec3 triple(const Arguments& a, std::size_t first) { return {a[first], a[first + 1], a[first + 2]}; }
Mat4 looking(const Arguments& a, const Vec3& target) {
  return glm::lookAtRH(triple(a, 0), target, triple(a, 6));
}
Mat4 turn(double radians, const Vec3& axis) { return glm::rotate(Mat4(1), radians, axis); }

struct Maker {
  std::string_view names;  ///< Each has a space on both sides.
  std::size_t count = 0;   ///< Of its numbers.
  MatrixRole role = MatrixRole::kUnsaid;
  Mat4 (*make)(const Arguments&) = nullptr;
};

constexpr MatrixRole kLens = MatrixRole::kProjection, kEye = MatrixRole::kView, kAny = MatrixRole::kUnsaid;
using A = const Arguments&;
// clang-format off
constexpr auto kMakers = std::to_array<Maker>({
    {" perspective XMMatrixPerspectiveFov ", 4, kLens, [](A a) { return lens(a[0], a[1], a[2], a[3]); }},
    {" gluPerspective PerspectiveCamera ", 4, kLens, [](A a) { return lens(glm::radians(a[0]), a[1], a[2], a[3]); }},
    {" perspectiveFov ", 5, kLens, [](A a) { return lens(a[0], a[1] / a[2], a[3], a[4]); }},
    {" infinitePerspective perspective ", 3, kLens, [](A a) { return lens(a[0], a[1], a[2], kInfinity); }},
    {" frustum glFrustum XMMatrixPerspectiveOffCenter ", 6, kLens,
     [](A a) { return window(a[0], a[1], a[2], a[3], a[4], a[5]); }},
    {" XMMatrixPerspective ", 4, kLens, [](A a) { return window(-a[0] / 2, a[0] / 2, -a[1] / 2, a[1] / 2, a[2], a[3]); }},
    {" ortho orthographic glOrtho XMMatrixOrthographicOffCenter ", 6, kLens,
     [](A a) { return box(a[0], a[1], a[2], a[3], a[4], a[5]); }},
    {" ortho gluOrtho2D ", 4, kLens, [](A a) { return box(a[0], a[1], a[2], a[3], -1, 1); }},
    {" XMMatrixOrthographic ", 4, kLens, [](A a) { return box(-a[0] / 2, a[0] / 2, -a[1] / 2, a[1] / 2, a[2], a[3]); }},
    // three.js gives the top before the bottom.
    {" makePerspective ", 6, kLens, [](A a) { return window(a[0], a[1], a[3], a[2], a[4], a[5]); }},
    {" makeOrthographic OrthographicCamera ", 6, kLens, [](A a) { return box(a[0], a[1], a[3], a[2], a[4], a[5]); }},

    {" lookAt gluLookAt XMMatrixLookAt ", 9, kEye, [](A a) { return looking(a, triple(a, 3)); }},
    {" XMMatrixLookTo ", 9, kEye, [](A a) { return looking(a, triple(a, 0) + triple(a, 3)); }},
    {" targetTo ", 9, kAny, [](A a) { return glm::inverse(looking(a, triple(a, 3))); }},
    {" glViewport ", 4, kAny,
     [](A a) { return translation({a[0], a[1], 0}) * scaling({a[2] / 2, a[3] / 2, 0.5}) * translation(Vec3(1)); }},

    {" translate glTranslatef glTranslated fromTranslation makeTranslation XMMatrixTranslation ", 3, kAny,
     [](A a) { return translation(triple(a, 0)); }},
    {" scale glScalef glScaled fromScaling makeScale XMMatrixScaling ", 3, kAny, [](A a) { return scaling(triple(a, 0)); }},
    {" rotate fromRotation ", 4, kAny, [](A a) { return turn(a[0], triple(a, 1)); }},
    {" glRotatef glRotated ", 4, kAny, [](A a) { return turn(glm::radians(a[0]), triple(a, 1)); }},
    {" makeRotationAxis XMMatrixRotationAxis ", 4, kAny, [](A a) { return turn(a[3], triple(a, 0)); }},
    {" rotateX fromXRotation makeRotationX XMMatrixRotationX ", 1, kAny, [](A a) { return turn(a[0], {1, 0, 0}); }},
    {" rotateY fromYRotation makeRotationY XMMatrixRotationY ", 1, kAny, [](A a) { return turn(a[0], {0, 1, 0}); }},
    {" rotateZ fromZRotation makeRotationZ XMMatrixRotationZ ", 1, kAny, [](A a) { return turn(a[0], {0, 0, 1}); }},
});
// clang-format on

}  // namespace

std::optional<CodeValue> make_matrix(std::string_view name, const std::vector<double>& numbers,
                                     const Conventions& conventions) {
  // A name may end in a hand and a depth, as orthoLH_ZO does.
  std::string_view stem = name;
  for (const std::string_view ending : {"_ZO", "_NO", "ZO", "NO", "LH", "RH"}) {
    if (stem.ends_with(ending)) stem.remove_suffix(ending.size());
  }

  const auto is_named = [&](const Maker& maker) { return is_one_of(stem, maker.names); };
  if (std::ranges::none_of(kMakers, is_named)) return std::nullopt;
  for (const Maker& maker : kMakers) {
    if (!is_named(maker) || maker.count != numbers.size()) continue;
    const bool is_directx = name.starts_with("XM");
    const bool heeds_settings = !name.starts_with("gl") && !is_directx;
    CodeMatrix made{{maker.make(numbers)}, {.role = maker.role, .is_for_row_vectors = is_directx}};
    CodeFacts& facts = made.facts;
    Mat4& matrix = made.entries.value;
    if (maker.role == kAny) return CodeValue{made};
    facts.is_look_at = maker.role == kEye;
    const bool has_planes = maker.role == kLens && !(numbers.size() == 4 && stem == "ortho");
    facts.is_left_handed =
        has_text(name, "LH") || (heeds_settings && conventions.is_left_handed && !has_text(name, "RH"));
    if (facts.is_left_handed && maker.role == kEye) matrix = scaling({-1, 1, -1}) * matrix;
    if (facts.is_left_handed && has_planes) matrix *= scaling({1, 1, -1});
    if (maker.role == kLens) {
      facts.depth_starts_at_zero =
          has_planes && (is_directx || name.ends_with("ZO") ||
                         (heeds_settings && conventions.depth_starts_at_zero && !name.ends_with("NO")));
    }
    for (int column = 0; column < 4 && facts.depth_starts_at_zero == true; ++column)
      matrix[column][2] = (matrix[column][2] + matrix[column][3]) / 2;
    return CodeValue{made};
  }
  return CodeValue{UnknownValue{fmt::format("{} does not take {} numbers", name, numbers.size()), true}};
}

}  // namespace vantage
