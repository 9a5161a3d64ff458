#include "check/grammar/validator.hpp"

#include <cstddef>
#include <cstdint>
#include <utility>

#include "base/strings.hpp"

namespace octavo::checker::grammar {
namespace {

using Fit = State::Fit;

}  // namespace

Validator::Validator(Automaton& automaton, Complaints complaints)
    : automaton_(automaton),
      complaints_(std::move(complaints)),
      open_{{.state = &automaton.start()}},
      candidates_(automaton) {}

void Validator::start(const xml::Tag& tag) {
  in_stray_text_ = false;
  Frame& parent = open_.back();
  if (parent.state == nullptr) return start_misplaced(tag);
  if (parent.state->pattern == Patterns::anything) return open_.push_back({.state = parent.state});

  if (!candidates_.gather(tag.name, parent.state, Fit::now)) {
    if (!candidates_.gather(tag.name, parent.state, Fit::early)) {
      complaints_.misplaced_element(tag, parent.definition, *parent.state);
      return start_misplaced(tag);
    }
    complaints_.early_element(tag, *parent.state);
  }
  const Definition& definition = candidates_.best(tag);
  parent.state = &automaton_.after(*parent.state, definition.symbol);
  enter(definition, tag);
}

// With no context to choose by, the element may have the content of any definition that suits it.
void Validator::start_misplaced(const xml::Tag& tag) {
  if (!candidates_.gather(tag.name, nullptr, Fit::never)) return open_.push_back({});
  const Definition& best = candidates_.best(tag);
  enter(best, tag);
  const std::size_t least = misfit(*automaton_.model_of(best).attributes, tag);
  Frame& frame = open_.back();
  for (const Definition* candidate : candidates_.all()) {
    const Model& model = automaton_.model_of(*candidate);
    if (misfit(*model.attributes, tag) > least) continue;
    if (frame.state != model.content)
      frame.state = &automaton_.merged(*frame.state, *model.content);
    if (model.text.is_any()) frame.text = nullptr;
  }
}

void Validator::enter(const Definition& definition, const xml::Tag& tag) {
  const Model& model = automaton_.model_of(definition);
  check_attributes(definition, *model.attributes, tag);
  open_.push_back({&definition, model.content, model.text.is_any() ? nullptr : &model.text});
  text_.clear();
}

void Validator::check_attributes(const Definition& definition, const AttributeSet& attributes,
                                 const xml::Tag& tag) {
  std::size_t required = 0;
  for (const xml::Attribute& attribute : tag.attributes) {
    const AttributeRule* rule = attributes.find(attribute.name);
    if (rule == nullptr) {
      complaints_.unknown_attribute(tag, attribute, definition);
      continue;
    }
    if (rule->use == AttributeRule::Use::required) ++required;
    if (!rule->type.accepts(attribute.value)) {
      complaints_.bad_value(tag, attribute, definition, expected_of(attribute, rule->type));
    }
  }
  if (required < attributes.required().size()) complaints_.missing_attributes(tag, definition);
}

/// A keyword that selects none of an element's definitions could have been that of any of them.
ValueType Validator::expected_of(const xml::Attribute& attribute, ValueType type) {
  for (const Definition* candidate : candidates_.all()) {
    const AttributeRule* rule = automaton_.model_of(*candidate).attributes->find(attribute.name);
    if (rule != nullptr && rule->type.is_keywords() && !rule->type.accepts(attribute.value))
      type.widen(rule->type);
  }
  return type;
}

void Validator::end(const xml::Name& name, Span span) {
  in_stray_text_ = false;
  const Frame& frame = open_.back();
  if (frame.state != nullptr && !frame.state->may_end) {
    complaints_.incomplete_element(name, span, *frame.state);
  } else if (frame.text != nullptr && !frame.text->accepts(text_)) {
    complaints_.bad_text(name, span, text_, *frame.text);
  }
  open_.pop_back();
}

void Validator::text(std::string_view text, Span span) {
  Frame& frame = open_.back();
  if (frame.text != nullptr) text_.append(text);
  if (frame.state == nullptr || frame.state->ignores_text || is_blank(text)) return;
  if (frame.state->edge(text_symbol).fit == Fit::now) {
    frame.state = &automaton_.after(*frame.state, text_symbol);
  } else if (!std::exchange(in_stray_text_, true)) {
    // At its first piece, since a syntax error may end the parse before the run is over.
    report_stray_text(text, span);
  }
}

void Validator::report_stray_text(std::string_view text, Span span) const {
  const std::string_view words = trim(text);
  if (text.size() == span.size()) {  // it stands in the document as it is
    span.begin += static_cast<std::uint32_t>(words.data() - text.data());
    span.end = span.begin + static_cast<std::uint32_t>(words.size());
  }
  const Frame& frame = open_.back();
  complaints_.stray_text(trim(words.substr(0, words.find('\n'))), span, frame.definition,
                         *frame.state);
}

}  // namespace octavo::checker::grammar
