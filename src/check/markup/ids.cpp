#include "check/markup/ids.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <tuple>
#include <utility>

#include "base/strings.hpp"
#include "check/catalogue/markup.hpp"
#include "check/markup/custom_elements.hpp"

namespace octavo::checker::markup {
namespace {

using xml::Ns;
using Target = IdRules::Target;

constexpr std::size_t document_scope = 0;
constexpr std::size_t empty_scope = 1;

/// EPUBCheck does not look for the ids that the others name.
bool is_resolved_by_epubcheck(const content::IdAttribute& row) {
  if (row.element_ns) return !is_one_of(row.name, {"itemref", "usemap"});
  return row.name.starts_with("aria-") &&
         !is_one_of(row.name, {"aria-details", "aria-errormessage"});
}

Target target_kind(const xml::Tag& tag) {
  if (tag.name.ns != Ns::xhtml) return Target::any;
  const std::string_view name = tag.name.local;
  if (name == "th") return Target::header_cell;
  if (name == "form") return Target::form;
  if (name == "datalist") return Target::datalist;
  const bool is_labelable =
      name == "input"
          ? !equals_ignoring_case(tag.value("type"), "hidden")
          : is_one_of(name, {"button", "meter", "output", "progress", "select", "textarea"});
  return is_labelable ? Target::control : Target::any;
}

}  // namespace

IdRules::IdRules(Findings findings, References references)
    : findings_(std::move(findings)),
      mode_(references),
      scopes_{{0, std::numeric_limits<std::uint32_t>::max()}, {0, 0}},
      table_(empty_scope) {}

Span IdRules::keep(std::string_view name) {
  names_.append(name);
  return Span::between(names_.size() - name.size(), names_.size());
}

std::size_t IdRules::open_scope() {
  scopes_.push_back({elements_, elements_});
  open_scopes_.push_back({scopes_.size() - 1, depth_});
  return scopes_.size() - 1;
}

void IdRules::start(const xml::Tag& tag) {
  ++elements_;
  ++depth_;
  if (table_ == empty_scope && tag.is(Ns::xhtml, "table")) table_ = open_scope();
  for (const xml::Attribute& attribute : tag.attributes) {
    if (attribute.name.is(Ns::none, "id")) {
      const std::string_view name = trim(attribute.value);
      ids_.push_back(
          {std::hash<std::string_view>{}(name), keep(name), tag.span, elements_, target_kind(tag)});
    } else if (mode_ == References::checked &&
               may_refer_.get(attribute.name, content::may_name_ids)) {
      note_references(tag, attribute);
    }
  }
}

void IdRules::note_references(const xml::Tag& tag, const xml::Attribute& attribute) {
  const content::IdAttribute* row = content::as_id_attribute(tag, attribute);
  if (row == nullptr || !is_resolved_by_epubcheck(*row)) return;
  if (row->element_ns == Ns::xhtml && is_custom_element(tag.name)) return;

  std::size_t scope = row->target == Target::header_cell ? table_ : document_scope;
  if (row->target == Target::descendant) scope = open_scope();
  for (const std::string_view name : row->ids_in(attribute.value)) {
    references_.push_back({row->name, keep(name), tag.span, row->target, scope});
  }
}

void IdRules::end(const xml::Name& /*name*/, Span /*span*/) {
  for (; !open_scopes_.empty() && open_scopes_.back().depth == depth_; open_scopes_.pop_back()) {
    const std::size_t scope = open_scopes_.back().scope;
    scopes_[scope].last = elements_;
    if (scope == table_) table_ = empty_scope;
  }
  --depth_;
}

void IdRules::finish() {
  std::ranges::sort(ids_, [&](const Id& a, const Id& b) {
    if (a.hash != b.hash) return a.hash < b.hash;
    return std::pair(a.name.in(names_), a.element) < std::pair(b.name.in(names_), b.element);
  });
  report_duplicates();
  for (const Reference& reference : references_) resolve(reference);
}

void IdRules::report_duplicates() const {
  const auto same = [&](const Id& a, const Id& b) {
    return a.hash == b.hash && a.name.in(names_) == b.name.in(names_);
  };
  for (std::size_t i = 0; i < ids_.size(); ++i) {
    if ((i > 0 && same(ids_[i - 1], ids_[i])) ||
        (i + 1 < ids_.size() && same(ids_[i], ids_[i + 1]))) {
      findings_.add(rule::markup_id_repeated, ids_[i].tag, ids_[i].name.in(names_));
    }
  }
}

void IdRules::resolve(const Reference& reference) const {
  const std::string_view name = reference.name.in(names_);
  const Scope scope = scopes_[reference.scope];
  const auto key_of = [&](const Id& id) {
    return std::tuple(id.hash, id.name.in(names_), id.element);
  };
  // If the id is repeated, the first in the scope is the one that counts.
  const auto id = std::ranges::upper_bound(
      ids_, std::tuple(std::hash<std::string_view>{}(name), name, scope.after), {}, key_of);
  const bool found = id != ids_.end() && id->name.in(names_) == name && id->element <= scope.last;
  const bool any_kind = reference.target == Target::any || reference.target == Target::descendant;
  if (!found || (!any_kind && id->kind != reference.target)) {
    findings_.add(rule::id_reference_unresolved, reference.tag, reference.attribute, name,
                  WantedTarget{reference.target});
  }
}

}  // namespace octavo::checker::markup
