#include "explain/text/calls.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <array>

#include "base/text.h"
#include "explain/text/plain_text.h"
#include "viewing/pipeline.h"

namespace vantage {
namespace {

using Arguments = std::array<double, 9>;

// GLM's functions are used here because they accept nonsense, such as near = far, and give what a student's
// program would get.

Mat4 call_perspective(double radians, double aspect, double n, double f) {
  Mat4 matrix = glm::frustumRH_NO(-1.0, 1.0, -1.0, 1.0, n, f);
  matrix[1][1] = 1 / std::tan(radians / 2);
  matrix[0][0] = matrix[1][1] / aspect;
  return matrix;
}

Mat4 call_look_at(const Arguments& a) {
  return glm::lookAtRH(Vec3(a[0], a[1], a[2]), Vec3(a[3], a[4], a[5]), Vec3(a[6], a[7], a[8]));
}
Mat4 call_frustum(const Arguments& a) { return glm::frustumRH_NO(a[0], a[1], a[2], a[3], a[4], a[5]); }
Mat4 call_ortho(const Arguments& a) { return glm::orthoRH_NO(a[0], a[1], a[2], a[3], a[4], a[5]); }
Mat4 call_viewport(const Arguments& a) {
  return translation({a[0], a[1], 0}) * scaling({a[2] / 2, a[3] / 2, 0.5}) * translation(Vec3(1));
}

struct KnownCall {
  std::string_view name;
  std::size_t arguments = 0;
  Mat4 (*make)(const Arguments&) = nullptr;
};

constexpr auto kKnownCalls = std::to_array<KnownCall>({
    {"lookAt", 9, call_look_at},
    {"gluLookAt", 9, call_look_at},
    {"frustum", 6, call_frustum},
    {"glFrustum", 6, call_frustum},
    {"ortho", 6, call_ortho},
    {"glOrtho", 6, call_ortho},
    {"perspective", 4, [](const Arguments& a) { return call_perspective(a[0], a[1], a[2], a[3]); }},
    {"gluPerspective", 4,
     [](const Arguments& a) { return call_perspective(glm::radians(a[0]), a[1], a[2], a[3]); }},
    {"glViewport", 4, call_viewport},
});

bool is_type_word(std::string_view word) {
  return word == "glm" || word.ends_with("vec3") || word.ends_with("mat4");
}

/// The last word of a gap that is no type, if a parenthesis follows it.
std::string_view function_before(std::string_view gap) {
  std::vector<std::string_view> words = words_of_gap(gap);
  std::erase_if(words, is_type_word);
  if (words.empty()) return {};
  const std::string_view rest = gap.substr(words.back().data() + words.back().size() - gap.data());
  return has_text(rest, "(") && !has_text(rest, ")") ? words.back() : std::string_view();
}

/// GLM's names may end in a hand and a depth, as orthoLH_ZO does.
std::optional<KnownCall> call_named(std::string_view name) {
  for (const std::string_view ending : {"_ZO", "_NO", "ZO", "NO", "LH", "RH"}) {
    if (name.ends_with(ending)) name.remove_suffix(ending.size());
  }
  for (const KnownCall& call : kKnownCalls) {
    if (call.name == name) return call;
  }
  return std::nullopt;
}

Mat4 in_convention_of(std::string_view name, Mat4 matrix) {
  if (name == "lookAtLH") return scaling({-1, 1, -1}) * matrix;
  if (has_text(name, "LH")) matrix *= scaling({1, 1, -1});
  return name.ends_with("ZO") ? scaling({1, 1, 0.5}) * translation({0, 0, 1}) * matrix : matrix;
}

/// The next `count` numbers, if they are all of a call's arguments.
std::optional<Arguments> arguments_at(std::string_view text, std::span<const WrittenNumber> numbers,
                                      std::size_t count) {
  if (numbers.size() < count) return std::nullopt;
  Arguments arguments{};
  for (std::size_t each = 0; each < count; ++each) {
    const std::string_view gap = numbers[each].gap;
    if (each > 0 && (!has_text(gap, ",") || has_any_of(gap, "*/+-;") ||
                     !std::ranges::all_of(words_of_gap(gap), is_type_word)))
      return std::nullopt;
    arguments[each] = numbers[each].value;
  }
  const std::size_t next = text.find_first_not_of(" \t\n}", numbers[count - 1].end);
  return next != std::string_view::npos && text[next] == ')' ? std::optional(arguments) : std::nullopt;
}

}  // namespace

std::vector<PlacedMatrix> find_calls(std::string_view text, std::span<const WrittenNumber> numbers,
                                     std::vector<bool>& is_taken) {
  std::vector<PlacedMatrix> calls;
  for (std::size_t first = 0; first < numbers.size(); ++first) {
    const std::string_view name = function_before(numbers[first].gap);
    const std::optional<KnownCall> call = call_named(name);
    const auto arguments = call ? arguments_at(text, numbers.subspan(first), call->arguments) : std::nullopt;
    if (!call || !arguments) continue;
    Mat4 matrix = in_convention_of(name, call->make(*arguments));
    std::size_t next = first + call->arguments;
    if (name == "glViewport" && next + 1 < numbers.size() &&
        function_before(numbers[next].gap) == "glDepthRange") {
      matrix[2][2] = (numbers[next + 1].value - numbers[next].value) / 2;
      matrix[3][2] = (numbers[next + 1].value + numbers[next].value) / 2;
      next += 2;
    }
    calls.push_back({first, next - 1, computed(matrix), NumberOrder::kCall});
    for (; first < next; ++first) is_taken[first] = true;
    --first;
  }
  return calls;
}

std::vector<PlacedMatrix> with_products(std::string_view text, std::span<const WrittenNumber> numbers,
                                        const std::vector<PlacedMatrix>& matrices) {
  std::vector<PlacedMatrix> products;
  bool was_on_stack = false;
  for (const PlacedMatrix& each : matrices) {
    const std::string_view gap = numbers[each.first].gap;
    const std::string_view name = function_before(gap);
    const std::string_view after =
        each.last + 1 < numbers.size() ? numbers[each.last + 1].gap : text.substr(numbers[each.last].end);
    const bool is_on_stack = each.order == NumberOrder::kCall ? name.starts_with("gl") && name != "glViewport"
                                                              : has_text(after, "glMultMatrix");
    const bool follows = !products.empty() && products.back().last + 1 == each.first;
    const bool stacks =
        is_on_stack && was_on_stack && !has_text(gap, "glLoad") && !has_text(gap, "glMatrixMode");
    const bool has_star = gap.starts_with(')') && std::ranges::count(gap, '*') == 1 &&
                          !has_any_of(gap, ";=") && has_text(gap, "glm::");
    was_on_stack = is_on_stack;
    if (follows && (stacks || has_star)) {
      PlacedMatrix& product = products.back();
      product = {product.first, each.last, computed(product.matrix.value * each.matrix.value),
                 NumberOrder::kCall};
    } else {
      products.push_back(each);
    }
  }
  return products;
}

}  // namespace vantage
