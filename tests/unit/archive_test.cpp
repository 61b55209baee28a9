#include "elevation/archives/unpack_folder.h"
#include "scene/paths.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

TEST(UnpackFolder, ANameFromAnArchiveStaysInside) {
  for (const auto& [name, expected] : {std::pair{"tiles/карта.tif", "tiles/карта.tif"},
                                       {"../../etc/a.tif", "etc/a.tif"},
                                       {"/a/./.. /b", "a/b"},
                                       {R"(C:\..\a.tif:hidden)", "C%3A/a.tif%3Ahidden"},
                                       {"NUL.tif", "_NUL.tif"},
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

}  // namespace
}  // namespace vantage
