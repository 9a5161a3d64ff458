#include <algorithm>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/metadata.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/href.hpp"

namespace octavo::repair {
namespace {

/// The Dublin Core element that alone can have this property, or empty.
std::string_view subject_of_property(std::string_view property) {
  if (property == "title-type") return "title";
  if (property == "identifier-type") return "identifier";
  if (property == "source-of") return "source";
  return property == "role" ? "creator" : "";
}

class RefinementMender {
 public:
  explicit RefinementMender(FaultyPackage& opf) : opf_(opf) {
    for (const xml::Element* element : opf.package.element->descendants()) {
      const std::string_view id = element->value("id");
      if (id.empty()) continue;
      ids_[std::string(id)] = id;
      ids_.try_emplace(to_lower(id), id);
    }
    for (const opf::Meta& meta : opf.package.metadata.entries) {
      if (meta.kind != opf::Meta::Kind::dublin_core) continue;
      const auto [slot, is_new] = lone_elements_.try_emplace(std::string(meta.name), &meta);
      if (!is_new || !meta.id.empty()) slot->second = nullptr;
    }
  }

  /// False if nothing shows what it refines.
  bool redirect(const xml::Element& element) {
    const std::string_view written = element.value("refines");
    const std::string_view id = id_meant_by(written);
    if (id.empty()) return false;
    const std::string meant = fmt::format("#{}", id);
    if (meant == written) return true;
    opf_.splices.set_attribute(element, "refines", meant);
    opf_.note(R"(changed refines="{}" to "{}")", written, meant);
    return true;
  }

  /// The only element of the right kind, if it has no id, is the one that lost or never got it.
  void adopt(const opf::Meta& meta) {
    const auto* lone = lookup(lone_elements_, subject_of_property(meta.name));
    if (lone == nullptr || *lone == nullptr) return;
    const std::string id = opf_.editor.id_of(**lone);
    opf_.splices.set_attribute(*meta.element, "refines", '#' + id);
    opf_.note_for_review(R"(made the {} "{}" refine "{}")", meta.name, meta.value, (*lone)->value);
  }

 private:
  [[nodiscard]] std::string_view id_meant_by(std::string_view refines) const {
    const std::string_view bare = refines.substr(refines.rfind('#') + 1);
    for (const std::string& spelling : {std::string(bare), to_lower(bare)}) {
      if (const std::string_view* id = lookup(ids_, spelling)) return *id;
    }
    const opf::Item* item =
        refines.empty() ? nullptr
                        : opf_.package.item_by_path(resolve_href(opf_.package.path, refines).path);
    return item != nullptr ? item->id : "";
  }

  FaultyPackage& opf_;
  StringMap<std::string_view> ids_;  // as they are, and in lower case
  StringMap<const opf::Meta*> lone_elements_;
};

void redirect_refinements(FaultyPackage& opf) {
  RefinementMender mender(opf);
  for (const opf::Meta* meta : opf.faulty(opf.package.metadata.entries)) {
    if (!mender.redirect(*meta->element)) mender.adopt(*meta);
  }
  for (const opf::Link* link : opf.faulty(opf.package.metadata.links))
    mender.redirect(*link->element);
  // A duration whose refines lacks the # has no fault of its own, but its overlay's item has.
  if (std::ranges::count(opf.faults, &rule::overlay_duration_missing, &Fault::rule) == 0) return;
  for (const opf::Meta& meta : opf.package.metadata.entries) {
    if (meta.is_property("media:duration") && opf.faults_of(meta).empty())
      mender.redirect(*meta.element);
  }
}

}  // namespace

extern constexpr Repair correct_refinement{
    .name = "correct-refinement",
    .stage = Stage::metadata,
    .summary = "Makes refines name the element that it evidently means.",
    .bad = R"(<meta refines="title" property="title-type">main</meta>)",
    .good = R"(<meta refines="#title" property="title-type">main</meta>)",
    .answers = {{rule::refinement_of_wrong_subject, perhaps},
                {rule::refines_unknown_id, perhaps},
                {rule::refines_item_by_path, perhaps},
                {rule::refines_not_a_url, perhaps},
                {rule::refines_absolute, perhaps},
                {rule::overlay_duration_missing, perhaps}},
    .apply = in_each_package<redirect_refinements>};

}  // namespace octavo::repair
