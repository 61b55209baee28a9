#pragma once

#include "ui/panel_layout.h"
#include "ui/requests.h"

namespace vantage {

/// An error in words that a user can act on.
std::string error_text(const std::exception& error);
/// The same for the window, so with controls in place of options.
Message error_message(const std::exception& error);

/// Why an edit was not made.
Message refusal_message(const std::string& reason);

/// Holds the latest message, and shows it.
class MessageBoard {
 public:
  void post(Message message) { message_ = std::move(message); }
  void clear() { message_.reset(); }
  void clear_refusal() {
    if (message_ && message_->is_refusal) clear();
  }
  [[nodiscard]] bool is_empty() const { return !message_; }
  [[nodiscard]] bool has_error() const { return message_ && message_->is_error; }
  /// Whether it holds one that will go by itself.
  [[nodiscard]] bool is_counting_down() const { return message_ && !message_->is_error; }

  /// Until it goes by itself. Infinite if it will not.
  [[nodiscard]] double seconds_left() const {
    return is_counting_down() ? message_->seconds_left : kInfinity;
  }

  void pass_time(double seconds);
  void draw(const Rect& area);

 private:
  std::optional<Message> message_;
};

struct Loading {
  std::string caption;
  double fraction = 0;
};
void draw_loading(const Loading& loading);
/// Its Cancel button asks for a Dismiss.
void draw_stoppable_progress(const Loading& progress, bool can_cancel, Requests& requests);
/// Its buttons ask for an AllowFetch and for a Dismiss.
void draw_fetch_question(const std::string& question, Requests& requests);
void draw_shader_error(const std::string& error);

}  // namespace vantage
