// platform.h on Windows.
#ifdef _WIN32
#include "base/platform.h"

#include <windows.h>
// windows.h must come first.
#include <fcntl.h>
#include <io.h>
#include <psapi.h>
#include <shobjidl.h>

#include <cstdlib>
#include <system_error>
#include <utility>

#include "base/paths.h"

namespace vantage {
namespace {

[[noreturn]] void fail_with(DWORD code) {
  throw std::system_error(static_cast<int>(code), std::system_category());
}

struct Release {
  void operator()(IUnknown* object) const { object->Release(); }
};
/// What `get` puts in the pointer that it is given. Null if it fails.
template <class Interface, class Get>
std::unique_ptr<Interface, Release> com_object(const Get& get) {
  Interface* object = nullptr;
  return std::unique_ptr<Interface, Release>(SUCCEEDED(get(&object)) ? object : nullptr);
}

void add_path_of(IShellItem* item, FileList& files) {
  wchar_t* path = nullptr;
  if (item == nullptr || FAILED(item->GetDisplayName(SIGDN_FILESYSPATH, &path))) return;
  files.emplace_back(path);
  CoTaskMemFree(path);
}

FileList chosen_in(IFileDialog& dialog) {
  FileList files;
  const auto opener = com_object<IFileOpenDialog>(
      [&](IFileOpenDialog** out) { return dialog.QueryInterface(IID_PPV_ARGS(out)); });
  if (!opener) {
    add_path_of(com_object<IShellItem>([&](IShellItem** out) { return dialog.GetResult(out); }).get(), files);
    return files;
  }
  const auto items =
      com_object<IShellItemArray>([&](IShellItemArray** out) { return opener->GetResults(out); });
  DWORD count = 0;
  if (items) items->GetCount(&count);
  for (DWORD each = 0; each < count; ++each)
    add_path_of(com_object<IShellItem>([&](IShellItem** out) { return items->GetItemAt(each, out); }).get(),
                files);
  return files;
}

HANDLE as_handle(std::intptr_t number) {
  return reinterpret_cast<HANDLE>(number);  // NOLINT(performance-no-int-to-ptr)
}

HANDLE handle_of(std::FILE* stream) { return as_handle(_get_osfhandle(_fileno(stream))); }

std::FILE* stream_of(HANDLE handle, const char* mode) {
  return _fdopen(_open_osfhandle(reinterpret_cast<std::intptr_t>(handle), _O_BINARY), mode);
}

/// A child process may inherit it. Not tmpfile(), which wants to write in the root of the drive.
std::FILE* open_temporary_file() {
  const std::wstring name =
      std::filesystem::temp_directory_path() /
      ("vantage-" + std::to_string(GetCurrentProcessId()) + "-" + std::to_string(GetTickCount64()));
  SECURITY_ATTRIBUTES inheritable{sizeof inheritable, nullptr, TRUE};
  HANDLE file = CreateFileW(name.c_str(), GENERIC_READ | GENERIC_WRITE, 0, &inheritable, CREATE_NEW,
                            FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, nullptr);
  if (file == INVALID_HANDLE_VALUE) fail_with(GetLastError());
  return stream_of(file, "rb");
}

/// The manifest asks for paths of over 260 characters, but gets them only if an administrator has allowed it.
/// What that sets is one bit in the process's environment block. Go's runtime sets it in this way too.
void allow_long_paths() {
  constexpr int kFlagsOffset = 3;
  constexpr unsigned char kIsLongPathAware = 0x80;
  const auto block =
      reinterpret_cast<unsigned char* (*)()>(find_function(GetModuleHandleW(L"ntdll"), "RtlGetCurrentPeb"));
  if (block != nullptr) block()[kFlagsOffset] |= kIsLongPathAware;
}

}  // namespace

void prepare_process() {
  allow_long_paths();
  // Output is the same bytes as elsewhere: UTF-8, with no carriage returns added.
  for (std::FILE* stream : {stdout, stderr}) {
    if (_fileno(stream) >= 0) _setmode(_fileno(stream), _O_BINARY);
  }
  // Input that is piped in may be UTF-16. At a keyboard, text mode is what lets Ctrl+Z end it.
  if (_fileno(stdin) >= 0 && !is_terminal(stdin)) _setmode(_fileno(stdin), _O_BINARY);
  static const UINT terminals_own = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  std::atexit([] { SetConsoleOutputCP(terminals_own); });
}

// Not _isatty(), which takes NUL for a terminal.
bool is_terminal(std::FILE* stream) {
  DWORD mode = 0;
  return _fileno(stream) >= 0 && GetConsoleMode(handle_of(stream), &mode) != 0;
}

bool close_own_console() {
  DWORD process = 0;
  // A terminal's shell shares the console. So does a script.
  if (GetConsoleProcessList(&process, 1) != 1)
    return _fileno(stderr) < 0 || GetFileType(handle_of(stderr)) == FILE_TYPE_UNKNOWN;
  const bool had_errors = is_terminal(stderr);
  for (std::FILE* stream : {stdout, stderr}) {
    if (is_terminal(stream)) std::freopen("NUL", "wb", stream);
  }
  FreeConsole();
  return had_errors;
}

void show_failure(const std::string& words) {
  std::wstring wide(words.size(), 0);
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, words.data(), static_cast<int>(words.size()), wide.data(),
                                  static_cast<int>(wide.size())));
  MessageBoxW(nullptr, wide.c_str(), L"Vantage has stopped", MB_ICONERROR | MB_SETFOREGROUND);
}

