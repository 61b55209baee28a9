#include "elevation/gdal/search.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "base/paths.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;
using Paths = std::vector<fs::path>;

/// What a folder holds with a name that starts and ends so. Later versions come first.
Paths entries_like(const fs::path& folder, std::string_view start, std::string_view end = "") {
  Paths found;
  std::error_code error;
  if (!folder.is_absolute()) return found;  // A library is never taken from the working folder.
  for (fs::directory_iterator each(folder, error); !error && each != fs::directory_iterator();
       each.increment(error)) {
    const std::string name = to_utf8(each->path().filename());
    if (name.starts_with(start) && name.ends_with(end)) found.push_back(each->path());
  }
  std::ranges::sort(found, std::greater());
  return found;
}

Paths windows_folders(const std::function<std::string(const char*)>& variable) {
  Paths folders;
  std::istringstream path(variable("PATH"));
  for (std::string folder; std::getline(path, folder, ';');) folders.push_back(from_utf8(folder));
  for (const fs::path& qgis : entries_like(from_utf8(variable("ProgramFiles")), "QGIS"))
    folders.push_back(qgis / "bin");
  folders.push_back(from_utf8(variable("SystemDrive") + "/OSGeo4W/bin"));
  folders.push_back(from_utf8(variable("LOCALAPPDATA")) / "Programs/OSGeo4W/bin");
  return folders;
}

Paths mac_folders() {
  Paths folders{"/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib"};  // Homebrew twice, and MacPorts.
  for (const fs::path& qgis : entries_like("/Applications", "QGIS", ".app")) {
    for (const char* inside : {"Contents/MacOS/lib", "Contents/Frameworks"}) folders.push_back(qgis / inside);
  }
  return folders;
}

}  // namespace

std::vector<fs::path> gdal_libraries(System system, const std::function<std::string(const char*)>& variable) {
  if (const std::string chosen = variable("VANTAGE_GDAL_LIBRARY"); !chosen.empty())
    return {from_utf8(chosen)};
  Paths libraries;
  const auto add_from = [&](const Paths& folders, std::string_view start, std::string_view end) {
    for (const fs::path& folder : folders)
      std::ranges::copy(entries_like(folder, start, end), std::back_inserter(libraries));
  };
  const fs::path conda = from_utf8(variable("CONDA_PREFIX")) / "lib";
  if (system == System::kWindows) {
    const Paths folders = windows_folders(variable);
    add_from(folders, "gdal3", ".dll");
    add_from(folders, "gdal.", ".dll");
  } else if (system == System::kMac) {
    add_from(mac_folders(), "libgdal.", ".dylib");
    add_from({conda}, "libgdal.", ".dylib");
  } else {
    // The number goes up with each release: 30 is GDAL 3.4, and 39 is 3.13.
    for (int version = 60; version >= 30; --version)
      libraries.emplace_back(fmt::format("libgdal.so.{}", version));
    add_from({conda, "/usr/local/lib"}, "libgdal.so", "");
  }
  return libraries;
}

fs::path projection_data_beside(const fs::path& library) {
  if (!library.is_absolute()) return {};
  for (const char* place : {"../share/proj", "../../Resources/proj", "../Resources/qgis/proj"}) {
    fs::path folder = (library.parent_path() / place).lexically_normal();
    if (std::error_code ignored; fs::exists(folder / "proj.db", ignored)) return folder;
  }
  return {};
}

}  // namespace vantage
