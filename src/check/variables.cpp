#include "check/variables.h"

#include "check/advice.h"
#include "diagnostics/near_name.h"
#include "syntax/walk.h"

namespace bc::check {

using namespace syntax;

Variables::Use& Variables::use(NameId name, bool is_array) {
  const std::size_t index = 2 * std::size_t{name} + static_cast<std::size_t>(is_array);
  if (index >= uses_.size()) uses_.resize(index + 1);
  return uses_[index];
}

void Variables::visit(const Node& node, bool is_in_base_sixteen) {
  if (const auto* local = node.as<Local>()) return assign(local->name, local->kind != LocalKind::Variable);
  if (node.is<Variable>()) return read(node, node.as<Variable>()->name, false, is_in_base_sixteen);
  if (node.is<Element>()) return read(node, node.as<Element>()->name, true, false);
  if (node.is<ArrayArgument>()) return read(node, node.as<ArrayArgument>()->name, true, false);
  if (node.is<ArrayLength>()) return read(node, node.as<ArrayLength>()->name, true, false);
  if (node.is<Call>()) return note_call(node);
  assign(tree_[assigned_place(node)]);
}

void Variables::assign(const Node& place) {
  if (place.is<Variable>()) assign(place.as<Variable>()->name, false);
  if (place.is<Element>()) assign(place.as<Element>()->name, true);
}

void Variables::assume_assigned(NameId name) {
  assign(name, false);
  assign(name, true);
}

void Variables::read(const Node& node, NameId name, bool is_array, bool is_in_base_sixteen) {
  Use& used = use(name, is_array);
  if (!used.is_assigned && !used.first_read.text)
    used = {findings_.place(node.offset), false, is_in_base_sixteen};
}

void Variables::note_call(const Node& call) {
  // Every function that shares `seed` with the program has such a name.
  may_draw_numbers_ = may_draw_numbers_ || names_[call.as<Call>()->name].ends_with("rand");
  for (const syntax::NodeId id : items<List>(tree_, call.as<Call>()->arguments)) {
    if (tree_[id].is<ArrayArgument>())
      passed_.emplace(tree_[id].as<ArrayArgument>()->name, call.as<Call>()->name);
  }
}

std::string Variables::advice(NameId id, bool is_array, const Calls& calls, Candidates& near_names) {
  const std::string name = abridge(names_[id]);
  if (use(id, is_array).is_read_in_base_sixteen && looks_hexadecimal(name)) {
    return "hexadecimal digits are upper case: " + in_upper_case(name);
  }
  if (calls.is_users_function(id)) return "to call the function write " + name + "(...)";
  if (std::string meaning = usual_meaning(name, configuration_); !is_array && !meaning.empty())
    return meaning;
  if (use(id, !is_array).is_assigned) {
    return is_array ? "the variable " + name + " is not part of it"
                    : "the array " + name + "[] is another thing";
  }
  NearName near(names_[id]);
  for (const std::string_view candidate : near_names.for_one_search()) near.consider(candidate);
  return near.best().empty() ? "" : "did you mean " + abridge(near.best()) + (is_array ? "[]?" : "?");
}

void Variables::finish(const Calls& calls) {
  for (const auto& [array, function] : passed_) {
    if (calls.may_fill_arrays(function)) assign(array, true);
  }
  if (const std::optional<NameId> seed = names_.find("seed");
      seed && (may_draw_numbers_ || configuration_.is_bsd())) {
    assign(*seed, false);
  }
  for (const bool is_array : {false, true}) {
    Candidates assigned;
    for (NameId name = 0; name < names_.size(); ++name) {
      if (use(name, is_array).is_assigned) assigned.add(names_[name]);
    }
    for (NameId name = 0; name < names_.size(); ++name) {
      const Place& place = use(name, is_array).first_read;
      if (!place.text) continue;
      const std::string cure = advice(name, is_array, calls, assigned);
      findings_.add(
          place, Level::Warning,
          abridge(names_[name]) +
              (is_array ? "[] is never assigned, so its elements are 0" : " is never assigned, so it is 0") +
              (cure.empty() ? "" : "; " + cure));
    }
  }
}

}  // namespace bc::check
