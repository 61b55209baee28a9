#include <map>
#include <set>

#include "base/files.h"
#include "fuzz/parsers.h"
#include "support/fixtures.h"
#include "support/source_folder.h"

namespace vantage {
namespace {

// A seed that is refused would leave the fuzzer outside the parser. Past findings that should be refused
// have names that start with "refused".
TEST(FuzzCorpus, EachFileIsReadOrRefusedAsItsNameSays) {
  const std::map<std::string, bool (*)(std::string_view)> parsers{{"pgm", try_pgm},
                                                                  {"raw", try_raw},
                                                                  {"ascii_grid", try_ascii_grid},
                                                                  {"tiff", try_tiff},
                                                                  {"table", try_table},
                                                                  {"numpy", try_numpy},
                                                                  {"vrt", try_vrt},
                                                                  {"side_file", try_side_file},
                                                                  {"tar", try_tar},
                                                                  {"exif", try_exif},
                                                                  {"scene", try_scene},
                                                                  {"tour", try_tour},
                                                                  {"lesson", try_lesson},
                                                                  {"pose_log", try_pose_log},
                                                                  {"route", try_route},
                                                                  {"matrix_text", try_matrix_text}};
  std::set<std::string> with_a_seed;
  const std::filesystem::path corpus = source_folder() / "tests/fuzz/corpus";
  for (const auto& file : std::filesystem::recursive_directory_iterator(corpus)) {
    if (file.is_directory()) continue;
    const std::string parser = file.path().parent_path().filename().string();
    const bool is_sound = !file.path().filename().string().starts_with("refused");
    const std::string bytes = read_file(file.path(), 1 << 20);
    EXPECT_EQ(parsers.at(parser)(bytes), is_sound) << file.path();
    if (!is_sound) continue;
    with_a_seed.insert(parser);
    EXPECT_FALSE(parsers.at(parser)(bytes.substr(0, 3))) << "the start of " << file.path();
  }
  EXPECT_EQ(with_a_seed.size(), parsers.size());
}

}  // namespace
}  // namespace vantage
