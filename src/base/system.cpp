#include "base/system.h"

#include <fmt/format.h>

#include <array>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include "base/page.h"
#include "base/paths.h"
#include "base/text.h"

namespace vantage {

System this_system() {
#if defined(_WIN32)
  return System::kWindows;
#elif defined(__APPLE__)
  return System::kMac;
#elif defined(__EMSCRIPTEN__)
  return System::kBrowser;
#else
  std::ostringstream text;
  text << std::ifstream("/etc/os-release").rdbuf();
  return system_described_by(text.str());
#endif
}

System system_described_by(std::string_view os_release) {
  std::istringstream lines{std::string(os_release)};
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("ID=") && !line.starts_with("ID_LIKE=")) continue;
    const auto names = [&](const char* name) { return line.find(name) != std::string::npos; };
    if (names("debian") || names("ubuntu")) return System::kDebian;
    if (names("fedora")) return System::kFedora;
    if (names("arch")) return System::kArch;
  }
  return System::kOtherUnix;
}

std::string environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool has_mac_keys() { return kIsBrowser ? !ask_page("is-mac").empty() : kIsMac; }

std::string in_own_keys(std::string words, bool is_mac) {
  if (!is_mac) return words;
  return with_all_replaced(with_all_replaced(std::move(words), "Ctrl", "Cmd"), "Alt+", "Option+");
}

std::filesystem::path cache_folder() {
  const std::array<std::pair<const char*, const char*>, 3> places{
      {{"XDG_CACHE_HOME", "vantage"},
       {"LOCALAPPDATA", "vantage"},
       {"HOME", kIsMac ? "Library/Caches/vantage" : ".cache/vantage"}}};
  for (const auto& [variable, within] : places) {
    const std::filesystem::path folder = from_utf8(environment_variable(variable));
    if (folder.is_absolute()) return folder / within;
  }
  return std::filesystem::temp_directory_path() / "vantage-cache";
}

std::string how_to_get(Extra extra, System system) {
  const auto by = [&](const char* installer, const std::array<const char*, 3>& packages) {
    const std::string command = fmt::format("{} {}", installer, packages[static_cast<std::size_t>(extra)]);
    return fmt::format(
        fmt::runtime(extra == Extra::kOpenGl
                         ? "update the graphics driver, or run '{}' and set LIBGL_ALWAYS_SOFTWARE=1"
                         : "install it with '{}'"),
        command);
  };
  switch (system) {
    case System::kDebian: return by("sudo apt install", {"gdal-bin", "ffmpeg", "libgl1-mesa-dri"});
    case System::kFedora: return by("sudo dnf install", {"gdal-libs", "ffmpeg-free", "mesa-dri-drivers"});
    case System::kArch: return by("sudo pacman -S", {"gdal", "ffmpeg", "mesa"});
    case System::kMac:
      if (extra == Extra::kOpenGl)
        return "run Vantage on the Mac's own desktop, not over SSH or in a virtual machine";
      return by("brew install", {"gdal", "ffmpeg"});
    case System::kWindows:
      if (extra == Extra::kOpenGl)
        return "update the graphics driver, or put Mesa's opengl32.dll and its files beside vantage.exe";
      return extra == Extra::kGdal ? "install QGIS or OSGeo4W, which have it"
                                   : "install it with 'winget install Gyan.FFmpeg'";
    case System::kBrowser:
      return extra == Extra::kOpenGl
                 ? "turn on the browser's graphics acceleration, or use the desktop program"
                 : "use the desktop program, since a web page cannot have it";
    case System::kOtherUnix: break;
  }
  return extra == Extra::kOpenGl
             ? "update the graphics driver, or install Mesa and set LIBGL_ALWAYS_SOFTWARE=1"
             : "install it with the system's package manager";
}

}  // namespace vantage
