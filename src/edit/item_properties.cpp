#include "edit/item_properties.hpp"

#include <optional>
#include <set>
#include <utility>

#include "check/oddities/scripting.hpp"
#include "content/features.hpp"
#include "content/links.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "syntax/css_urls.hpp"
#include "syntax/href.hpp"
#include "xml/parser.hpp"

namespace octavo::edit {
namespace {

using content::Feature;

class NeedsFinder final : public xml::Handler {
 public:
  explicit NeedsFinder(std::string_view path) : path_(path) {}

  void scan_css(std::string_view text) {
    for (const css::UrlUse& use : css::list_urls(text)) embed(use.url);
  }

  void start(const xml::Tag& tag) override {
    if (!root_) root_ = tag.name.ns;
    in_style_ = tag.name.local == "style";
    scan_element(tag);
  }

  void text(std::string_view text, Span /*span*/) override {
    if (in_style_) style_ += text;
  }

  void end(const xml::Name& /*name*/, Span /*span*/) override {
    if (std::exchange(in_style_, false)) scan_css(std::exchange(style_, {}));
  }

  Needs take() {
    if (root_ == xml::Ns::svg) features_.erase(Feature::svg);
    for (const Feature feature : features_) needs_.properties.push_back(property_of(feature));
    return std::move(needs_);
  }

 private:
  void scan_element(const xml::Tag& element) {
    if (const auto feature = checker::oddities::feature_known_to_epubcheck(element))
      features_.insert(*feature);
    if (checker::oddities::has_handler_known_to_epubcheck(element))
      features_.insert(Feature::scripted);
    if (const auto style = element.attribute("style")) scan_css(*style);
    for (const content::TagLink& link : content::links_of(element)) {
      if (is_embedding(link.use)) embed(link.url);
      if (link.use != content::Use::hyperlink) continue;
      if (Href target = resolve_href(path_, link.url); target.is_local()) {
        needs_.linked_paths.push_back(std::move(target.path));
      }
    }
  }

  void embed(std::string_view url) {
    if (Href target = resolve_href(path_, url); target.is_remote()) {
      features_.insert(Feature::remote_resources);
      needs_.remote_resources.push_back(std::move(target.path));
    }
  }

  std::string_view path_;
  std::optional<xml::Ns> root_;
  bool in_style_ = false;
  std::string style_;
  std::set<Feature> features_;
  Needs needs_;
};

}  // namespace

Needs needs_of(const Draft& draft, std::string_view path, std::string_view type) {
  NeedsFinder finder(path);
  if (type == media_type::css) {
    finder.scan_css(draft.read_text(path));
  } else if (type == media_type::xhtml || type == media_type::svg) {
    xml::parse(draft.read_text(path), finder, draft.limits());
  }
  return finder.take();
}

StringSet declare_needs(PackageEditor& editor) {
  const opf::Package& package = editor.package();
  StringSet linked;
  StringSet listed;
  for (const opf::Item& item : package.manifest.items) {
    if (!editor.draft().has(item.target.path)) continue;
    Needs needs = needs_of(editor.draft(), item.target.path, item.media_type);
    for (const std::string_view property : needs.properties) editor.set_property(item, property);
    for (const std::string& url : needs.remote_resources) {
      if (package.item_by_path(url) != nullptr || !listed.insert(url).second) continue;
      editor.add_remote_item(url, media_type::by_extension(url.substr(0, url.find('?'))));
    }
    std::erase(needs.linked_paths, item.target.path);
    linked.insert(needs.linked_paths.begin(), needs.linked_paths.end());
  }
  return linked;
}

}  // namespace octavo::edit
