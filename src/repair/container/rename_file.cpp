#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/media.hpp"
#include "container/container.hpp"
#include "content/references.hpp"
#include "publication/media_types.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

std::string without_odd_characters(std::string_view path, checker::CodePoint forbidden) {
  std::string plain;
  while (!path.empty()) {
    const char32_t c = take_code_point(path);
    const bool is_odd = c < 0x80 ? !is_alnum(static_cast<char>(c)) &&
                                       !contains("-./_", std::string(1, static_cast<char>(c)))
                                 : c == static_cast<char32_t>(forbidden);
    append_code_point(plain, is_odd ? U'_' : c);
  }
  return plain;
}

/// The path that the fault is about, and what it should be.
std::pair<std::string, std::string> renaming_for(const Fault& fault, const Draft& draft) {
  if (fault.is(rule::image_extension_unknown)) {
    return {fault.path, fmt::format("{}{}{}", fault.path, fault.path.ends_with('.') ? "" : ".",
                                    fault[key::extension])};
  }
  const std::string& path = fault[key::path];
  if (fault.is(rule::file_name_forbidden_character))
    return {path, without_odd_characters(path, fault[key::character])};
  if (fault.is(rule::file_name_ends_with_dot))
    return {path, path.substr(0, path.find_last_not_of('.') + 1) +
                      (file_name_of(path).starts_with('.') ? "_" : "")};
  if (fault.is(rule::item_in_meta_inf) && extension_of(path) != "xml")
    return {path, fmt::format("{}{}", folder_of(package_paths(draft)[0]), file_name_of(path))};
  return {path, fault.is(rule::file_name_duplicate) ? path : ""};
}

/// A script may build a URL in any way, so a person has to look at those that know the name.
bool has_scripts(Draft& draft) {
  bool found = false;
  for (const std::string& path : package_paths(draft)) {
    const PackageEditor editor(draft, path);
    found |= std::ranges::any_of(editor.package().manifest.items, [](const opf::Item& item) {
      return item.has_property("scripted") || media_type::is_script(item.media_type);
    });
  }
  return found;
}

void follow_renamings(Mending& mending, const StringMap<std::string>& renamings) {
  Draft& draft = mending.draft;
  const auto now = [&](const std::string& path) -> const std::string& {
    const std::string* moved = lookup(renamings, path);
    return moved != nullptr ? *moved : path;
  };
  std::vector<std::string> paths = paths_with_urls(draft);
  for (const std::string_view path :
       {container::encryption_xml_path, container::container_xml_path}) {
    if (draft.has(path)) paths.emplace_back(path);
  }
  rewrite_references(
      mending, paths,
      [&](const std::string& /*path*/,
          const content::UrlReference& reference) -> std::optional<NewUrl> {
        const Href target = reference.target();
        const std::string& base = reference.base->path;
        if (!target.is_local() || reference.url.empty() || reference.url.starts_with('#'))
          return std::nullopt;
        if (now(target.path) == target.path && folder_of(now(base)) == folder_of(base))
          return std::nullopt;
        return NewUrl{url_between(now(base), now(target.path), target.fragment)};
      });
}

void rename_files(Mending& mending) {
  const bool is_guess = has_scripts(mending.draft);
  Draft planned = mending.draft;
  StringMap<std::string> renamings;
  for (const Fault& fault : mending.faults) {
    const auto [from, wanted] = renaming_for(fault, mending.draft);
    if (wanted.empty() || !planned.has(from) || renamings.contains(from)) continue;
    const std::string to = planned.unused_path(wanted);
    planned.rename(from, to);
    renamings.emplace(from, to);
    mending.successors.emplace_back(from, to);
  }
  if (renamings.empty()) return;
  follow_renamings(mending, renamings);
  for (const auto& [from, to] : mending.successors) {
    mending.draft.rename(from, to);
    mending.changes.add(
        {.path = from, .description = fmt::format("renamed to {}", to), .review = is_guess});
  }
}

}  // namespace

extern constexpr Repair rename_file{
    .name = "rename-file",
    .stage = Stage::file_names,
    .summary = "Renames or moves a file whose path is not allowed, with every reference to it.",
    .bad = "Images/Figure: 1.png",
    .good = "Images/Figure__1.png",
    .answers = {{rule::file_name_forbidden_character, perhaps},
                {rule::file_name_ends_with_dot, perhaps},
                {rule::file_name_duplicate, perhaps},
                {rule::image_extension_unknown, perhaps},
                {rule::item_in_meta_inf, perhaps}},
    .apply = rename_files};

}  // namespace octavo::repair
