#include "check/grammar/grammar.hpp"

#include "check/grammar/automaton.hpp"
#include "check/grammar/validator.hpp"

namespace octavo::checker::grammar {

Grammar::Grammar(std::string_view root, std::initializer_list<Module> modules)
    : automaton_(std::make_unique<Automaton>(root, modules)) {}

Grammar::~Grammar() = default;

std::unique_ptr<xml::Handler> Grammar::validator(const Findings& findings,
                                                 const RuleWith<key::cause>* as) const {
  return std::make_unique<Validator>(*automaton_, Complaints(*automaton_, findings, as));
}

void Grammar::verify() const {
  for (const Definition& definition : automaton_->definitions()) automaton_->model_of(definition);
}

}  // namespace octavo::checker::grammar
