#include "fuzz/parsers.h"
#include "io/files.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

TEST(FuzzCorpus, EverySeedAndPastFindingIsReadOrRefused) {
  const std::array parsers{std::pair{"pgm", &try_pgm}, std::pair{"raw", &try_raw},
                           std::pair{"ascii_grid", &try_ascii_grid}, std::pair{"scene", &try_scene},
                           std::pair{"tour", &try_tour}};
  for (const auto& parser : parsers) {
    for (const auto& file : std::filesystem::directory_iterator(std::filesystem::path(VANTAGE_SOURCE_DIR) /
                                                                "tests/fuzz/corpus" / parser.first)) {
      EXPECT_NO_THROW(parser.second(read_file(file.path(), 1 << 20))) << file.path();
    }
  }
}

}  // namespace
}  // namespace vantage
