#include "edit/renditions/link_survey.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "content/links.hpp"
#include "content/locator.hpp"
#include "publication/media_types.hpp"
#include "syntax/css_urls.hpp"
#include "syntax/href.hpp"
#include "xml/parser.hpp"

namespace octavo::edit {
namespace {

/// Finds the URLs of a style sheet or of any XML. To take too many for links does no harm.
class UrlCollector final : public xml::Handler {
 public:
  std::vector<std::string> urls;
  bool complete = true;

  void add_css(std::string_view text) {
    for (css::UrlUse& use : css::list_urls(text)) urls.push_back(std::move(use.url));
  }

  void instruction(std::string_view /*target*/, std::string_view data, Span /*span*/) override {
    if (const auto href = content::pseudo_attribute(data, "href")) urls.emplace_back(*href);
  }

  void start(const xml::Tag& tag) override {
    for (const content::Link& link : content::links_of(tag)) urls.emplace_back(link.url);
    for (const auto& [name, value] : tag.attributes) {
      if (is_one_of(name.local, {"href", "src", "textref"})) urls.emplace_back(value);
      if (contains(value, "url(")) add_css(value);
    }
    if (is_one_of(tag.name.local, {"script", "base"}) || tag.attribute(xml::Ns::xml, "base"))
      complete = false;
    in_style_ = tag.name.local == "style";
  }

  void text(std::string_view text, Span /*span*/) override {
    if (in_style_) style_ += text;
  }

  void end(const xml::Name& /*name*/, Span /*span*/) override {
    if (std::exchange(in_style_, false)) add_css(std::exchange(style_, {}));
  }

 private:
  bool in_style_ = false;
  std::string style_;
};

UrlCollector collect_urls(const Draft& draft, const std::string& path, std::string_view type) {
  UrlCollector collector;
  if (type == media_type::css) {
    collector.add_css(draft.read_text(path));
  } else if (content::has_tree(type) &&
             xml::parse(draft.read_text(path), collector, draft.limits())) {
    collector.complete = false;
  }
  return collector;
}

/// A URL spells out as many names from the end of its target's path as it has segments.
void note_names(std::string_view url, std::string_view target, StringSet& named) {
  for (const std::string_view segment : split(url.substr(0, url.find_first_of("?#")), '/')) {
    if (is_one_of(segment, {"", ".", ".."})) continue;
    named.emplace(target);
    target = target.substr(0, target.rfind('/'));
  }
}

StringMap<std::string> media_types_in(const Publication& book) {
  StringMap<std::string> types;
  for (const std::string& package_path : book.package_paths()) {
    types[package_path] = media_type::package;
    const Publication rendition = book.rendition(package_path);
    for (const Resource& resource : rendition.resources())
      types.emplace(resource.path, resource.media_type);
  }
  return types;
}

}  // namespace

StringSet LinkSurvey::reached_from(const std::string& path, const StringSet& barred) const {
  StringSet reached{path};
  for (std::vector<std::string_view> pending{path}; !pending.empty();) {
    const std::vector<std::string>* next = lookup(targets, pending.back());
    pending.pop_back();
    if (next == nullptr) continue;
    for (const std::string& target : *next) {
      if (!barred.contains(target) && reached.insert(target).second) pending.push_back(target);
    }
  }
  return reached;
}

LinkSurvey survey_links(const SourceBook& book) {
  const StringMap<std::string> types = media_types_in(book.publication);
  LinkSurvey survey;
  for (const std::string& path : book.content_paths) {
    const std::string* listed_type = lookup(types, path);
    const std::string& type =
        listed_type != nullptr ? *listed_type : book.publication.at(path).media_type;
    const UrlCollector found = collect_urls(book.files.draft, path, type);
    survey.complete = survey.complete && found.complete;
    for (const std::string& url : found.urls) {
      const Href href = resolve_href(path, url);
      if (!href.is_local()) continue;
      // A misspelt link still leads a forgiving reader to a file, which has to stay where it is.
      const std::string target =
          book.publication.resolve(path, url).value_or(Target{href.path}).path;
      if (target != path) survey.targets[path].push_back(target);
      if (type == media_type::package) continue;
      note_names(url, target, survey.named);
      if (target != path) survey.linked.insert({path, target});
      if (href.leaks) survey.leaking = path;
    }
  }
  return survey;
}

}  // namespace octavo::edit
