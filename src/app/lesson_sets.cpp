#include "app/lesson_sets.h"

#include <fmt/format.h>

#include <fstream>
#include <random>
#include <set>

#include "base/hash.h"
#include "base/system.h"
#include "base/text.h"
#include "documents/byte_escapes.h"
#include "documents/lesson_files.h"
#include "elevation/archives/unpack.h"
#include "elevation/archives/unpack_folder.h"
#include "elevation/archives/zip_writer.h"
#include "elevation/map_reader.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

fs::path in_full(const fs::path& path) {
  const fs::path full = fs::absolute(path).lexically_normal();
  return full.has_filename() ? full : full.parent_path();
}

bool lies_within(const fs::path& path, const fs::path& folder) {
  const fs::path relative = in_full(path).lexically_relative(folder);
  return !relative.empty() && *relative.begin() != "..";
}

/// The maps, textures and routes that it names.
std::set<fs::path> named_in(const Lesson& lesson) {
  std::set<fs::path> paths;
  const auto add = [&](const MapSource& source) {
    std::ranges::copy(source.files(), std::inserter(paths, paths.end()));
    if (!source.texture.empty()) paths.insert(source.texture);
    if (!source.route.empty()) paths.insert(source.route);
  };
  add(lesson.scene.terrain.source);
  for (const Lesson::Part& part : lesson.parts) add(part.scene.terrain.source);
  return paths;
}

std::uint64_t hash_of_file(const fs::path& file) {
  std::ifstream stream(file, std::ios::binary);
  return hash_of_bytes(std::istreambuf_iterator<char>(stream), {});
}

/// The folder takes its name only once it is whole.
fs::path unpacked_in_cache(const fs::path& zip) {
  fs::path folder = in_full(cache_folder() / "lessons" / fmt::format("{:016x}", hash_of_file(zip)));
  std::error_code error, ignored;
  if (fs::is_directory(folder, ignored)) return folder;
  const fs::path part = fs::path(folder).concat(fmt::format(".{:x}.part", std::random_device()()));
  fs::create_directories(part, error);
  try {
    Allowance allowance(readable_size(zip));
    Progress unwatched;
    if (!error) unpack(zip, Packing::kZip, part, allowance, unwatched);
  } catch (const std::exception& failure) {
    fs::remove_all(part, ignored);
    throw FileError(zip, failure.what());
  }
  if (!error) fs::rename(part, folder, error);
  fs::remove_all(part, ignored);  // Another Vantage may have been quicker.
  if (fs::is_directory(folder, ignored)) return folder;
  throw FileError(zip, fmt::format("cannot be unpacked in {} ({}); set XDG_CACHE_HOME to a folder of yours",
                                   to_utf8(folder.parent_path()), error.message()));
}

std::vector<Lesson> open_lesson_zip(const fs::path& zip, std::vector<std::string>& notices) {
  const fs::path root = unpacked_in_cache(zip);
  std::vector<Lesson> lessons;
  try {
    std::set<fs::path> folders;  // People zip the folder as often as its files.
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(root)) {
      if (extension_of(entry.path()) == ".json" && entry.is_regular_file() &&
          is_surely_lesson(read_start(entry.path(), 1 << 24)))
        folders.insert(entry.path().parent_path());
    }
    for (const fs::path& folder : folders)
      std::ranges::move(open_lessons_in(folder, notices), std::back_inserter(lessons));
  } catch (const FileError& error) {
    throw std::runtime_error(with_all_replaced(error.what(), to_utf8(root), to_utf8(zip)));
  }
  if (lessons.empty())
    throw FileError(zip, "holds no lesson; each is a .json file with a \"title\", a \"try\" and a \"scene\"");
  for (const Lesson& lesson : lessons) {
    for (const fs::path& map : named_in(lesson)) {
      if (std::error_code ignored; lies_within(map, root) && fs::exists(map, ignored)) continue;
      throw FileError(zip, fmt::format("does not hold {}, which {} needs; make the zip with 'vantage pack'",
                                       to_utf8(map.filename()), to_utf8(lesson.file.filename())));
    }
  }
  return lessons;
}

/// With their side files, and the tiles of a folder or a VRT.
std::set<fs::path> map_files_of(const std::vector<Lesson>& lessons) {
  std::set<fs::path> files;
  std::error_code ignored;
  for (const Lesson& lesson : lessons) {
    for (const fs::path& map : named_in(lesson)) {
      if (!fs::is_directory(map, ignored)) readable_size(map);
      files.insert(in_full(map));
      for (const fs::path& part : files_read_with(map)) {
        if (fs::is_regular_file(part, ignored)) files.insert(in_full(part));
      }
    }
  }
  return files;
}

}  // namespace

bool is_lesson_zip(const fs::path& file) { return zip_holds(file, ".json", is_surely_lesson); }

std::vector<Lesson> open_lesson_sets(const FileList& paths, std::vector<std::string>& notices) {
  std::vector<Lesson> lessons;
  for (const fs::path& path : paths) {
    std::error_code ignored;
    const bool is_file = fs::is_regular_file(path, ignored);
    if (is_file && (extension_of(path) == ".zip" || is_lesson_zip(path))) {
      readable_size(path);
      std::ranges::move(open_lesson_zip(path, notices), std::back_inserter(lessons));
    } else if (is_file) {
      lessons.push_back(open_lesson(path, notices, lessons.empty() ? nullptr : &lessons.back()));
    } else {
      std::ranges::move(open_lessons_in(path, notices), std::back_inserter(lessons));
    }
  }
  return lessons;
}

void save_lesson_zip(const fs::path& zip, const std::vector<Lesson>& lessons) {
  // The maps keep their places relative to each other, since one may name another.
  const std::set<fs::path> maps = map_files_of(lessons);
  fs::path top = maps.empty() ? "" : maps.begin()->parent_path();
  for (const fs::path& map : maps) {
    while (!lies_within(map.parent_path(), top) && top.has_relative_path()) top = top.parent_path();
  }
  const auto member_for = [&](const fs::path& map) {
    const fs::path relative =
        lies_within(map, top) ? in_full(map).lexically_relative(top) : in_full(map).relative_path();
    const std::u8string name =
        harmless_path(with_bytes_escaped(to_utf8("maps" / relative))).generic_u8string();
    return std::string(name.begin(), name.end());
  };

  ZipContents contents;
  std::error_code ignored;
  for (const fs::path& map : maps) {
    if (fs::equivalent(map, zip, ignored))
      throw FileError(zip, "is one of the lessons' maps, and would be lost; choose another name");
    if (!fs::is_directory(map, ignored) && !contents.emplace(member_for(map), map).second)
      throw FileError(map, "would have another map's name in the zip; rename it");
  }
  int number = 0;
  for (const Lesson& lesson : lessons) {
    if (fs::equivalent(lesson.file, zip, ignored))
      throw FileError(zip, "is one of the lessons, and would be lost; choose another name");
    const std::string name =
        fmt::format("{:02}-{}.json", ++number, with_bytes_escaped(to_utf8(lesson.file.stem())));
    contents[to_utf8(harmless_path(name).filename())] = relocated_lesson(lesson, member_for);
  }
  write_zip(zip, contents);
}

}  // namespace vantage
