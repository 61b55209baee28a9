#include "app/commands/check_reports.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/text.h"

namespace vantage {
namespace {

std::string title_of(const MarkedStep& step) { return fmt::format("Step {}: {}", step.number, step.title); }

std::string ids_in(const Verdict& verdict) {
  std::vector<std::string> ids;
  for (const Finding& step : verdict.steps) {
    if (step.is_wrong()) ids.push_back(step.id);
  }
  return fmt::format("{}", fmt::join(ids, " "));
}

/// What a table must say beside the marks, so that a 0 is not taken for a mistake.
std::string remark_on(const MarkedLog& log) {
  const auto unknown = std::ranges::find(log.verdict.steps, StepResult::kUnknown, &Finding::result);
  if (!log.error.empty()) return log.error;
  return unknown != log.verdict.steps.end() && ids_in(log.verdict).empty() ? unknown->text : "";
}

std::string step_by_step(const MarkedLog& log) {
  const auto& steps = log.verdict.steps;
  std::string text =
      fmt::format("{}: {} of {} marks\n\n", on_one_line(log.file), log.verdict.score(), kFullMarks);
  for (std::size_t each = 0; each < steps.size(); ++each) {
    const Finding& step = steps[each];
    text += fmt::format("{:<38}{}\n", title_of(kMarkedSteps[each]),
                        step.is_wrong() ? "WRONG: " + step.id : name_of(step.result));
    if (log.verdict.has_own_text(each)) text += wrapped("    ", step.text);
  }
  for (const std::string& notice : log.verdict.notices) text += fmt::format("Note: {}\n", notice);
  return text;
}

/// A spreadsheet would run a cell that starts as a formula does. An apostrophe keeps it text.
std::string csv_text(const std::string& words) {
  const std::size_t first = words.find_first_not_of(' ');
  const bool is_formula = first != std::string::npos && has_any_of("=+-@", words.substr(first, 1));
  const bool is_figure = words.find_first_not_of("0123456789.,:/ eE") == std::string::npos && !words.empty();
  return fmt::format("\"{}{}\"", is_formula || is_figure ? "'" : "", with_all_replaced(words, "\"", "\"\""));
}

}  // namespace

std::string marks_as_text(std::span<const MarkedLog> logs) {
  if (logs.size() == 1) return step_by_step(logs.front());
  std::string text = "Marks";
  for (const MarkedStep& step : kMarkedSteps) text += fmt::format("  Step {} ", step.number);
  text += "  Log\n";
  for (const MarkedLog& log : logs) {
    text += fmt::format("{:>5}", log.verdict.score());
    for (const Finding& step : log.verdict.steps) text += fmt::format("  {:<7}", name_of(step.result));
    const std::string remark = ids_in(log.verdict) + remark_on(log);
    text +=
        on_one_line(log.error.empty() ? fmt::format("  {}{}{}", log.file, remark.empty() ? "" : ": ", remark)
                                      : "  " + log.error) +
        '\n';
  }
  return text;
}

std::string marks_as_csv(std::span<const MarkedLog> logs) {
  std::string text = "file,score,max_score";
  for (const MarkedStep& step : kMarkedSteps) text += fmt::format(",step{}", step.number);
  text += ",mistakes,remark\n";
  for (const MarkedLog& log : logs) {
    text += fmt::format("{},{},{}", csv_text(on_one_line(log.file)), log.verdict.score(), kFullMarks);
    for (const Finding& step : log.verdict.steps) text += fmt::format(",{}", name_of(step.result));
    text += fmt::format(",{},{}\n", ids_in(log.verdict), csv_text(on_one_line(remark_on(log))));
  }
  return text;
}

Json marks_as_json(std::span<const MarkedLog> logs) {
  Json list = Json::array();
  for (const auto& [file, verdict, error] : logs) {
    Json log{
        {"file", file}, {"score", verdict.score()}, {"max_score", kFullMarks}, {"mistakes", Json::array()}};
    for (std::size_t each = 0; each < kMarkedSteps.size(); ++each) {
      const Finding& step = verdict.steps[each];
      const int number = kMarkedSteps[each].number;
      if (step.is_wrong())
        log["mistakes"].push_back({{"id", step.id}, {"step", number}, {"text", step.text}});
      log["steps"].push_back({{"step", number}, {"result", name_of(step.result)}, {"text", step.text}});
    }
    log["eye_height"] = verdict.eye_height ? Json(*verdict.eye_height) : Json();
    log["notices"] = verdict.notices;
    if (!error.empty()) log["error"] = error;
    list.push_back(log);
  }
  return {{"logs", list}};
}

Json marks_for_gradescope(std::span<const MarkedLog> logs) {
  Json tests = Json::array();
  for (const MarkedLog& log : logs) {
    for (std::size_t each = 0; each < kMarkedSteps.size(); ++each) {
      const Finding& step = log.verdict.steps[each];
      tests.push_back({{"name", (logs.size() > 1 ? log.file + ": " : "") + title_of(kMarkedSteps[each])},
                       {"score", step.marks()},
                       {"max_score", kMarksForStep},
                       {"output", step.is_wrong() ? step.id + ": " + step.text : step.text}});
    }
  }
  return {{"tests", tests}};
}

}  // namespace vantage
