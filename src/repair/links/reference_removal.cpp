#include "repair/links/reference_removal.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "content/references.hpp"
#include "repair/links/css_statements.hpp"
#include "repair/links/css_without_urls.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "syntax/url.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

using content::Use;
using xml::Ns;

struct DoomedReference {
  Use use;
  content::Carrier carrier;
  std::string url;
  std::string attribute;
  Span span;
};

class ReferenceRemover {
 public:
  explicit ReferenceRemover(Page& page) : page_(page), splices_(page.splices()) {
    survey(page.document().root(), false);
  }

  void remove(const DoomedReference& reference) {
    if (reference.carrier == content::Carrier::instruction) return splices_.erase(reference.span);
    const xml::Element* element = page_.element_at(reference.span);
    if (element == nullptr) return;
    const std::string_view name = element->name.local;
    if (is_one_of(reference.attribute, {"fill", "stroke"}))
      return splices_.set_attribute(*element, reference.attribute, "none");
    const bool is_its_subject = is_one_of(reference.attribute, {"src", "data"}) ||
                                reference.attribute.ends_with("href") || name == "source";
    if (is_its_subject && element->name.ns == Ns::xhtml)
      return remove_from_html(*element, reference);
    if (is_its_subject && element->name.ns == Ns::svg)
      return is_one_of(name, {"a", "tref", "textPath"}) ? unwrap(*element)
                                                        : splices_.remove(*element);
    if (is_one_of(name, {"reference", "site", "link", "img"})) return splices_.remove(*element);
    splices_.remove_attribute(*element, reference.attribute);
  }

 private:
  void survey(const xml::Element& element, bool in_link) {
    if (in_link) in_links_.insert(&element);
    for (const xml::Element& child : element.children) {
      if (element.name.local == "picture") pictures_.emplace(&child, &element);
      survey(child, in_link || element.name.local == "button" || (element.name.local == "a"));
    }
  }

  void remove_from_html(const xml::Element& element, const DoomedReference& reference) {
    const std::string name = to_lower(element.name.local);
    if (name == "a") {
      for (const std::string_view attribute : {"href", "download", "hreflang", "itemprop", "ping",
                                               "referrerpolicy", "rel", "target", "type"})
        splices_.remove_attribute(element, attribute);
    } else if (name == "img") {
      const auto* picture = lookup(pictures_, &element);
      splices_.replace((picture != nullptr ? **picture : element).outer(),
                       stand_in_for(element, element.value("alt"), reference));
    } else if (is_one_of(name, {"embed", "iframe", "object"})) {
      splices_.insert(element.span.begin, stand_in_for(element, "", reference));
      unwrap(element);
    } else if (is_one_of(name, {"audio", "video", "input"})) {
      splices_.remove_attribute(element, reference.attribute);
    } else {
      splices_.remove(element);
    }
  }

  /// Keeps the id, which links may name.
  [[nodiscard]] std::string stand_in_for(const xml::Element& element, std::string_view words,
                                         const DoomedReference& reference) const {
    const std::string_view url = trim(reference.url);
    const bool becomes_link = starts_with_ignoring_case(url, "http") && !scheme_of(url).empty() &&
                              !parse_url(url).error && !in_links_.contains(&element);
    if (becomes_link && words.empty())
      words = element.value("title").empty() ? url : element.value("title");
    if (words.empty() && !element.has("id")) return {};
    return xml::text_element(xml::qualify(element.name.prefix(), becomes_link ? "a" : "span"),
                             {{"id", element.value("id")}, {"href", becomes_link ? url : ""}},
                             words);
  }

  void unwrap(const xml::Element& element) {
    splices_.erase(element.span);
    splices_.erase(element.end_tag);
    for (const xml::Element* parameter : element.children_named(Ns::xhtml, "param"))
      splices_.erase(parameter->outer());
  }

  Page& page_;
  xml::Splices& splices_;
  std::unordered_set<const xml::Element*> in_links_;
  std::unordered_map<const xml::Element*, const xml::Element*> pictures_;
};

void remove_from_styles(Page& page, const StringSet& urls) {
  for (const xml::Element* element : page.elements()) {
    if (element->name.local == "style" && element->children.empty())
      set_style_text(page, *element, without_css_urls(element->text, urls));
    const std::string_view style = element->attribute("style").value_or("");
    if (const std::string rest = without_css_urls(style, urls); rest != style)
      page.splices().set_attribute(*element, "style", rest);
  }
}

bool is_listing(const content::UrlReference& reference) {
  return reference.use == Use::listed && reference.tag != nullptr &&
         is_one_of(reference.tag->name.local, {"item", "rootfile", "CipherReference"});
}

void remove_from_file(Mending& mending, const std::string& path, bool is_css, std::string_view why,
                      const ReferenceFilter& is_doomed) {
  Draft& draft = mending.draft;
  const std::string text = draft.read_text(path);
  std::vector<DoomedReference> in_markup;
  StringSet in_css;
  std::vector<std::string> urls;
  content::walk_references(
      {path, text, is_css}, draft.limits(), [&](const content::UrlReference& found) {
        if (is_listing(found) || !is_doomed(path, found)) return;
        constexpr std::size_t longest = 200;  // a data URL may be a whole image
        urls.emplace_back(clip(found.url, longest));
        const std::string attribute(found.attribute != nullptr ? found.attribute->name.qualified
                                                               : "");
        if (found.in_css && (attribute.empty() || attribute == "style")) {
          in_css.emplace(found.url);
        } else {
          in_markup.push_back(
              {found.use, found.carrier, std::string(found.url), attribute, found.span});
        }
      });
  if (urls.empty()) return;
  if (is_css) {
    draft.put_text(path, without_css_urls(text, in_css));
  } else {
    edit_pages(mending, {&path, 1}, [&](Page& page) {
      ReferenceRemover remover(page);
      for (const DoomedReference& reference : in_markup) remover.remove(reference);
      if (!in_css.empty()) remove_from_styles(page, in_css);
    });
  }
  if (draft.read_text(path) == text) return;
  for (const std::string& url : urls)
    mending.note_for_review(path, R"(no longer uses "{}", {})", url, why);
}

}  // namespace

void remove_references(Mending& mending, std::string_view why, const ReferenceFilter& is_doomed) {
  const StringSet sheets = style_sheet_paths(mending.draft);
  for (const std::string& path : mending.faulty_paths())
    remove_from_file(mending, path, sheets.contains(path), why, is_doomed);
}

}  // namespace octavo::repair
