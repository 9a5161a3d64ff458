#include "edit/renditions/link_survey.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "content/locator.hpp"
#include "content/references.hpp"
#include "publication/media_types.hpp"
#include "syntax/href.hpp"
#include "xml/parser.hpp"

namespace octavo::edit {
namespace {

class ScriptFinder final : public xml::Handler {
 public:
  bool found = false;

  void start(const xml::Tag& tag) override { found = found || tag.name.local == "script"; }
};

/// The URLs of one file. To take too many for links does no harm.
struct CollectedUrls {
  std::vector<std::string> urls;
  bool complete = true;
};

CollectedUrls collect_urls(const Draft& draft, const std::string& path, std::string_view type) {
  CollectedUrls collected;
  const auto collect = [&](const content::UrlReference& found) {
    // Under a base, a URL depends on names that it does not spell out.
    if (found.use == content::Use::base) collected.complete = false;
    collected.urls.emplace_back(found.url);
  };
  if (type == media_type::css) {
    content::walk_references({path, draft.read_text(path), true}, draft.limits(), collect);
  } else if (content::has_tree(type)) {
    content::ReferenceWalker walker(path, draft.limits(), collect);
    ScriptFinder scripts;
    const std::array<xml::Handler*, 2> handlers{&walker, &scripts};
    if (xml::parse(draft.read_text(path), handlers, draft.limits()) || scripts.found)
      collected.complete = false;
  }
  return collected;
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
    const CollectedUrls found = collect_urls(book.files.draft, path, type);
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
