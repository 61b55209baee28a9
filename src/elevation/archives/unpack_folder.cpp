#include "elevation/archives/unpack_folder.h"

#include <fmt/format.h>

#include <algorithm>
#include <random>

#include "base/paths.h"
#include "base/system.h"
#include "base/text.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

/// How many bytes the letter at the start has. 0 if it is not UTF-8: old tools write their own code page.
std::size_t utf8_length(std::string_view text) {
  const auto byte = [&](std::size_t at) {
    return at < text.size() ? static_cast<unsigned char>(text[at]) : 0;
  };
  const int lead = byte(0);
  const std::size_t length = lead < 0x80 ? 1 : lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 0;
  for (std::size_t at = 1; at < length; ++at) {
    if ((byte(at) & 0xC0) != 0x80) return 0;
  }
  return (lead == 0xE0 && byte(1) < 0xA0) || (lead == 0xED && byte(1) >= 0xA0) ? 0 : length;
}

/// Windows takes these for devices, with any ending and in any folder.
bool is_device_name(const std::string& part) {
  const std::string stem = lower_case(part.substr(0, part.find_first_of(". ")));
  const auto is_port_number = [](std::string_view text) {
    return (text.size() == 1 && is_digit(text[0])) || text == "¹" || text == "²" || text == "³";
  };
  const bool is_port = (stem.starts_with("com") || stem.starts_with("lpt")) && is_port_number(stem.substr(3));
  return is_port || stem == "con" || stem == "prn" || stem == "aux" || stem == "nul";
}

std::string harmless_part(std::string_view text) {
  constexpr std::size_t kLongest = 200;  // The end is kept, since it tells the format.
  text = text.substr(0, text.find_last_not_of(". ") + 1);
  std::string part;
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    const bool is_plain =
        length > 1 || (length == 1 && text[0] >= ' ' &&
                       std::string_view("<>:\"|?*$").find(text[0]) == std::string_view::npos);
    if (text.size() <= kLongest)
      part += is_plain ? text.substr(0, length) : fmt::format("%{:02X}", static_cast<unsigned char>(text[0]));
    text.remove_prefix(is_plain ? length : 1);
  }
  return is_device_name(part) ? '_' + part : part;
}

}  // namespace

UnpackFolder::~UnpackFolder() {
  if (std::error_code ignored; !path_.empty()) fs::remove_all(path_, ignored);
}

fs::path UnpackFolder::new_room() {
  std::error_code error;
  if (path_.empty()) {
    interrupts_.emplace();
    std::random_device random;
    const fs::path path =
        fs::temp_directory_path(error) / fmt::format("vantage-{:08x}{:08x}", random(), random());
    if (error || !fs::create_directory(path, error)) throw no_room_to_unpack();
    path_ = path;
    fs::permissions(path_, fs::perms::owner_all, error);
  }
  fs::path room = path_ / std::to_string(++rooms_);
  if (!fs::create_directory(room, error)) throw no_room_to_unpack();
  return room;
}

fs::path harmless_path(const std::string& name) {
  fs::path path;
  for (std::size_t start = 0, end = 0; start < name.size(); start = end + 1) {
    end = std::min(name.find_first_of("/\\", start), name.size());
    const std::string part = harmless_part(std::string_view(name).substr(start, end - start));
    if (!part.empty()) path /= from_utf8(part);
  }
  return path;
}

void stop_if_interrupted() {
  if (is_interrupted()) throw std::runtime_error("interrupted");
}

FormatError no_room_to_unpack() {
  return FormatError{fmt::format(
      "cannot be unpacked into the temporary folder; make room there, or set {} to another folder",
      this_system() == System::kWindows ? "TMP" : "TMPDIR")};
}

}  // namespace vantage
