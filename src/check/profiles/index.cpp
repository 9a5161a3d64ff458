#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <optional>
#include <string_view>

#include "check/catalogue/profiles.hpp"
#include "check/profiles/structure.hpp"
#include "publication/element_meaning.hpp"

namespace octavo::checker::profiles {
namespace {

/// A set of the parts of an index, one bit for each.
using Parts = unsigned;

namespace part {
constexpr Parts index = 1U << 0;
constexpr Parts headnotes = 1U << 1;
constexpr Parts legend = 1U << 2;
constexpr Parts group = 1U << 3;
constexpr Parts entry_list = 1U << 4;
constexpr Parts entry = 1U << 5;
constexpr Parts term = 1U << 6;
constexpr Parts locator = 1U << 7;
constexpr Parts locator_list = 1U << 8;
constexpr Parts range = 1U << 9;
constexpr Parts preferred = 1U << 10;
constexpr Parts related = 1U << 11;
constexpr Parts category = 1U << 12;
constexpr Parts note = 1U << 13;
constexpr Parts heading = 1U << 14;
constexpr std::size_t count = 15;

constexpr Parts xref = preferred | related;
}  // namespace part

struct IndexTerm {
  Parts part;
  std::string_view term;
  std::string_view elements;  ///< That may have the term; empty for any.
  Parts parents;              ///< If there are any of these two, it needs one of them.
  Parts ancestors;
  std::optional<IndexPlace> place;  ///< The same for a message.
};

constexpr std::string_view phrasing_elements =
    "a abbr b bdi bdo cite code data del dfn em i img ins kbd mark q ruby s samp small span strong "
    "sub sup time u var";

/// In the order of their bits.
constexpr IndexTerm index_terms[] = {
    {part::index, "index", "body section article aside nav", 0, 0, {}},
    {part::headnotes, "index-headnotes", "header section article aside nav", part::index, 0,
     IndexPlace::index},
    {part::legend, "index-legend", "dl section article aside nav", part::headnotes, 0,
     IndexPlace::headnotes},
    {part::group, "index-group", "section article aside nav", part::index, 0, IndexPlace::index},
    {part::entry_list, "index-entry-list", "ul", part::index | part::group | part::entry, 0,
     IndexPlace::listing},
    {part::entry, "index-entry", "li", part::entry_list, 0, IndexPlace::entry_list},
    {part::term, "index-term", phrasing_elements, part::entry | part::xref, 0,
     IndexPlace::entry_or_xref},
    {part::locator, "index-locator", "a", part::entry, part::locator_list | part::range,
     IndexPlace::entry_or_locators},
    {part::locator_list, "index-locator-list", "ul", part::entry, 0, IndexPlace::entry},
    {part::range, "index-locator-range", "", part::entry, part::locator_list,
     IndexPlace::entry_or_locator_list},
    {part::preferred, "index-xref-preferred", "", 0, 0, {}},
    {part::related, "index-xref-related", "", 0, 0, {}},
    {part::category, "index-term-category", "a", 0, part::xref, IndexPlace::xref},
    {part::note, "index-editor-note", "", 0, 0, {}},
};

/// An element that has an epub:type or plays a part. Any others between two of them do not count.
struct IndexNode {
  Parts parts = 0;
  Parts lineage = 0;  ///< Its own parts, and those of its ancestors.
  Parts descendants = 0;
  std::array<std::size_t, part::count> children{};

  void add_child(Parts child) {
    for (std::size_t bit = 0; bit < part::count; ++bit) children[bit] += child >> bit & 1;
  }
  [[nodiscard]] std::size_t count(Parts wanted) const {
    std::size_t sum = 0;
    for (std::size_t bit = 0; bit < part::count; ++bit) sum += children[bit] * (wanted >> bit & 1);
    return sum;
  }
};

Parts parts_of(const xml::Element& element, const IndexNode& parent) {
  const std::string_view name = html_name(element);
  Parts parts = rank_by_name(element) > 0 ? part::heading : 0;
  if (name == "li" && (parent.parts & part::entry_list) != 0) parts |= part::entry;
  if (element.attribute(xml::Ns::epub, "type")) {
    for (const IndexTerm& known : index_terms) {
      if (has_epub_type(element, known.term)) parts |= known.part;
    }
    return parts;
  }
  const bool in_locators = (parent.lineage & (part::locator_list | part::range)) != 0;
  const bool in_listing = (parent.lineage & (part::index | part::headnotes)) == part::index;
  if (name == "a" && in_locators) parts |= part::locator;
  if (name == "ul" && in_listing && !in_locators) parts |= part::entry_list;
  return parts;
}

bool has_own_text(const xml::Element& element) {
  return !is_blank(element.text) || std::ranges::any_of(element.children, [](const auto& child) {
    return !is_blank(child.tail);
  });
}

class IndexRules {
 public:
  explicit IndexRules(const Findings& findings) : findings_(findings) {}

