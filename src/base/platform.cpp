// What is the same on every system. The rest is in platform/.
#include "base/platform.h"

#include <array>
#include <csignal>

namespace vantage {
namespace {

volatile std::sig_atomic_t interrupted = 0;  // By which signal.

void note_interrupt(int signal) { interrupted = signal; }

/// Gives the handler that it had. A signal that is ignored, as in a background job, stays so.
auto hold_signal(int signal) {
  const auto before = std::signal(signal, note_interrupt);
  if (before == SIG_IGN) std::signal(signal, before);
  return before;
}

}  // namespace

void defer_interrupts() {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, note_interrupt);
}

bool is_interrupted() { return interrupted != 0; }

HeldInterrupts::HeldInterrupts() : on_interrupt_(hold_signal(SIGINT)), on_terminate_(hold_signal(SIGTERM)) {}

HeldInterrupts::~HeldInterrupts() {
  std::signal(SIGINT, on_interrupt_);
  std::signal(SIGTERM, on_terminate_);
  if (is_interrupted()) std::raise(interrupted);
}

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
