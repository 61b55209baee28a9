#include <cstdio>

#include "app/commands/commands.h"
#include "app/setup.h"
#include "io/files.h"
#include "io/platform.h"

namespace vantage {
namespace {

constexpr int kFailed = 1;
constexpr int kWrongUsage = 2;

void run(const Options& options) {
  switch (options.command) {
    case Command::kWindow: return window_command(options);
    case Command::kRender: return render_command(options);
    case Command::kDrive: return drive_command(options);
    case Command::kInfo: return info_command(options);
    case Command::kTrace: return trace_command(options);
    case Command::kBench: return bench_command(options);
    case Command::kGenerate: return generate_command(options);
  }
}

/// Only once its map is read can a scene file's position be found wrong. It is named as it is there.
void run_naming_keys(const Options& options) {
  try {
    run(options);
  } catch (const InvalidSetting& error) {
    const bool is_the_files =
        error.setting().name == "position" && !options.gives("position") && !options.file.empty();
    if (!is_the_files) throw;
    throw FileError(options.file, error.with_key());
  }
}

int fail(int status, std::string_view reason) {
  print_notice(reason);
  return status;
}

}  // namespace
}  // namespace vantage

int main(int argc, char** argv) {
  using namespace vantage;
  prepare_process();
  try {
    if (const std::optional<Options> options = parse_options({argv + 1, argv + argc}))
      run_naming_keys(*options);
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
      return fail(kFailed, "standard output cannot be written; check where it is sent");
    return 0;
  } catch (const InvalidSetting& error) {
    return fail(kWrongUsage, option_of(error.setting()) + " " + error.what());
  } catch (const UsageError& error) {
    return fail(kWrongUsage, error.what());
  } catch (const std::bad_alloc&) {
    return fail(kFailed, "there is not enough memory; try a smaller map or --size");
  } catch (const std::exception& error) {
    return fail(kFailed, error.what());
  }
}
