#include <cstdio>

#include "app/commands.h"
#include "app/platform.h"
#include "app/setup.h"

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
    if (const std::optional<Options> options = parse_options({argv + 1, argv + argc})) run(*options);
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
