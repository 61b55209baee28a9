// Every call that differs between operating systems.
#pragma once

namespace vantage {

/// Sets the process up. Call it first.
void prepare_process();
/// Gives the system back what loading a map used and freed.
void release_freed_memory();

double peak_memory_mb();

/// Loads a shared library for good. Null if it cannot.
void* load_library(const char* name);
/// Null if the library has no such function.
void* find_function(void* library, const char* name);

}  // namespace vantage
