#include "elevation/archives/tar.h"

#include <algorithm>
#include <optional>
#include <sstream>

#include "base/bytes.h"
#include "base/text.h"

namespace vantage {
namespace {

constexpr std::size_t kTarBlock = 512;

std::string up_to_zero(std::string_view field) { return std::string(field.substr(0, field.find('\0'))); }

std::uint64_t octal_in(std::string_view field) {
  return std::strtoull(up_to_zero(field).c_str(), nullptr, 8);
}

/// A field of 12 bytes. From 8 GiB up, it is in binary.
std::uint64_t size_at(std::string_view block, std::size_t at) {
  if (block[at] != '\x80') return octal_in(block.substr(at, 12));
  return std::uint64_t{big_endian(block.substr(at + 4, 4))} << 32U | big_endian(block.substr(at + 8, 4));
}

std::string name_in(std::string_view header) {
  const bool has_folder = up_to_zero(header.substr(257, 6)) == "ustar" && header[345] != '\0';
  return (has_folder ? up_to_zero(header.substr(345, 155)) + '/' : "") + up_to_zero(header.substr(0, 100));
}

void check_tar(bool is_sound) {
  if (!is_sound) throw FormatError("is a damaged or cut-off tar; copy or download it again");
}

/// What earlier entries have said about the next file.
struct Extensions {
  std::optional<std::string> name, sparse_name;
  std::optional<std::uint64_t> stored_size, sparse_size;
  /// Of a sparse file: by turns, where a stored run of bytes belongs and how long it is.
  std::vector<std::uint64_t> runs;
  bool has_runs_in_data = false;
};

/// Records are lines such as "20 path=tiles/a.tif", which start with their own length.
void read_pax_records(std::string_view records, Extensions& next) {
  while (!records.empty() && records.front() != '\0') {
    const std::uint64_t length = std::strtoull(std::string(records.substr(0, 20)).c_str(), nullptr, 10);
    const std::size_t space = records.find(' '), equals = records.find('=');
    check_tar(length <= records.size() && space < equals && equals < length && equals + 2 <= length);
    const std::string_view key = records.substr(space + 1, equals - space - 1);
    const std::string value(records.substr(equals + 1, length - equals - 2));
    records.remove_prefix(length);
    const std::uint64_t number = std::strtoull(value.c_str(), nullptr, 10);
    if (key == "path") next.name = value;
    if (key == "size") next.stored_size = number;
    if (key == "GNU.sparse.name") next.sparse_name = value;
    if (key == "GNU.sparse.size" || key == "GNU.sparse.realsize") next.sparse_size = number;
    if (key == "GNU.sparse.major") next.has_runs_in_data = number == 1;
    if (key != "GNU.sparse.offset" && key != "GNU.sparse.numbytes" && key != "GNU.sparse.map") continue;
    std::istringstream list(value);
    for (std::uint64_t each = 0; list >> each; list.ignore()) next.runs.push_back(each);
  }
}

class TarReader {
 public:
  TarReader(std::istream& stream, std::uint64_t length) : stream_(stream), length_(length) {}

  void for_each(const std::function<void(const TarMember&)>& take) {
    for (Extensions next;;) {
      stream_.seekg(static_cast<std::streamoff>(at_));
      const std::string header = next_bytes(kTarBlock);
      if (header.find_first_not_of('\0') == std::string::npos) return;
      check_tar(is_tar(header));
      const char kind = header[156];
      if (kind == 'S') read_old_runs(header, next);
      const bool is_extension = has_any_of("LKxXg", {&kind, 1});
      const std::uint64_t size =
          (is_extension ? std::nullopt : next.stored_size).value_or(size_at(header, 124));
      check_tar(size <= length_ - at_);
      const std::uint64_t end = at_ + size;
      if (kind == 'L') next.name = up_to_zero(next_bytes(std::min<std::uint64_t>(size, 1 << 16)));
      if (kind == 'x' || kind == 'X') read_pax_records(next_bytes(size), next);
      if (kind == '0' || kind == '\0' || kind == '7' || kind == 'S') take(member(header, next, end));
      if (!is_extension) next = {};
      at_ = (end + kTarBlock - 1) / kTarBlock * kTarBlock;
    }
  }

