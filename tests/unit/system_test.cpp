#include "base/system.h"

#include "support/fixtures.h"

namespace vantage {
namespace {

TEST(System, ALinuxIsKnownByItselfOrByWhatItIsLike) {
  EXPECT_EQ(system_described_by("NAME=\"Linux Mint\"\nID=linuxmint\nID_LIKE=ubuntu\n"), System::kDebian);
  EXPECT_EQ(system_described_by("ID=\"rocky\"\nID_LIKE=\"rhel centos fedora\"\n"), System::kFedora);
  EXPECT_EQ(system_described_by("ID=manjaro\nID_LIKE=arch"), System::kArch);
  EXPECT_EQ(system_described_by("NAME=\"Not debian\"\nBUILD_ID=arch\nID=alpine\n"), System::kOtherUnix);
}

TEST(System, AdviceNamesNoOtherSystemsInstaller) {
  constexpr std::array kInstallers{std::pair{System::kDebian, "apt "}, std::pair{System::kFedora, "dnf "},
                                   std::pair{System::kArch, "pacman "}, std::pair{System::kMac, "brew "},
                                   std::pair{System::kWindows, "winget "}};
  for (const auto& [system, own] : kInstallers) {
    EXPECT_NE(how_to_get(Extra::kFfmpeg, system).find(own), std::string::npos);
    for (const auto& [other_system, other] : kInstallers) {
      for (const Extra extra : {Extra::kGdal, Extra::kFfmpeg, Extra::kOpenGl})
        EXPECT_TRUE(other_system == system || how_to_get(extra, system).find(other) == std::string::npos);
    }
  }
  EXPECT_EQ(how_to_get(Extra::kGdal, System::kMac), "install it with 'brew install gdal'");
}

TEST(System, AMacsKeysHaveTheirOwnNames) {
  EXPECT_EQ(in_own_keys("Ctrl+Z, Ctrl+Y or Alt+drag. Altitude", true),
            "Cmd+Z, Cmd+Y or Option+drag. Altitude");
  EXPECT_EQ(in_own_keys("Ctrl+Z", false), "Ctrl+Z");
}

}  // namespace
}  // namespace vantage
