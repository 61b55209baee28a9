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

std::string ChildProcess::output() {
  std::string all;
  std::array<char, 4096> part{};
  std::rewind(output_.get());
  while (const std::size_t count = std::fread(part.data(), 1, part.size(), output_.get()))
    all.append(part.data(), count);
  return all;
}

std::string ChildProcess::first_words() {
  constexpr std::size_t kLongest = 199;
  const std::string words = output();
  return words.substr(0, std::min(words.find_first_of("\r\n"), kLongest));
}

}  // namespace vantage
