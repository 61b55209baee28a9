#include "base/paths.h"
#include "elevation/archives/unpack_folder.h"
#include "elevation/map_reader.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

TEST(UnpackFolder, ANameFromAnArchiveStaysInside) {
  for (const auto& [name, expected] : {std::pair{"tiles/карта.tif", "tiles/карта.tif"},
                                       {"../../etc/a.tif", "etc/a.tif"},
                                       {"/a/./.. /b", "a/b"},
                                       {R"(C:\..\a.tif:hidden)", "C%3A/a.tif%3Ahidden"},
                                       {"NUL.tif", "_NUL.tif"},
                                       {"com1/LPT².tif", "_com1/_LPT².tif"},
                                       {"com/como.tif", "com/como.tif"},
                                       {"h\xF6he.asc", "h%F6he.asc"},
                                       {"..", ""}})
    EXPECT_EQ(harmless_path(name), from_utf8(expected)) << name;
}

TEST(UnpackFolder, IsRemovedWithAllThatItHolds) {
  std::filesystem::path room;
  {
    UnpackFolder folder;
    room = folder.new_room();
    write_file(room / "a", "a");
    EXPECT_NE(folder.new_room(), room);
  }
  EXPECT_FALSE(std::filesystem::exists(room.parent_path()));
}

TEST(Tiles, JoiningReportsEachOne) {
  const ScratchFolder folder;
  for (const char* west : {"0", "2", "4"}) {
    write_file(folder / west,
               std::string("ncols 2 nrows 2 cellsize 1 xllcorner ").append(west).append(" 1 2 3 4"));
  }
  std::vector<double> fractions;
  Progress progress([&](std::string_view stage, double fraction) {
    if (stage == "Joining") fractions.push_back(fraction);
  });
  EXPECT_EQ(read_map({.file = folder.path()}, kLargestSide, progress)->terrain->field.size(), Int2(6, 2));
  ASSERT_EQ(fractions.size(), 3U);
  EXPECT_TRUE(fractions[0] < fractions[1] && fractions[1] < fractions[2]);
}

}  // namespace
}  // namespace vantage
