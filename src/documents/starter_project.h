// The assignment as a project of its own. It is made from examples/assignment/main.cpp and assets/starter/.
#pragma once

#include "base/files.h"

namespace vantage {

enum class Answers { kLeftOut, kIncluded };

/// Throws FileError, also if the folder holds anything. A failure leaves it as it was.
void write_starter_project(const std::filesystem::path& folder, Answers answers);

}  // namespace vantage
