#include <algorithm>
#include <optional>
#include <string>
#include <unordered_map>

#include "audit/model/text.hpp"
#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "syntax/href.hpp"

namespace octavo::auditor {
namespace {

bool is_picture(const Node& node) {
  return is_html(node, "img") || node.element->is(xml::Ns::svg, "image");
}

std::optional<Content> kind_of(const Page& page, const Node& node) {
  if (heading_level(page, node) > 0) return Content::heading;
  if (is_picture(node) || node.element->is(xml::Ns::svg, "svg")) return Content::image;
  if (node.element->is(xml::Ns::mathml, "math")) return Content::math;
  if (is_html(node, "video")) return Content::video;
  if (is_html(node, "ruby")) return Content::ruby;
  if (is_html(node, {"canvas", "embed", "iframe", "object"})) return Content::unknown;
  if (page.role_of(node) == "doc-index" || has_type(node, "index")) return Content::index;
  return std::nullopt;
}

bool leads_to_description(const Node& node) {
  const xml::Element& element = *node.element;
  return element.has("aria-details") || element.has("aria-describedby") ||
         element.has("longdesc") || is_html(node, "details") || element.is(xml::Ns::svg, "desc") ||
         (is_html(node, "a") && node.parent != nullptr &&
          is_html(*node.parent, {"figure", "figcaption"}));
}

std::vector<NavLink> links_of_nav(PageAudit& audit, std::string_view type) {
  const auto nodes = audit.page.nodes();
  const auto nav = std::ranges::find_if(
      nodes, [&](const Node& node) { return is_html(node, "nav") && has_type(node, type); });
  std::vector<NavLink> links;
  if (nav == nodes.end()) return links;
  for (const Node& node : nav->descendants()) {
    if (!is_html(node, "a") || !node.element->has("href")) continue;
    links.push_back(
        {std::string(node.element->value("href")), own_text(*node.element), node.element->span});
  }
  return links;
}

using Captions = std::unordered_map<const Node*, std::string>;

std::string caption_of(PageAudit& audit, const Node& image, Captions& captions) {
  const Node* figure = image.parent;
  while (figure != nullptr && !is_html(*figure, "figure")) figure = figure->parent;
  if (figure == nullptr) return {};
  const auto [entry, is_new] = captions.try_emplace(figure);
  if (is_new) entry->second = audit.names.by_host(*figure);
  return entry->second;
}

Survey::Image survey_image(PageAudit& audit, const Node& node, Captions& captions) {
  const xml::Element& element = *node.element;
  const std::string_view url =
      is_html(node, "img")
          ? element.value("src")
          : element.attribute("href").value_or(element.value(xml::Ns::xlink, "href"));
  Survey::Image image{.document = audit.facts.path, .caption = caption_of(audit, node, captions)};
  if (const Href target = resolve_href(audit.facts.path, url); !target.is_data())
    image.path = target.path;
  const bool is_wrapped = node.parent != nullptr && node.parent->element->is(xml::Ns::svg, "svg");
  image.alt = audit.names.of(node);
  if (image.alt.empty() && is_wrapped) image.alt = audit.names.of(*node.parent);
  image.decorative = !audit.page[node].exposed || audit.page[node].is_marked_decorative ||
                     (is_wrapped && audit.page[*node.parent].is_marked_decorative);
  return image;
}

}  // namespace

void gather_facts(PageAudit& audit) {
  const Page& page = audit.page;
  PageFacts& facts = audit.facts;
  for (const Node& node : page.nodes()) {
    const bool is_break = is_page_break(page, node);
    if (is_break) facts.contents.add(Content::page_break);
    if (const std::string_view id = node.element->attribute("id").value_or(""); !id.empty()) {
      facts.anchors.try_emplace(std::string(id), Anchor{node.index, is_break});
      if (is_break) facts.page_breaks.push_back({std::string(id), node.element->span});
    }
    if (node.element->name.local == "script") facts.contents.add(Content::unknown);
    if (is_html(node, "audio")) facts.contents.add(Content::audio);
    if (leads_to_description(node)) facts.contents.add(Content::long_description);
    if (page.style(node).is_hidden()) continue;
    if (const std::optional<Content> kind = kind_of(page, node)) facts.contents.add(*kind);
    if (page.style(node).has_background_image) facts.contents.add(Content::image);
    if (!facts.contents.has(Content::text) && has_own_text(*node.element)) {
      facts.contents.add(Content::text);
    }
  }
}

void gather_navigation(PageAudit& audit) {
  audit.facts.toc = links_of_nav(audit, "toc");
  audit.facts.page_list = links_of_nav(audit, "page-list");
}

void gather_survey(PageAudit& audit) {
  Captions captions;
  for (const Node& node : audit.page.nodes()) {
    if (audit.page.style(node).is_hidden()) continue;
    if (is_picture(node)) audit.facts.images.push_back(survey_image(audit, node, captions));
    if (const int level = heading_level(audit.page, node); level > 0 && audit.page[node].exposed) {
      audit.facts.headings.push_back({audit.facts.path, level, audit.names.with_content(node)});
    }
  }
}

}  // namespace octavo::auditor
