#include "elevation/archives/unpack.h"

#include <fmt/format.h>
#include <unzip.h>
#include <zlib.h>

#include <algorithm>
#include <fstream>
#include <span>

#include "base/paths.h"
#include "base/tab_memory.h"
#include "base/text.h"
#include "elevation/archives/tar.h"
#include "elevation/archives/unpack_folder.h"
#include "elevation/gdal/library.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

/// Fills the start of a buffer, and gives how much. 0 is the end.
using ByteSource = std::function<std::size_t(std::span<char>)>;

void check_archive(bool is_sound, const char* kind) {
  if (!is_sound)
    throw FormatError(fmt::format("is a damaged or cut-off {}; copy or download it again", kind));
}

/// Gives how many bytes there were.
std::uint64_t write_member(const fs::path& folder, const std::string& name, const ByteSource& source) {
  fs::path path = folder / harmless_path(name);
  std::error_code ignored;
  fs::create_directories(path.parent_path(), ignored);
  // Two members may have one name, and a name may be too long or no name at all.
  if (fs::exists(path, ignored) || !std::ofstream(path)) {
    const auto count = std::distance(fs::directory_iterator(folder), fs::directory_iterator());
    path = folder / harmless_path(fmt::format("unnamed-{}{}", count, extension_of(path).substr(0, 8)));
  }
  std::ofstream file(path, std::ios::binary);
  std::vector<char> piece(1 << 16);
  std::uint64_t total = 0;
  for (std::size_t count = 0; file && (count = source(piece)) > 0; total += count) {
    stop_if_interrupted();
    file.write(piece.data(), static_cast<std::streamsize>(count));
  }
  file.close();
  if (!file) throw no_room_to_unpack();
  return total;
}

using OpenZip = std::unique_ptr<std::remove_pointer_t<unzFile>, int (*)(unzFile)>;
OpenZip open_zip(const fs::path& archive) { return {unzOpen64(to_utf8(archive).c_str()), unzClose}; }

struct ZipMember {
  std::string name;
  std::uint64_t size = 0;
  bool is_deflate64 = false;  ///< As Windows packs large files.
  unz64_file_pos place{};
};

std::vector<ZipMember> list_zip(unzFile zip, Allowance& allowance) {
  constexpr unsigned kEncrypted = 1, kDeflate64 = 9;
  std::vector<ZipMember> members;
  for (int step = unzGoToFirstFile(zip); step != UNZ_END_OF_LIST_OF_FILE; step = unzGoToNextFile(zip)) {
    unz_file_info64 facts{};
    std::array<char, 1024> name{};
    check_archive(step == UNZ_OK && unzGetCurrentFileInfo64(zip, &facts, name.data(), name.size() - 1,
                                                            nullptr, 0, nullptr, 0) == UNZ_OK,
                  "zip");
    allowance.spend(facts.uncompressed_size, 1);
    if (facts.uncompressed_size == 0) continue;
    if ((facts.flag & kEncrypted) != 0) throw FormatError("is a zip with a password; unpack it first");
    const auto method = facts.compression_method;
    if (method != 0 && method != Z_DEFLATED && !(method == kDeflate64 && has_gdal()))
      throw FormatError("is a zip that is not packed by Deflate; unpack it first");
    members.push_back({name.data(), facts.uncompressed_size, method == kDeflate64});
    unzGetFilePos64(zip, &members.back().place);
  }
  return members;
}

void unpack_with_gdal(const fs::path& archive, const ZipMember& member, const fs::path& folder) {
  const std::string name = fmt::format("/vsizip/{{{}}}/{}", to_utf8(fs::absolute(archive)), member.name);
  const std::unique_ptr<void, decltype(Gdal::VSIFCloseL)> file(gdal().VSIFOpenL(name.c_str(), "rb"),
                                                               gdal().VSIFCloseL);
  if (!file) throw FormatError("is a zip that is not packed by Deflate; unpack it first");
  std::uint64_t left = member.size;
  write_member(folder, member.name, [&](std::span<char> piece) {
    const std::size_t count =
        gdal().VSIFReadL(piece.data(), 1, std::min<std::uint64_t>(piece.size(), left), file.get());
    left -= count;
    return count;
  });
  check_archive(left == 0, "zip");
}

void unpack_zip(const fs::path& archive, const fs::path& folder, Allowance& allowance, Progress& progress) {
  const OpenZip zip = open_zip(archive);
  check_archive(zip != nullptr, "zip");
  const std::vector<ZipMember> members = list_zip(zip.get(), allowance);
  for (std::size_t each = 0; each < members.size(); ++each) {
    const ZipMember& member = members[each];
    progress.report("Unpacking", 0.1 * static_cast<double>(each) / static_cast<double>(members.size()));
    if (member.is_deflate64) {
      unpack_with_gdal(archive, member, folder);
      continue;
    }
    check_archive(
        unzGoToFilePos64(zip.get(), &member.place) == UNZ_OK && unzOpenCurrentFile(zip.get()) == UNZ_OK,
        "zip");
    // minizip stops at the stated size, and compares the checksum on closing.
    const std::uint64_t size = write_member(folder, member.name, [&](std::span<char> piece) {
      return std::max(unzReadCurrentFile(zip.get(), piece.data(), static_cast<unsigned>(piece.size())), 0);
    });
    check_archive(unzCloseCurrentFile(zip.get()) == UNZ_OK && size == member.size, "zip");
  }
}

