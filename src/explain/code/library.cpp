#include "explain/code/library.h"

#include <fmt/format.h>

#include "base/text.h"
#include "explain/code/matrix_makers.h"

namespace vantage {
namespace {

std::optional<double> of_one_number(std::string_view name, double x) {
  if (is_one_of(name, " radians Deg toRadians toRadian to_radians degToRad deg2rad XMConvertToRadians "))
    return glm::radians(x);
  if (is_one_of(name, " degrees toDegrees radToDeg XMConvertToDegrees ")) return glm::degrees(x);
  if (name == "Rad") return x;
  if (is_one_of(name, " sqrt sqrtf ")) return std::sqrt(x);
  if (is_one_of(name, " sin sinf ")) return std::sin(x);
  if (is_one_of(name, " cos cosf ")) return std::cos(x);
  if (is_one_of(name, " tan tanf ")) return std::tan(x);
  if (is_one_of(name, " atan atanf arctan ")) return std::atan(x);
  if (is_one_of(name, " acos acosf arccos ")) return std::acos(x);
  if (is_one_of(name, " abs fabs fabsf ")) return std::abs(x);
  return std::nullopt;
}

std::optional<CodeValue> of_numbers(std::string_view whole_name, std::vector<CodeNumber> numbers,
                                    bool is_nested) {
  // Rust writes Vec3::new(1, 2, 3).
  const std::string_view name =
      last_part(last_part(whole_name) == "new" ? qualifier_of(whole_name) : whole_name);
  const std::size_t count = numbers.size();
  const auto triple = [&](std::size_t first) {
    return Vec3(numbers[first].value, numbers[first + 1].value, numbers[first + 2].value);
  };
  if (const std::optional<double> result = count == 1 ? of_one_number(name, numbers[0].value) : std::nullopt)
    return CodeValue{CodeNumber{*result, false, numbers[0].is_typed && name == "sqrt"}};
  if (const std::optional<double> constant = count == 0 ? constant_named(name) : std::nullopt)
    return real_value(*constant);
  if (count == 2 && is_one_of(name, " pow powf "))
    return real_value(std::pow(numbers[0].value, numbers[1].value));
  if (count == 3 && is_one_of(name, " normalize XMVector3Normalize "))
    return vector_value(glm::normalize(triple(0)));
  if (count == 3 && name == "length") return real_value(glm::length(triple(0)));
  if (count == 6 && is_one_of(name, " cross XMVector3Cross "))
    return vector_value(glm::cross(triple(0), triple(3)));
  if (count == 6 && name == "dot") return real_value(glm::dot(triple(0), triple(3)));

  for (CodeNumber& number : numbers) number.is_integer = name == "ivec2";
  const bool is_matrix =
      is_one_of(name, " mat4 dmat4 mat4x4  Matrix4 Matrix4f Matrix4d XMMATRIX XMMatrixSet ") ||
      whole_name.ends_with("mat4.fromValues");
  if (is_matrix && count == 16) return matrix_of(numbers, NumberOrder::kColumns);
  if ((is_matrix && count <= 1) ||
      (count == 0 && (is_one_of(name, " identity XMMatrixIdentity ") || whole_name.ends_with("mat4.create"))))
    return CodeValue{CodeMatrix{.entries = {Mat4(count == 1 ? numbers[0].value : 1)}, .is_typed = true}};
  if (is_one_of(name, " array Float32Array fromValues ")) return CodeValue{CodeList{numbers, is_nested}};
  // DirectXMath's points have a w, which its cameras do not use.
  const std::size_t size =
      is_one_of(name,
                " vec3 dvec3 Vec3 Point3 Vector3 Vector3f XMFLOAT3 XMVectorSet XMVectorZero XMLoadFloat3 ")
          ? 3
      : is_one_of(name, " vec2 ivec2 ") ? 2
      : is_one_of(name, " vec4 dvec4 ") ? 4
                                        : 0;
  if (size == 0 || (count > 1 && count < size)) return std::nullopt;
  numbers.resize(size, count == 1 ? numbers[0] : CodeNumber{});
  return CodeValue{CodeList{numbers}};
}

std::optional<CodeValue> of_matrices(std::string_view name, const std::vector<CodeValue>& arguments) {
  const auto* first = arguments.front().as<CodeMatrix>();
  const auto* second = arguments.size() == 2 ? arguments.back().as<CodeMatrix>() : nullptr;
  if (first == nullptr) return std::nullopt;
  if (second != nullptr && is_one_of(name, " multiply mul multiplyMatrices "))
    return product_of(*first, *second);
  if (second != nullptr && is_one_of(name, " premultiply XMMatrixMultiply "))
    return product_of(*second, *first);
  if (arguments.size() > 1) return std::nullopt;
  if (is_one_of(name, " mat4 dmat4 mat4x4 XMMATRIX clone copy value_ptr to_string array Float32Array "))
    return arguments.front();
  CodeMatrix result{.facts = first->facts};
  result.facts.factors.clear();
  const auto inverse = [](const Mat4& matrix) { return glm::inverse(matrix); };
  if (is_one_of(name, " transpose XMMatrixTranspose ")) {
    result.entries = first->entries.transposed();
  } else if (is_one_of(name, " inverse invert affineInverse XMMatrixInverse inverseTranspose ")) {
    result = {propagate_error(first->entries, inverse), {.is_inverse = !first->facts.is_inverse}};
    if (name == "inverseTranspose") result.entries = result.entries.transposed();
  } else if (name == "mat3") {  // As a sky box's view has no translation.
    result.entries = {Mat4(glm::dmat3(first->entries.value)), first->entries.error_bound};
  } else {
    return std::nullopt;
  }
  return CodeValue{result};
}

/// Some libraries have GLM's names for other things, and some have other names for the same.
std::string_view in_glms_terms(std::string_view name, std::vector<double>& numbers, Language language) {
  const std::string_view own = last_part(name);
  if (name.ends_with("m4.lookAt")) return "targetTo";  // TWGL's gives the camera's frame.
  if (name == "perspective" && language == Language::kJavaScript)
    return "gluPerspective";  // Angel's MV.js takes degrees.
  if (language == Language::kRust && numbers.size() == 4 &&
      (name.ends_with("glm::perspective") || name.ends_with("Perspective3::new"))) {
    std::swap(numbers[0], numbers[1]);  // nalgebra puts the aspect first.
    return "perspective";
  }
  if (language == Language::kRust && name.starts_with("Mat4::")) {  // glam.
    constexpr std::array kNames{std::pair{"perspective_rh_gl", "perspective"},
                                std::pair{"perspective_rh", "perspectiveRH_ZO"},
                                std::pair{"perspective_lh", "perspectiveLH_ZO"},
                                std::pair{"orthographic_rh_gl", "ortho"},
                                std::pair{"orthographic_rh", "orthoRH_ZO"},
                                std::pair{"look_at_rh", "lookAt"},
                                std::pair{"look_at_lh", "lookAtLH"}};
    for (const auto& [theirs, ours] : kNames) {
      if (own == theirs) return ours;
    }
  }
  return own;
}

}  // namespace

std::optional<double> constant_named(std::string_view name) {
  name = last_part(name);
  if (is_one_of(name, " M_PI PI pi pi_v XM_PI ")) return kPi;
  if (is_one_of(name, " M_PI_2 half_pi XM_PIDIV2 FRAC_PI_2 ")) return kPi / 2;
  if (is_one_of(name, " M_PI_4 quarter_pi XM_PIDIV4 FRAC_PI_4 ")) return kPi / 4;
  if (is_one_of(name, " two_pi XM_2PI TAU ")) return 2 * kPi;
  if (is_one_of(name, " true True ")) return 1;
  if (is_one_of(name, " false False ")) return 0;
  if (name == "DEG2RAD") return kPi / 180;
  return is_one_of(name, " Infinity INFINITY inf ") ? std::optional(kInfinity) : std::nullopt;
}

std::optional<std::vector<CodeNumber>> numbers_in(std::span<const CodeValue> values) {
  constexpr std::size_t kMost = 64;
  std::vector<CodeNumber> numbers;
  for (const CodeValue& value : values) {
    const auto* list = value.as<CodeList>();
    if ((list == nullptr && value.as<CodeNumber>() == nullptr) || numbers.size() > kMost) return std::nullopt;
    list != nullptr ? void(numbers.insert(numbers.end(), list->numbers.begin(), list->numbers.end()))
                    : numbers.push_back(*value.as<CodeNumber>());
  }
  return numbers;
}

std::optional<CodeValue> call_function(std::string_view name, const std::vector<CodeValue>& arguments,
                                       const Conventions& conventions) {
  if (auto result = arguments.empty() ? std::nullopt : of_matrices(last_part(name), arguments)) return result;
  const auto* before = arguments.empty() ? nullptr : arguments.front().as<CodeMatrix>();
  const auto numbers = numbers_in(std::span(arguments).subspan(before != nullptr ? 1 : 0));
  const bool is_nested = arguments.size() == 1 && arguments[0].as<CodeList>() != nullptr &&
                         arguments[0].as<CodeList>()->is_nested;
  if (auto result = numbers && before == nullptr ? of_numbers(name, *numbers, is_nested) : std::nullopt)
    return result;

  std::vector<double> values;
  for (const CodeNumber& number : numbers.value_or(std::vector<CodeNumber>{})) values.push_back(number.value);
  std::optional<CodeValue> made =
      make_matrix(in_glms_terms(name, values, conventions.language), values, conventions);
  if (!made) return std::nullopt;
  if (!numbers)
    return CodeValue{UnknownValue{why_unknown(arguments, "an argument is of another kind"), true}};
  return before != nullptr && made->as<CodeMatrix>() != nullptr ? product_of(*before, *made->as<CodeMatrix>())
                                                                : made;
}

}  // namespace vantage
