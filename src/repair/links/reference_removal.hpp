#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "content/references.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {

using ReferenceFilter =
    std::function<bool(const std::string& path, const content::UrlReference& reference)>;

/// Takes references out of the faulty files, and keeps every word: a link stays as its text, an
/// image leaves its alt text, and what a page embeds from the web becomes a link to it. The items
/// of the manifest stay. Each change is noted for review, with `why` after the URL.
void remove_references(Mending& mending, std::string_view why, const ReferenceFilter& is_doomed);

}  // namespace octavo::repair
