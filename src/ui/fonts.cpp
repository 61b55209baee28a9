#include "ui/fonts.h"

#include <imgui_internal.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "base/embedded.h"
#include "base/files.h"
#include "base/system_fonts.h"

namespace vantage {
namespace {

/// ImGui reads a letter beyond its 16 bits, such as an emoji, as this, and also draws it for one that no font
/// has.
constexpr ImWchar kReplacement = 0xFFFD;

std::set<ImWchar> wanted_letters;

ImFont* add_font(ImFontAtlas& atlas, std::string_view bytes, ImFontConfig config, const ImWchar* ranges) {
  config.FontDataOwnedByAtlas = false;
  return atlas.AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()),
                                    config.SizePixels, &config, ranges);
}

bool has_letter(std::string_view font, ImWchar letter) {
  using namespace std::string_view_literals;
  constexpr std::array kSignatures{"\0\1\0\0"sv, "true"sv, "OTTO"sv,
                                   "ttcf"sv};  // ImGui would abort on any other.
  if (font.size() < 1024 || std::ranges::count(kSignatures, font.substr(0, 4)) == 0) return false;
  const std::array<ImWchar, 5> ranges{' ', ' ', letter, letter, 0};
  ImFontAtlas trial;
  trial.Flags |= ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines;
  ImFontConfig config;
  config.SizePixels = 6;
  ImFont* added = add_font(trial, font, config, ranges.data());
#if IMGUI_VERSION_NUM < 19200
  return trial.Build() && added->FindGlyphNoFallback(letter) != nullptr;
#else
  return added != nullptr && added->IsGlyphInFont(letter);
#endif
}

/// Hebrew, Arabic and the scripts of India, whose letters change their order or their shapes in a word.
bool needs_shaping(ImWchar letter) { return letter >= 0x590 && letter <= 0xDFF; }

}  // namespace

void want_letters_of(std::string_view words) {
  constexpr unsigned char kFirstBeyondLatin1 = 0xC4;  // As the first byte of a letter in UTF-8.
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (static_cast<unsigned char>(words[at]) < kFirstBeyondLatin1) continue;
    unsigned letter = 0;
    ImTextCharFromUtf8(&letter, words.data() + at, words.data() + words.size());
    wanted_letters.insert(static_cast<ImWchar>(letter));
  }
}

ImFont* font_of(Face face) { return ImGui::GetIO().Fonts->Fonts[static_cast<int>(face)]; }

bool Fonts::lack_letters() const { return !std::ranges::includes(letters_, wanted_letters); }

void Fonts::tell_once(const char* notice) {
  if (told_.insert(notice).second) notices_.emplace_back(notice);
}

std::vector<std::string> Fonts::take_notices() { return std::exchange(notices_, {}); }

void Fonts::find_fonts_for(ImWchar letter) {
  constexpr std::size_t kLargestFont = 64 << 20;
  if (needs_shaping(letter))
    tell_once(
        "some words are shown letter by letter, from left to right: the panels cannot join or reorder "
        "letters");
  const auto has_it = [&](const auto& font) { return has_letter(font.second, letter); };
  if (letter != kReplacement) {
    if (std::ranges::any_of(system_fonts_, has_it)) return;
    for (const char* name : {"symbols.ttf", "fixed.ttf", "font.ttf"}) {
      if (const auto font = embedded_files().find(name); font != embedded_files().end() && has_it(*font))
        return;
    }
    for (const std::filesystem::path& file :
         blocks_in_vain_.contains(letter / 128) ? FileList{} : system_fonts_for(letter)) {
      try {
        std::pair font(file, read_file(file, kLargestFont));
        if (has_it(font) && system_fonts_.insert(std::move(font)).second) return;
      } catch (const FileError&) {  // This system does not have that one.
      }
    }
    blocks_in_vain_.insert(letter / 128);
  }
  tell_once("some letters cannot be shown with the fonts here, and have a question mark in their place");
}

// A face is several fonts merged. Each letter comes from the first that has it.
void Fonts::add_face(Face face, float scale) {
  constexpr std::array<float, 4> kHeights{15, 13, 14, 13};  // By Face.
  const bool is_fixed = face == Face::kFixed || face == Face::kSmallFixed;
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  ImFontConfig config;
  config.SizePixels = std::round(kHeights.at(static_cast<std::size_t>(face)) * scale);
  config.RasterizerMultiply = 1.15F;
  if (config.SizePixels > 30)
    config.OversampleH = 1;  // Large letters do not need it, and would fill a huge texture.
  for (const char* name :
       {is_fixed ? "fixed.ttf" : "font.ttf", "symbols.ttf", is_fixed ? "font.ttf" : "fixed.ttf"}) {
    const auto font = embedded_files().find(name);
    if (font == embedded_files().end()) continue;
    add_font(atlas, font->second, config, ranges_.data());
    config.MergeMode = true;
  }
  config.OversampleH = 1;
  for (const auto& [file, bytes] : system_fonts_) add_font(atlas, bytes, config, ranges_.data());
}

void Fonts::load(float scale) {
  ImGui::GetIO().Fonts->Clear();
  for (const ImWchar letter : std::exchange(wanted_letters, {})) {
    if (letters_.insert(letter).second) find_fonts_for(letter);
  }
  ranges_ = {0x20, 0xFF, kReplacement, kReplacement};
  for (const ImWchar letter : letters_) ranges_.insert(ranges_.end(), 2, letter);
  ranges_.push_back(0);
  for (const Face face : {Face::kUsual, Face::kSmall, Face::kFixed, Face::kSmallFixed}) add_face(face, scale);
}

}  // namespace vantage
