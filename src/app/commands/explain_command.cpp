#include <cstdio>

#include "app/commands/commands.h"
#include "app/commands/json_output.h"
#include "app/setup.h"
#include "base/files.h"
#include "base/platform.h"
#include "base/system.h"
#include "base/text.h"
#include "explain/recognise.h"
#include "explain/words/glm_call.h"
#include "explain/words/report.h"
#include "explain/words/sentences.h"

namespace vantage {
namespace {

/// At most one byte more than is allowed, so that an endless stream ends too.
std::string bytes_to_explain(const std::filesystem::path& file) {
  if (file.empty() && is_terminal(stdin))
    print_notice(fmt::format("paste a matrix, and then on a new line press {}",
                             this_system() == System::kWindows ? "Ctrl+Z and Enter" : "Ctrl+D"));
  return read_stream_start(file, kLargestMatrixText + 1);
}

template <std::size_t Count>
Json values_of(const std::array<Rounded, Count>& numbers) {
  Json values = Json::array();
  for (const Rounded& number : numbers) values.push_back(number.value + 0.0);
  return values;
}

void add_projection_json(const ProjectionFacts& facts, Json& json) {
  Json uncertain = Json::object();
  for (const auto& [key, number] :
       {std::pair{"fov", facts.fov}, {"aspect", facts.aspect}, {"near", facts.n}, {"far", facts.f}}) {
    if (number) json[key] = number->value + 0.0;
    if (number && is_uncertain(*number)) uncertain[key] = {number->low, number->high};
  }
  if (facts.bounds) json["bounds"] = values_of(*facts.bounds);
  if (facts.slant.slide > 0) json["slant"] = {facts.slant.slide, facts.slant.degrees};
  json["uncertain"] = uncertain;
}

Json explanation_as_json(const ExplainedMatrix& explained) {
  constexpr std::array kOrderNames{"rows", "columns", "code"};
  const auto& [written, found] = explained;
  Json json{{"kind", name_of(found.kind)},
            {"line", written.line},
            {"label", written.label},
            {"read_as", kOrderNames[static_cast<std::size_t>(written.order)]},
            {"matrix", to_json(written.matrix.value)}};
  if (found.projection && found.view) json["projection"] = name_of(found.projection->kind);
  if (found.projection) add_projection_json(*found.projection, json);
  if (found.view) {
    json["eye"] = values_of(found.view->eye);
    json["forward"] = to_json(found.view->gaze());
    json["up"] = to_json(found.view->up);
  }
  if (const auto& all = found.viewport) {
    json["viewport"] = values_of(std::array{(*all)[0], (*all)[1], (*all)[2], (*all)[3]});
    json["depth_range"] = values_of(std::array{(*all)[4], (*all)[5]});
  }
  json["mistakes"] = json["conventions"] = json["notes"] = Json::array();
  for (const Mistake& mistake : found.mistakes) {
    const MistakeWords words = words_for(mistake, written.matrix);
    const auto [row, column] = mistake.entry;
    json["mistakes"].push_back({{"id", words.id},
                                {"text", words.text},
                                {"row", row},
                                {"column", column == 0 ? Json() : Json(column)},
                                {"seen", words.seen},
                                {"mend", words.mend}});
  }
  for (const Note& note : found.notes) {
    const NoteWords words = words_for(note);
    if (!words.convention.empty()) json["conventions"].push_back(words.convention);
    json["notes"].push_back(words.text);
  }
  if (const std::string call = glm_call_for(found); !call.empty()) json["glm"] = call;
  if (const auto mended = mended_matrix(found); mended && !found.mistakes.empty())
    json["mended"] = to_json(*mended);
  return json;
}

}  // namespace

void explain_command(const Options& options) {
  const bool has_file = !options.files.empty() && options.files.front() != "-";
  const std::filesystem::path source = has_file ? options.files.front() : "standard input";
  const std::string bytes = bytes_to_explain(has_file ? source : "");
  if (bytes.size() > kLargestMatrixText)
    throw FileError(source, "is larger than 1 MiB; give only the lines round the matrix");
  const MatrixSearch search = find_matrices(decode_text(bytes), options.matrix_order);
  if (search.matrices.empty()) throw FileError(source, search.problem);
  if (!search.problem.empty()) print_notice(search.problem);

  Json all = Json::array();
  const char* separator = "";
  for (const ExplainedMatrix& each : explain_matrices(search.matrices)) {
    if (options.json) {
      all.push_back(explanation_as_json(each));
    } else {
      fmt::print("{}{}", std::exchange(separator, "\n\n"), report_on(each));
    }
  }
  if (options.json) print_json({{"matrices", all}});
}

}  // namespace vantage
