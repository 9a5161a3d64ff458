#include "edit/renditions/placement.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "syntax/href.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {
namespace {

/// "a", "a/b" and "a/b/c" for "a/b/c".
std::vector<std::string_view> leading_parts_of(std::string_view path) {
  std::vector<std::string_view> parts;
  for (std::size_t slash = 0; slash != std::string_view::npos;) {
    slash = path.find('/', slash + 1);
    parts.push_back(path.substr(0, slash));
  }
  return parts;
}

/// The names of files and folders, of which no two may differ only in case (EPUB 3.3 §4.2.3).
class NamesInUse {
 public:
  void add(std::string_view path) {
    for (const std::string_view part : leading_parts_of(path)) {
      names_.emplace(fold_case(part), std::string(part) + (part == path ? "" : "/"));
    }
  }

  /// The first part of `path` that cannot be made, because of a file or another spelling.
  [[nodiscard]] std::optional<std::string_view> obstacle_to(std::string_view path) const {
    for (const std::string_view part : leading_parts_of(path)) {
      const std::string* used = lookup(names_, fold_case(part));
      if (used != nullptr && (part == path || *used != path.substr(0, part.size() + 1)))
        return part;
    }
    return std::nullopt;
  }

  /// Takes `stem` and `ending`, with a number between them if need be.
  std::string claim(const std::string& stem, std::string_view ending = "") {
    std::string name = stem + std::string(ending);
    for (int number = 2; names_.contains(fold_case(name)); ++number) {
      name = fmt::format("{}-{}{}", stem, number, ending);
    }
    add(name);
    return name;
  }

 private:
  StringMap<std::string> names_;  // as they are spelt, a folder with its '/'
};

/// New places for some files and folders, and so for all that is inside those.
struct Relocation {
  std::string root;
  StringMap<std::string> renamed;
  StringMap<std::string> shared;

  std::string operator()(std::string_view path) const {
    if (const std::string* twin = lookup(shared, path)) return *twin;
    for (const std::string_view part : leading_parts_of(path)) {
      if (const std::string* name = lookup(renamed, part))
        return *name + std::string(path.substr(part.size()));
    }
    return root + std::string(path);
  }
};

bool have_same_bytes(container::Stream& a, container::Stream& b) {
  constexpr std::size_t piece = 1 << 16;
  while (true) {
    const std::string bytes = a.take(piece);
    if (bytes != b.take(piece)) return false;
    if (bytes.empty()) return true;
  }
}

class Placer {
 public:
  Placer(const SourceBook& book, const LinkSurvey& survey, std::string_view name,
         ClearFiles& output)
      : book_(book),
        survey_(survey),
        name_(name),
        output_(output),
        paths_(book.content_paths),
        packages_(book.publication.package_paths().begin(),
                  book.publication.package_paths().end()) {
    for (const std::string& path : output.draft.paths()) taken_.add(path);
  }

  Relocation place() {
    Relocation relocation = interleaved().value_or(Relocation{.root = own_folder()});
    share_loose_files(relocation);
    for (const std::string& path : paths_) {
      const std::string place = relocation(path);
      if (!output_.draft.has(place)) output_.copy(place, book_.files, path);
    }
    return relocation;
  }

 private:
  [[nodiscard]] bool is_twin(const std::string& path, const std::string& stored) const {
    const auto method_of = [](const ClearFiles& files, const std::string& font) {
      const container::Obfuscation* method = lookup(files.fonts, font);
      return method != nullptr ? std::optional(*method) : std::nullopt;
    };
    return !packages_.contains(path) && output_.draft.has(stored) &&
           method_of(book_.files, path) == method_of(output_, stored) &&
           have_same_bytes(*book_.files.draft.open(path), *output_.draft.open(stored));
  }

