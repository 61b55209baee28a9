#include <fmt/format.h>

#include "app/commands/commands.h"
#include "app/lesson_sets.h"
#include "app/setup.h"
#include "base/text.h"

namespace vantage {

void pack_command(const Options& options) {
  if (extension_of(options.output) != ".zip") throw UsageError("-o must name a .zip");
  std::vector<std::string> notices;
  const std::vector<Lesson> lessons = open_lesson_sets(options.files, notices);
  std::ranges::for_each(notices, print_notice);
  save_lesson_zip(options.output, lessons);
  print_notice(
      fmt::format("wrote {}; open it with --lessons, or drop it on the window", to_utf8(options.output)));
}

}  // namespace vantage
