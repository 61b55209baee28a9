// The calls that change a matrix where it is, and do not only give one.
#include <fmt/format.h>

#include "base/text.h"
#include "explain/code/machine.h"
#include "viewing/pipeline.h"

namespace vantage {
namespace {

CodeValue identity() { return {CodeMatrix{.is_typed = true}}; }

CodeValue result_of(std::string_view name, const std::vector<CodeValue>& arguments) {
  if (std::optional<CodeValue> result = call_function(name, arguments)) return *result;
  CodeValue unknown = unknown_from(arguments, fmt::format("{}() is not known here", name.substr(0, 40)));
  std::get<UnknownValue>(unknown.is).holds_matrix = true;
  return unknown;
}

constexpr std::array kLensMembers{".fov", ".aspect", ".near", ".far"};

}  // namespace

// Each call multiplies the top of the present stack from the right.
std::optional<CodeValue> Machine::call_opengl(std::string_view name,
                                              const std::vector<CodeValue>& arguments) {
  if (!name.starts_with("gl") || is_within(Block::Kind::kSkipped)) return std::nullopt;
  if (!variables_.contains(matrix_mode_)) store(matrix_mode_, identity(), false);
  if (name == "glMatrixMode" && arguments.size() == 1) {
    matrix_mode_ = arguments[0].variable == "GL_PROJECTION" ? "GL_PROJECTION" : "GL_MODELVIEW";
  } else if (name == "glPushMatrix") {
    pushed_.emplace_back(matrix_mode_, variables_[matrix_mode_]);
    variables_[matrix_mode_].result.reset();
  } else if (name == "glPopMatrix" && !pushed_.empty()) {
    variables_[pushed_.back().first] = pushed_.back().second;
    pushed_.pop_back();
  } else if (name == "glLoadIdentity") {
    store(matrix_mode_, identity(), false);
  } else if (name == "glViewport") {
    const CodeValue viewport = result_of(name, arguments);
    if (viewport.as<CodeMatrix>() != nullptr) store("glViewport", viewport, false);
  } else if (const auto range = numbers_in(arguments);
             name.starts_with("glDepthRange") && range && range->size() == 2) {
    const double from = (*range)[0].value, to = (*range)[1].value;
    assign("glViewport", {real_value(10)}, real_value((to - from) / 2));
    assign("glViewport", {real_value(14)}, real_value((to + from) / 2));
  } else {
    const bool takes_matrix =
        (name.starts_with("glMultMatrix") || name.starts_with("glLoadMatrix")) && arguments.size() == 1;
    const std::optional<CodeValue> made = takes_matrix ? arguments[0] : call_function(name, arguments);
    if (!made) return std::nullopt;
    if (takes_matrix && made->as<CodeMatrix>() != nullptr) used_up_.insert(made->variable);
    const CodeValue top = name.starts_with("glLoad") ? identity() : value_of(matrix_mode_);
    // A model that is placed in a view leaves that view worth explaining.
    const bool is_placing =
        top.as<CodeMatrix>() != nullptr && top.as<CodeMatrix>()->facts.role == MatrixRole::kView;
    store(matrix_mode_, vantage::operate(top, "*", *made), !is_placing && !name.starts_with("glLoad"), name);
  }
  return CodeValue{};
}

// gl-matrix writes to its first argument. Before version 2 it wrote to its last, and took degrees.
std::optional<CodeValue> Machine::call_gl_matrix(std::string_view name, std::vector<CodeValue> arguments) {
  const std::string_view method = last_part(name);
  if (!qualifier_of(name).ends_with("mat4") || has_text(name, "::") || arguments.empty() ||
      method == "clone" || method == "fromValues")
    return std::nullopt;
  const bool is_old =
      arguments.size() == 5 && method == "perspective" && arguments[0].as<CodeNumber>() != nullptr;
  if (!is_old && (arguments[0].as<CodeNumber>() != nullptr || (method == "lookAt" && arguments.size() == 3)))
    return std::nullopt;
  const std::string out = (is_old ? arguments.back() : arguments.front()).variable;
  arguments.erase(is_old ? arguments.end() - 1 : arguments.begin());
  const bool continues = std::ranges::count(arguments, out, &CodeValue::variable) > 0;
  CodeValue result = result_of(is_old ? "gluPerspective" : method, arguments);
  if (out.empty()) return result;
  store(out, result, continues);
  return CodeValue{result.is, out};
}

// three.js changes the object, and gives it back.
CodeValue Machine::call_on(const CodeValue& object, std::string_view method,
                           std::vector<CodeValue> arguments) {
  const auto numbers = numbers_in(arguments);
  const bool is_matrix = object.as<CodeMatrix>() != nullptr;
  const bool replaces =
      method.starts_with("make") || method == "multiplyMatrices" || method == "copy" || method == "identity";
  CodeValue result;
  if (method == "set" && numbers) {
    result = is_matrix && numbers->size() == 16 ? matrix_of(*numbers, NumberOrder::kRows)
                                                : CodeValue{CodeList{*numbers}};
    if (auto* matrix = std::get_if<CodeMatrix>(&result.is)) matrix->is_typed = false;
  } else if (method == "lookAt" && is_matrix && arguments.size() == 3 &&
             language() == Language::kJavaScript) {
    result = result_of("mat3", {result_of("targetTo", arguments)});  // It only turns, and not as a view does.
  } else if (!is_matrix && method == "copy" && arguments.size() == 1) {
    result = {arguments[0].is};
  } else {
    if (!replaces) arguments.insert(arguments.begin(), object);
    result = {result_of(method, arguments).is};
    if (auto* unknown = std::get_if<UnknownValue>(&result.is))
      unknown->holds_matrix = is_matrix || object.holds_matrix();
  }
  if (object.variable.empty() || method == "clone" || (!is_matrix && method != "set" && method != "copy"))
    return result;
  store(object.variable, result, !replaces && method != "set");
  update_camera(object.variable);
  return {result.is, object.variable};
}

// A three.js camera is a variable that holds its projection, and some more for its members.
std::optional<CodeValue> Machine::call_three(std::string_view name, const std::vector<CodeValue>& arguments) {
  const std::string_view method = last_part(name);
  if (method == "PerspectiveCamera" || method == "OrthographicCamera") {
    const std::vector<double> usual = method[0] == 'P' ? std::vector<double>{50, 1, 0.1, 2000.0}
                                                       : std::vector<double>{-1, 1, 1, -1, 0.1, 2000.0};
    camera_lens_ = arguments;
    while (camera_lens_.size() < usual.size()) camera_lens_.push_back(real_value(usual[camera_lens_.size()]));
    return result_of(method, camera_lens_);
  }
  const std::string camera(qualifier_of(name));
  if (!variables_.contains(camera + ".turn")) return std::nullopt;
  if (method == "lookAt") {  // It turns the camera once, from where it now is.
    std::vector<CodeValue> points = arguments;
    if (points.size() == 1 && points[0].variable == "scene.position") points[0] = vector_value(Vec3(0));
    points.insert(points.begin(), value_of(camera + ".position"));
    points.push_back(value_of(camera + ".up"));
    variables_[camera + ".turn"].value = result_of("mat3", {result_of("lookAt", points)});
    update_camera(camera + ".position");
  } else if (method == "updateProjectionMatrix" && variables_.contains(camera + ".fov")) {
    std::vector<CodeValue> lens;
    lens.reserve(std::size(kLensMembers));
    for (const char* member : kLensMembers) lens.push_back(value_of(camera + member));
    store(camera, result_of("PerspectiveCamera", lens), true);
  } else if (method.starts_with("rotate") || method.starts_with("translate")) {
    store(camera + " view", {UnknownValue{fmt::format("{}() is not known here", name.substr(0, 40)), true}},
          false);
  }
  return CodeValue{};
}

void Machine::make_camera(const std::string& name) {
  for (std::size_t each = 0; each < kLensMembers.size() && camera_lens_.size() == kLensMembers.size(); ++each)
    variables_[name + kLensMembers[each]] = {{camera_lens_[each].is}};
  variables_[name + ".position"] = {vector_value(Vec3(0))};
  variables_[name + ".up"] = {vector_value(kWorldUp)};
  variables_[name + ".turn"] = {matrix_value(Mat4(1), MatrixRole::kView)};
  for (const char* member : {".rotation", ".quaternion"}) variables_[name + member] = {vector_value(Vec3(0))};
  variables_.erase(name + " view");
  camera_lens_.clear();
}

void Machine::update_camera(std::string_view changed) {
  const std::string camera(qualifier_of(changed));
  const std::string_view member = last_part(changed);
  if (!variables_.contains(camera + ".turn")) return;
  CodeValue& turn = variables_[camera + ".turn"].value;
  if (member == "rotation" || member == "quaternion") {
    turn = {UnknownValue{fmt::format("{} is not worked out here, and only lookAt is", changed.substr(0, 40)),
                         true}};
  } else if (member != "position") {
    return;
  }
  const CodeValue back = vantage::operate(real_value(-1), "*", value_of(camera + ".position"));
  CodeValue view = vantage::operate(turn, "*", result_of("translate", {back}));
  if (auto* matrix = std::get_if<CodeMatrix>(&view.is)) matrix->facts = {.role = MatrixRole::kView};
  store(camera + " view", view, true);
}

}  // namespace vantage