  /// Leaves the files where they are, and settles each clash by renaming the innermost file or
  /// folder whose name is in no link. No value if that cannot be done, or if it gains nothing.
  [[nodiscard]] std::optional<Relocation> interleaved() const {
    NamesInUse all_names = taken_;
    for (const std::string& path : paths_) all_names.add(path);
    Relocation relocation;
    std::vector<std::string_view> twins;
    for (const std::string& path : paths_) {
      const std::optional<std::string_view> obstacle = taken_.obstacle_to(path);
      if (!obstacle) continue;
      if (is_twin(path, path)) {
        if (survey_.linked.contains(path)) twins.push_back(path);
        continue;
      }
      std::vector<std::string_view> free_names = leading_parts_of(*obstacle);
      std::erase_if(free_names,
                    [&](std::string_view part) { return survey_.named.contains(part); });
      if (free_names.empty() || !survey_.complete) return std::nullopt;
      const std::string_view part = free_names.back();
      if (relocation.renamed.contains(part)) continue;
      const std::string_view extension = part == path ? extension_of(part) : "";
      const std::size_t stem = part.size() - (extension.empty() ? 0 : extension.size() + 1);
      relocation.renamed.emplace(
          part,
          all_names.claim(fmt::format("{}-{}", part.substr(0, stem), name_), part.substr(stem)));
    }
    const bool shares =
        std::ranges::any_of(twins, [&](std::string_view path) { return relocation(path) == path; });
    return shares || relocation.renamed.empty() ? std::optional(relocation) : std::nullopt;
  }

  [[nodiscard]] std::string own_folder() const {
    NamesInUse names = taken_;
    std::string parent(renditions_folder);
    if (names.obstacle_to(parent + '/') == parent) parent = names.claim(parent);
    return names.claim(fmt::format("{}/{}", parent, name_)) + '/';
  }

  /// A file that only a package document knows of, such as a cover, can be anywhere.
  void share_loose_files(Relocation& relocation) const {
    if (!survey_.complete) return;
    const auto key_of = [](std::string_view path, std::uint64_t size) {
      return fmt::format("{}/{}", size, file_name_of(path));
    };
    StringSet own_places;  // No manifest may list a file twice.
    for (const std::string& path : paths_) own_places.insert(relocation(path));
    StringMap<std::vector<std::string>> candidates;
    for (const Draft::File& file : output_.draft.files()) {
      if (!own_places.contains(file.path) && !file.path.starts_with(container::meta_inf_folder)) {
        candidates[key_of(file.path, file.entry->size)].push_back(file.path);
      }
    }
    for (const std::string& path : paths_) {
      if (survey_.linked.contains(path) || output_.draft.has(relocation(path))) continue;
      std::vector<std::string>& alike = candidates[key_of(path, book_.publication.at(path).size)];
      const auto twin = std::ranges::find_if(
          alike, [&](const std::string& stored) { return is_twin(path, stored); });
      if (twin == alike.end()) continue;
      relocation.shared.emplace(path, *twin);
      alike.erase(twin);
    }
  }

  const SourceBook& book_;
  const LinkSurvey& survey_;
  std::string_view name_;
  ClearFiles& output_;
  const std::vector<std::string>& paths_;
  StringSet packages_;
  NamesInUse taken_;
};

}  // namespace

Move place_files(const SourceBook& book, const LinkSurvey& survey, std::string_view name,
                 ClearFiles& output) {
  return Placer(book, survey, name, output).place();
}

void relink_package(Draft& draft, const std::string& old_path, const Move& move) {
  const std::string path = move(old_path);
  const xml::Document document = draft.parse(path);
  xml::Splices splices(document.text());
  for (const xml::Element* element : document.root().descendants()) {
    const std::string_view url = element->value("href");
    const Href old_target = resolve_href(old_path, url);
    if (url.empty() || !old_target.is_local()) continue;
    const std::string target = move(old_target.path);
    const Href unchanged = resolve_href(path, url);
    if (unchanged.path == target && unchanged.leaks == old_target.leaks) continue;
    const std::string_view ending = url.substr(std::min(url.find_first_of("?#"), url.size()));
    splices.set_attribute(*element, "href", relative_url(path, target).append(ending));
  }
  draft.apply(path, splices);
}

}  // namespace octavo::edit
