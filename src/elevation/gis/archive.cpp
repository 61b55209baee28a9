#include "elevation/gis/archive.h"

#include <fmt/format.h>
#include <unzip.h>
#include <zlib.h>

#include <algorithm>
#include <array>

#include "scene/paths.h"

namespace vantage {
namespace {

void check_archive(bool is_sound, const char* kind) {
  if (!is_sound)
    throw FormatError(fmt::format("is a damaged or cut-off {}; copy or download it again", kind));
}

void check_room(std::uint64_t bytes) {
  if (bytes > Archive::kMostBytes) throw NeedsGdal("holds over 2 GB when unpacked");
}

/// Old tools write names in their own code page, which the zip does not state.
std::filesystem::path member_name(std::string name, bool is_utf8) {
  if (!is_utf8)
    std::ranges::replace_if(
        name, [](unsigned char letter) { return letter > 127; }, '_');
  return from_utf8(name);
}

class Zip final : public Archive {
 public:
  explicit Zip(const std::filesystem::path& path) : zip_(unzOpen64(to_utf8(path).c_str()), unzClose) {
    constexpr std::size_t kMostListed = 10'000;
    constexpr unsigned kEncrypted = 1, kUtf8 = 1 << 11;
    check_archive(zip_ != nullptr, "zip");
    for (int step = unzGoToFirstFile(zip_.get()); step == UNZ_OK && members_.size() < kMostListed;
         step = unzGoToNextFile(zip_.get())) {
      unz_file_info64 facts{};
      std::array<char, 1024> name{};
      check_archive(unzGetCurrentFileInfo64(zip_.get(), &facts, name.data(), name.size() - 1, nullptr, 0,
                                            nullptr, 0) == UNZ_OK,
                    "zip");
      if ((facts.flag & kEncrypted) != 0) throw FormatError("is a zip with a password; unpack it first");
      if (facts.compression_method != 0 && facts.compression_method != Z_DEFLATED)
        throw NeedsGdal("is a zip that is not packed by Deflate");
      members_.push_back({member_name(name.data(), (facts.flag & kUtf8) != 0), facts.uncompressed_size});
      unzGetFilePos64(zip_.get(), &places_.emplace_back());
    }
  }

 private:
  void fill(std::size_t index, std::string& bytes) override {
    check_archive(
        unzGoToFilePos64(zip_.get(), &places_[index]) == UNZ_OK && unzOpenCurrentFile(zip_.get()) == UNZ_OK,
        "zip");
    const int count = unzReadCurrentFile(zip_.get(), bytes.data(), static_cast<unsigned>(bytes.size()));
    check_archive(unzCloseCurrentFile(zip_.get()) == UNZ_OK && count == std::ssize(bytes), "zip");
  }

  std::unique_ptr<std::remove_pointer_t<unzFile>, int (*)(unzFile)> zip_;
  std::vector<unz64_file_pos> places_;
};

/// It holds one file, named as itself without the .gz.
class Gzip final : public Archive {
 public:
  explicit Gzip(const std::filesystem::path& path) : gzip_(gzopen(to_utf8(path).c_str(), "rb"), gzclose) {
    check_archive(gzip_ != nullptr, "gzip");
    // It states its length only if it was packed in one piece, so that is counted.
    std::uint64_t size = 0;
    std::vector<char> piece(1 << 20);
    while (const std::size_t count = gzfread(piece.data(), 1, piece.size(), gzip_.get()))
      check_room(size += count);
    int error = Z_OK;
    gzerror(gzip_.get(), &error);
    check_archive(error == Z_OK, "gzip");
    members_.push_back({path.stem(), size});
  }

 private:
  void fill(std::size_t /*index*/, std::string& bytes) override {
    check_archive(
        gzrewind(gzip_.get()) == 0 && gzfread(bytes.data(), 1, bytes.size(), gzip_.get()) == bytes.size(),
        "gzip");
  }

  std::unique_ptr<gzFile_s, int (*)(gzFile)> gzip_;
};

}  // namespace

std::string Archive::unpack(std::size_t index, std::uint64_t count) {
  count = std::min(count, members_[index].size);
  check_room(count);
  check_room(unpacked_ += count);
  std::string bytes(count, '\0');
  fill(index, bytes);
  return bytes;
}

std::unique_ptr<Archive> open_archive(const std::filesystem::path& path) {
  const std::string start = read_start(path, 4);
  if (start.starts_with("\x1F\x8B\x08")) return std::make_unique<Gzip>(path);
  if (start == "PK\x03\x04") return std::make_unique<Zip>(path);
  return nullptr;
}

}  // namespace vantage
