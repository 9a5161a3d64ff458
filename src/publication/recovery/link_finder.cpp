#include "publication/recovery/link_finder.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "publication/recovery/legacy_text.hpp"
#include "syntax/href.hpp"
#include "syntax/path.hpp"

namespace octavo::recovery {
namespace {

constexpr std::size_t most_candidates = 2;  // enough to know that there is no one answer

/// What all the spellings of a path have in common.
std::string loose_spelling(std::string_view path) {
  std::string loose = fold_case(from_mixed_bytes(percent_decode(percent_decode(path))));
  std::ranges::replace(loose, '+', ' ');
  std::ranges::replace(loose, '\\', '/');
  const auto doubled =
      std::ranges::unique(loose, [](char a, char b) { return a == '/' && b == a; });
  loose.erase(doubled.begin(), doubled.end());
  return loose;
}

/// "a/b/c" gives "c", "b/c" and "a/b/c".
std::vector<std::string_view> endings_of(std::string_view path) {
  constexpr std::size_t most_endings = 6;
  std::vector<std::string_view> endings;
  for (std::string_view rest = path; !rest.empty() && endings.size() < most_endings;) {
    rest = folder_of(rest);
    endings.push_back(path.substr(rest.size()));
    if (!rest.empty()) rest.remove_suffix(1);
  }
  return endings;
}

/// The URL of a file that is named exactly as `written`.
std::string taken_literally(std::string_view written) {
  return percent_encode_path(replace_all(written, "\\", "/"));
}

}  // namespace

bool means_a_file(std::string_view url) {
  const std::string scheme = resolve_href("", url).scheme;
  return scheme.size() <= 1 || scheme == "file";
}

std::optional<FoundLink> LinkFinder::find(std::string_view base_path, std::string_view url,
                                          std::string_view package_path) const {
  Href href = resolve_href(base_path, url);
  if (const container::Entry* entry = href.is_local() ? container_.find(href.path) : nullptr) {
    const bool exact =
        entry->path == href.path && !href.leaks && !contains(url.substr(0, url.find('#')), "\\");
    return FoundLink{entry, std::move(href.fragment), exact};
  }
  if (!means_a_file(url) && (href.is_data() || contains(url, "//"))) return std::nullopt;

  url = trim(url);
  const std::string_view written = url.substr(0, url.find('#'));
  Candidates found = respelt(base_path, written);
  if (found.empty() && href.fragment) {  // the '#' may be a part of the file's name
    found = respelt(base_path, url);
    href.fragment = found.empty() ? href.fragment : std::nullopt;
  }
  if (const auto hash = url.rfind('#'); found.empty() && href.fragment && hash > written.size()) {
    found = respelt(base_path, url.substr(0, hash));
    if (!found.empty()) href.fragment = percent_decode(url.substr(hash + 1));
  }
  if (found.empty() && means_a_file(url)) found = elsewhere(written, package_path);
  if (found.size() != 1) return std::nullopt;
  return FoundLink{found.front(), std::move(href.fragment), false};
}

const LinkFinder::Index& LinkFinder::index() const {
  return index_.get([this] {
    Index index;
    for (const container::Entry& entry : container_.entries()) {
      if (container_.find(entry.path) != &entry || entry.path.starts_with("__MACOSX/")) continue;
      const auto add_to = [&entry](Candidates& candidates) {
        if (candidates.size() < most_candidates) candidates.push_back(&entry);
      };
      const std::string loose = loose_spelling(entry.path);
      add_to(index.by_path[loose]);
      for (const auto ending : endings_of(loose)) add_to(index.by_ending[std::string(ending)]);
    }
    return index;
  });
}

LinkFinder::Candidates LinkFinder::respelt(std::string_view base_path,
                                           std::string_view written) const {
  const std::string literal = resolve_href(base_path, taken_literally(written)).path;
  if (const container::Entry* entry = container_.find(literal)) return {entry};
  const Candidates* alike = lookup(index().by_path, loose_spelling(literal));
  return alike == nullptr ? Candidates() : *alike;
}

LinkFinder::Candidates LinkFinder::elsewhere(std::string_view written,
                                             std::string_view package_path) const {
  written = written.substr(0, written.find('?'));
  Candidates found = respelt(package_path, written);
  for (const container::Entry* entry : respelt("", written)) {
    if (std::ranges::find(found, entry) == found.end()) found.push_back(entry);
  }
  if (!found.empty()) return found;

  const std::string loose = loose_spelling(written);
  for (const std::string_view ending : endings_of(loose)) {
    const Candidates* ending_so = lookup(index().by_ending, ending);
    if (ending_so == nullptr) break;
    found = *ending_so;
  }
  return found;
}

}  // namespace octavo::recovery
