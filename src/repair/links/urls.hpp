#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "content/references.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {

struct NewUrl {
  std::string url;
  bool is_guess = false;
};

/// Gives the URL to write instead of one in the file at `path`; no value keeps it.
using ReferenceRewrite = std::function<std::optional<NewUrl>(
    const std::string& path, const content::UrlReference& reference)>;

/// Offers each reference in these documents and style sheets to `rewrite`, bases included, and
/// notes the changes. A document that is not well-formed is left alone.
void rewrite_references(Mending& mending, std::span<const std::string> paths,
                        const ReferenceRewrite& rewrite);

/// The files that any manifest lists as CSS.
StringSet style_sheet_paths(Draft& draft);

/// The packages, and every file of theirs that can hold a URL.
std::vector<std::string> paths_with_urls(Draft& draft);

/// The targets of all references, apart from those by which the package lists or names a file.
StringSet files_in_use(Draft& draft);

/// `url`, with each character that a URL cannot hold percent-encoded.
std::string with_valid_characters(std::string_view url);
/// `url` with another fragment, which is given decoded.
std::string with_fragment(std::string_view url, std::string_view fragment);
/// The URL by which the file at `from` refers to that place.
std::string url_between(std::string_view from, std::string_view to,
                        const std::optional<std::string>& fragment);

/// For a fault with a key::suggestion, which is enough to mend it.
Prospect sure_with_suggestion(const Fault& fault);

/// Tells which references of a file its faults are about.
class FaultyReferences {
 public:
  explicit FaultyReferences(std::span<const Fault> faults);

  /// `faults` may be those of many files.
  [[nodiscard]] bool includes(std::string_view path, const content::UrlReference& reference) const;

 private:
  StringSet keys_;
};

}  // namespace octavo::repair
