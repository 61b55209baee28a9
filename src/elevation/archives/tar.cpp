#include "elevation/archives/tar.h"

#include <algorithm>
#include <optional>

#include "base/bytes.h"

namespace vantage {
namespace {

constexpr std::size_t kTarBlock = 512;

std::string up_to_zero(std::string_view field) { return std::string(field.substr(0, field.find('\0'))); }

std::uint64_t octal_in(std::string_view field) {
  return std::strtoull(up_to_zero(field).c_str(), nullptr, 8);
}

/// From 8 GiB up, it is in binary.
std::uint64_t size_in(std::string_view header) {
  if (header[124] != '\x80') return octal_in(header.substr(124, 12));
  return std::uint64_t{big_endian(header.substr(128, 4))} << 32U | big_endian(header.substr(132, 4));
}

std::string name_in(std::string_view header) {
  const bool has_folder = up_to_zero(header.substr(257, 6)) == "ustar" && header[345] != '\0';
  return (has_folder ? up_to_zero(header.substr(345, 155)) + '/' : "") + up_to_zero(header.substr(0, 100));
}

/// Records are lines such as "18 path=tiles/a.tif".
std::optional<std::string> path_in_records(const std::string& records) {
  const std::size_t key = records.find(" path=");
  if (key == std::string::npos) return std::nullopt;
  return records.substr(key + 6, records.find('\n', key) - key - 6);
}

void check_tar(bool is_sound) {
  if (!is_sound) throw FormatError("is a damaged or cut-off tar; copy or download it again");
}

}  // namespace

bool is_tar(std::string_view start) {
  if (start.size() < kTarBlock) return false;
  std::uint64_t sum = 0;  // Of the header's bytes, with spaces in the place of the sum itself.
  for (std::size_t at = 0; at < kTarBlock; ++at)
    sum += at >= 148 && at < 156 ? ' ' : static_cast<unsigned char>(start[at]);
  return start.substr(148, 8).find('\0') != std::string_view::npos && sum == octal_in(start.substr(148, 8));
}

void for_each_in_tar(std::istream& stream, std::uint64_t length,
                     const std::function<void(const std::string&, std::uint64_t)>& take) {
  const auto next_bytes = [&](std::size_t count) {
    std::string bytes(count, '\0');
    check_tar(!stream.read(bytes.data(), std::ssize(bytes)).fail());
    return bytes;
  };
  std::optional<std::string> long_name;  // An entry of its own gives it to the file that follows.
  for (std::uint64_t at = 0;;) {
    stream.seekg(static_cast<std::streamoff>(at));
    const std::string header = next_bytes(kTarBlock);
    if (header.find_first_not_of('\0') == std::string::npos) return;
    at += kTarBlock;
    const std::uint64_t size = size_in(header);
    check_tar(is_tar(header) && size <= length - at);
    const char kind = header[156];
    if (kind == 'L' || kind == 'x') {
      const std::string text = next_bytes(std::min<std::uint64_t>(size, 1 << 16));
      long_name = kind == 'L' ? up_to_zero(text) : path_in_records(text);
    } else {
      if (kind == '0' || kind == '\0' || kind == '7') take(long_name.value_or(name_in(header)), size);
      long_name.reset();
    }
    at += (size + kTarBlock - 1) / kTarBlock * kTarBlock;
  }
}

}  // namespace vantage
