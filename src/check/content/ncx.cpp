#include "check/content/ncx.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "check/catalogue/ncx.hpp"
#include "check/content/content.hpp"
#include "check/content/written_url.hpp"
#include "check/xml_file.hpp"

namespace octavo::checker {
namespace {

using xml::Element;
using xml::Ns;
using Elements = std::vector<const Element*>;

constexpr auto ncx_elements = std::to_array<grammar::Element>({
    {"ncx", "+version=2005-1 %language", "head, docTitle, docAuthor*, navMap, pageList?, navList*"},
    {"head", "", "meta+"},
    {"meta", "+name +content scheme", ""},
    {"docTitle docAuthor", "%id %language", "text, img?"},
    {"navInfo navLabel", "%language", "text, img?"},
    {"text", "%id class", "#text"},
    {"img", "%id class +src", ""},
    {"content", "%id +src", ""},
    {"navMap", "%id", "navInfo*, navLabel*, navPoint+"},
    {"navPoint", "+id=<ncname> class playOrder", "navLabel+, content, navPoint*"},
    {"pageList", "%id class", "navLabel*, navInfo*, pageTarget+"},
    {"pageTarget", "%id value +type=front|normal|special class playOrder", "navLabel+, content"},
    {"navList", "%id class", "navInfo*, navLabel+, navTarget+"},
    {"navTarget", "+id=<ncname> value class playOrder", "navLabel+, content"},
});

constexpr auto ncx_groups = std::to_array<grammar::Group>({
    {"id", "id=<ncname>"},
    {"language", "xml:lang=<language> dir=ltr|rtl"},
});

/// The elements that have a key, by that key.
template <typename Key, typename KeyOf>
std::map<Key, Elements> grouped(const Elements& elements, KeyOf key_of) {
  std::map<Key, Elements> groups;
  for (const Element* element : elements) {
    if (const std::optional<Key> key = key_of(*element)) groups[*key].push_back(element);
  }
  return groups;
}

/// The elements whose key another has too.
template <typename Key, typename KeyOf>
Elements sharing(const Elements& elements, KeyOf key_of) {
  Elements shared;
  for (const auto& [key, group] : grouped<Key>(elements, key_of)) {
    if (group.size() > 1) shared.insert(shared.end(), group.begin(), group.end());
  }
  return shared;
}

std::optional<long long> play_order_of(const Element& element) {
  return parse_integer<long long>(element.value("playOrder"));
}

std::optional<std::string_view> source_of(const Element& element) {
  const Element* content = element.child(Ns::ncx, "content");
  return content != nullptr ? content->attribute("src") : std::nullopt;
}

template <typename ValueOf>
bool all_agree(const Elements& elements, ValueOf value_of) {
  return std::ranges::all_of(
      elements, [&](const Element* each) { return value_of(*each) == value_of(*elements[0]); });
}

// Z39.86-2005 §8.4.3: playOrder counts the targets from 1.
void check_play_order(Elements entries, const Findings& findings) {
  std::erase_if(entries, [](const Element* entry) { return !entry->has("playOrder"); });
  const auto by_order = grouped<long long>(entries, play_order_of);
  for (const Element* entry : entries) {
    const std::optional<long long> order = play_order_of(*entry);
    if (!order) {
      findings.add(rule::play_order_not_a_number, entry->span, entry->value("playOrder"));
    } else if (!by_order.contains(1)) {
      findings.add(rule::play_order_without_one, entry->span);
    } else if (*order > 1 && !by_order.contains(*order - 1)) {
      findings.add(rule::gap_in_play_order, entry->span, *order, *order - 1);
    }
  }

  std::erase_if(entries, [](const Element* entry) { return !source_of(*entry); });
  for (const auto& [order, group] : grouped<long long>(entries, play_order_of)) {
    if (all_agree(group, source_of)) continue;
    for (const Element* entry : group) findings.add(rule::shared_play_order, entry->span, order);
  }
  for (const auto& [source, group] : grouped<std::string_view>(entries, source_of)) {
    if (all_agree(group, play_order_of)) continue;
    for (const Element* entry : group) findings.add(rule::split_play_order, entry->span, source);
  }
}

void check_ncx_repeats(const Elements& elements, const Findings& findings) {
  using Pair = std::pair<std::string_view, std::string_view>;
  const auto id_of = [](const Element& element) {
    return element.has("id") ? std::optional(element.value("id")) : std::nullopt;
  };
  const auto page_of = [](const Element& element) -> std::optional<Pair> {
    if (element.name.local != "pageTarget" || !element.has("value")) return std::nullopt;
    return Pair(element.value("type"), element.value("value"));
  };
  const auto language_of = [](const Element& element) -> std::optional<Pair> {
    const auto language = element.attribute(Ns::xml, "lang");
    if (!language || !is_one_of(element.name.local, {"navLabel", "navInfo"})) return std::nullopt;
    return Pair(element.name.local, *language);
  };

  for (const Element* element : sharing<std::string_view>(elements, id_of)) {
    findings.add(rule::duplicate_ncx_id, element->span, element->value("id"));
  }
  for (const Element* page : sharing<Pair>(elements, page_of)) {
    findings.add(rule::repeated_page_target, page->span, page->value("type"), page->value("value"));
  }
  for (const Element* parent : elements) {
    Elements labels;
    for (const Element& child : parent->children) {
      if (language_of(child)) labels.push_back(&child);
    }
    for (const Element* label : sharing<Pair>(labels, language_of)) {
      findings.add(rule::repeated_ncx_label_language, label->span, label->name.local,
                   label->value(Ns::xml, "lang"));
    }
  }
}

// OPF 2.0.1 §2.4.1.2
void check_ncx_identifier(const ResourceContext& resource, const Elements& elements) {
  const Element* last = nullptr;
  for (const Element* element : elements) {
    if (element->name.local == "meta" && element->attribute("name") == "dtb:uid") last = element;
  }
  const auto written = last != nullptr ? last->attribute("content") : std::nullopt;
  if (!written) return;
  if (trim(*written) != *written) resource.findings.add(rule::padded_ncx_identifier, last->span);
  const opf::Meta* identifier = resource.rendition->package.unique_identifier();
  if (identifier != nullptr && !identifier->value.empty() && identifier->value != trim(*written)) {
    resource.findings.add(rule::ncx_identifier_mismatch, last->span, *written, identifier->value);
  }
}

}  // namespace

const grammar::Grammar& ncx_grammar() {
  static const grammar::Grammar ncx("ncx", {{Ns::ncx, ncx_elements, ncx_groups}});
  return ncx;
}

void check_ncx(const ResourceContext& resource, DecodedText source, Facts& facts) {
  if (resource.is_epub3() && resource.options.spec == Spec::epub34) {
    resource.findings.add(rule::outdated_ncx, nowhere);
  }
  const auto validator = ncx_grammar().validator(resource.findings);
  const std::array handlers{validator.get()};
  const xml::Document document = check_xml_tree(resource, std::move(source), handlers);
  Elements elements = document.root().descendants();
  std::erase_if(elements, [](const Element* element) { return element->name.ns != Ns::ncx; });

  UrlChecker urls(resource);
  for (const Element* element : elements) {
    if (element->name.local == "content" && element->has("src")) {
      const auto target = urls.check(element->value("src"), element->span);
      if (target) add_reference(facts, Use::hyperlink, *target, element->span);
    } else if (element->name.local == "text" && element->end_tag.placed() &&
               is_blank(element->text)) {
      resource.findings.add(rule::empty_ncx_label, element->outer());
    }
  }
  check_ncx_identifier(resource, elements);
  if (document.error()) return;
  check_ncx_repeats(elements, resource.findings);
  check_play_order(std::move(elements), resource.findings);
}

}  // namespace octavo::checker
