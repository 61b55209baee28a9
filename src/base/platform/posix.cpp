// platform.h on Linux and macOS.
#ifndef _WIN32
#include "base/platform.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <array>
#include <csignal>
#include <ctime>
#include <fstream>
#include <system_error>
#include <utility>

extern char** environ;

namespace vantage {
namespace {

[[noreturn]] void fail_with(int code) { throw std::system_error(code, std::generic_category()); }

}  // namespace

void prepare_process() {
  std::signal(SIGXFSZ, SIG_IGN);  // A file past the size limit becomes a write error that can be reported.
#ifdef __GLIBC__
  // A software rasteriser frees and takes megabytes a frame. Returning them to the system each time can
  // triple its frame time, so the allocator keeps them.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
  mallopt(M_TOP_PAD, 16 << 20);
  mallopt(M_ARENA_MAX, 1);  // So that what one thread frees, another can use.
#endif
}

bool close_own_console() { return false; }
void show_failure(const std::string& /*words*/) {}

void release_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

double cpu_milliseconds() {
  timespec used{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
  return 1e3 * static_cast<double>(used.tv_sec) + 1e-6 * static_cast<double>(used.tv_nsec);
}

double peak_memory_mb() {
  constexpr double kMegabyte = 1 << 20;
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return static_cast<double>(usage.ru_maxrss) / kMegabyte;
#else
  return static_cast<double>(usage.ru_maxrss) * 1024 / kMegabyte;
#endif
}

void keep_gamepad_library() {}

std::optional<std::vector<std::filesystem::path>> ask_in_windows_dialog(const FileQuestion& /*question*/) {
  return std::nullopt;
}

void* load_library(const std::filesystem::path& name) { return dlopen(name.c_str(), RTLD_LAZY | RTLD_LOCAL); }
void* find_function(void* library, const char* name) { return dlsym(library, name); }
bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

void survive_broken_pipes() { std::signal(SIGPIPE, SIG_IGN); }

UnlinkedFile::UnlinkedFile(const std::filesystem::path& file) : path_(file) {
  stream_.reset(std::fopen(file.c_str(), "r+"));
  if (!stream_) return;
  const std::string by_descriptor = "/dev/fd/" + std::to_string(fileno(stream_.get()));
  // Some shared folders cannot open a file that has lost its name.
  if (unlink(file.c_str()) == 0 && std::fstream(by_descriptor).is_open()) path_ = by_descriptor;
}

ChildProcess::ChildProcess(std::vector<std::string> arguments) {
  survive_broken_pipes();  // The child may die while it is fed.
  std::array<int, 2> ends{};
  output_.reset(std::tmpfile());
  if (!output_ || pipe(ends.data()) != 0) fail_with(errno);
  fcntl(ends[1], F_SETFD, FD_CLOEXEC);
  input_.reset(fdopen(ends[1], "w"));
  std::vector<char*> list(arguments.size() + 1);
  for (std::size_t each = 0; each < arguments.size(); ++each) list[each] = arguments[each].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
    posix_spawn_file_actions_adddup2(&actions, fileno(output_.get()), stream);
  pid_t started = 0;
  const int error = posix_spawnp(&started, list.front(), &actions, nullptr, list.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[0]);
  if (error != 0) fail_with(error);
  process_ = started;
}

ChildProcess::~ChildProcess() {
  if (process_ != 0) kill(static_cast<pid_t>(process_), SIGKILL);
  finish();
}

std::optional<int> ChildProcess::poll() {
  int status = 0;
  if (process_ == 0 || waitpid(static_cast<pid_t>(process_), &status, WNOHANG) == 0) return std::nullopt;
  process_ = 0;
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

bool ChildProcess::finish() {
  input_.reset();
  int status = 1;
  return process_ != 0 && waitpid(static_cast<pid_t>(std::exchange(process_, 0)), &status, 0) > 0 &&
         status == 0;
}

}  // namespace vantage
#endif
