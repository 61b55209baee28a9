#include "io/platform.h"

#include <array>
#include <csignal>
#include <cstdlib>
#include <system_error>
#include <utility>

#ifdef _WIN32
#include <windows.h>
// windows.h must come first.
#include <fcntl.h>
#include <io.h>
#include <process.h>
#include <psapi.h>
#else
#include <dlfcn.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

extern char** environ;
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace vantage {

namespace {

volatile std::sig_atomic_t interrupted = 0;

[[noreturn]] void fail_with(int code) { throw std::system_error(code, std::generic_category()); }

}  // namespace

void defer_interrupts() {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int /*signal*/) { interrupted = 1; });
}

bool is_interrupted() { return interrupted != 0; }

void prepare_process() {
#ifdef _WIN32
  SetConsoleOutputCP(CP_UTF8);
#else
  std::signal(SIGXFSZ, SIG_IGN);  // A file past the size limit becomes a write error that can be reported.
#endif
#ifdef __GLIBC__
  // A software rasteriser frees and takes megabytes a frame. Returning them to the system each time can
  // triple its frame time, so the allocator keeps them.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
  mallopt(M_TOP_PAD, 16 << 20);
  mallopt(M_ARENA_MAX, 1);  // So that what one thread frees, another can use.
#endif
}

void release_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

double peak_memory_mb() {
  constexpr double kMegabyte = 1 << 20;
#ifdef _WIN32
  PROCESS_MEMORY_COUNTERS counters{};
  GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
  return static_cast<double>(counters.PeakWorkingSetSize) / kMegabyte;
#else
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return static_cast<double>(usage.ru_maxrss) / kMegabyte;
#else
  return static_cast<double>(usage.ru_maxrss) * 1024 / kMegabyte;
#endif
#endif
}

#ifdef _WIN32
void* load_library(const char* name) { return LoadLibraryA(name); }
void* find_function(void* library, const char* name) {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}
bool is_terminal(std::FILE* stream) { return _isatty(_fileno(stream)) != 0; }

ChildProcess::ChildProcess(std::vector<std::string> arguments) {
  std::array<int, 2> ends{};
  if (!output_ || _pipe(ends.data(), 1 << 20, _O_BINARY | _O_NOINHERIT) != 0) fail_with(errno);
  input_.reset(_fdopen(ends[1], "wb"));
  const std::string program = arguments.front();
  std::vector<const char*> list;
  for (std::string& argument : arguments)
    list.push_back((argument = '"' + argument + '"').c_str());  // They are joined by spaces.
  list.push_back(nullptr);
  const std::array own{_dup(0), _dup(2)};
  _dup2(ends[0], 0);
  _dup2(_fileno(output_.get()), 2);
  const std::intptr_t started = _spawnvp(_P_NOWAIT, program.c_str(), list.data());
  const int error = errno;
  _dup2(own[0], 0);
  _dup2(own[1], 2);
  for (const int copy : {own[0], own[1], ends[0]}) _close(copy);
  if (started == -1) fail_with(error);
  process_ = started;
}

ChildProcess::~ChildProcess() {
  if (process_ != 0) TerminateProcess(reinterpret_cast<HANDLE>(process_), 1);
  finish();
}

bool ChildProcess::finish() {
  input_.reset();
  int status = 1;
  return process_ != 0 && _cwait(&status, std::exchange(process_, 0), 0) != -1 && status == 0;
}
#else
void* load_library(const char* name) { return dlopen(name, RTLD_LAZY | RTLD_LOCAL); }
void* find_function(void* library, const char* name) { return dlsym(library, name); }
bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

ChildProcess::ChildProcess(std::vector<std::string> arguments) {
  std::signal(SIGPIPE, SIG_IGN);  // Feeding a child that has died becomes a write error.
  std::array<int, 2> ends{};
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

bool ChildProcess::finish() {
  input_.reset();
  int status = 1;
  return process_ != 0 && waitpid(static_cast<pid_t>(std::exchange(process_, 0)), &status, 0) > 0 &&
         status == 0;
}
#endif

bool ChildProcess::feed(std::string_view bytes) {
  return std::fwrite(bytes.data(), 1, bytes.size(), input_.get()) == bytes.size();
}

std::string ChildProcess::first_words() {
  std::array<char, 200> line{};
  std::rewind(output_.get());
  const std::string words =
      std::fgets(line.data(), static_cast<int>(line.size()), output_.get()) != nullptr ? line.data() : "";
  return words.substr(0, words.find_first_of("\r\n"));
}

}  // namespace vantage
