#include "documents/starter_project.h"

#include <fmt/format.h>

#include <sstream>

#include "base/embedded.h"
#include "base/text.h"
#include "documents/source_excerpt.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

std::string embedded_text(std::string_view name) {
  return with_all_replaced(std::string(embedded_files().at(name)), "\r", "");
}

void replace_once(std::string& source, const std::string& from, std::string_view to) {
  const std::size_t at = source.find(from);
  if (from.empty() || at == std::string::npos)
    throw std::logic_error(fmt::format("the assignment has no place for {}", to));
  source.replace(at, from.size(), to);
}

std::string starter_source(Answers answers) {
  std::string source = embedded_text("examples/assignment/main.cpp");
  const std::string opening = "int main(int argc, char** argv) try {\n";
  replace_once(
      source, opening,
      "#include \"route_log.h\"\n\n" + opening + R"(  if (argc > 1 && argv[1] == std::string("--log"))
    return write_route_log(argc > 2 ? argv[2] : "log.csv", load_heightmap(default_heightmap(argv[0])));
)");
  if (answers == Answers::kIncluded) return source;
  const std::string todos = embedded_text("assets/starter/todos.cpp");
  std::istringstream lines(todos);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(' ') || !line.ends_with(") {")) continue;
    const std::string signature = line.substr(line.find(' ') + 1);
    replace_once(source, std::string(definition_in(source, signature)), definition_in(todos, signature));
  }
  return source;
}

std::map<fs::path, std::string> starter_files(Answers answers) {
  std::map<fs::path, std::string> files{{"main.cpp", starter_source(answers)},
                                        {"route_log.h", embedded_text("assets/starter/route_log.h")},
                                        {"CMakeLists.txt", embedded_text("assets/starter/project.cmake")},
                                        {"README.md", embedded_text("assets/starter/handout.md")},
                                        {".gitignore", "build/\n"}};
  files["heightmap.png"] = embedded_files().at("samples/rolling-hills.png");
  for (const auto& [name, bytes] : embedded_files()) {
    if (name.starts_with("glad/")) files[name] = bytes;
  }
  return files;
}

}  // namespace

void write_starter_project(const fs::path& folder, Answers answers) {
  std::error_code error, ignored;
  const bool was_there = fs::exists(folder, ignored);
  if (was_there && !fs::is_directory(folder, ignored))
    throw FileError(folder, "is a file; name a new or an empty folder");
  if (was_there && !fs::is_empty(folder, error) && !error)
    throw FileError(folder, "is not empty, and nothing in it is touched; name a new or an empty folder");
  if (!error) fs::create_directories(folder, error);
  if (error) throw FileError(folder, fmt::format("cannot be used as a folder ({})", error.message()));

  const std::map<fs::path, std::string> files = starter_files(answers);
  try {
    for (const auto& [name, bytes] : files) {
      fs::create_directories((folder / name).parent_path(), ignored);  // Writing will say if it failed.
      write_file(folder / name, bytes);
    }
  } catch (const FileError&) {
    for (const auto& [name, bytes] : files) fs::remove_all(folder / *name.begin(), ignored);
    if (!was_there) fs::remove(folder, ignored);
    throw;
  }
}

}  // namespace vantage
