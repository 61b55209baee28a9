#include "teaching/exercises/sheet.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>
#include <vector>

#include "base/text.h"

namespace vantage {
namespace {

/// Not every viewer of Markdown sets LaTeX, and a terminal never does. So mathematics becomes code.
std::string as_markdown(std::string_view words) {
  std::string text(words);
  for (const auto& [from, to] : {std::pair{"$", "`"},
                                 {"\\times", "\u00D7"},
                                 {"\\cdot", "\u00B7"},
                                 {"\\le", "\u2264"},
                                 {"\\approx", "\u2248"},
                                 {"{", ""},
                                 {"}", ""}})
    text = with_all_replaced(text, from, to);
  return text;
}

std::vector<std::string> entries_in(const std::string& row) {
  std::vector<std::string> entries;
  std::istringstream parts(row);
  for (std::string entry; std::getline(parts, entry, '|');) entries.push_back(entry);
  return entries;
}

}  // namespace

void ExerciseSheet::heading(int level, std::string_view words) {
  constexpr std::array kSections{"section", "subsection", "subsubsection"};
  body_ += format_ == SheetFormat::kLatex ? fmt::format("\\{}*{{{}}}\n\n", kSections.at(level - 1), words)
                                          : fmt::format("{:#<{}} {}\n\n", "", level, words);
}

void ExerciseSheet::paragraph(std::string_view words) {
  body_.append(format_ == SheetFormat::kLatex ? std::string(words) : as_markdown(words)).append("\n\n");
}

void ExerciseSheet::answer(std::string_view words) {
  paragraph(
      fmt::format("{} {}", format_ == SheetFormat::kLatex ? "\\textbf{Answer.}" : "**Answer.**", words));
}

void ExerciseSheet::formulas(std::string_view name, const std::array<std::string, 4>& rows) {
  if (format_ == SheetFormat::kLatex) {
    const std::string entries = fmt::format("  {}", fmt::join(rows, " \\\\\n  "));
    body_ += fmt::format("\\[ {} = \\begin{{bmatrix}}\n{}\n\\end{{bmatrix}} \\]\n\n", name,
                         with_all_replaced(entries, "|", " & "));
    return;
  }
  std::array<std::size_t, 4> widths{};
  for (const std::string& row : rows) {
    const std::vector<std::string> entries = entries_in(row);
    for (std::size_t each = 0; each < widths.size(); ++each)
      widths[each] = std::max(widths[each], entries.at(each).size());
  }
  body_ += fmt::format("```\n{} =\n", as_markdown(name));
  for (const std::string& row : rows) {
    const std::vector<std::string> entries = entries_in(row);
    for (std::size_t each = 0; each < widths.size(); ++each)
      body_ += fmt::format("   {:>{}}", entries[each], widths[each]);
    body_ += '\n';
  }
  body_ += "```\n\n";
}

void ExerciseSheet::matrix(std::string_view name, const ExactMatrix& matrix) {
  std::array<std::string, 4> rows;
  std::ranges::transform(matrix, rows.begin(), [](const ExactVec4& row) {
    return fmt::format("{}|{}|{}|{}", row[0].text(), row[1].text(), row[2].text(), row[3].text());
  });
  formulas(name, rows);
}

std::string ExerciseSheet::text() const {
  if (format_ == SheetFormat::kMarkdown) return body_.substr(0, body_.size() - 1);
  return fmt::format(
      "\\documentclass{{article}}\n\\usepackage{{amsmath}}\n\\setlength{{\\parindent}}{{0pt}}\n"
      "\\setlength{{\\parskip}}{{0.6em}}\n\\raggedright\n\\begin{{document}}\n\n{}\\end{{document}}\n",
      body_);
}

std::string tuple_text(std::span<const Fraction> numbers) {
  std::vector<std::string> texts;
  for (const Fraction& each : numbers) texts.push_back(each.text());
  return fmt::format("({})", fmt::join(texts, ", "));
}

}  // namespace vantage
