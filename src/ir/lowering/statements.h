// Lowers statements. What is left to do of the open ones waits on a stack of tasks, so nothing recurses.
#pragma once

#include <vector>

#include "ir/lowering/expressions.h"

namespace bc::ir {

// `limits` and `warranty` act when they are read, even in code that never runs.
enum class Notice : std::uint8_t { Limits, Warranty };

class StatementLowering {
 public:
  // A top-level if stays open, since an else on a later line may follow it. `depth` is what an if would have
  // here among the open ones, or kClosed where no such else can reach.
  static constexpr std::uint32_t kClosed = 0;
  static constexpr std::uint32_t kTopLevel = 1;

  explicit StatementLowering(LoweringContext& context)
      : context_(context), tree_(context.tree), out_(context.out), expressions_(context) {}

  void lower(syntax::NodeId statements, std::uint32_t depth);
  // For a piece of a chain of either kind, whose nodes follow `start`.
  void lower_piece(syntax::NodeId start);
  // For the function whose chunk is being filled.
  void declare(syntax::NodeId locals, bool are_parameters);

  std::vector<Notice> notices;

 private:
  using Node = syntax::Node;

  struct Task {
    // The last three finish the innermost open statement, or its first body.
    enum class Action : std::uint8_t { Lower, RunChain, StartElse, EndIf, EndLoop };

    Action action;
    syntax::NodeId node;
    std::uint32_t depth;
  };
  struct OpenLoop {
    std::uint32_t start;
    JumpList to_test;
    JumpList continues;
    JumpList breaks;
  };

  void run_tasks();
  void later(Task::Action action, const Node& node, std::uint32_t depth = kClosed) {
    tasks_.push_back({action, tree_.id_of(node), depth});
  }
  void lower_later(syntax::NodeId statement, std::uint32_t depth = kClosed) {
    if (statement != syntax::kNoNode) tasks_.push_back({Task::Action::Lower, statement, depth});
  }

  void statement(const Node& node, std::uint32_t depth);
  void expression_statement(syntax::NodeId value);
  void print(syntax::NodeId value);
  void start_if(const Node& node, const syntax::If& choice, std::uint32_t depth);
  void start_else(const Node& node, std::uint32_t depth);
  void start_late_else(const Node& node, const syntax::LateElse& late);
  void start_loop(const Node& node, syntax::NodeId body);
  void end_loop(const Node& node);

  LoweringContext& context_;
  const syntax::Tree& tree_;
  Emitter& out_;
  ExpressionLowering expressions_;
  std::vector<Task> tasks_;
  // For each open if, the jumps past the body that is being lowered.
  std::vector<JumpList> open_ifs_;
  std::vector<OpenLoop> open_loops_;
};

}  // namespace bc::ir
