#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "repair/mending.hpp"

namespace octavo::repair {

/// Gives the URL to write instead of `url`, which stands in the file at `path`; no value keeps it.
using UrlRewrite =
    std::function<std::optional<std::string>(const std::string& path, std::string_view url)>;

/// Offers each URL in these documents and style sheets to `rewrite`, and notes the changes.
void rewrite_urls(Mending& mending, std::span<const std::string> paths, const UrlRewrite& rewrite);

/// The packages, and every file of theirs that can hold a URL.
std::vector<std::string> paths_with_urls(Draft& draft);

/// `url`, with each character that a URL cannot hold percent-encoded.
std::string with_valid_characters(std::string_view url);
/// `url` with another fragment, which is given decoded.
std::string with_fragment(std::string_view url, std::string_view fragment);

}  // namespace octavo::repair
