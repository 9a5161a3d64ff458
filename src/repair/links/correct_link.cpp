#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/overlay.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/urls.hpp"
#include "content/references.hpp"
#include "publication/recovery/link_finder.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "syntax/path.hpp"
#include "syntax/url.hpp"

namespace octavo::repair {
namespace {

/// What a browser makes of it, in a form that is valid.
std::optional<NewUrl> mended_remote_url(std::string_view url) {
  if (url.starts_with("data:")) return NewUrl{with_valid_characters(replace_all(url, "#", "%23"))};
  // Converters from Markdown leave its escapes in, which a browser takes for slashes.
  if (contains(url, "\\_")) {
    const std::string unescaped = replace_all(replace_all(url, "\\_", "_"), "\\#", "#");
    if (!parse_url(unescaped).error) return NewUrl{unescaped, true};
  }
  const ParsedUrl parsed =
      parse_url(url.starts_with("//") ? "https:" + std::string(url) : std::string(url));
  if (!parsed.url) return std::nullopt;
  const bool ipv6 = parsed.url->host && parsed.url->host->starts_with('[');
  return NewUrl{ipv6 ? parsed.url->serialize() : with_valid_characters(parsed.url->serialize())};
}

/// An address of the web or of mail that only lacks its scheme.
std::optional<NewUrl> with_forgotten_scheme(std::string_view url) {
  const std::string host = to_lower(url.substr(0, url.find_first_of("/?#")));
  const bool is_plain =
      std::ranges::all_of(host, [](char c) { return is_alnum(c) || contains(".-_+@", {&c, 1}); });
  const bool has_known_end =
      contains(host, ".") && is_one_of(extension_of(host), {"com", "edu", "gov", "info", "io",
                                                            "net", "org", "de", "fr", "uk"});
  if (!is_plain || host.starts_with('.') || !(has_known_end || host.starts_with("www.")))
    return std::nullopt;
  return NewUrl{(contains(host, "@") ? "mailto:" : "https://") + with_valid_characters(url), true};
}

/// The names under which a converter may have written what `path` was in its source.
std::vector<std::string> converted_names(std::string_view path) {
  const std::string extension = to_lower(extension_of(path));
  const std::string stem(
      path.substr(0, path.size() - (extension.empty() ? 0 : extension.size() + 1)));
  if (extension == "jpg" || extension == "jpeg") return {stem + ".jpg", stem + ".jpeg"};
  if (!is_one_of(extension, {"", "adoc", "htm", "html", "markdown", "md", "qmd", "rmd", "rst",
                             "xhtml", "xml"}))
    return {};
  std::vector<std::string> stems{stem};
  if (file_name_of(stem).empty() || equals_ignoring_case(file_name_of(stem), "readme"))
    stems.push_back(fmt::format("{}index", folder_of(stem)));
  if (file_name_of(stem) == "index") stems.push_back(fmt::format("{}README", folder_of(stem)));
  std::vector<std::string> names;
  for (const std::string& each : stems)
    names.insert(names.end(), {each + ".xhtml", each + ".html", each + ".htm"});
  return names;
}

class LinkMender {
 public:
  explicit LinkMender(const Draft& draft)
      : files_(draft.view()), finder_(*files_), package_(package_paths(draft)[0]) {}

  [[nodiscard]] std::optional<NewUrl> mend(const content::UrlReference& reference) const {
    const std::string_view url = trim(reference.url);
    const std::string& base = reference.base->path;
    if (url.empty()) return std::nullopt;
    if (!recovery::means_a_file(url) || url.starts_with("//")) return mended_remote_url(url);
    if (!reference.base->is_local()) return std::nullopt;
    const Href written = reference.target();
    const bool takes_no_fragment =
        reference.use == content::Use::stylesheet || reference.use == content::Use::audio;
    if (const auto found = finder_.find(base, url, package_)) {
      const std::string& path = found->entry->path;
      const bool is_plain =
          found->exact && !written.leaks && !written.has_query && !takes_no_fragment;
      if (is_plain) return NewUrl{with_valid_characters(url)};
      return NewUrl{
          url_between(base, path, takes_no_fragment ? std::nullopt : found->fragment),
          reference.use == content::Use::hyperlink && fold_case(path) != fold_case(written.path)};
    }
    for (const std::string& name : converted_names(written.path)) {
      if (name != base && files_->find(name) != nullptr)
        return NewUrl{url_between(base, name, written.fragment)};
    }
    return reference.use == content::Use::hyperlink ? with_forgotten_scheme(url) : std::nullopt;
  }

 private:
  std::shared_ptr<const container::Container> files_;
  recovery::LinkFinder finder_;
  std::string package_;
};

void respell_urls(Mending& mending) {
  const LinkMender mender(mending.draft);
  const FaultyReferences faulty(mending.faults);
  StringMap<std::string> suggestions;
  for (const Fault& fault : mending.faults) {
    const auto* suggestion = fault.details.find(key::suggestion);
    if (suggestion == nullptr || suggestion->meant.empty()) continue;
    suggestions.emplace(fault[key::path], suggestion->meant);
    // That the file is unlisted, say, or outside the spine shows only once it is found.
    mending.revealed.insert(fault.path);
  }
  rewrite_references(
      mending, mending.faulty_paths(),
      [&](const std::string& path, const content::UrlReference& reference) {
        if (!faulty.includes(path, reference)) return std::optional<NewUrl>();
        std::optional<NewUrl> found = mender.mend(reference);
        const Href written = reference.target();
        if (const std::string* meant = found ? nullptr : lookup(suggestions, written.path))
          found = NewUrl{url_between(reference.base->path, *meant, written.fragment), true};
        return found;
      });
}

Prospect if_url_attribute(const Fault& fault) {
  return possible_if(
      is_one_of(fault[key::attribute], {"cite", "data", "href", "poster", "src", "xlink:href"}));
}

}  // namespace

extern constexpr Repair correct_link{
    .name = "correct-link",
    .stage = Stage::links,
    .summary =
        "Makes a URL name the file that it evidently means, in a "
        "valid form. A web address gets the scheme that it lacks.",
    .bad = R"(<a href="..\Text\Chapter 2.md">)",
    .good = R"(<a href="chapter%202.xhtml">)",
    .answers = {{rule::referenced_file_missing, sure_with_suggestion},
                {rule::overlooked_missing_file, sure_with_suggestion},
                {rule::linked_file_missing, sure_with_suggestion},
                {rule::invalid_url, perhaps},
                {rule::attribute_value_invalid, if_url_attribute},
                {rule::url_leaves_container, perhaps},
                {rule::overlooked_url_leaves_container, perhaps},
                {rule::query_in_relative_url, perhaps},
                {rule::overlooked_query_in_relative_url, perhaps},
                {rule::encrypted_file_missing, perhaps},
                {rule::file_url, perhaps},
                {rule::style_sheet_fragment, perhaps},
                {rule::clip_url_with_fragment, perhaps}},
    .apply = respell_urls};

}  // namespace octavo::repair
