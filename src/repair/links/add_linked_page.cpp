#include <optional>
#include <string>
#include <string_view>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/references.hpp"
#include "content/references.hpp"
#include "publication/media_types.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/page_writer.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

bool can_be_shown(std::string_view type) {
  return media_type::is_image(type) || media_type::is_audio(type) || media_type::is_video(type) ||
         is_one_of(type, {"application/pdf", "text/plain"});
}

void give_linked_files_pages(Mending& mending) {
  StringMap<std::string> pages;
  edit_faulty_packages(mending, [&](FaultyPackage& opf) {
    PageWriter writer(opf.editor);
    StringSet done;
    for (const Fault& fault : mending.faults) {
      const std::string& path = fault[key::path];
      const opf::Item* item = opf.package.item_by_path(path);
      if (item == nullptr || opf.package.item_by_path(fault.path) == nullptr ||
          !mending.draft.has(path) || !done.insert(path).second)
        continue;
      const PageWriter::Written page = writer.page_for(*item);
      pages.emplace(path, page.path);
      const opf::Item* earlier = opf.package.item_by_id(page.id);
      if (earlier != nullptr && opf.package.itemref_of(*earlier) != nullptr) continue;
      opf.add_itemref(page.id, false);
      mending.note_for_review(page.path, "written to show {}, and added to the spine as non-linear",
                              path);
    }
  });
  rewrite_references(mending, mending.faulty_paths(),
                     [&](const std::string& /*path*/,
                         const content::UrlReference& reference) -> std::optional<NewUrl> {
                       const std::string* page = reference.use == content::Use::hyperlink
                                                     ? lookup(pages, reference.target().path)
                                                     : nullptr;
                       if (page == nullptr) return std::nullopt;
                       return NewUrl{relative_url(reference.base->path, *page)};
                     });
}

Prospect if_showable(const Fault& fault) {
  return possible_if(can_be_shown(fault[key::media_type]) && !is_in_overlay(fault));
}

}  // namespace

extern constexpr Repair add_linked_page{.name = "add-linked-page",
                                        .safety = Safety::thorough,
                                        .stage = Stage::links,
                                        .summary =
                                            "Gives a link that leads straight to an image, a sound "
                                            "or a film a non-linear page that shows it.",
                                        .bad = R"(<a href="map-large.png">)",
                                        .good = R"(<a href="map-large.png.xhtml">)",
                                        .answers = {{rule::link_to_non_document, if_showable}},
                                        .apply = give_linked_files_pages};

}  // namespace octavo::repair
