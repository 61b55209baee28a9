#include <fmt/format.h>

#include "app/commands/commands.h"
#include "app/setup.h"
#include "documents/starter_project.h"

namespace vantage {

void starter_command(const Options& options) {
  write_starter_project(options.output, options.with_solution ? Answers::kIncluded : Answers::kLeftOut);
  print_notice(fmt::format("wrote the {} in {}; its README.md says how to build it",
                           options.with_solution ? "solution" : "starter", to_utf8(options.output)));
}

}  // namespace vantage
