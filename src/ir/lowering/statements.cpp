#include "ir/lowering/statements.h"

#include <utility>

#include "text/escapes.h"

namespace bc::ir {

using namespace syntax;

namespace {

// The text between the quotes, if the node is a string with no parentheses around it.
std::optional<std::string_view> bare_string(const Node& node, const SourceText& text) {
  if (!node.is<String>() || node.has(Node::kParenthesized)) return std::nullopt;
  return text.slice(node.offset + 1, node.as<String>()->length - 2);
}

}  // namespace

void StatementLowering::lower(NodeId statements, std::uint32_t depth) {
  // An exception in an earlier call may have left these filled.
  tasks_.clear();
  open_ifs_.clear();
  open_loops_.clear();
  statement(tree_[statements], depth);
  if (!tasks_.empty()) run_tasks();
}

void StatementLowering::lower_piece(NodeId start) {
  const auto root = static_cast<NodeId>(tree_.size() - 1);
  if (!tree_[root].is<Sequence>()) return expressions_.piece(start, root);
  for (NodeId link = start; link != root;) {
    link = tree_[link].parent;
    lower(tree_[link].as<Sequence>()->last, kClosed);
  }
}

void StatementLowering::run_tasks() {
  while (!tasks_.empty()) {
    const auto [action, id, depth] = tasks_.back();
    tasks_.pop_back();
    switch (action) {
      case Task::Action::Lower: statement(tree_[id], depth); break;
      case Task::Action::RunChain: context_.run_chain(tree_[id], out_.temporary(0), kZero); break;
      case Task::Action::StartElse: start_else(tree_[id], depth); break;
      case Task::Action::EndLoop: end_loop(tree_[id]); break;
      case Task::Action::EndIf:
        out_.land_here(open_ifs_.back());
        open_ifs_.pop_back();
        break;
    }
  }
}

// The tasks are a stack, so what comes last is added first.
void StatementLowering::statement(const Node& node, std::uint32_t depth) {
  const Offset origin = node.offset;
  visit(
      node, [&](const ExpressionStatement& shown) { expression_statement(shown.value); },
      [&](const Print& item) { print(item.value); },
      [&](const Stream& item) { out_.emit(origin, Op::Stream, expressions_.value(item.value)); },
      [&](const Sequence& link) {
        lower_later(link.last, depth);
        lower_later(link.earlier, depth);
      },
      [&](const CompiledChain& chain) {
        later(Task::Action::RunChain, node);
        lower_later(chain.start, depth);
      },
      [&](const Compound& compound) { lower_later(compound.body); },
      [&](const If& choice) { start_if(node, choice, depth); },
      [&](const LateElse& late) { start_late_else(node, late); },
      [&](const While& loop) { start_loop(node, loop.body); },
      [&](const For& loop) {
        expressions_.discard(loop.start);
        start_loop(node, loop.body);
      },
      [&](const Break&) { out_.jump(origin, open_loops_.back().breaks); },
      [&](const Continue&) { out_.jump(origin, open_loops_.back().continues); },
      [&](const Return& result) {
        out_.emit(origin, Op::Return, result.value == kNoNode ? kZero : expressions_.value(result.value));
      },
      [&](const Halt&) { out_.emit(origin, Op::Halt); },
      [&](const Limits&) { notices.push_back(Notice::Limits); },
      [&](const Warranty&) { notices.push_back(Notice::Warranty); },
      [&](const Auto& list) { declare(list.locals, false); },
      // The first three do nothing, and the others are never statements.
      [](const OneOf<Nothing, EmptyBody, Quit, Number, String, Variable, Element, Setting, Last, Unary,
                     Binary, Comparison, Logical, Assign, Update, Step, Call, ArrayArgument, ArrayLength,
                     Read, Random, List, Local, Header, Definition> auto&) {});
}

void StatementLowering::declare(NodeId locals, bool are_parameters) {
  Function& function = *out_.chunk().function;
  for (const NodeId id : items<List>(tree_, locals)) {
    const Local local = *tree_[id].as<Local>();
    const Offset origin = tree_[id].offset;
    const bool is_array = local.kind != LocalKind::Variable;
    const Register own =
        is_array ? context_.program.array(local.name) : context_.program.variable(local.name);
    function.locals.push_back(local);
    function.hidden.push_back(own);
    if (are_parameters) {
      function.parameters.push_back(own);
      function.shape += is_array ? 'a' : 'n';
      if (local.kind == LocalKind::Array) out_.emit(origin, Op::CopyArray, own, own);
    } else {
      out_.emit(origin, is_array ? Op::NewArray : Op::Move, own, kZero);
    }
    if (is_array) continue;
    if (local.name >= context_.locals.size()) context_.locals.resize(local.name + 1);
    context_.locals[local.name] = true;
    if (own == kSeed) {
      function.hidden.push_back(kSeedIsSet);
      out_.move(origin, kSeedIsSet, kOne);
    }
  }
}

void StatementLowering::expression_statement(NodeId value) {
  const Node& node = tree_[value];
  if (node.has(Node::kSilent)) return expressions_.discard(value);
  if (const auto text = bare_string(node, context_.text))
    return out_.emit_text(node.offset, Op::PrintText, 0, *text);
  if (!node.is<Call>() || node.has(Node::kParenthesized)) {
    return out_.emit(node.offset, Op::PrintLine, expressions_.value(value));
  }
  const Register result = expressions_.call_statement(value);
  if (!expressions_.is_known_void(node.as<Call>()->name)) out_.emit(node.offset, Op::PrintResult, result);
}

void StatementLowering::print(NodeId value) {
  const Node& node = tree_[value];
  if (const auto text = bare_string(node, context_.text)) {
    return out_.emit_text(node.offset, Op::PrintText, 0, unescape(*text, StringKind::PrintLiteral));
  }
  out_.emit(node.offset, Op::Print, expressions_.value(value));
}

void StatementLowering::start_if(const Node& node, const If& choice, std::uint32_t depth) {
  const bool stays_open = depth != kClosed && choice.otherwise == kNoNode;
  if (depth != kClosed) out_.emit(node.offset, Op::Integer, kFailedIf, stays_open ? depth : 0);
  expressions_.branch(choice.condition, false, open_ifs_.emplace_back());
  if (stays_open) out_.emit(node.offset, Op::Integer, kFailedIf, 0);
  later(choice.otherwise == kNoNode ? Task::Action::EndIf : Task::Action::StartElse, node, depth);
  lower_later(choice.then, stays_open ? depth + 1 : kClosed);
}

void StatementLowering::start_else(const Node& node, std::uint32_t depth) {
  JumpList past_then = std::exchange(open_ifs_.back(), {});
  out_.jump(node.offset, open_ifs_.back());
  out_.land_here(past_then);
  later(Task::Action::EndIf, node);
  lower_later(node.as<If>()->otherwise, depth);
}

void StatementLowering::start_late_else(const Node& node, const LateElse& late) {
  const Register depth = out_.temporary(0);
  out_.emit(node.offset, Op::Integer, depth, late.depth);
  out_.jump(node.offset, open_ifs_.emplace_back(), {Op::JumpIfNotEqual, kScale, kFailedIf, depth, 0});
  out_.emit(node.offset, Op::Integer, kFailedIf, 0);
  later(Task::Action::EndIf, node);
  lower_later(late.body, late.depth);
}

// The test comes last, so that each round takes one jump.
void StatementLowering::start_loop(const Node& node, NodeId body) {
  OpenLoop& loop = open_loops_.emplace_back();
  if (condition_of(node) != kNoNode) out_.jump(node.offset, loop.to_test);
  loop.start = out_.position();
  out_.emit(node.offset, Op::Loop);
  later(Task::Action::EndLoop, node);
  lower_later(body);
}

void StatementLowering::end_loop(const Node& node) {
  OpenLoop loop = open_loops_.back();
  open_loops_.pop_back();
  out_.land_here(loop.continues);
  if (const auto* counted = node.as<For>()) expressions_.discard(counted->step);
  out_.land_here(loop.to_test);
  JumpList again;
  if (const NodeId condition = condition_of(node); condition != kNoNode) {
    expressions_.branch(condition, true, again);
  } else {
    out_.jump(node.offset, again);
  }
  out_.aim(again, loop.start);
  out_.weigh(loop.start);
  out_.land_here(loop.breaks);
}

}  // namespace bc::ir
