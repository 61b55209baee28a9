// Which system this is, so that advice fits it.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace vantage {

/// Each Linux stands for its relatives too: Debian for Ubuntu, and so on.
enum class System { kDebian, kFedora, kArch, kOtherUnix, kMac, kWindows, kBrowser };

#ifdef __APPLE__
inline constexpr bool kIsMac = true;
#else
inline constexpr bool kIsMac = false;
#endif

System this_system();
/// From the text of /etc/os-release.
System system_described_by(std::string_view os_release);

/// Empty if it is not set.
std::string environment_variable(const char* name);

/// Vantage's own among the user's caches. It may not exist yet.
std::filesystem::path cache_folder();

/// What Vantage can use, but does not bring along.
enum class Extra { kGdal, kFfmpeg, kOpenGl };

/// Such as "install it with 'brew install gdal'".
std::string how_to_get(Extra extra, System system = this_system());

/// Also in a browser on a Mac.
bool has_mac_keys();

/// Our own words about keys, with Cmd for Ctrl and Option for Alt on a Mac.
std::string in_own_keys(std::string words, bool is_mac = has_mac_keys());

}  // namespace vantage
