// The state of a user's code as it is run: its variables, classic OpenGL's matrix stacks, and the matrices
// that it has made so far.
#pragma once

#include <map>
#include <set>

#include "explain/code/library.h"
#include "explain/code/tokens.h"

namespace vantage {

class Machine {
 public:
  /// A matrix to explain, or one that could not be worked out.
  struct Result {
    CodeValue value;
    std::string label;
    int line = 1;
    std::optional<Vec2> division;  ///< Of integers, that dropped a remainder on the way to it.
  };

  /// Without `truncates`, integers are divided as the user probably meant.
  Machine(Language language, bool truncates) : conventions{language}, truncates_(truncates) {}

  struct Block {
    /// A branch may or may not be taken. One whose condition is known is plain, or is skipped.
    enum class Kind { kPlain, kBranch, kSkipped, kLoop, kFunction };
    Kind kind = Kind::kPlain;
    std::string_view name;
    std::vector<std::pair<std::string_view, std::string_view>> parameters;  ///< Each one's name and type.
  };
  // These four are in blocks.cpp.
  void enter(const Block& block);
  void leave();
  void declare(const std::string& name, std::string_view type);
  /// `why` is such as "changes in a loop".
  void forget(std::string_view name, std::string_view why);

  void begin_statement(int line);
  /// With the value of a statement that assigns nothing. `name` is its first. A value `is_dropped` if a
  /// semicolon follows it.
  void end_statement(const CodeValue& value, std::string_view name, bool is_dropped);

  CodeValue value_of(std::string_view name);
  CodeValue operate(const CodeValue& left, std::string_view mark, const CodeValue& right);
  /// Only a type of numbers changes anything.
  CodeValue converted(CodeValue value, std::string_view type);
  /// `indices` are those of m[2][3] or of m[11]. The variable keeps a type of numbers that it is declared
  /// with.
  void assign(const std::string& name, const std::vector<CodeValue>& indices, CodeValue value,
              std::string_view type = {});
  static CodeValue element_of(const CodeValue& whole, const CodeValue& index);
  CodeValue call(std::string_view name, std::vector<CodeValue> arguments);
  /// As in new THREE.Matrix4().makeScale(1, 2, 1).
  CodeValue call_on(const CodeValue& object, std::string_view method, std::vector<CodeValue> arguments);

  [[nodiscard]] const std::vector<Result>& results() const { return results_; }
  /// Whether the statement has made or changed a matrix that could be worked out.
  [[nodiscard]] bool has_made_matrix() const { return has_made_matrix_; }
  /// The names of arrays that are now part of a result, and need not be explained alone.
  [[nodiscard]] const std::set<std::string>& used_up() const { return used_up_; }
  [[nodiscard]] bool has_truncated() const { return has_truncated_; }

  [[nodiscard]] Language language() const { return conventions.language; }
  /// About code that has no effect. It may be empty.
  [[nodiscard]] const std::string& warning() const { return warning_; }

  Conventions conventions;

 private:
  struct Variable {
    CodeValue value;
    std::string type;
    std::optional<Vec2> division;
    std::optional<std::size_t> result;  ///< Its place among the results.
    bool is_set = false;
    int set_after = 0;  ///< How many blocks had been entered by then.
  };
  struct OpenBlock {
    Block block;
    int number = 0;
    std::map<std::string, Variable>
        before;                 ///< Of a function: the variables that it has changed, as they were.
    std::set<std::string> own;  ///< Those that it has declared.
  };

  Variable& to_change(const std::string& name, bool is_declared);
  /// Whether such a block is open, among those after the first `since`.
  [[nodiscard]] bool is_within(Block::Kind kind, int since = 0) const;
  CodeValue call_in_integers(std::string_view name, const std::vector<CodeValue>& arguments, CodeValue made);

  void store(const std::string& name, CodeValue value, bool continues, std::string_view label = {});
  // These are empty for a name that is not theirs. They are in stateful_calls.cpp.
  std::optional<CodeValue> call_opengl(std::string_view name, const std::vector<CodeValue>& arguments);
  std::optional<CodeValue> call_gl_matrix(std::string_view name, std::vector<CodeValue> arguments);
  std::optional<CodeValue> call_three(std::string_view name, const std::vector<CodeValue>& arguments);
  void make_camera(const std::string& name);
  void update_camera(std::string_view changed);

  bool truncates_;
  bool has_truncated_ = false;
  std::map<std::string, Variable, std::less<>> variables_;
  std::vector<OpenBlock> open_;
  int blocks_entered_ = 0;
  std::vector<Result> results_;
  std::string warning_;
  std::set<std::string> used_up_;

  std::string matrix_mode_ = "GL_MODELVIEW";  ///< Each stack's top is the variable of that name.
  std::vector<std::pair<std::string, Variable>> pushed_;
  std::vector<CodeValue> camera_lens_;  ///< The arguments of a three.js camera that is being made.

  // Of the present statement.
  int line_ = 1;

  bool has_made_matrix_ = false;
  std::optional<Vec2> division_;
  std::set<std::string, std::less<>> names_read_;
};

}  // namespace vantage
