#include <algorithm>
#include <vector>

#include "check/catalogue/renditions.hpp"
#include "check/content/cfis.hpp"
#include "check/multiple_renditions/parts.hpp"
#include "renditions/mapping_document.hpp"

// Multiple-Rendition Publications 1.1, "Rendition mapping".
namespace octavo::checker {
namespace {

constexpr grammar::Element mapping_elements[] = {
    {"html", "epub:prefix", "head, body"},
    {"head", "", "(meta.charset | meta.named)*"},
    {"meta.charset", "+charset", ""},
    {"meta.named", "+name +content", ""},
    {"body", "", "nav+"},
    {"nav", "epub:type=(<nmtoken>)+", "ul+"},
    {"ul", "", "li, li+"},
    {"li", "", "a"},
    {"a", "+href=<uri> epub:rendition=<uri>", ""},
};

void check_mapping_version(const xml::Element& head, const Findings& findings) {
  const auto states_version = [](const xml::Element* meta) {
    return meta->attribute("name") == "epub.multiple.renditions.version" &&
           meta->attribute("content") == "1.0";
  };
  if (std::ranges::none_of(head.children_named(xml::Ns::xhtml, "meta"), states_version)) {
    findings.add(rule::mapping_without_version, head.span);
  }
}

void check_mapping_navs(const xml::Element& body, const Findings& findings) {
  std::size_t maps = 0;
  for (const xml::Element* nav : body.children_named(xml::Ns::xhtml, "nav")) {
    const std::string_view type = nav->value(xml::Ns::epub, "type");
    if (type.empty()) findings.add(rule::untyped_mapping_nav, body.span);
    if (has_word(type, "resource-map")) ++maps;
  }
  if (maps != 1) findings.add(rule::resource_map_not_once, body.span, maps);
}

void check_mapping_target(content::Locator& locator, const renditions::MappingLink& link,
                          const Findings& findings) {
  const Span span = link.element->span;
  try {
    const std::string file = file_of(locator, link);
    const opf::Itemref* itemref = locator.itemref_of(file);
    if (itemref == nullptr || !itemref->linear) {
      return findings.add(rule::mapping_link_not_linear, span, file, link.rendition);
    }
    extent_of(locator, link);
  } catch (const Error& error) {
    if (blames_the_link(error))
      findings.add(rule::mapping_link_leads_nowhere, span, link.element->value("href"),
                   error.what());
  }
}

void check_mapping_list(const renditions::MappingList& list, StringMap<content::Locator>& locators,
                        const Findings& findings) {
  StringMap<std::size_t> counts;
  for (const renditions::MappingLink& link : list.links) {
    if (content::Locator* locator = lookup(locators, link.rendition)) {
      ++counts[link.rendition];
      check_mapping_target(*locator, link, findings);
    } else {
      findings.add(rule::mapping_link_without_rendition, link.element->span,
                   link.element->value("href"));
    }
  }
  for (const auto& [rendition, locator] : locators) {
    if (counts[rendition] != 1)
      findings.add(rule::mapping_list_incomplete, list.element->span, counts[rendition], rendition);
  }
}

}  // namespace

void check_mapping_document(const BookContext& book, std::string_view path,
                            std::span<const opf::Package> packages) {
  static const grammar::Grammar grammar("html", {{xml::Ns::xhtml, mapping_elements}});
  const xml::Document document = check_shared_file(book, path, &grammar);
  if (document.error()) return;
  const Findings findings = book.findings.in(path);
  if (const auto* head = document.root().child(xml::Ns::xhtml, "head"))
    check_mapping_version(*head, findings);
  if (const auto* body = document.root().child(xml::Ns::xhtml, "body"))
    check_mapping_navs(*body, findings);

  StringMap<content::Locator> locators;
  for (const opf::Package& package : packages) {
    locators.emplace(package.path, strict_locator(book, package));
    if (const opf::Item* item = package.item_by_path(path)) {
      book.findings.in(package.path).add(rule::mapping_document_in_manifest, item->span, path);
    }
  }
  const content::ResolveUrl& resolve = locators.begin()->second.files().resolve;
  for (const renditions::MappingList& list : renditions::read_mapping(document, path, resolve)) {
    check_mapping_list(list, locators, findings);
  }
}

}  // namespace octavo::checker
