#include "io/platform.h"

#include <csignal>
#include <cstdlib>

#ifdef _WIN32
#include <windows.h>
// windows.h must come first.
#include <psapi.h>
#else
#include <dlfcn.h>
#include <sys/resource.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace vantage {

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
#else
void* load_library(const char* name) { return dlopen(name, RTLD_LAZY | RTLD_LOCAL); }
void* find_function(void* library, const char* name) { return dlsym(library, name); }
#endif

}  // namespace vantage
