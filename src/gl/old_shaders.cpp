#include "gl/old_shaders.h"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <cstdint>

#include "base/text.h"
#include "gl/shader_source.h"

namespace vantage {
namespace {

struct OldName {
  const char* name;
  const char* replacement;
};
constexpr std::array kRetiredNames{
    OldName{"from_eye", "world_offset"},
    OldName{"water_from_eye", "water_above_eye"},
    OldName{"world_from_model", "model"},
    OldName{"anchor_from_eye", "the translation in model"},
    OldName{"eye_from_world", "view"},
    OldName{"clip_from_eye", "projection"},
    OldName{"clip_position", "projection * view * vec4(world_offset, 1.0)"},
};

/// These mean what they did, so a user's file is brought up to date as it is read.
constexpr std::array kRenamedInputs{
    OldName{"lag", "geomorph_offset"},
    OldName{"stance", "rotation_lod_opacity"},
};

/// The fingerprint() of each file of each earlier release. A test prints any that is missing.
constexpr auto kUneditedFiles = std::to_array<std::uint64_t>(
    {// Commit 9b24793
     0xf536b612db1991b3, 0x753c2d0f03d9c9ec, 0x177e00856e0a48b8, 0x85a703de0323c803, 0xf58c29ec39a2afaa,
     0x7cb5a1ac5e0d3dbb, 0xe3f45e2944beb4e0, 0x648fc32b4d34438b, 0xbd5f9b8754b86a21, 0x2cb67502ef9d4c82,
     0x4cf3d016d8dea935, 0x2273aff4d0acfd70, 0x65f7f6bdd41aa1a8, 0xe0de538307f692a4, 0xb93013ec76194943,
     0x54a1c166301ce4e3, 0x74c38a755a99bb8f, 0x95fe36e556c32b75,
     // Those that are new or changed in aaa0883
     0xa6cf1cf6d028210b, 0x1a9380a51ca9fbcb, 0x458e1ad4e399ca2a, 0x48ef5e7d79e9c2c0, 0x7c9384baf1652638,
     0x74eb03cb8505f2dc, 0xf65b8a1729804f3d, 0xd46f9b8ed0f01aa6, 0xa50d1cc4ba6a28e4, 0x3e3b8d1e2cabad9c,
     0x285aa756e777349e, 0x880775c41d6d5f58, 0xa553c3259fab45e9, 0x16c277ee5517c66a, 0xb5f50fd0886f1500,
     0x904b9eb0b9eadb32, 0xaae954f482d0a786, 0x839459b1d65707ab, 0xe14245e543d1f6b0, 0x4a7fb69a27a276f5,
     0xdcf7bac36f1ec90b, 0x36263727c781b32e, 0x61493627a6fe195d, 0xf5751e6f87e2c64c, 0xa19154c433fc77a9,
     0x4706eaa48f7ab10f, 0xc529aa628584128d, 0x15c5423737dbcb55, 0x9701e6100fabdbfb, 0x88cd18feab281578});

/// The FNV-1a hash. Spacing is left out, since editors and git change line ends.
std::uint64_t fingerprint(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char letter : text) {
    if (!is_space(letter)) hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001b3;
  }
  return hash;
}

/// Whether the file expects Vantage or another shader to supply this name. It does not if the name is only
/// that of its own variable, parameter or function.
bool relies_on(const std::vector<std::string>& tokens, std::string_view name) {
  const auto is_one_of = [&](std::ptrdiff_t at, std::initializer_list<std::string_view> words) {
    return at >= 0 && std::ranges::count(words, tokens[at]) > 0;
  };
  bool is_used = false;
  bool is_its_own = false;
  for (std::ptrdiff_t at = 0; at < std::ssize(tokens); ++at) {
    if (tokens[at] != name) continue;
    is_used = true;
    if (!is_one_of(at - 1, {"float", "vec2", "vec3", "vec4", "mat3", "mat4"})) continue;
    if (is_one_of(at - 2, {"in", "out"}) && !is_one_of(at - 3, {"(", ",", "const"})) return true;
    is_its_own = true;
  }
  return is_used && !is_its_own;
}

}  // namespace

bool is_unedited_old_shader(std::string_view text) {
  return std::ranges::count(kUneditedFiles, fingerprint(text)) > 0;
}

void use_todays_names(std::map<std::string, std::string>& files) {
  for (const OldName& input : kRenamedInputs) {
    // A file that has both names is not old, so in this folder the old one is something of the user's own.
    const auto has_both = [&](const auto& file) {
      const std::vector<std::string> tokens = glsl_tokens(file.second);
      return std::ranges::count(tokens, input.name) > 0 && std::ranges::count(tokens, input.replacement) > 0;
    };
    if (std::ranges::any_of(files, has_both)) continue;
    for (auto& [name, text] : files) text = with_glsl_word_replaced(text, input.name, input.replacement);
  }
}

std::vector<std::string> unused_shader_notices(const std::map<std::string, std::string>& files) {
  std::vector<std::string> notices;
  for (const char* name : {"thing_shadows.vert", "thing_shadows.frag"}) {
    if (files.contains(name))
      notices.push_back(fmt::format("{} is no longer used: land.glsl applies the shadows now", name));
  }
  return notices;
}

std::optional<std::string> old_shader_advice(const std::string& file, std::string_view text) {
  const std::vector<std::string> tokens = glsl_tokens(text);
  const std::set<std::string> uniforms = declared_uniforms(text);
  std::string changes;
  for (const auto& [name, replacement] : kRetiredNames) {
    if (uniforms.contains(name) || relies_on(tokens, name))
      changes += fmt::format("{}{} is now {}", changes.empty() ? "" : ", ", name, replacement);
  }
  if (changes.empty()) return std::nullopt;
  return fmt::format(
      "{} was written for an earlier release of Vantage: {}. To bring it up to date, make your changes "
      "again in a copy of this release's shaders/, or delete it to use the built-in one",
      file, changes);
}

}  // namespace vantage
