#include "check/grammar/complaints.hpp"

#include "base/spelling.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"

namespace octavo::checker::grammar {
namespace {

MeantAttribute meant_by(const xml::Name& written, const AttributeSet& allowed) {
  std::vector<std::string_view> names;
  MeantAttribute meant;
  for (const AttributeRule* rule : allowed.named()) {
    if (rule->name.ns == written.ns) {
      names.push_back(rule->name.local);
    } else if (rule->name.local == written.local) {
      meant.name = rule->name;
    }
  }
  if (meant.name) return meant;
  if (const auto near = probably_meant(written.local, names)) meant.name = {written.ns, *near};
  return meant;
}

}  // namespace

template <typename Entry, typename... Values>
void Complaints::report_on(const Definition* definition, const Entry& rule, Span span,
                           const Values&... values) const {
  Details details = Entry::details_from(values...);
  if (as_ != nullptr) return findings_.add(*as_, span, Cause{&rule, std::move(details)});
  details.add(key::grounds, Grounds{&automaton_, definition});
  findings_.add_details(rule, span, std::move(details));
}

void Complaints::misplaced_element(const xml::Tag& tag, const Definition* parent,
                                   const State& state) const {
  const Expected expected{&automaton_, &state, tag.name.ns};
  if (automaton_.definition_of(tag.name) == nullptr) {
    report(rule::element_unknown, tag.span, tag.name.qualified,
           Alternative{expected, std::string(tag.name.local)});
  } else {
    report(rule::element_misplaced, tag.span, tag.name.qualified, Parent{parent}, expected);
  }
}

void Complaints::early_element(const xml::Tag& tag, const State& state) const {
  report(rule::element_too_early, tag.span, tag.name.qualified,
         Needed{{&automaton_, &state, tag.name.ns}});
}

void Complaints::incomplete_element(const xml::Name& name, Span span, const State& state) const {
  report(rule::element_incomplete, span, name.qualified, Needed{{&automaton_, &state, name.ns}});
}

void Complaints::stray_text(std::string_view text, Span span, const Definition* parent,
                            const State& state) const {
  report(rule::text_misplaced, span, text, Parent{parent},
         Expected{&automaton_, &state, parent->name.ns});
}

void Complaints::bad_text(const xml::Name& name, Span span, std::string_view text,
                          const ValueType& type) const {
  report(rule::element_text_invalid, span, name.qualified, trim(text), type);
}

void Complaints::unknown_attribute(const xml::Tag& tag, const xml::Attribute& attribute,
                                   const Definition& definition) const {
  report_on(&definition, rule::attribute_not_allowed, tag.span, attribute.name.qualified,
            tag.name.qualified,
            meant_by(attribute.name, *automaton_.model_of(definition).attributes));
}

void Complaints::missing_attributes(const xml::Tag& tag, const Definition& definition) const {
  for (const AttributeRule* rule : automaton_.model_of(definition).attributes->required()) {
    if (tag.attribute(rule->name.ns, rule->name.local)) continue;
    report_on(&definition, rule::attribute_missing, tag.span, tag.name.qualified,
              rule->name.spelled(xml::Ns::none));
  }
}

void Complaints::bad_value(const xml::Tag& tag, const xml::Attribute& attribute,
                           const Definition& definition, const ValueType& type) const {
  report_on(&definition, rule::attribute_value_invalid, tag.span, attribute.name.qualified,
            attribute.value, tag.name.qualified, type);
}

}  // namespace octavo::checker::grammar
