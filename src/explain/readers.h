// One function for each kind of matrix. recognise() chooses among them. All but the last need finite entries.
#pragma once

#include "explain/recognition.h"

namespace vantage {

// In perspective_reader.cpp.
Recognition read_perspective(const RoundedMatrix& m, const MatrixContext& context);
/// Empty unless it is a sound perspective, times the transpose of the matrix that takes depth to 0..1.
std::optional<Recognition> read_transposed_remap(const RoundedMatrix& m, const MatrixContext& context);
/// Whether a matrix whose bottom row is 0, 0, 0, 1 makes more sense as a perspective than as a box.
bool is_perspective_without_w(const RoundedMatrix& m);

// In lens_reader.cpp. It fills in the field of view and the aspect, from a centred frustum's two scales.
void read_lens(const Rounded& x_scale, const Rounded& y_scale, const MatrixContext& context,
               Recognition& found);

// In parallel_reader.cpp.
Recognition read_parallel(const RoundedMatrix& m, const MatrixContext& context);
std::optional<Recognition> read_viewport(const RoundedMatrix& m);

// In view_reader.cpp.
Recognition read_view(const RoundedMatrix& m);
/// Of the first three rows, as vectors.
bool has_square_rows(const RoundedMatrix& m);
bool has_unit_rows(const RoundedMatrix& m);

// In product_reader.cpp. Each is empty if the matrix is no such product.
std::optional<Recognition> read_product(const RoundedMatrix& m, const MatrixContext& context);
std::optional<Recognition> read_product_in_wrong_order(const RoundedMatrix& m);
/// A perspective times anything affine. It gives no lens and no eye.
std::optional<Recognition> read_product_with_model(const RoundedMatrix& m);

// In not_finite_reader.cpp.
Recognition read_not_finite(const RoundedMatrix& m);

// In recognise.cpp.
/// Whether the bottom row is 0, 0, 0, 1.
bool is_affine(const RoundedMatrix& m);
/// Whether x and y stay out of each other's rows, and out of depth's.
bool keeps_axes_apart(const RoundedMatrix& m);
/// The depth -1 to 1 and the depth 0 to 1 give the same shape of matrix, with different near planes. People
/// type round numbers, so a much rounder one tells which was meant.
bool is_much_rounder(const Rounded& one, const Rounded& other);
Note zero_to_one_note(const Rounded& near_in_opengl, const MatrixContext& context);

}  // namespace vantage
