#include "check/grammar/candidates.hpp"

#include <limits>

namespace octavo::checker::grammar {

// Keywords and required attributes weigh most, since they are what tells the definitions of an
// element apart.
std::size_t misfit(const AttributeSet& attributes, const xml::Tag& tag) {
  constexpr std::size_t bad_value = 2;
  constexpr std::size_t not_allowed = 3;
  constexpr std::size_t lacks_required = 4;
  constexpr std::size_t other_keyword = 6;
  std::size_t total = lacks_required * attributes.required().size();
  for (const xml::Attribute& attribute : tag.attributes) {
    const AttributeRule* rule = attributes.find(attribute.name);
    if (rule == nullptr) {
      total += not_allowed;
      continue;
    }
    if (rule->use == AttributeRule::Use::required) total -= lacks_required;
    if (!rule->type.accepts(attribute.value))
      total += rule->type.is_keywords() ? other_keyword : bad_value;
  }
  return total;
}

bool Candidates::gather(const xml::Name& name, const State* state, State::Fit fit) {
  const auto fits = [&](const Definition* definition) {
    return state == nullptr || state->edges[definition->symbol].fit == fit;
  };
  found_.clear();
  for (const auto* named = automaton_.definition_of(name); named != nullptr;
       named = named->namesake) {
    if (fits(named)) found_.push_back(named);
  }
  if (!found_.empty()) return true;
  for (const Definition* definition : automaton_.wildcards()) {
    if (fits(definition) && definition->wildcard->matches(name)) found_.push_back(definition);
  }
  return !found_.empty();
}

const Definition& Candidates::best(const xml::Tag& tag) const {
  const Definition* best = found_.front();
  if (found_.size() == 1) return *best;
  std::size_t least = std::numeric_limits<std::size_t>::max();
  for (const Definition* candidate : found_) {
    const std::size_t score = misfit(*automaton_.model_of(*candidate).attributes, tag);
    if (score == 0) return *candidate;
    if (score < least) {
      least = score;
      best = candidate;
    }
  }
  return *best;
}

}  // namespace octavo::checker::grammar