 private:
  void read_into(std::span<char> bytes) {
    check_tar(!stream_.read(bytes.data(), std::ssize(bytes)).fail());
    at_ += bytes.size();
  }
  std::string next_bytes(std::uint64_t count) {
    check_tar(count <= 1 << 26);
    std::string bytes(count, '\0');
    read_into(bytes);
    return bytes;
  }

  /// GNU's own header has four runs. A flag after them says that a block of 21 more follows.
  void read_old_runs(std::string block, Extensions& next) {
    next.sparse_size = size_at(block, 483);
    for (std::size_t first = 386, flag = 482;; first = 0, flag = 504) {
      for (std::size_t at = first; at < flag && block[at] != '\0'; at += 12)
        next.runs.push_back(size_at(block, at));
      if (block[flag] == '\0') return;
      block = next_bytes(kTarBlock);
    }
  }

  /// One number to a line, and first their count in pairs, padded to a whole block.
  std::vector<std::uint64_t> runs_in_data() {
    const auto next_number = [&] {
      std::string line;
      while (!line.ends_with('\n') && line.size() < 24) line += next_bytes(1);
      return std::strtoull(line.c_str(), nullptr, 10);
    };
    std::vector<std::uint64_t> runs;
    for (std::uint64_t left = 2 * next_number(); left > 0; --left) runs.push_back(next_number());
    next_bytes((kTarBlock - at_ % kTarBlock) % kTarBlock);
    return runs;
  }

  TarMember member(std::string_view header, const Extensions& next, std::uint64_t end) {
    std::vector<std::uint64_t> runs = next.has_runs_in_data ? runs_in_data() : next.runs;
    check_tar(at_ <= end);
    const std::uint64_t size = next.sparse_size.value_or(end - at_);
    if (!next.sparse_size) runs = {0, size};
    runs.insert(runs.end(), {size, 0});  // So that a hole at the end is filled too.
    std::uint64_t stored = 0, reached = 0;
    check_tar(runs.size() % 2 == 0);
    for (std::size_t each = 0; each < runs.size(); each += 2) {
      check_tar(reached <= runs[each] && runs[each] <= size && runs[each + 1] <= size - runs[each]);
      reached = runs[each] + runs[each + 1];
      stored += runs[each + 1];
    }
    check_tar(stored <= end - at_);

    const auto read = [this, runs, run = std::size_t{0},
                       done = std::uint64_t{0}](std::span<char> piece) mutable {
      while (run < runs.size() && done == runs[run] + runs[run + 1]) run += 2;
      if (run == runs.size()) return std::size_t{0};
      const bool is_hole = done < runs[run];
      piece = piece.first(
          std::min<std::uint64_t>(piece.size(), runs[run] + (is_hole ? 0 : runs[run + 1]) - done));
      is_hole ? std::fill(piece.begin(), piece.end(), '\0') : read_into(piece);
      done += piece.size();
      return piece.size();
    };
    return {next.sparse_name.value_or(next.name.value_or(name_in(header))), size, size - stored, read};
  }

  std::istream& stream_;
  std::uint64_t length_;
  std::uint64_t at_ = 0;
};

}  // namespace

bool is_tar(std::string_view start) {
  if (start.size() < kTarBlock) return false;
  std::uint64_t sum = 0;  // Of the header's bytes, with spaces in the place of the sum itself.
  for (std::size_t at = 0; at < kTarBlock; ++at)
    sum += at >= 148 && at < 156 ? ' ' : static_cast<unsigned char>(start[at]);
  return start.substr(148, 8).find('\0') != std::string_view::npos && sum == octal_in(start.substr(148, 8));
}

void for_each_in_tar(std::istream& stream, std::uint64_t length,
                     const std::function<void(const TarMember&)>& take) {
  TarReader(stream, length).for_each(take);
}

}  // namespace vantage
