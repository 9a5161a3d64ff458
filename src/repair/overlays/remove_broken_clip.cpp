#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/overlay.hpp"
#include "check/catalogue/references.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// Whether `element` stays. A par needs a text, and a seq something to play.
bool prune_overlay(Mending& mending, Page& page, const xml::Element& element) {
  const std::string_view name = element.name.local;
  const bool is_faulty = !faults_within(mending.faults_in(page.path()), element).empty();
  if (!is_faulty) return true;
  bool stays = !is_one_of(name, {"par", "seq", "text", "audio"});
  for (const xml::Element& child : element.children) {
    const bool child_stays = prune_overlay(mending, page, child);
    stays |= child_stays && child.name.local != "audio";
  }
  if (stays) return true;
  page.splices().remove(element);
  mending.note_for_review(page.path(), "removed a <{}> that cannot be played", name);
  return false;
}

void drop_broken_clips(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    if (page.document().root().name.ns == xml::Ns::smil)
      prune_overlay(mending, page, page.document().root());
  });
}

Prospect if_part_of_overlay(const Fault& fault) {
  return possible_if(is_in_overlay(fault) && is_about(fault, {"par", "text", "audio"}));
}

Prospect if_from_overlay(const Fault& fault) { return possible_if(is_in_overlay(fault)); }

}  // namespace

extern constexpr Repair remove_broken_clip{
    .name = "remove-broken-clip",
    .safety = Safety::thorough,
    .stage = Stage::elements,
    .summary =
        "Removes from an overlay a clip that cannot be played, which leaves its text to speech "
        "synthesis, and a step that has no text.",
    .bad =
        R"(<par><text src="c1.xhtml#p1"/><audio src="c1.mp3" clipBegin="9s" clipEnd="9s"/></par>)",
    .good = R"(<par><text src="c1.xhtml#p1"/></par>)",
    .answers = {{rule::clip_without_length, perhaps},
                {rule::clip_ends_before_start, perhaps},
                {rule::clip_type_not_core, perhaps},
                {rule::overlay_shares_document, perhaps},
                {rule::referenced_file_missing, if_from_overlay},
                {rule::link_to_non_document, if_from_overlay},
                {rule::element_incomplete, if_part_of_overlay},
                {rule::element_too_early, if_part_of_overlay},
                {rule::attribute_missing, if_part_of_overlay}},
    .apply = drop_broken_clips};

}  // namespace octavo::repair
