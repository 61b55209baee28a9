#include "elevation/archives/zip_writer.h"

#include <zip.h>

#include <fstream>
#include <sstream>

namespace vantage {
namespace {

bool add_to_zip(zipFile zip, const std::string& name, std::istream& bytes, bool is_huge) {
  constexpr unsigned kNameIsUtf8 = 1 << 11;
  constexpr unsigned kMadeOnUnix = 3 << 8;  // Some programs read the names of other zips as DOS text.
  zip_fileinfo facts{};
  facts.tmz_date.tm_year = 1980;
  facts.tmz_date.tm_mday = 1;
  facts.external_fa = 0100644UL << 16;  // A plain file, which all may read.
  bool is_sound =
      zipOpenNewFileInZip4_64(zip, name.c_str(), &facts, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                              Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY,
                              nullptr, 0, kMadeOnUnix, kNameIsUtf8, is_huge ? 1 : 0) == ZIP_OK;
  std::vector<char> piece(1 << 16);
  while (is_sound && bytes.read(piece.data(), std::ssize(piece)).gcount() > 0)
    is_sound = zipWriteInFileInZip(zip, piece.data(), static_cast<unsigned>(bytes.gcount())) == ZIP_OK;
  return is_sound && zipCloseFileInZip(zip) == ZIP_OK;
}

}  // namespace

void write_zip(const std::filesystem::path& file, const ZipContents& contents) {
  const auto close = [](zipFile zip) { return zipClose(zip, nullptr); };
  PendingFile pending(file);
  std::unique_ptr<std::remove_pointer_t<zipFile>, decltype(close)> zip(
      zipOpen64(to_utf8(pending.temporary()).c_str(), APPEND_STATUS_CREATE), close);
  bool is_sound = zip != nullptr;
  for (const auto& [name, content] : contents) {
    if (const auto* source = std::get_if<std::filesystem::path>(&content)) {
      std::ifstream bytes(*source, std::ios::binary);
      is_sound = is_sound && bytes &&
                 add_to_zip(zip.get(), name, bytes, std::filesystem::file_size(*source) >= 0xF0000000);
      if (!bytes.is_open() || bytes.bad()) throw FileError(*source, "cannot be read; check its permissions");
    } else {
      std::istringstream bytes(std::get<std::string>(content));
      is_sound = is_sound && add_to_zip(zip.get(), name, bytes, false);
    }
  }
  if (!is_sound || close(zip.release()) != ZIP_OK)
    throw FileError(file, "cannot be written; check the folder, and the room on its disk");
  pending.commit();
}

}  // namespace vantage
