#include "base/system_dialog.h"

#include <sstream>
#include <system_error>

#include "base/json.h"
#include "base/page.h"
#include "base/system.h"
#include "base/text.h"

namespace vantage {
namespace {

using Command = std::vector<std::string>;
using QuestionKind = FileQuestion::Kind;

std::string offered_path(const FileQuestion& question) {
  return to_utf8(question.folder / from_utf8(question.name));
}

Command zenity(const FileQuestion& question) {
  Command command{"zenity", "--file-selection", "--title=" + question.title,
                  "--filename=" + offered_path(question)};
  if (question.kind == QuestionKind::kOpenFiles)
    command.insert(command.end(), {"--multiple", "--separator=\n"});
  if (question.kind == QuestionKind::kOpenFolder) command.emplace_back("--directory");
  if (question.kind == QuestionKind::kSave) command.insert(command.end(), {"--save", "--confirm-overwrite"});
  return command;
}

Command kdialog(const FileQuestion& question) {
  Command command{"kdialog", "--title", question.title};
  if (question.kind == QuestionKind::kOpenFiles)
    command.insert(command.end(), {"--multiple", "--separate-output", "--getopenfilename"});
  if (question.kind == QuestionKind::kOpenFolder) command.emplace_back("--getexistingdirectory");
  if (question.kind == QuestionKind::kSave) command.emplace_back("--getsavefilename");
  command.push_back(offered_path(question));
  return command;
}

/// The user's names are the script's arguments, and never part of its text.
Command osascript(const FileQuestion& question) {
  const std::string how =
      " with prompt (item 1 of argv) default location ((POSIX file (item 2 of argv)) as alias)";
  const std::string chosen = question.kind == QuestionKind::kOpenFiles
                                 ? "choose file" + how + " with multiple selections allowed"
                             : question.kind == QuestionKind::kOpenFolder
                                 ? "{choose folder" + how + "}"
                                 : "{choose file name" + how + " default name (item 3 of argv)}";
  Command command{"osascript"};
  for (const std::string& line :
       Command{"on run argv", "activate", "set chosen to " + chosen, "set found to \"\"",
               "repeat with one in chosen", "set found to found & (POSIX path of one) & linefeed",
               "end repeat", "return found", "end run"})
    command.insert(command.end(), {"-e", line});
  command.insert(command.end(), {question.title, to_utf8(question.folder), question.name});
  return command;
}

/// Best first.
std::vector<Command> commands_for(const FileQuestion& question) {
  if (this_system() == System::kWindows) return {};
  if (this_system() == System::kMac) return {osascript(question)};
  if (has_text(environment_variable("XDG_CURRENT_DESKTOP"), "KDE"))
    return {kdialog(question), zenity(question)};
  return {zenity(question), kdialog(question)};
}

std::optional<SystemDialog::Answer> answer_of_page() {
  const std::string chosen = ask_page("chosen-files");
  if (chosen.empty()) return std::nullopt;
  SystemDialog::Answer answer{.was_shown = true};
  for (const Json& name : Json::parse(chosen)) answer.files.push_back(from_utf8(name.get<std::string>()));
  return answer;
}

}  // namespace

SystemDialog::SystemDialog(const FileQuestion& question) {
  if (kIsBrowser) {  // It has no dialog for saving.
    awaits_page_ = question.kind != QuestionKind::kSave;
    if (awaits_page_)
      ask_page("choose-files", question.kind == QuestionKind::kOpenFolder ? "folder" : "files");
    return;
  }
  if (const std::optional<FileList> files = ask_in_windows_dialog(question)) answer_ = {true, *files};
  for (const Command& command : commands_for(question)) {
    try {
      program_ = std::make_unique<ChildProcess>(command);
      return;
    } catch (const std::system_error&) {  // It is not installed.
    }
  }
}

std::optional<SystemDialog::Answer> SystemDialog::poll() {
  if (awaits_page_) return answer_of_page();
  if (!program_) return answer_;
  const std::optional<int> status = program_->poll();
  if (!status) return std::nullopt;
  const std::string output = program_->output();
  program_.reset();
  std::istringstream lines(output);
  for (std::string line; *status == 0 && std::getline(lines, line);) {
    if (line.starts_with('/')) answer_.files.push_back(from_utf8(line));  // Any other is a toolkit's warning.
  }
  // Each gives 1 for Cancel. osascript gives it for any error, and GTK when it has no display.
  const bool is_cancelled =
      *status == 1 && (kIsMac ? has_text(output, "(-128)") : !has_text(output, "open display"));
  answer_.was_shown = is_cancelled || !answer_.files.empty();
  return answer_;
}

}  // namespace vantage
