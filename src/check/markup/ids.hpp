#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "check/findings.hpp"
#include "content/id_references.hpp"
#include "xml/events.hpp"
#include "xml/per_name.hpp"

namespace octavo::checker::markup {

/// Ids have to be unique, and in HTML the attributes that name an id have to find it.
class IdRules final : public xml::Handler {
 public:
  enum class References : bool { ignored, checked };

  IdRules(Findings findings, References references);

  void start(const xml::Tag& tag) override;
  void end(const xml::Name& name, Span span) override;
  void finish() override;

  /// What an element is to those that refer to it, and what an attribute has to refer to.
  using Target = content::IdTarget;

 private:
  struct Id {
    std::size_t hash;
    Span name;  // in `names_`
    Span tag;
    std::uint32_t element;  // counted in document order
    Target kind;
  };

  struct Reference {
    std::string_view attribute;
    Span name;
    Span tag;
    Target target;
    std::size_t scope;  // in `scopes_`
  };

  /// The elements inside one element. The first scope is the document, and the second is empty.
  struct Scope {
    std::uint32_t after;
    std::uint32_t last;
  };

  struct OpenScope {
    std::size_t scope;
    std::size_t depth;
  };

  Span keep(std::string_view name);
  std::size_t open_scope();
  void note_references(const xml::Tag& tag, const xml::Attribute& attribute);
  void report_duplicates() const;
  void resolve(const Reference& reference) const;

  Findings findings_;
  References mode_;
  xml::PerName<bool> may_refer_;
  std::string names_;
  std::vector<Id> ids_;
  std::vector<Reference> references_;
  std::vector<Scope> scopes_;
  std::vector<OpenScope> open_scopes_;
  std::size_t table_;  // the scope of the outermost open table
  std::uint32_t elements_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace octavo::checker::markup
