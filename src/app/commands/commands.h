// One function a command, each in the file of its name. They throw to fail.
#pragma once

#include "app/options.h"

namespace vantage {

void window_command(const Options& options);
void render_command(const Options& options);
void drive_command(const Options& options);
void info_command(const Options& options);
void trace_command(const Options& options);
void bench_command(const Options& options);
void generate_command(const Options& options);
void explain_command(const Options& options);
void exercise_command(const Options& options);
void check_command(const Options& options);
void pack_command(const Options& options);
void starter_command(const Options& options);

}  // namespace vantage
