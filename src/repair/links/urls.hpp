#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "content/references.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {

/// Gives the URL to write instead of one in the file at `path`; no value keeps it.
using ReferenceRewrite = std::function<std::optional<std::string>(
    const std::string& path, const content::UrlReference& reference)>;

/// Offers each reference in these documents and style sheets to `rewrite`, bases included, and
/// notes the changes. A document that is not well-formed is left alone.
void rewrite_references(Mending& mending, std::span<const std::string> paths,
                        const ReferenceRewrite& rewrite);

/// Gives the URL to write instead of `url`, which is relative to the path `base`.
using UrlRewrite =
    std::function<std::optional<std::string>(const std::string& base, std::string_view url)>;

/// The same without the bases themselves, and without what is relative to a remote one.
void rewrite_urls(Mending& mending, std::span<const std::string> paths, const UrlRewrite& rewrite);

/// The packages, and every file of theirs that can hold a URL.
std::vector<std::string> paths_with_urls(Draft& draft);

/// `url`, with each character that a URL cannot hold percent-encoded.
std::string with_valid_characters(std::string_view url);
/// `url` with another fragment, which is given decoded.
std::string with_fragment(std::string_view url, std::string_view fragment);

}  // namespace octavo::repair
