// A text that is cut off inside its last number still has as many numbers as it should.
#pragma once

#include <optional>
#include <string_view>

namespace vantage {

/// What the last number is compared with: those just before it, or the last of each line above.
enum class Neighbours { kBefore, kAbove };

/// Throws FormatError if the text ends with no line break, in a number that is plainly only the start of one:
/// it has fewer decimals than all its neighbours are padded to, or fewer digits and a far lower value.
void refuse_cut_number(std::string_view text, Neighbours neighbours, std::optional<double> nodata = {});

}  // namespace vantage