void release_freed_memory() {}

double cpu_milliseconds() {
  FILETIME created{}, ended{}, kernel{}, user{};
  GetProcessTimes(GetCurrentProcess(), &created, &ended, &kernel, &user);
  const auto milliseconds = [](const FILETIME& time) {  // It counts in 100 ns.
    return (0x1p32 * time.dwHighDateTime + time.dwLowDateTime) / 1e4;
  };
  return milliseconds(kernel) + milliseconds(user);
}

double peak_memory_mb() {
  constexpr double kMegabyte = 1 << 20;
  PROCESS_MEMORY_COUNTERS counters{};
  GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
  return static_cast<double>(counters.PeakWorkingSetSize) / kMegabyte;
}

void keep_gamepad_library() { LoadLibraryExW(L"xinput1_4.dll", nullptr, LOAD_LIBRARY_SEARCH_SYSTEM32); }

void* load_library(const std::filesystem::path& name) {
  // The libraries that it needs are looked for beside it. If one is missing, no box comes up to say so.
  DWORD usual = 0;
  SetThreadErrorMode(SEM_FAILCRITICALERRORS, &usual);
  void* library = LoadLibraryExW(std::filesystem::absolute(name).make_preferred().c_str(), nullptr,
                                 LOAD_WITH_ALTERED_SEARCH_PATH);
  SetThreadErrorMode(usual, nullptr);
  return library;
}

void* find_function(void* library, const char* name) {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}

std::optional<FileList> ask_in_windows_dialog(const FileQuestion& question) {
  static const bool has_com = SUCCEEDED(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED));
  const bool saves = question.kind == FileQuestion::Kind::kSave;
  const auto dialog = com_object<IFileDialog>([&](IFileDialog** out) {
    return has_com ? CoCreateInstance(saves ? CLSID_FileSaveDialog : CLSID_FileOpenDialog, nullptr,
                                      CLSCTX_INPROC_SERVER, IID_PPV_ARGS(out))
                   : E_FAIL;
  });
  if (!dialog) return std::nullopt;
  const FILEOPENDIALOGOPTIONS own = saves                                              ? FOS_OVERWRITEPROMPT
                                    : question.kind == FileQuestion::Kind::kOpenFolder ? FOS_PICKFOLDERS
                                                                                       : FOS_ALLOWMULTISELECT;
  dialog->SetOptions(own | FOS_FORCEFILESYSTEM | FOS_NOCHANGEDIR | FOS_PATHMUSTEXIST);
  dialog->SetTitle(from_utf8(question.title).c_str());
  dialog->SetFileName(from_utf8(question.name).c_str());
  const auto folder = com_object<IShellItem>([&](IShellItem** out) {
    return SHCreateItemFromParsingName(std::filesystem::path(question.folder).make_preferred().c_str(),
                                       nullptr, IID_PPV_ARGS(out));
  });
  if (folder) dialog->SetFolder(folder.get());
  const HRESULT shown = dialog->Show(GetActiveWindow());
  if (shown == HRESULT_FROM_WIN32(ERROR_CANCELLED)) return FileList{};
  return SUCCEEDED(shown) ? std::optional(chosen_in(*dialog)) : std::nullopt;
}

void survive_broken_pipes() {}

UnlinkedFile::UnlinkedFile(const std::filesystem::path& file) : path_(file) {}

ChildProcess::ChildProcess(std::vector<std::string> arguments) {
  output_.reset(open_temporary_file());
  HANDLE childs_end = nullptr;
  HANDLE our_end = nullptr;
  if (CreatePipe(&childs_end, &our_end, nullptr, 1 << 20) == 0) fail_with(GetLastError());
  input_.reset(stream_of(our_end, "wb"));
  SetHandleInformation(childs_end, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);

  // Windows passes one line, which the child splits. No file's name can hold a quote.
  std::string line;
  for (std::string& argument : arguments) line += '"' + std::move(argument) + "\" ";
  std::wstring wide_line = from_utf8(line).native();
  STARTUPINFOW streams{.cb = sizeof streams,
                       .dwFlags = STARTF_USESTDHANDLES,
                       .hStdInput = childs_end,
                       .hStdOutput = handle_of(output_.get()),
                       .hStdError = handle_of(output_.get())};
  PROCESS_INFORMATION started{};
  const bool has_started = CreateProcessW(nullptr, wide_line.data(), nullptr, nullptr, TRUE, CREATE_NO_WINDOW,
                                          nullptr, nullptr, &streams, &started) != 0;
  const DWORD error = GetLastError();
  CloseHandle(childs_end);
  if (!has_started) fail_with(error);
  CloseHandle(started.hThread);
  process_ = reinterpret_cast<std::intptr_t>(started.hProcess);
}

ChildProcess::~ChildProcess() {
  if (process_ != 0) TerminateProcess(as_handle(process_), 1);
  finish();
}

std::optional<int> ChildProcess::poll() {
  if (process_ == 0 || WaitForSingleObject(as_handle(process_), 0) == WAIT_TIMEOUT) return std::nullopt;
  return finish() ? 0 : 1;
}

bool ChildProcess::finish() {
  input_.reset();
  if (process_ == 0) return false;
  HANDLE process = as_handle(std::exchange(process_, 0));
  DWORD status = 1;
  WaitForSingleObject(process, INFINITE);
  GetExitCodeProcess(process, &status);
  CloseHandle(process);
  return status == 0;
}

}  // namespace vantage
#endif
