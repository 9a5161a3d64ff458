#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/grammar/automaton.hpp"
#include "check/grammar/candidates.hpp"
#include "check/grammar/complaints.hpp"
#include "xml/events.hpp"

namespace octavo::checker::grammar {

/// Walks one document through an automaton. After a fault it carries on as EPUBCheck does: an
/// element that comes too early stands in for what is missing before it, and one that is out of
/// place is passed over by its parent, but is still held to its own definition.
class Validator final : public xml::Handler {
 public:
  Validator(Automaton& automaton, Complaints complaints);

  void start(const xml::Tag& tag) override;
  void end(const xml::Name& name, Span span) override;
  void text(std::string_view text, Span span) override;

 private:
  struct Frame {
    const Definition* definition = nullptr;  // null for the document, and for an unknown element
    const State* state = nullptr;            // null for an unknown element
    const ValueType* text = nullptr;         // unless any text will do
  };

  void start_misplaced(const xml::Tag& tag);
  void enter(const Definition& definition, const xml::Tag& tag);
  void check_attributes(const Definition& definition, const AttributeSet& attributes,
                        const xml::Tag& tag);
  ValueType expected_of(const xml::Attribute& attribute, ValueType type);
  void report_stray_text(std::string_view text, Span span) const;

  Automaton& automaton_;
  Complaints complaints_;
  std::vector<Frame> open_;
  Candidates candidates_;
  std::string text_;  // of the innermost element, if its text has a type
  bool in_stray_text_ = false;
};

}  // namespace octavo::checker::grammar
