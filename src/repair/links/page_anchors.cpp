#include "repair/links/page_anchors.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "publication/element_meaning.hpp"
#include "repair/mending.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

void add_unless_shared(StringMap<const xml::Element*>& index, std::string_view key,
                       const xml::Element* element) {
  if (key.empty()) return;
  const auto [slot, is_new] = index.try_emplace(std::string(key), element);
  if (!is_new) slot->second = nullptr;
}

const xml::Element* only_element(const StringMap<const xml::Element*>& index,
                                 std::string_view key) {
  const auto* found = lookup(index, key);
  return found != nullptr ? *found : nullptr;
}

/// Converters disagree on whether the full stop in "v1.2" becomes a hyphen or nothing.
std::string heading_key(std::string_view words) { return replace_all(slug_of(words), "-", ""); }

xml::Document whole_document(const Draft& draft, const std::string& path) {
  const auto document =
      xml::Document::parse(draft.has(path) ? draft.read_text(path) : "", draft.limits());
  return document.error() ? xml::Document() : document;
}

}  // namespace

std::string slug_of(std::string_view text) {
  std::string slug;
  for (const char c : std::ranges::all_of(text, is_ascii) ? to_lower(text)
                                                          : replace_all(fold_case(text), "’", "")) {
    if (is_alnum(c) || !is_ascii(c)) {
      slug += c;
    } else if (c != '\'' && !slug.empty() && slug.back() != '-') {
      slug += '-';
    }
  }
  if (slug.ends_with('-')) slug.pop_back();
  return slug;
}

PageAnchors::PageAnchors(const Draft& draft, const std::string& path)
    : page_(path, whole_document(draft, path)) {
  std::uint32_t end_of_heading = 0;
  for (const xml::Element* element : page_.elements()) {
    for (const xml::Element& child : element->children) parents_.emplace(&child, element);
    const std::string_view id = element->attribute("id").value_or("");
    add_unless_shared(ids_, id, element);
    add_unless_shared(slugs_, slug_of(id), element);
    if (element->is(xml::Ns::xhtml, "a"))
      add_unless_shared(names_, element->value("name"), element);
    if (heading_rank(element->name.local) == 0 || element->span.begin < end_of_heading) continue;
    end_of_heading = element->end_tag.end;
    add_unless_shared(headings_, heading_key(element->all_text()), element);
  }
  take_prose(page_.document().root());
  prose_ = slug_of(prose_);
}

const xml::Element* PageAnchors::with_id(std::string_view id) const {
  return only_element(ids_, id);
}

const xml::Element* PageAnchors::with_id_like(std::string_view id) const {
  return only_element(slugs_, slug_of(percent_decode(id)));
}

const xml::Element* PageAnchors::with_name(std::string_view name) const {
  return only_element(names_, name);
}

const xml::Element* PageAnchors::heading_like(std::string_view words) const {
  return only_element(headings_, heading_key(words));
}

const xml::Element* PageAnchors::parent_of(const xml::Element& element) const {
  const auto* parent = lookup(parents_, &element);
  return parent != nullptr ? *parent : nullptr;
}

std::string PageAnchors::words_of(const xml::Element& link) const {
  if (!link.is(xml::Ns::ncx, "content")) return link.name.local == "a" ? link.all_text() : "";
  const xml::Element* entry = parent_of(link);
  const xml::Element* label = entry != nullptr ? entry->child(xml::Ns::ncx, "navLabel") : nullptr;
  return label != nullptr ? label->all_text() : "";
}

void PageAnchors::take_prose(const xml::Element& element) {
  const bool is_link = element.name.local == "a" && element.value("href").starts_with('#');
  if (is_link) return;
  prose_ += element.text;
  for (const xml::Element& child : element.children) {
    take_prose(child);
    prose_ += child.tail;
  }
}

}  // namespace octavo::repair
