#include <optional>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/references.hpp"
#include "content/references.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "syntax/href.hpp"
#include "syntax/url.hpp"

namespace octavo::repair {
namespace {

void drop_remote_bases(Mending& mending) {
  std::vector<std::string> paths = mending.faulty_paths();
  std::erase_if(paths, [&](const std::string& path) {
    return !contains(mending.draft.read_text(path), "<base");
  });
  rewrite_references(
      mending, paths,
      [&](const std::string& path,
          const content::UrlReference& reference) -> std::optional<NewUrl> {
        if (reference.use == content::Use::base || !reference.base->is_remote() ||
            !scheme_of(reference.url).empty())
          return std::nullopt;
        if (const Href local = resolve_href(path, reference.url);
            !local.leaks && mending.draft.has(local.path))
          return std::nullopt;
        const Href remote = reference.target();
        return NewUrl{remote.fragment ? with_fragment(remote.path, *remote.fragment) : remote.path};
      });
  edit_pages(mending, paths, [&](Page& page) {
    for (const xml::Element* base :
         page.document().root().descendants_named(xml::Ns::xhtml, "base")) {
      if (!resolve_href(page.path(), base->value("href")).is_remote()) continue;
      page.splices().remove(*base);
      mending.revealed.insert(page.path());
      mending.note_for_review(page.path(),
                              R"(removed the base "{}", so that the book's own files are found)",
                              base->value("href"));
    }
  });
}

}  // namespace

extern constexpr Repair remove_remote_base{
    .name = "remove-remote-base",
    .safety = Safety::thorough,
    .stage = Stage::links,
    .summary =
        "Removes the base element of a page that was saved from the web. URLs that name no file of "
        "the book still lead to the web.",
    .bad = R"(<base href="https://example.org/"/> … <img src="map.png"/> <a href="about">)",
    .good = R"(<img src="map.png"/> <a href="https://example.org/about">)",
    .answers = {{rule::remote_resource, perhaps}},
    .apply = drop_remote_bases};

}  // namespace octavo::repair
