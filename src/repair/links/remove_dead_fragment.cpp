#include <optional>
#include <string>

#include "check/catalogue/references.hpp"
#include "content/references.hpp"
#include "repair/links/reference_removal.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

/// Whether the reference is still of use without its fragment. A link to its own page is not.
bool does_without_fragment(const std::string& path, const content::UrlReference& reference) {
  using enum content::Use;
  const content::Use use = reference.use;
  return reference.target().path != path && use != svg_paint && use != svg_clip_path &&
         use != svg_symbol;
}

void drop_dead_fragments(Mending& mending) {
  const FaultyReferences faulty(mending.faults);
  rewrite_references(
      mending, mending.faulty_paths(),
      [&](const std::string& path,
          const content::UrlReference& reference) -> std::optional<NewUrl> {
        if (!faulty.includes(path, reference) || !does_without_fragment(path, reference))
          return std::nullopt;
        return NewUrl{std::string(reference.url.substr(0, reference.url.find('#'))), true};
      });
  remove_references(mending, "which names no place on the page",
                    [&](const std::string& path, const content::UrlReference& reference) {
                      return faulty.includes(path, reference);
                    });
}

}  // namespace

extern constexpr Repair remove_dead_fragment{
    .name = "remove-dead-fragment",
    .safety = Safety::thorough,
    .stage = Stage::unlisted_files,
    .summary =
        "Drops a fragment that names no place, so that the link opens the page as it did. A link "
        "within a page keeps only its words.",
    .bad = R"(<a href="c2.xhtml#lost">)",
    .good = R"(<a href="c2.xhtml">)",
    .answers = {{rule::fragment_not_found}, {rule::fragment_of_wrong_kind}},
    .apply = drop_dead_fragments};

}  // namespace octavo::repair
