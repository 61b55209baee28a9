#include "explain/code/machine.h"

#include <fmt/format.h>

#include "base/text.h"

namespace vantage {
namespace {

/// It only passes a matrix on, to a shader or to the screen.
bool is_sink(std::string_view name) {
  const std::string lowered = lower_case(std::string(last_part(name)));
  return std::ranges::any_of(std::array{"uniform", "setmat", "print", "log", "store", "upload", "return"},
                             [&](const char* part) { return has_text(lowered, part); });
}

bool sounds_like_camera(std::string_view name) {
  const std::string lowered = lower_case(std::string(name));
  return !qualifier_of(name).empty() &&
         std::ranges::any_of(std::array{"perspective", "frustum", "ortho", "lookat", "look_at"},
                             [&](const char* part) { return has_text(lowered, part); });
}

bool is_integer(const CodeValue& value) {
  if (const auto* unknown = value.as<UnknownValue>()) return unknown->is_integer;
  return value.as<CodeNumber>() != nullptr && value.as<CodeNumber>()->is_integer;
}

std::optional<std::size_t> index_below(const CodeValue& index, std::size_t count) {
  const auto* number = index.as<CodeNumber>();
  if (number == nullptr || !(number->value >= 0 && number->value < static_cast<double>(count)))
    return std::nullopt;
  return static_cast<std::size_t>(number->value);
}

/// Of a vector, by a name such as "eye.y".
std::optional<std::size_t> component_in(std::string_view name) {
  const std::size_t index = std::string_view("xyz").find(last_part(name));
  return last_part(name).size() == 1 && name.size() > 2 && index != std::string_view::npos
             ? std::optional(index)
             : std::nullopt;
}

/// Column by column, as GLM and gl-matrix both count them.
std::optional<std::size_t> entry_at(const std::vector<CodeValue>& indices) {
  if (indices.size() == 1) return index_below(indices[0], 16);
  const auto column = index_below(indices[0], 4), row = index_below(indices.back(), 4);
  return indices.size() == 2 && column && row ? std::optional(4 * *column + *row) : std::nullopt;
}

CodeValue with_element(CodeValue whole, const std::vector<CodeValue>& indices, const CodeValue& element) {
  if (const auto* column = element.as<CodeList>();
      column != nullptr && column->numbers.size() == 4 && indices.size() == 1) {
    for (std::size_t row = 0; row < 4; ++row)
      whole = with_element(whole, {indices[0], real_value(static_cast<double>(row))}, {column->numbers[row]});
    return whole;
  }
  const auto* number = element.as<CodeNumber>();
  auto* list = std::get_if<CodeList>(&whole.is);
  auto* matrix = std::get_if<CodeMatrix>(&whole.is);
  const auto index = list != nullptr && indices.size() == 1 ? index_below(indices[0], list->numbers.size())
                                                            : entry_at(indices);
  if (number != nullptr && index && list != nullptr && *index < list->numbers.size()) {
    list->numbers[*index] = *number;
  } else if (number != nullptr && index && matrix != nullptr) {
    const int column = static_cast<int>(*index / 4), row = static_cast<int>(*index % 4);
    matrix->entries.value[column][row] = number->value;
    matrix->entries.error_bound[column][row] = number->error_bound;
    matrix->facts.factors.clear();
    matrix->is_typed = false;
  } else {
    return {UnknownValue{why_unknown({whole, element, indices.back()}, "an index is not understood"),
                         matrix != nullptr || whole.holds_matrix()}};
  }
  return {whole.is};
}

}  // namespace

void Machine::begin_statement(int line) {
  line_ = line;

  has_made_matrix_ = false;
  division_.reset();
  names_read_.clear();
  camera_lens_.clear();
}

void Machine::end_statement(const CodeValue& value, std::string_view name, bool is_dropped) {
  if (!value.holds_matrix() || !value.variable.empty() || is_within(Block::Kind::kSkipped)) return;
  const bool was_meant_to_change = is_dropped && is_one_of(name, " glm::translate glm::rotate glm::scale ") &&
                                   std::ranges::any_of(names_read_, [&](const std::string& each) {
                                     return variables_[each].value.as<CodeMatrix>() != nullptr;
                                   });
  if (was_meant_to_change) {
    warning_ =
        fmt::format("line {} changes nothing: {} gives a new matrix, which must be assigned", line_, name);
    return;
  }
  results_.push_back({value, std::string(last_part(name)), line_, division_});
  has_made_matrix_ |= value.as<CodeMatrix>() != nullptr;
}

CodeValue Machine::value_of(std::string_view name) {
  if (const auto found = variables_.find(name); found != variables_.end()) {
    CodeValue value{found->second.value.is, std::string(name)};
    if (auto* number = std::get_if<CodeNumber>(&value.is)) number->is_typed = false;
    if (auto* unknown = std::get_if<UnknownValue>(&value.is))
      unknown->is_integer = is_integer_type(found->second.type);
    if (auto* matrix = std::get_if<CodeMatrix>(&value.is);
        matrix != nullptr && matrix->facts.role == MatrixRole::kUnsaid && is_one_of(name, " M V ")) {
      matrix->facts.role = name == "M" ? MatrixRole::kModel : MatrixRole::kView;
      matrix->facts.factors.clear();
    }
    if (!division_) division_ = found->second.division;
    names_read_.emplace(name);
    return value;
  }
  if (const std::optional<double> constant = constant_named(name))
    return {CodeNumber{*constant}, std::string(name)};
  const auto owner = variables_.find(qualifier_of(name));
  if (const auto index = component_in(name); index && owner != variables_.end())
    return element_of(value_of(owner->first), real_value(static_cast<double>(*index)));
  if (owner != variables_.end() && owner->second.value.as<CodeMatrix>() != nullptr &&
      (last_part(name) == "projectionMatrix" || last_part(name) == "elements"))
    return value_of(owner->first);
  return {UnknownValue{fmt::format("{} has no value in this text", name.substr(0, 40))}, std::string(name)};
}

CodeValue Machine::operate(const CodeValue& left, std::string_view mark, const CodeValue& right) {
  const auto* top = left.as<CodeNumber>();
  const auto* bottom = right.as<CodeNumber>();
  const bool truncates = top != nullptr && bottom != nullptr && top->is_integer && bottom->is_integer &&
                         (mark == "//" || (mark == "/" && language() != Language::kJavaScript &&
                                           language() != Language::kPython));
  if (!truncates) {
    CodeValue result = vantage::operate(left, mark, right);
    if (auto* unknown = std::get_if<UnknownValue>(&result.is);
        unknown != nullptr && mark == "/" && is_integer(left) && is_integer(right))
      unknown->why += " (and beware: it divides two integers, which drops the remainder)";
    return result;
  }
  if (bottom->value == 0) return {UnknownValue{"it divides an integer by 0"}};
  const double exact = top->value / bottom->value;
  const double whole = mark == "//" ? std::floor(exact) : std::trunc(exact);
  const bool may_be_fraction = language() == Language::kUnsure && top->is_typed && bottom->is_typed;
  if (whole != exact && !division_) division_ = Vec2(top->value, bottom->value);
  has_truncated_ |= whole != exact;
  return {CodeNumber{truncates_ ? whole : exact, true,
                     may_be_fraction || (whole == exact && top->is_typed && bottom->is_typed)}};
}

CodeValue Machine::converted(CodeValue value, std::string_view type) {
  if (auto* unknown = std::get_if<UnknownValue>(&value.is)) unknown->is_integer = is_integer_type(type);
  auto* number = std::get_if<CodeNumber>(&value.is);
  if (number == nullptr || (!is_integer_type(type) && !is_real_type(type))) return value;
  if (is_integer_type(type) && !number->is_integer && std::trunc(number->value) != number->value) {
    if (!division_) division_ = Vec2(number->value, 1);
    has_truncated_ = true;
    if (truncates_) number->value = std::trunc(number->value);
  }
  number->is_integer = is_integer_type(type);
  return {value.is};
}

CodeValue Machine::element_of(const CodeValue& whole, const CodeValue& index) {
  const auto* list = whole.as<CodeList>();
  if (const auto at = index_below(index, list != nullptr && !list->is_nested ? list->numbers.size() : 0))
    return {list->numbers[*at]};
  const auto* matrix = whole.as<CodeMatrix>();
  const auto at = index_below(index, matrix != nullptr ? 16 : 0);
  if (!at) return {UnknownValue{why_unknown({whole, index}, "an index is out of range")}};
  const Mat4& entries = matrix->entries.value;
  if (*at >= 4) return real_value(entries[static_cast<int>(*at / 4)][static_cast<int>(*at % 4)]);
  const Vec4& column = entries[static_cast<int>(*at)];
  return {CodeList{{{column.x}, {column.y}, {column.z}, {column.w}}}};
}

void Machine::assign(const std::string& name, const std::vector<CodeValue>& indices, CodeValue value,
                     std::string_view type) {
  if (is_within(Block::Kind::kSkipped)) return;
  const std::string owner(qualifier_of(name));
  if (const auto index = component_in(name);
      index && variables_.contains(owner) && variables_[owner].value.as<CodeList>() != nullptr)
    return assign(owner, {real_value(static_cast<double>(*index))}, value);
  if (!indices.empty() && type.empty()) {
    if (!variables_.contains(name)) return;  // Its entries may be read as a print's are.
    value = with_element(value_of(name), indices, value);
  }
  Variable& variable = to_change(name, !type.empty());
  if (!type.empty()) variable = {.type = std::string(type)};
  value = converted(std::move(value), variable.type);
  // An array of sixteen is a matrix. Nested, it lists rows.
  if (const auto* list = value.as<CodeList>(); list != nullptr && list->numbers.size() == 16)
    value = matrix_of(list->numbers, list->is_nested ? NumberOrder::kRows : NumberOrder::kColumns);

  store(name, std::move(value), names_read_.contains(name));
  if (!camera_lens_.empty()) make_camera(name);
  update_camera(name);
}

/// A matrix that `continues` from the variable's last value takes the place of that among the results.
void Machine::store(const std::string& name, CodeValue value, bool continues, std::string_view label) {
  if (is_within(Block::Kind::kSkipped)) return;
  Variable& variable = to_change(name, false);
  const bool may_not_happen = variable.is_set && is_within(Block::Kind::kBranch, variable.set_after);
  if (may_not_happen && !value.holds_matrix())
    value = {UnknownValue{fmt::format("{} depends on a condition", name)}};
  if (continues && is_within(Block::Kind::kLoop, variable.set_after))
    value = {UnknownValue{fmt::format("{} changes in a loop", name), value.holds_matrix()}};
  if (!continues) variable.set_after = blocks_entered_;
  variable.is_set = true;
  const bool is_copy = !value.variable.empty() && variables_.contains(value.variable);
  if (auto* matrix = std::get_if<CodeMatrix>(&value.is);
      matrix != nullptr && matrix->facts.role == MatrixRole::kUnsaid) {
    const MatrixRole role = role_in(name);  // Its name tells a view that only translates from a model.
    const bool is_all_one = std::ranges::all_of(matrix->facts.factors, [&](const MatrixFactor& each) {
      return each.role == MatrixRole::kUnsaid || each.role == role;
    });
    if (role != MatrixRole::kUnsaid && is_all_one && !names_product(name) && !matrix->facts.is_inverse) {
      matrix->facts.role = role;
      matrix->facts.factors.clear();
    }
  }
  variable.value = {value.is};
  variable.division = division_;
  if (!value.holds_matrix() || is_copy) return variable.result.reset();
  const bool is_known = value.as<CodeMatrix>() != nullptr;
  has_made_matrix_ |= is_known;
  if (continues && !may_not_happen && variable.result && is_known) {
    Result& result = results_[*variable.result];
    result = {variable.value, result.label, result.line, result.division ? result.division : division_};
    return;
  }
  variable.result = is_known ? std::optional(results_.size()) : std::nullopt;
  results_.push_back(
      {variable.value, label.empty() ? name.substr(0, 60) : std::string(label), line_, division_});
}

// GLM works in the type of its arguments, so glm::ortho(0, 800, 0, 600) has 2 / 800 = 0 in it.
CodeValue Machine::call_in_integers(std::string_view name, const std::vector<CodeValue>& arguments,
                                    CodeValue made) {
  auto* matrix = std::get_if<CodeMatrix>(&made.is);
  if (matrix == nullptr || !name.starts_with("glm::ortho") || !std::ranges::all_of(arguments, is_integer))
    return made;
  if (!division_) division_ = Vec2(2, 2 / matrix->entries.value[0][0]);
  has_truncated_ = true;
  for (int column = 0; column < 4 && truncates_; ++column)
    matrix->entries.value[column] = glm::trunc(matrix->entries.value[column]);
  return made;
}

CodeValue Machine::call(std::string_view name, std::vector<CodeValue> arguments) {
  if (arguments.size() == 1 && (is_integer_type(name) || is_real_type(name)))
    return converted(arguments[0], name);
  if (auto result = call_opengl(last_part(name), arguments)) return *result;
  if (auto result = call_gl_matrix(name, arguments)) return *result;
  if (auto result = call_three(name, arguments)) return *result;
  if (const auto owner = variables_.find(qualifier_of(name));
      owner != variables_.end() && owner->second.value.as<UnknownValue>() == nullptr)
    return call_on(value_of(owner->first), last_part(name), std::move(arguments));
  if (last_part(name) == "XMMatrixInverse" && arguments.size() == 2) arguments.erase(arguments.begin());

  const auto matrix = std::ranges::find_if(arguments, &CodeValue::holds_matrix);
  if (std::optional<CodeValue> result = call_function(name, arguments, conventions)) {
    // In a log, such as "scale(2, 2, 2)" is only a label.
    const bool is_plain_word =
        qualifier_of(name).empty() && (name == "scale" || name == "rotate" || name == "translate");
    const bool has_structure = std::ranges::any_of(arguments, [](const CodeValue& each) {
      return each.as<CodeMatrix>() != nullptr || each.as<CodeList>() != nullptr;
    });
    return is_plain_word && !has_structure ? CodeValue{} : call_in_integers(name, arguments, *result);
  }
  if (matrix == arguments.end() || !is_sink(name)) {
    const bool is_passed_by_name = matrix != arguments.end() && !matrix->variable.empty();
    const std::string why = fmt::format("{}() is not known here", name.substr(0, 40));
    if (matrix == arguments.end())
      return {UnknownValue{sounds_like_camera(name) ? why : why_unknown(arguments, why),
                           sounds_like_camera(name)}};
    return {UnknownValue{matrix->as<UnknownValue>() != nullptr ? matrix->as<UnknownValue>()->why : why, true},
            is_passed_by_name ? matrix->variable + "()" : ""};
  }
  const bool transposes = std::ranges::any_of(
      arguments, [](const CodeValue& each) { return each.variable == "GL_TRUE" || each.variable == "true"; });
  return transposes ? call_function("transpose", {*matrix}).value_or(*matrix) : *matrix;
}

}  // namespace vantage
