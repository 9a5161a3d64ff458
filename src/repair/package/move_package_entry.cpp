#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// Null if the element belongs in no part of the package.
const xml::Element* proper_parent_of(const xml::Element& entry, const opf::Package& package) {
  const std::string_view name = entry.name.local;
  if (entry.name.ns == xml::Ns::dc || is_one_of(name, {"meta", "link"}))
    return package.metadata.element;
  if (name == "item") return package.manifest.element;
  if (name == "itemref") return package.spine.element;
  return name == "reference" ? package.guide.element : nullptr;
}

/// The prefixes that the entry needs may not be declared in its old place, or in its new one.
bool can_move(const xml::Element& entry, const xml::Element& from) {
  return entry.children.empty() && (entry.name.prefix().empty() || from.bindings.empty());
}

void move_stray_entries(FaultyPackage& opf) {
  if (opf.faults.empty()) return;
  const std::string_view text = opf.package.document.text();
  std::vector<const xml::Element*> parts{opf.package.element};
  for (const xml::Element& part : opf.package.element->children) {
    if (part.name.local != "collection") parts.push_back(&part);
  }
  std::set<std::string_view> in_place;
  std::vector<std::pair<const xml::Element*, const xml::Element*>> strays;
  for (const xml::Element* part : parts) {
    for (const xml::Element& entry : part->children) {
      const xml::Element* parent = proper_parent_of(entry, opf.package);
      if (parent == part) in_place.insert(entry.outer().in(text));
      if (parent != part && parent != nullptr && can_move(entry, *part))
        strays.emplace_back(&entry, parent);
    }
  }
  for (const auto& [entry, parent] : strays) {
    const std::string_view markup = entry->outer().in(text);
    const bool is_new = in_place.insert(markup).second;
    opf.splices.remove(*entry);
    if (is_new) opf.splices.append_child(*parent, markup);
    opf.note("{} a <{}> that stood outside <{}>", is_new ? "moved" : "removed the copy of",
             entry->name.qualified, parent->name.local);
  }
}

}  // namespace

extern constexpr Repair move_package_entry{
    .name = "move-package-entry",
    .stage = Stage::prolog,
    .summary = "Moves metadata, an item or an itemref to the part of the package where it belongs.",
    .bad = R"(</manifest><item id="c2" href="c2.xhtml"/>)",
    .good = R"(<item id="c2" href="c2.xhtml"/></manifest>)",
    .answers = {{rule::element_misplaced, if_in_package}},
    .apply = in_each_package<move_stray_entries>};

}  // namespace octavo::repair
