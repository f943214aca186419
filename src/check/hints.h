// One line of explanation after a result that probably surprised.
#pragma once

#include <array>
#include <bitset>
#include <string>
#include <utility>

#include "ir/program.h"
#include "ir/watch.h"

namespace bc::check {

struct Observation : ir::Observation {
  syntax::NodeId node;
};

class Hints {
 public:
  // The tree and the text are those of whichever block is running.
  Hints(const ir::Program& program, const Configuration& configuration, const syntax::Tree& tree,
        const SourceText& text, bool scale_was_chosen)
      : program_(program),
        configuration_(configuration),
        tree_(tree),
        text_(text),
        scale_was_chosen_(scale_was_chosen) {}

  // Nothing that goes wrong in here reaches the program.
  void watch(const Observation& seen);
  // Passes each hint that the block has earned to `show`. An error explains itself, unless a name caused it.
  template <typename Show>
  void give(bool has_failed, Show show) {
    for (std::size_t topic = 0; topic < kTopics; ++topic) {
      const std::string hint = std::exchange(earned_[topic], {});
      if (hint.empty() || (has_failed && topic != kName)) continue;
      given_.set(topic);
      show(hint);
    }
  }

 private:
  enum Topic { kName, kDigit, kBase, kSign, kShift, kLogarithm, kRemainder, kLostDigits, kTopics };
  // Each gives its hint, or nothing.
  using Rule = std::string (Hints::*)(const Observation&) const;

  void consider(Topic topic, Rule rule, const Observation& seen);
  std::string unassigned_name(const Observation& seen) const;
  std::string large_digit(const Observation& seen) const;
  std::string misread_base(const Observation& seen) const;
  std::string sign_before_power(const Observation& seen) const;
  std::string decimal_shift(const Observation& seen) const;
  std::string missing_logarithm(const Observation& seen) const;
  std::string partial_remainder(const Observation& seen) const;
  std::string lost_digits(const Observation& seen) const;

  const syntax::Node& after(syntax::NodeId id) const;
  bool is_new_base(syntax::NodeId id) const;
  std::string spelling(syntax::NodeId id, std::string_view otherwise) const;
  std::string operands(const syntax::Binary& operation) const;

  const ir::Program& program_;
  const Configuration& configuration_;
  const syntax::Tree& tree_;
  const SourceText& text_;
  bool scale_was_chosen_;
  std::array<std::string, kTopics> earned_;
  std::bitset<kTopics> given_;
};

}  // namespace bc::check
