#include "repair/links/urls.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/strings.hpp"
#include "publication/media_types.hpp"
#include "syntax/percent_encoding.hpp"
#include "syntax/url.hpp"

namespace octavo::repair {

void rewrite_references(Mending& mending, std::span<const std::string> paths,
                        const ReferenceRewrite& rewrite) {
  Draft& draft = mending.draft;
  const std::vector<std::string> sheet_list = paths_of_types(draft, {media_type::css});
  const StringSet sheets(sheet_list.begin(), sheet_list.end());
  for (const std::string& path : paths) {
    const std::string text = draft.read_text(path);
    std::vector<std::pair<std::string, std::string>> changed;
    auto edited = content::rewrite_references({path, text, sheets.contains(path)}, draft.limits(),
                                              [&](const content::UrlReference& found) {
                                                auto better = rewrite(path, found);
                                                if (better && *better != found.url)
                                                  changed.emplace_back(found.url, *better);
                                                return better;
                                              });
    if (!edited) continue;
    draft.put_text(path, std::move(*edited));
    for (const auto& [before, after] : changed)
      mending.note(path, R"(changed the URL "{}" to "{}")", before, after);
  }
}

void rewrite_urls(Mending& mending, std::span<const std::string> paths, const UrlRewrite& rewrite) {
  rewrite_references(mending, paths, [&](const std::string&, const content::UrlReference& found) {
    const bool is_offered = found.use != content::Use::base &&
                            (found.base->is_local() || !scheme_of(found.url).empty());
    return is_offered ? rewrite(found.base->path, found.url) : std::nullopt;
  });
}

std::vector<std::string> paths_with_urls(Draft& draft) {
  std::vector<std::string> paths = paths_of_types(
      draft,
      {media_type::xhtml, media_type::svg, media_type::css, media_type::ncx, media_type::smil});
  std::ranges::move(package_paths(draft), std::back_inserter(paths));
  return paths;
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

}  // namespace octavo::repair