  void check(const xml::Element& root, const xml::Element& body, bool declared) {
    IndexNode top;
    visit(body, top);
    if (!declared) return;
    if ((top.descendants & part::index) == 0) findings_.add(rule::index_missing, root.span);
    if (!has_other_text_ && !has_epub_type(body, "index"))
      findings_.add(rule::index_not_on_body, body.span);
  }

 private:
  void visit(const xml::Element& element, IndexNode& parent) {
    const Parts parts = parts_of(element, parent);
    if (((parent.lineage | parts) & part::index) == 0 && html_name(element) != "body") {
      has_other_text_ = has_other_text_ || has_own_text(element);
    }
    if (parts == 0 && !element.attribute(xml::Ns::epub, "type")) {
      for (const xml::Element& child : element.children) visit(child, parent);
      return;
    }
    IndexNode node{parts, parent.lineage | parts};
    for (const xml::Element& child : element.children) visit(child, node);
    check_place(element, node, parent);
    check_contents(element, node);
    // The term of a cross-reference is not that of its entry.
    parent.add_child((parts & part::xref) != 0 ? parts & ~part::term : parts);
    parent.descendants |= node.descendants | parts;
  }

  void check_place(const xml::Element& element, const IndexNode& node, const IndexNode& parent) {
    for (const IndexTerm& known : index_terms) {
      if ((node.parts & known.part) == 0) continue;
      if (!known.elements.empty() && !has_word(known.elements, html_name(element))) {
        findings_.add(rule::term_on_wrong_element, element.span, known.term, element.name.local,
                      known.elements);
      }
      if (known.place && (parent.parts & known.parents) == 0 &&
          (node.lineage & known.ancestors) == 0) {
        findings_.add(rule::index_part_misplaced, element.span, known.term, *known.place);
      }
    }
  }

  void check_contents(const xml::Element& element, const IndexNode& node) {
    using namespace part;
    const auto needs = [&](Parts whole, bool satisfied, IndexNeed what) {
      if (satisfied || (node.parts & whole) == 0) return;
      const IndexTerm& known = index_terms[std::countr_zero(node.parts & whole)];
      findings_.add(rule::index_part_miscounted, element.span, known.term, what);
    };
    const std::size_t lists = node.count(entry_list);
    needs(part::index, node.count(group) > 0 ? lists == 0 : lists == 1, IndexNeed::list_or_groups);
    needs(part::index, node.count(headnotes) <= 1, IndexNeed::one_headnotes_at_most);
    needs(part::index | group, node.count(heading) <= 1, IndexNeed::one_heading_at_most);
    needs(group, lists == 1, IndexNeed::one_list);
    needs(entry_list, node.count(entry) > 0, IndexNeed::some_entry);
    needs(entry, node.count(term) == 1, IndexNeed::one_term);
    needs(entry, node.count(entry_list | locator_list | locator | range | note | xref) > 0,
          IndexNeed::some_destination);
    needs(entry, lists <= 1, IndexNeed::one_list_at_most);
    needs(entry, node.count(locator_list) <= 1, IndexNeed::one_locator_list_at_most);
    needs(entry, node.count(note) <= 1, IndexNeed::one_note_at_most);
    needs(entry, node.count(locator_list) == 0 || node.count(locator | range) == 0,
          IndexNeed::locators_together);
    needs(entry, node.count(preferred) == 0 || node.count(related) == 0,
          IndexNeed::one_kind_of_xref);
    needs(locator_list, (node.descendants & locator) != 0, IndexNeed::some_locator);
    needs(range, node.count(locator) == 1 || node.count(locator) == 2,
          IndexNeed::one_or_two_locators);
    needs(xref, node.count(term | category) > 0 || (node.parts & (term | category)) != 0,
          IndexNeed::term_or_category);
  }

  const Findings& findings_;
  bool has_other_text_ = false;
};

}  // namespace

void check_index_structure(const xml::Element& root, bool declared, const Findings& findings) {
  if (const xml::Element* body = root.child(xml::Ns::xhtml, "body")) {
    IndexRules(findings).check(root, *body, declared);
  }
}

}  // namespace octavo::checker::profiles
