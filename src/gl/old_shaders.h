// A --shaders folder may be a copy from an earlier release. Most of its files still work. Some use a name
// that is gone, and if that name is a uniform they would compile and draw nonsense.
//
// When a uniform, an input or an output goes or changes its meaning, give it a new name, and list the old one
// in old_shaders.cpp as retired. If only its name changes, list it there as renamed. A test takes the
// released shaders from git's history, and tries each of them.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vantage {

/// Whether this is a file of an earlier release, with none of the user's work in it. The built-in
/// one can then stand in for it.
bool is_unedited_old_shader(std::string_view text);

/// Gives today's name to each input that has only been renamed. `files` holds the text of each file of a
/// folder.
void use_todays_names(std::map<std::string, std::string>& files);

/// One line for each of these files that an earlier release had, and that nothing reads now.
std::vector<std::string> unused_shader_notices(const std::map<std::string, std::string>& files);

/// If the file relies on a name that is gone, one line that says so and what to do about it.
std::optional<std::string> old_shader_advice(const std::string& file, std::string_view text);

}  // namespace vantage
