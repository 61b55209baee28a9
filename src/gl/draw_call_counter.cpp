#include "gl/draw_call_counter.h"

#include <glad/gl.h>

#include <utility>

namespace vantage {
namespace {

/// glad calls each GL function through a pointer. This puts a counting function in its place, or with null,
/// puts the driver's back. The four functions differ in type, so each has its own statics.
template <class... Arguments>
void count_calls(void(GLAD_API_PTR*& pointer)(Arguments...), int* calls) {
  static void(GLAD_API_PTR * of_driver)(Arguments...) = nullptr;
  static int* total = nullptr;
  total = calls;
  if (calls == nullptr) {
    pointer = of_driver;
    return;
  }
  of_driver = std::exchange(pointer, [](Arguments... arguments) {
    ++*total;
    of_driver(arguments...);
  });
}

void count_draw_calls(int* calls) {
  count_calls(glDrawArrays, calls);
  count_calls(glDrawArraysInstanced, calls);
  count_calls(glDrawElements, calls);
  count_calls(glDrawElementsInstanced, calls);
}

}  // namespace

DrawCallCounter::DrawCallCounter() { count_draw_calls(&calls_); }
DrawCallCounter::~DrawCallCounter() { count_draw_calls(nullptr); }
int DrawCallCounter::take() { return std::exchange(calls_, 0); }

}  // namespace vantage
