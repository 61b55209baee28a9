// Every call that differs between operating systems.
#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace vantage {

/// Sets the process up. Call it first.
void prepare_process();

/// From now on Ctrl+C and a request to terminate only make is_interrupted() true, so that a long job can tidy
/// up.
void defer_interrupts();
bool is_interrupted();

/// From now on, writing to a pipe that nobody reads is an error, and does not end the process.
void survive_broken_pipes();

/// Defers interrupts while it lives. One that came meanwhile then has its usual effect.
class HeldInterrupts {
 public:
  HeldInterrupts();
  HeldInterrupts(const HeldInterrupts&) = delete;
  HeldInterrupts& operator=(const HeldInterrupts&) = delete;
  ~HeldInterrupts();

 private:
  void (*on_interrupt_)(int);
  void (*on_terminate_)(int);
};

/// For a program that is about to open a window. Started by a double-click, Windows gives it a console that
/// nobody asked for. This closes that. True if standard error then goes nowhere.
bool close_own_console();
/// In a box that waits to be closed. Only Windows has one.
void show_failure(const std::string& words);

bool is_terminal(std::FILE* stream);

/// Gives the system back what loading a map used and freed.
void release_freed_memory();
double peak_memory_mb();
/// The processor time that all of this process's threads have used. Windows counts it in steps of 15.6 ms.
double cpu_milliseconds();

/// Call it before starting GLFW. On leaving, GLFW unloads Windows' library for gamepads. Under Wine, a thread
/// of that library may still be running, and would crash. This keeps it loaded.
void keep_gamepad_library();

/// Loads a shared library for good. Null if it cannot.
void* load_library(const std::filesystem::path& name);
/// Null if the library has no such function.
void* find_function(void* library, const char* name);

/// Takes an empty file's name away, and keeps it open. The system then frees it however this process ends,
/// even if it is killed. Where that cannot be done, as on Windows, the file stays as it is.
class UnlinkedFile {
 public:
  explicit UnlinkedFile(const std::filesystem::path& file);
  UnlinkedFile(const UnlinkedFile&) = delete;
  UnlinkedFile& operator=(const UnlinkedFile&) = delete;

  /// By which this process, and a ChildProcess that it starts later, can still open the file.
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_{nullptr, std::fclose};
  std::filesystem::path path_;
};

/// What to ask in the system's file dialog.
struct FileQuestion {
  enum class Kind { kOpenFiles, kOpenFolder, kSave };
  Kind kind = Kind::kOpenFiles;
  std::string title;
  std::filesystem::path folder;
  std::string name;  ///< To offer, when saving.
};
/// Shows Windows' dialog, and waits for it. The list is empty if it is cancelled. There is none if it cannot
/// be shown, as on every other system.
std::optional<std::vector<std::filesystem::path>> ask_in_windows_dialog(const FileQuestion& question);

/// Another program, found on PATH and started without a shell, that is fed through its standard input.
class ChildProcess {
 public:
  /// Throws std::system_error if it cannot be started.
  explicit ChildProcess(std::vector<std::string> arguments);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  /// Kills it, if it is still running.
  ~ChildProcess();

  /// False if it has stopped reading.
  bool feed(std::string_view bytes);
  /// Ends its input and waits for it. True if it succeeded.
  bool finish();
  /// Its exit status, once it has ended. It does not wait. After that, finish() has nothing to say.
  std::optional<int> poll();
  /// All that it has written.
  std::string output();
  /// The first line of that.
  std::string first_words();

 private:
  using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

  File output_{nullptr, std::fclose};
  File input_{nullptr, std::fclose};
  std::intptr_t process_ = 0;
};

}  // namespace vantage
