#include <string>

#include "check/catalogue/xml.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/page_writer.hpp"

namespace octavo::repair {
namespace {

void write_blank_pages(Mending& mending) {
  edit_faulty_packages(mending, [&](FaultyPackage& opf) {
    const PageWriter writer(opf.editor);
    for (const std::string& path : mending.faulty_paths()) {
      const opf::Item* item = opf.package.item_by_path(path);
      if (item == nullptr || item->media_type != media_type::xhtml) continue;
      mending.draft.put(path, writer.blank_page(path));
      mending.note_for_review(path, "the file was empty, and is now a blank page");
    }
  });
}

Prospect if_empty_file(const Fault& fault) { return possible_if(fault[key::is_empty]); }

}  // namespace

extern constexpr Repair fill_empty_page{.name = "fill-empty-page",
                                        .safety = Safety::thorough,
                                        .stage = Stage::syntax,
                                        .summary =
                                            "Makes a blank page of an empty file. Whether a "
                                            "chapter has been lost is for a person to find out.",
                                        .bad = "(an empty file)",
                                        .good = "<html>…<body><div></div></body></html>",
                                        .answers = {{rule::xml_not_well_formed, if_empty_file}},
                                        .apply = write_blank_pages,
                                        .reveals = true};

}  // namespace octavo::repair
