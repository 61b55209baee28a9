#include "elevation/tiles/found_files.h"

#include <fmt/format.h>

#include <set>

#include "base/paths.h"
#include "base/tab_memory.h"
#include "base/text.h"
#include "elevation/archives/unpack.h"
#include "elevation/foreign_formats.h"
#include "elevation/formats.h"
#include "elevation/gis/side_files.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

/// An Esri binary grid is a folder of .adf files. Its header stands for them all.
bool belongs_to_another(const fs::path& file) {
  return is_side_file(file) || (extension_of(file) == ".adf" && lower_case(to_utf8(file.stem())) != "hdr");
}

class FileFinder {
 public:
  FileFinder(const Reading& reading, UnpackFolder& unpacked) : reading_(reading), unpacked_(unpacked) {}

  std::vector<FoundFile> found;

  /// `prefix` goes before the names of what it holds. `allowance` is null outside any archive.
  void add_folder(const fs::path& folder, const fs::path& shown, const std::string& prefix,
                  Allowance* allowance, int depth) {
    for (const fs::path& path : files_under(folder)) {
      if (belongs_to_another(path)) continue;
      const fs::path inner = path.lexically_relative(folder);
      const std::string name = prefix + to_utf8(inner.generic_u8string());
      add_file({path, shown / inner, name}, name + '/', allowance, depth);
    }
  }

  void add_file(FoundFile file, const std::string& prefix, Allowance* allowance, int depth) {
    try {
      const std::string start = read_start(file.path, 512);
      if (const Packing packing = packing_of(start);
          packing != Packing::kNone && !is_raw(file.path, reading_.source)) {
        refuse_foreign_format(file.path, start.substr(0, 4));  // A workbook is a zip too.
        Allowance own(readable_size(file.path));
        if (allowance == nullptr) allowance = kIsBrowser ? &of_tab_ : &own;
        return add_archive(file, packing, prefix, *allowance, depth + 1);
      }
    } catch (const PastTheLimit& error) {
      if (depth > 0) throw;
      throw FileError(file.shown, error.what());
    } catch (const FormatError& error) {
      file.problem = error.what();
      file.is_damaged = dynamic_cast<const NotAMap*>(&error) == nullptr;
    }
    found.push_back(std::move(file));
  }

 private:
  void add_archive(const FoundFile& archive, Packing packing, const std::string& prefix, Allowance& allowance,
                   int depth) {
    constexpr int kDeepest = 4;
    if (depth > kDeepest)
      throw PastTheLimit(fmt::format(
          "has archives in archives over {} deep, which is the limit; unpack it first", kDeepest));
    const fs::path room = unpacked_.new_room();
    unpack(archive.path, packing, room, allowance, reading_.progress);
    if (std::error_code ignored; depth > 1) fs::remove(archive.path, ignored);  // It was unpacked itself.
    if (packing != Packing::kGzip) return add_folder(room, archive.shown, prefix, &allowance, depth);
    FoundFile inner = archive;
    inner.path = fs::directory_iterator(room)->path();
    if (fs::is_empty(inner.path)) throw FormatError("is empty once unpacked; download it again");
    add_file(std::move(inner), prefix, &allowance, depth);
  }

  const Reading& reading_;
  UnpackFolder& unpacked_;
  Allowance of_tab_{0};  ///< All archives share its memory.
};

}  // namespace

std::vector<fs::path> files_under(const fs::path& folder) {
  std::vector<fs::path> files;
  std::error_code error;
  std::size_t count = 0;
  for (fs::recursive_directory_iterator each(folder, fs::directory_options::skip_permission_denied, error);
       !error && each != fs::recursive_directory_iterator(); each.increment(error)) {
    if (++count > 2 * Allowance::kMostFiles || files.size() > Allowance::kMostFiles) {
      throw FileError(folder, fmt::format("holds over {} files, which is the limit; name a smaller folder",
                                          Allowance::kMostFiles));
    }
    const std::string name = to_utf8(each->path().filename());
    if (name.starts_with('.') || name == "__MACOSX") {
      each.disable_recursion_pending();
    } else if (std::error_code ignored; each->is_regular_file(ignored) && each->file_size(ignored) > 0) {
      files.push_back(each->path());
    }
  }
  if (error) throw FileError(folder, fmt::format("cannot be read ({})", error.message()));
  std::ranges::sort(files);
  return files;
}

std::vector<FoundFile> find_files(const Reading& reading, UnpackFolder& unpacked) {
  const FileList named = reading.source.files();
  const bool is_alone = named.size() == 1;
  FileFinder finder(reading, unpacked);
  std::set<fs::path> seen;
  for (const fs::path& path : named) {
    std::error_code ignored;
    if (!is_alone && (is_side_file(path) || !seen.insert(fs::absolute(path).lexically_normal()).second))
      continue;
    const std::string name = name_of_file_or_folder(path);
    const std::string prefix = is_alone ? "" : name + '/';
    fs::is_directory(path, ignored) ? finder.add_folder(path, path, prefix, nullptr, 0)
                                    : finder.add_file({path, path, name, true}, prefix, nullptr, 0);
  }
  return std::move(finder.found);
}

}  // namespace vantage
