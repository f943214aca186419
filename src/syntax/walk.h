// The ways through a tree. None recurses, so any depth is safe.
#pragma once

#include <algorithm>
#include <span>
#include <type_traits>
#include <vector>

#include "syntax/ast.h"

namespace bc::syntax {

// For the parameter of a visitor that treats several kinds alike.
template <typename Kind, typename... Kinds>
concept OneOf = (std::is_same_v<Kind, Kinds> || ...);

template <typename... Visitors>
struct Overloads : Visitors... {
  using Visitors::operator()...;
};

// Calls the visitor that takes the node's kind.
template <typename... Visitors>
decltype(auto) visit(const Node& node, Visitors... visitors) {
  return std::visit(Overloads<Visitors...>{visitors...}, node.form);
}

// Every node under `root`, each after its children, and then `root`. Empty for kNoNode.
inline std::span<const Node> subtree(const Tree& tree, NodeId root) {
  if (root == kNoNode) return {};
  return {&tree[tree[root].first], &tree[root] + 1};
}

// The child of `parent` that follows `child`, or kNoNode. The first follows kNoNode.
inline NodeId next_child(const Node& parent, NodeId child) {
  return visit(parent, [child](const auto& form) {
    for (const NodeId each : form.children()) {
      if (each > child) return each;
    }
    return kNoNode;
  });
}

// Calls enter(node) before a node's children and leave(node) after them, in the order of the text.
template <typename Enter, typename Leave>
void walk(const Tree& tree, NodeId root, Enter enter, Leave leave) {
  if (root == kNoNode) return;
  enter(tree[root]);
  for (NodeId at = root, finished_child = kNoNode;;) {
    if (const NodeId child = next_child(tree[at], finished_child); child != kNoNode) {
      enter(tree[at = child]);
      finished_child = kNoNode;
      continue;
    }
    leave(tree[at]);
    if (at == root) return;
    finished_child = at;
    at = tree[at].parent;
  }
}

// The items of a List or a Sequence, in order, without those that are left out.
template <OneOf<List, Sequence> Chain>
std::vector<NodeId> items(const Tree& tree, NodeId chain) {
  std::vector<NodeId> found;
  for (const Chain* link = nullptr; (link = tree[chain].as<Chain>()) != nullptr; chain = link->earlier) {
    if (link->last != kNoNode) found.push_back(link->last);
  }
  if (chain != kNoNode) found.push_back(chain);
  std::ranges::reverse(found);
  return found;
}

// The place that an assignment, an update or a step changes. For any other node, kNoNode.
inline NodeId assigned_place(const Node& node) {
  if (const auto* assignment = node.as<Assign>()) return assignment->place;
  if (const auto* update = node.as<Update>()) return update->place;
  const auto* step = node.as<Step>();
  return step != nullptr ? step->place : kNoNode;
}

// The condition of an if or a loop. For any other node, kNoNode.
inline NodeId condition_of(const Node& node) {
  if (const auto* choice = node.as<If>()) return choice->condition;
  if (const auto* loop = node.as<While>()) return loop->condition;
  const auto* loop = node.as<For>();
  return loop != nullptr ? loop->condition : kNoNode;
}

}  // namespace bc::syntax