/// A gzip ends with its unpacked size. Only the low 32 bits are kept, and only of its last part.
std::uint64_t size_at_end_of(const fs::path& gzip) {
  std::ifstream stream(gzip, std::ios::binary);
  stream.seekg(-4, std::ios::end);
  std::uint64_t size = 0;
  for (int shift = 0; shift < 32; shift += 8)
    size |= static_cast<std::uint64_t>(stream.get() & 0xFF) << shift;
  return size;
}

/// It holds one file, named as itself without the .gz. Its size is sure only once it is unpacked.
void unpack_gzip(const fs::path& archive, const fs::path& folder, Allowance& allowance) {
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> gzip(gzopen(to_utf8(archive).c_str(), "rb"), gzclose);
  check_archive(gzip != nullptr, "gzip");
  constexpr std::uint64_t kFairSample = 128 << 20;
  const std::uint64_t stated = size_at_end_of(archive);
  const auto packed = static_cast<double>(readable_size(archive));
  std::uint64_t done = 0;
  const bool says_so = extension_of(archive) == ".gz" || extension_of(archive) == ".tgz";
  write_member(folder, to_utf8(says_so ? archive.stem() : archive.filename()), [&](std::span<char> piece) {
    const std::size_t count = gzfread(piece.data(), 1, piece.size(), gzip.get());
    allowance.spend(count, 0);
    done += count;
    // Unless the stated size is allowed and may be true, the rate so far tells what is to come.
    if (done > kFairSample && (done > stated || !allowance.has_left(stated - done))) {
      const double growth = static_cast<double>(done) / std::max<double>(gzoffset(gzip.get()), 1);
      if (const auto rest = static_cast<std::uint64_t>(growth * packed / 2); !allowance.has_left(rest))
        allowance.spend(rest, 0);
    }
    return count;
  });
  int error = Z_OK;
  gzerror(gzip.get(), &error);
  check_archive(error == Z_OK, "gzip");
}

void unpack_tar(const fs::path& archive, const fs::path& folder, Allowance& allowance) {
  std::ifstream stream(archive, std::ios::binary);
  for_each_in_tar(stream, readable_size(archive), [&](const TarMember& member) {
    // On a disk, the rest is as large as the tar, and has been paid for.
    allowance.spend(kIsBrowser ? member.size : member.holes, 1);
    if (member.size > 0) write_member(folder, member.name, member.read);
  });
}

}  // namespace

Allowance::Allowance(std::uint64_t packed_bytes)
    : most_bytes_(kIsBrowser ? kMostUnpackedInTab
                             : std::clamp<std::uint64_t>(100 * packed_bytes, 2'000'000'000, 64'000'000'000)) {
}

void Allowance::spend(std::uint64_t bytes, std::size_t files) {
  if (!has_left(bytes)) {
    throw PastTheLimit(fmt::format(
        "unpacks to over {:.3g} GB, which is the limit {}; unpack what you need of it",
        static_cast<double>(most_bytes_) / 1e9, kIsBrowser ? "in a browser" : "for an archive of its size"));
  }
  bytes_ += bytes;
  if ((files_ += files) > kMostFiles)
    throw PastTheLimit(
        fmt::format("holds over {} files, which is the limit; unpack what you need of it", kMostFiles));
}

Packing packing_of(std::string_view start) {
  if (start.starts_with("\x1F\x8B\x08")) return Packing::kGzip;
  if (start.starts_with("PK\x03\x04")) return Packing::kZip;
  return is_tar(start) ? Packing::kTar : Packing::kNone;
}

bool zip_holds(const fs::path& archive, std::string_view ending,
               const std::function<bool(std::string_view)>& test) try {
  constexpr std::uint64_t kSmall = 1 << 20;
  int tries_left = 50;
  if (std::error_code ignored;
      !fs::is_regular_file(archive, ignored) || packing_of(read_start(archive, 4)) != Packing::kZip)
    return false;
  const OpenZip zip = open_zip(archive);
  Allowance allowance(readable_size(archive));
  for (const ZipMember& member : zip ? list_zip(zip.get(), allowance) : std::vector<ZipMember>()) {
    if (!lower_case(member.name).ends_with(ending) || member.size > kSmall || --tries_left < 0) continue;
    std::string bytes(member.size, '\0');
    if (unzGoToFilePos64(zip.get(), &member.place) == UNZ_OK && unzOpenCurrentFile(zip.get()) == UNZ_OK &&
        unzReadCurrentFile(zip.get(), bytes.data(), static_cast<unsigned>(bytes.size())) > 0 && test(bytes))
      return true;
  }
  return false;
} catch (const std::runtime_error&) {
  return false;  // Unpacking it will say what is wrong.
}

void unpack(const fs::path& archive, Packing packing, const fs::path& folder, Allowance& allowance,
            Progress& progress) {
  progress.report("Unpacking", 0);
  if (packing == Packing::kZip) unpack_zip(archive, folder, allowance, progress);
  if (packing == Packing::kGzip) unpack_gzip(archive, folder, allowance);
  if (packing == Packing::kTar) unpack_tar(archive, folder, allowance);
}

}  // namespace vantage
