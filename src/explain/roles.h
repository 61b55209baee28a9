// What a matrix is for, as its label or the call that made it says.
#pragma once

#include <string>

namespace vantage {

enum class MatrixRole { kUnsaid, kModel, kView, kProjection };

/// From a label such as "lightProjection".
MatrixRole role_in(std::string label);
/// Such as "mvp" or "viewProjection".
bool names_product(std::string label);

}  // namespace vantage
