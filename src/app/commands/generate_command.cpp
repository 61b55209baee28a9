#include <fmt/format.h>

#include "app/commands/commands.h"
#include "app/output_names.h"
#include "app/setup.h"
#include "base/files.h"
#include "documents/image_writer.h"
#include "terrain/generate/generate.h"

namespace vantage {

void generate_command(const Options& options) {
  check_output_names(options);
  write_file(options.output, encode_png(generate_landscape(options.samples, options.seed)));
  print_notice(fmt::format("wrote {}; open it with --cell-size {:g} --height-range {:g},{:g} --water 0",
                           to_utf8(options.output), kGeneratedExtent / (options.samples - 1),
                           kGeneratedHeights.low, kGeneratedHeights.high));
}

}  // namespace vantage
