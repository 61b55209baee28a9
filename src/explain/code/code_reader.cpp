#include "explain/code/code_reader.h"

#include <fmt/format.h>

#include "explain/code/statements.h"

namespace vantage {
namespace {

RoundedMatrix in_floats(const RoundedMatrix& matrix) {
  return {matrix.value, matrix.error_bound + computed(matrix.value).error_bound};
}

/// Half of a window that is 801 pixels wide is meant to be 400. Only a larger loss is a mistake.
bool differ_much(const Mat4& one, const Mat4& other) {
  for (int each = 0; each < 16; ++each) {
    const double a = one[each / 4][each % 4], b = other[each / 4][each % 4];
    if (std::isfinite(b) && !(std::abs(a - b) <= 0.01 * std::max(std::abs(b), each % 5 == 0 ? 0 : 1.0)))
      return true;
  }
  return false;
}

}  // namespace

CodeReading read_code(const std::string& text, Comments comments) {
  const std::vector<Token> tokens = tokens_of(text, comments);
  const Language language = language_of(tokens);
  Machine machine(language, true), as_meant(language, false);
  CodeReading reading{.rest = text};
  for (const Stretch& used : run_statements(tokens, machine)) {
    for (std::size_t at = used.start; at < used.end; ++at) reading.rest[at] = text[at] == '\n' ? '\n' : ' ';
  }
  if (machine.has_truncated()) run_statements(tokens, as_meant);

  int unknowns = 0;
  for (std::size_t each = 0; each < machine.results().size(); ++each) {
    const auto& [value, label, line, division] = machine.results()[each];
    const auto* matrix = value.as<CodeMatrix>();
    if (matrix == nullptr) {
      if (unknowns++ == 0)
        reading.problem = fmt::format("the matrix at line {} cannot be worked out: {}", line,
                                      value.as<UnknownValue>()->why);
      continue;
    }
    FoundMatrix found{in_floats(matrix->entries), NumberOrder::kCall, line, label, matrix->facts};
    for (MatrixFactor& factor : found.code.factors) factor.matrix = in_floats(factor.matrix);
    const auto* meant = division && each < as_meant.results().size()
                            ? as_meant.results()[each].value.as<CodeMatrix>()
                            : nullptr;
    if (division && meant != nullptr && differ_much(matrix->entries.value, meant->entries.value))
      found.code.truncation = {*division, in_floats(meant->entries)};
    reading.matrices.push_back(std::move(found));
  }
  if (unknowns > 1) reading.problem += fmt::format(" ({} more cannot either)", unknowns - 1);
  if (unknowns > 0) reading.problem += "; add what is missing, or print the matrix";
  if (unknowns == 0) reading.problem = machine.warning();
  return reading;
}

}  // namespace vantage
