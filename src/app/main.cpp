#include <cstdio>

#include "app/commands/commands.h"
#include "app/setup.h"
#include "base/files.h"
#include "base/platform.h"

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
    case Command::kExplain: return explain_command(options);
    case Command::kExercise: return exercise_command(options);
    case Command::kCheck: return check_command(options);
    case Command::kStarter: return starter_command(options);
    case Command::kPack: return pack_command(options);
  }
}

/// Only once its map is read can a scene's or a lesson's position be found wrong. It is named as it is there.
void run_naming_keys(const Options& options) {
  try {
    run(options);
  } catch (const InvalidSetting& error) {
    std::filesystem::path file = options.files.empty() ? "" : options.files.front();
    if (options.lesson != nullptr) file = options.lesson->file;
    const std::string& name = error.setting().name;
    if ((name != "position" && name != "place") || options.gives(name) || file.empty()) throw;
    throw FileError(file, error.with_key());
  }
}

struct Failure {
  int status = kFailed;
  std::string reason;
};

std::optional<Failure> attempt(const std::vector<std::string>& arguments) {
  try {
    if (const std::optional<Options> options = parse_options(arguments)) run_naming_keys(*options);
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
      return Failure{kFailed, "standard output cannot be written; check where it is sent"};
    return std::nullopt;
  } catch (const InvalidSetting& error) {
    return Failure{kWrongUsage, option_of(error.setting()) + " " + error.what()};
  } catch (const UsageError& error) {
    return Failure{kWrongUsage, error.what()};
  } catch (const std::bad_alloc&) {
    return Failure{kFailed, "there is not enough memory; try a smaller map or --size"};
  } catch (const std::exception& error) {
    return Failure{kFailed, error.what()};
  }
}

}  // namespace
}  // namespace vantage

int main(int argc, char** argv) {
  using namespace vantage;
  prepare_process();
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  // The other commands are for scripts, which a box would hold up.
  const bool has_no_terminal = command_in(arguments) == Command::kWindow && close_own_console();
  const std::optional<Failure> failure = attempt(arguments);
  if (!failure) return 0;
  print_notice(failure->reason);
  if (has_no_terminal) show_failure(failure->reason);
  return failure->status;
}
