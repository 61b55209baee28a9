// The way to the web page, when Vantage runs in one. web/worker/answers.js lists what can be asked.
#pragma once

#include <cstdlib>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

/// In web/imports.js. The caller frees the answer.
extern "C" char* vantage_ask_page(const char* topic, const char* bytes, std::size_t size);

namespace vantage {

#ifdef __EMSCRIPTEN__
inline constexpr bool kIsBrowser = true;
#else
inline constexpr bool kIsBrowser = false;
#endif

/// It never waits. What takes time, such as choosing a file, is asked for once, and then asked about until
/// the answer is not empty.
inline std::string ask_page([[maybe_unused]] const char* topic,
                            [[maybe_unused]] std::string_view bytes = {}) {
  if constexpr (kIsBrowser) {
    const std::unique_ptr<char, void (*)(void*)> answer(vantage_ask_page(topic, bytes.data(), bytes.size()),
                                                        std::free);
    return answer.get();
  }
  throw std::logic_error("there is no web page to ask");
}

}  // namespace vantage
