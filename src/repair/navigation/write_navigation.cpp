#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/navigation.hpp"
#include "check/catalogue/xml.hpp"
#include "edit/navigation_writer.hpp"
#include "publication/element_meaning.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// Whether it has a toc nav in the form of EPUB 3.3 §7.3, with at least one entry.
bool holds_table_of_contents(const Draft& draft, const opf::Item& item) {
  if (item.media_type != media_type::xhtml || !draft.has(item.target.path)) return false;
  std::string text = draft.read_text(item.target.path);
  if (!contains(text, "nav")) return false;
  const auto page = xml::Document::parse(std::move(text), draft.limits());
  return std::ranges::any_of(
      page.root().descendants_named(xml::Ns::xhtml, "nav"), [](const xml::Element* nav) {
        const xml::Element* list = nav->child(xml::Ns::xhtml, "ol");
        return has_epub_type(*nav, "toc") && list != nullptr && !list->children.empty();
      });
}

/// A new navigation document could not have such an entry, which a reader can use today.
bool leads_out_of_spine(const std::vector<NavEntry>& entries, const opf::Package& package) {
  return std::ranges::any_of(entries, [&](const NavEntry& entry) {
    const opf::Item* item = entry.target ? package.item_by_path(entry.target->path) : nullptr;
    return (item != nullptr && package.itemref_of(*item) == nullptr) ||
           leads_out_of_spine(entry.children, package);
  });
}

void replace_nav_document(FaultyPackage& opf, const opf::Item& old) {
  Mending& mending = opf.mending;
  const std::string& path = old.target.path;
  if (mending.faults_in(path).empty()) return;
  const Navigation navigation = navigation_of(opf.editor);
  const bool is_absent = !mending.draft.has(path) || is_blank(mending.draft.read_text(path));
  if (is_absent) {
    // One that is in the spine was a page of the book, and its loss is for a person to judge.
    if (opf.package.itemref_of(old) != nullptr) return;
    if (mending.draft.has(path)) mending.draft.remove(path);
    opf.editor.remove_with_refinements(old);
    return mending.note(add_navigation_document(opf.editor, navigation),
                        "written, as the book had no navigation document");
  }
  if (mending.has_fault(path, rule::xml_not_well_formed) ||
      leads_out_of_spine(navigation.toc, opf.package))
    return;
  opf.editor.set_property(old, "nav", false);
  mending.note_for_review(
      add_navigation_document(opf.editor, navigation),
      "written from the lists of {}, which breaks the rules for them and stays as an ordinary page",
      path);
}

void provide_nav_document(FaultyPackage& opf) {
  if (!opf.editor.is_epub3()) return;
  if (const opf::Item* nav = opf.package.first_item_with("nav"))
    return replace_nav_document(opf, *nav);
  std::vector<const opf::Item*> candidates;
  for (const opf::Item& item : opf.package.manifest.items) {
    if (holds_table_of_contents(opf.mending.draft, item)) candidates.push_back(&item);
  }
  if (candidates.size() != 1)
    return opf.mending.note(add_navigation_document(opf.editor, navigation_of(opf.editor)),
                            "written, as the book had no navigation document");
  opf.editor.set_property(*candidates[0], "nav");
  opf.mending.revealed.insert(candidates[0]->target.path);
  opf.note("marked {} as the navigation document", candidates[0]->target.path);
}

Prospect if_page_is_empty(const Fault& fault) { return possible_if(fault[key::is_empty]); }

}  // namespace

extern constexpr Repair write_navigation{
    .name = "write-navigation",
    .stage = Stage::navigation,
    .summary =
        "Gives an EPUB 3 book a navigation document, from the lists or the NCX that it has, or "
        "else from its spine. One that breaks the rules stays as an ordinary page.",
    .bad = R"(<nav epub:type="toc"><ul><li><p><a href="c1.xhtml">One</a></p></li></ul></nav>)",
    .good =
        R"(<nav epub:type="toc"><ol><li><a href="c1.xhtml">One</a></li></ol></nav>, in a new file)",
    .answers = {{rule::nav_item_missing},
                {rule::listed_file_missing, perhaps},
                {rule::xml_not_well_formed, if_page_is_empty},
                {rule::navigation_without_toc, perhaps},
                {rule::incomplete_nav_element, perhaps},
                {rule::element_out_of_place_in_nav, perhaps},
                {rule::loose_text_in_nav, perhaps},
                {rule::repeated_nav, perhaps},
                {rule::empty_nav_label, perhaps},
                {rule::other_nav_without_heading, perhaps},
                {rule::landmark_without_type, perhaps},
                {rule::repeated_landmark, perhaps}},
    .apply = in_each_package<provide_nav_document>};

}  // namespace octavo::repair
