#include "repair/links/urls.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/navigation.hpp"
#include "check/catalogue/references.hpp"
#include "check/content/fragment.hpp"
#include "content/references.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "syntax/path.hpp"
#include "syntax/percent_encoding.hpp"

namespace octavo::repair {
namespace {

std::string reference_key(std::string_view path, char kind, std::string_view what,
                          std::string_view detail = {}) {
  return fmt::format("{}\n{}{}\n{}", path, kind, what, detail);
}

}  // namespace

void rewrite_references(Mending& mending, std::span<const std::string> paths,
                        const ReferenceRewrite& rewrite) {
  Draft& draft = mending.draft;
  const StringSet sheets = style_sheet_paths(draft);
  for (const std::string& path : paths) {
    const std::string text = draft.read_text(path);
    std::vector<Change> changes;
    const auto offer = [&](const content::UrlReference& found) -> std::optional<std::string> {
      std::optional<NewUrl> better = rewrite(path, found);
      if (!better || better->url == found.url) return std::nullopt;
      constexpr std::size_t longest = 200;  // a data URL may be a whole image
      changes.push_back(
          {.path = path,
           .description = fmt::format(R"(changed the URL "{}" to "{}")", clip(found.url, longest),
                                      clip(better->url, longest)),
           .review = better->is_guess});
      return std::move(better->url);
    };
    auto edited =
        content::rewrite_references({path, text, sheets.contains(path)}, draft.limits(), offer);
    if (!edited) continue;
    draft.put_text(path, std::move(*edited));
    for (const Change& change : changes) mending.changes.add(change);
  }
}

StringSet style_sheet_paths(Draft& draft) {
  const std::vector<std::string> paths = paths_of_types(draft, {media_type::css});
  return {paths.begin(), paths.end()};
}

std::vector<std::string> paths_with_urls(Draft& draft) {
  std::vector<std::string> paths = paths_of_types(
      draft, {media_type::xhtml, media_type::svg, media_type::css, media_type::ncx,
              media_type::smil, media_type::dtbook, media_type::html, media_type::search_key_map});
  std::ranges::move(package_paths(draft), std::back_inserter(paths));
  return paths;
}

StringSet files_in_use(Draft& draft) {
  const StringSet sheets = style_sheet_paths(draft);
  std::vector<std::string> paths = paths_with_urls(draft);
  paths.resize(paths.size() - package_paths(draft).size());
  StringSet used;
  for (const std::string& path : paths) {
    const std::string text = draft.read_text(path);
    content::walk_references(
        {path, text, sheets.contains(path)}, draft.limits(),
        [&](const content::UrlReference& found) { used.insert(found.target().path); });
  }
  return used;
}

std::string with_valid_characters(std::string_view url) {
  const auto is_allowed = [](char c) {
    return is_alnum(c) || !is_ascii(c) || contains("!$&'()*+,-./:;=?@_~", {&c, 1});
  };
  const auto hash = url.find('#');
  std::string valid = percent_encode_once(url.substr(0, hash), is_allowed);
  if (hash != std::string_view::npos)
    valid += '#' + percent_encode_once(url.substr(hash + 1), is_allowed);
  return valid;
}

std::string with_fragment(std::string_view url, std::string_view fragment) {
  return std::string(url.substr(0, url.find('#'))) +
         with_valid_characters('#' + replace_all(fragment, "%", "%25"));
}

std::string url_between(std::string_view from, std::string_view to,
                        const std::optional<std::string>& fragment) {
  const std::string url = relative_url(from, to);
  return fragment ? with_fragment(url, *fragment) : url;
}

Prospect sure_with_suggestion(const Fault& fault) {
  return fault[key::suggestion].meant.empty() ? Prospect::possible : Prospect::certain;
}

FaultyReferences::FaultyReferences(std::span<const Fault> faults) {
  for (const Fault& fault : faults) {
    const std::string* path = fault.details.find(key::path);
    const std::string* fragment = fault.details.find(key::fragment);
    const std::string* attribute = fault.details.find(key::attribute);
    if (fault.is(rule::remote_nav_link)) {
      keys_.insert(
          reference_key(fault.path, '@', std::to_string(fault.span.begin), fault[key::url]));
    } else if (const std::string* url = fault.details.find(key::url)) {
      keys_.insert(reference_key(fault.path, 'u', trim(*url)));
    } else if (path != nullptr && fragment != nullptr) {
      keys_.insert(reference_key(fault.path, '#', *path, *fragment));
    } else if (fault.is(rule::referenced_file_missing) || fault.is(rule::overlooked_missing_file) ||
               fault.is(rule::linked_file_missing) ||
               fault.is(rule::referenced_file_not_in_manifest)) {
      keys_.insert(reference_key(fault.path, 'p', fault[key::path]));
    } else {
      // Other references to the same file may be sound, so these go by their place.
      keys_.insert(reference_key(fault.path, '@', std::to_string(fault.span.begin),
                                 attribute != nullptr ? *attribute
                                 : path != nullptr    ? *path
                                                      : ""));
    }
  }
}

bool FaultyReferences::includes(std::string_view path,
                                const content::UrlReference& reference) const {
  const Href target = reference.target();
  const auto has = [&](char kind, std::string_view what, std::string_view detail = {}) {
    return keys_.contains(reference_key(path, kind, what, detail));
  };
  const std::string place = std::to_string(reference.span.begin);
  const std::string_view fragment = target.fragment ? std::string_view(*target.fragment) : "";
  return has('u', trim(reference.url)) || has('p', target.path) || has('@', place, target.path) ||
         (target.is_remote() && content::is_embedding(reference.use) && has('u', target.path)) ||
         (target.is_data() && (has('@', place) || has('@', place, "data:…"))) ||
         (reference.attribute != nullptr && has('@', place, reference.attribute->name.qualified)) ||
         has('#', target.path, fragment) ||
         has('#', target.path, checker::id_named_by(fragment, media_type::xhtml));
}

}  // namespace octavo::repair
