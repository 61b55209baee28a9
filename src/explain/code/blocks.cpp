// What a branch, a loop or a function does to the variables that are set in it.
#include <fmt/format.h>

#include "base/text.h"
#include "explain/code/machine.h"

namespace vantage {
namespace {

/// It runs on the user's input, if at all. So the first picture is drawn without it.
bool is_handler(std::string_view function) {
  const std::string name = lower_case(std::string(last_part(function)));
  return name.starts_with("on") ||
         std::ranges::any_of(
             std::array{"callback", "input", "key", "mouse", "scroll", "cursor", "motion", "reset", "handle"},
             [&](const char* part) { return has_text(name, part); });
}

bool are_same(const CodeValue& one, const CodeValue& other) {
  const auto first = numbers_in({&one, 1}), second = numbers_in({&other, 1});
  return first && second && std::ranges::equal(*first, *second, {}, &CodeNumber::value, &CodeNumber::value);
}

}  // namespace

void Machine::enter(const Block& block) {
  open_.push_back({block, ++blocks_entered_});
  for (const auto& [name, type] : block.parameters) {
    declare(std::string(name), type);
    forget(name, "is a parameter");
  }
}

void Machine::leave() {
  const OpenBlock closed = std::move(open_.back());
  open_.pop_back();
  for (const auto& [name, before] : closed.before) {
    Variable& now = variables_[name];
    const auto* number = before.value.as<CodeNumber>();
    const bool had_value =
        before.value.as<CodeList>() != nullptr || (number != nullptr && number->value != 0);
    if (closed.own.contains(name)
            ? before.is_set
            : had_value && (is_handler(closed.block.name) || now.value.as<UnknownValue>() != nullptr)) {
      now = before;
    } else if (had_value && !are_same(before.value, now.value)) {
      now.value = {
          UnknownValue{fmt::format("{} is also set in {}()", name, closed.block.name.substr(0, 40))}};
    }
  }
}

Machine::Variable& Machine::to_change(const std::string& name, bool is_declared) {
  Variable& variable = variables_[name];
  for (auto each = open_.rbegin(); each != open_.rend(); ++each) {
    if (each->block.kind != Block::Kind::kFunction) continue;
    each->before.emplace(name, variable);
    if (is_declared) each->own.insert(name);
    break;
  }
  return variable;
}

bool Machine::is_within(Block::Kind kind, int since) const {
  return std::ranges::any_of(
      open_, [&](const OpenBlock& each) { return each.block.kind == kind && each.number > since; });
}

void Machine::declare(const std::string& name, std::string_view type) {
  if (!is_within(Block::Kind::kSkipped))
    to_change(name, true) = {{UnknownValue{fmt::format("{} has no value in this text", name)}},
                             std::string(type)};
}

void Machine::forget(std::string_view name, std::string_view why) {
  if (is_within(Block::Kind::kSkipped)) return;
  Variable& variable = to_change(std::string(name), false);
  variable.value = {
      UnknownValue{fmt::format("{} {}, and has no value in this text", name.substr(0, 40), why)}};
  variable.division.reset();
}

}  // namespace vantage
