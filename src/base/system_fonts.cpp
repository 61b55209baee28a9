#include "base/system_fonts.h"

#include <fmt/format.h>

#include <system_error>

#include "base/platform.h"
#include "base/system.h"

namespace vantage {
namespace {

FileList in_folder(const std::filesystem::path& folder, std::initializer_list<const char*> names) {
  FileList files;
  for (const char* name : names) files.push_back(folder / name);
  return files;
}

FileList ask_fontconfig(char32_t letter) {
  try {
    ChildProcess match(
        {"fc-match", "--format=%{file}", fmt::format(":charset={:x}", static_cast<unsigned>(letter))});
    if (match.finish()) return {from_utf8(match.output())};
  } catch (const std::system_error&) {  // It is not installed.
  }
  return {};
}

}  // namespace

FileList system_fonts_for(char32_t letter) {
  if (this_system() == System::kWindows) {
    return in_folder(from_utf8(environment_variable("WINDIR")) / "Fonts",
                     {"segoeui.ttf", "seguisym.ttf", "msyh.ttc", "YuGothR.ttc", "malgun.ttf", "Nirmala.ttf",
                      "Nirmala.ttc", "LeelawUI.ttf", "ebrima.ttf"});
  }
  if (this_system() == System::kMac) {
    return in_folder("/System/Library/Fonts", {"Supplemental/Arial Unicode.ttf", "Hiragino Sans GB.ttc",
                                               "AppleSDGothicNeo.ttc", "Apple Symbols.ttf"});
  }
  return ask_fontconfig(letter);
}

}  // namespace vantage
