// What is the same on every system. The rest is in platform/.
#include "io/platform.h"

#include <array>
#include <csignal>

namespace vantage {
namespace {

volatile std::sig_atomic_t interrupted = 0;

}  // namespace

void defer_interrupts() {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int /*signal*/) { interrupted = 1; });
}

bool is_interrupted() { return interrupted != 0; }

bool ChildProcess::feed(std::string_view bytes) {
  return std::fwrite(bytes.data(), 1, bytes.size(), input_.get()) == bytes.size();
}

std::string ChildProcess::first_words() {
  std::array<char, 200> line{};
  std::rewind(output_.get());
  const std::string words =
      std::fgets(line.data(), static_cast<int>(line.size()), output_.get()) != nullptr ? line.data() : "";
  return words.substr(0, words.find_first_of("\r\n"));
}

}  // namespace vantage
