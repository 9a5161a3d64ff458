#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/urls.hpp"
#include "container/container.hpp"
#include "edit/junk.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/link_finder.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/file_types.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

std::string stem_of(std::string_view path) {
  const std::string_view name = file_name_of(path);
  return fold_case(name.substr(0, name.rfind('.')));
}

/// The files that no item lists, among which a lost item most likely has its own.
class UnlistedFiles {
 public:
  UnlistedFiles(const Draft& draft, const opf::Package& package) {
    for (const std::string& path : draft.paths()) {
      if (package.item_by_path(path) != nullptr || path == package.path ||
          path == container::mimetype_path || path.starts_with(container::meta_inf_folder) ||
          is_junk(path))
        continue;
      const std::string_view type = evident_media_type(draft, path);
      by_kind_and_stem_[key_of(type, path)].push_back(path);
      by_type_[std::string(type)].push_back(path);
    }
  }

  /// The one with the item's name but for the extension.
  [[nodiscard]] const std::string* named_like(const opf::Item& item) const {
    return only(lookup(by_kind_and_stem_, key_of(item.media_type, item.target.path)));
  }

  /// The one of the item's type, if the item's href is none or is all but its name.
  [[nodiscard]] const std::string* left_for(const opf::Item& item) const {
    const std::string* path = only(lookup(by_type_, item.media_type));
    if (path == nullptr || item.href.empty()) return path;
    return contains(item.target.path, file_name_of(*path)) ? path : nullptr;
  }

 private:
  static std::string key_of(std::string_view type, std::string_view path) {
    return fmt::format("{} {}", media_type::is_image(type) ? "image" : type, stem_of(path));
  }
  static const std::string* only(const std::vector<std::string>* paths) {
    return paths != nullptr && paths->size() == 1 ? paths->data() : nullptr;
  }

  StringMap<std::vector<std::string>> by_kind_and_stem_;
  StringMap<std::vector<std::string>> by_type_;
};

/// Empty unless the href is a slip for a file that no other item has, or only adds a fragment.
std::string path_meant_by(const opf::Item& item, const opf::Package& package,
                          const recovery::LinkFinder& finder) {
  const auto found = item.href.empty() ? std::nullopt : finder.find(package.path, item.href);
  if (!found) return {};
  const std::string& path = found->entry->path;
  return package.item_by_path(path) == nullptr || fold_case(path) == fold_case(item.target.path)
             ? path
             : "";
}

void redirect_items(FaultyPackage& opf) {
  const Draft& draft = opf.mending.draft;
  const auto files = draft.view();
  const recovery::LinkFinder finder(*files);
  std::optional<UnlistedFiles> unlisted;
  StringSet taken;
  for (const opf::Item& item : opf.package.manifest.items) {
    const bool is_lost = item.href.empty() || !draft.has(item.target.path);
    if ((!is_lost && !item.target.fragment) || !recovery::means_a_file(item.href)) continue;
    std::string path = path_meant_by(item, opf.package, finder);
    const bool is_guess = path.empty();
    if (is_guess) {
      if (!unlisted) unlisted.emplace(draft, opf.package);
      const std::string* likely = unlisted->named_like(item);
      if (likely == nullptr) likely = unlisted->left_for(item);
      if (likely == nullptr || !taken.insert(*likely).second) continue;
      path = *likely;
    }
    const std::string href = relative_url(opf.package.path, path);
    opf.splices.set_attribute(*item.element, "href", href);
    opf.mending.revealed.insert(path);
    is_guess ? opf.note_for_review(R"(took the item "{}" to mean "{}")", item.href, href)
             : opf.note(R"(changed the URL "{}" to "{}")", item.href, href);
  }
}

Prospect if_href_of_item(const Fault& fault) {
  return possible_if(is_about(fault, {"item"}) && fault[key::attribute] == "href");
}

}  // namespace

extern constexpr Repair correct_item_href{
    .name = "correct-item-href",
    .stage = Stage::manifest,
    .summary =
        "Makes an item name the file that it evidently means, though the case, the folder or the "
        "extension differs.",
    .bad = R"(<item href="text\Chapter1.html"/>)",
    .good = R"(<item href="Text/chapter1.html"/>)",
    .answers = {{rule::listed_file_missing, perhaps},
                {rule::item_href_with_fragment, perhaps},
                {rule::manifest_lists_package, perhaps},
                {rule::attribute_missing, if_href_of_item},
                {rule::file_url, if_in_package}},
    .apply = in_each_package<redirect_items>};

}  // namespace octavo::repair
