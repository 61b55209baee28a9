// The panels' typefaces. Dear ImGui draws letters from one texture, its atlas, which would take too long to
// fill with every letter there is. So it starts with Western Europe's, and others are added as text asks for
// them.
#pragma once

#include <imgui.h>

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/paths.h"

namespace vantage {

/// Its letters are there from the next frame on. The widgets call this for all text that they are given.
void want_letters_of(std::string_view words);

enum class Face { kUsual, kSmall, kFixed, kSmallFixed };
ImFont* font_of(Face face);

/// The text that is made while it lives is in this face.
class FaceScope {
 public:
  explicit FaceScope(Face face) { ImGui::PushFont(font_of(face)); }
  FaceScope(const FaceScope&) = delete;
  FaceScope& operator=(const FaceScope&) = delete;
  ~FaceScope() { ImGui::PopFont(); }
};

/// Fills the atlas. It must outlive it.
class Fonts {
 public:
  /// Some text has asked for a letter since the last load().
  [[nodiscard]] bool lack_letters() const;
  /// Between frames. `scale` is pixels to a unit of layout.
  void load(float scale);
  /// What could not be shown properly. Each is given only once.
  std::vector<std::string> take_notices();

 private:
  void find_fonts_for(ImWchar letter);
  void add_face(Face face, float scale);
  void tell_once(const char* notice);

  std::set<ImWchar> letters_;    ///< Those beyond Latin-1.
  std::vector<ImWchar> ranges_;  ///< All of them, as ImGui wants them. It reads this until the next load().
  std::map<std::filesystem::path, std::string> system_fonts_;  ///< The bytes of those in use.
  std::set<int> blocks_in_vain_;  ///< Runs of 128 letters for which the system had no font.
  std::set<std::string> told_;
  std::vector<std::string> notices_;
};

}  // namespace vantage
