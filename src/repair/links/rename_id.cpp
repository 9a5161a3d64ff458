#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/markup.hpp"
#include "check/catalogue/ncx.hpp"
#include "check/catalogue/overlay.hpp"
#include "check/catalogue/renditions.hpp"
#include "check/catalogue/xml.hpp"
#include "check/grammar/xsd_names.hpp"
#include "container/container.hpp"
#include "content/id_references.hpp"
#include "content/references.hpp"
#include "publication/media_types.hpp"
#include "repair/links/css_statements.hpp"
#include "repair/links/id_selectors.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

using Renamings = StringMap<std::string>;

/// Keeps to the letters that every edition of XML allows in a name.
std::string as_xml_name(std::string_view id) {
  std::string name;
  while (!id.empty()) {
    std::string character;
    append_code_point(character, take_code_point(id));
    name += checker::grammar::is_xsd_ncname("a" + character) ? character : "_";
  }
  return checker::grammar::is_xsd_ncname(name) ? name : "id-" + name;
}

class IdMender {
 public:
  IdMender(Mending& mending, Page& page, const StringSet& styled_by_sheets)
      : mending_(mending),
        page_(page),
        styled_by_sheets_(styled_by_sheets),
        attribute_(page.path().starts_with(container::meta_inf_folder) &&
                           page.path().ends_with("encryption.xml")
                       ? "Id"
                       : "id") {
    for (const xml::Element* element : page.elements()) {
      taken_.try_emplace(std::string(element->value(attribute_)), 1);
      if (element->name.local == "style") add_selected_ids(element->text, styled_);
    }
    for (const Fault& fault : mending.faults_in(page.path())) {
      (fault.is(rule::attribute_value_invalid) ? invalid_ : repeated_)
          .insert(page.element_at(fault.span));
    }
  }

  /// Returns the new names of the ids that others may refer to: of doubles, that is the first.
  Renamings run() {
    Renamings renamings;
    StringSet seen;
    StringSet seen_on_items;
    for (const xml::Element* element : page_.elements()) {
      const auto id = element->attribute(attribute_);
      if (!id) continue;
      const bool is_first = seen.emplace(trim(*id)).second;
      const bool is_first_item =
          element->name.local == "item" && seen_on_items.emplace(trim(*id)).second;
      if (!invalid_.contains(element) && (is_first || !repeated_.contains(element))) continue;
      const std::string fresh = rename(*element, *id);
      // An idref means the item, whatever else had its id before it.
      if (is_first_item) item_renamings_.emplace(trim(*id), fresh);
      if (is_first && !is_blank(*id))
        renamings.insert({{std::string(*id), fresh}, {std::string(trim(*id)), fresh}});
    }
    for (const xml::Element* element : page_.elements()) follow(*element, renamings);
    return renamings;
  }

  [[nodiscard]] const IdAliases& aliases() const { return aliases_; }

 private:
  std::string rename(const xml::Element& element, std::string_view id) {
    const bool is_invalid = invalid_.contains(&element);
    if (is_blank(id) && is_one_of(page_.document().root().name.local, {"html", "svg"})) {
      page_.splices().remove_attribute(element, attribute_);
      mending_.note(page_.path(), "removed an empty id");
      return {};
    }
    // A style sheet serves other pages too, whose own ids an alias must not be among.
    const bool styled = is_styled(id);
    std::string fresh = unused((is_invalid ? as_xml_name(trim(id)) : std::string(trim(id))) +
                               (styled ? "-alias" : ""));
    if (styled) aliases_[std::string(id)].insert(fresh);
    page_.splices().set_attribute(element, attribute_, fresh);
    if (is_one_of(element.name.local, {"a", "map"}) && element.attribute("name") == id)
      page_.splices().set_attribute(element, "name", fresh);
    mending_.note(page_.path(), R"(changed the {} id "{}" to "{}")",
                  is_invalid ? "invalid" : "repeated", id, fresh);
    return fresh;
  }

  [[nodiscard]] bool is_styled(std::string_view id) const {
    return is_one_of(page_.document().root().name.local, {"html", "svg"}) &&
           (styled_.contains(id) || styled_by_sheets_.contains(id));
  }

  std::string unused(const std::string& stem) {
    std::string id = stem;
    while (!taken_.try_emplace(id, 1).second || is_styled(id))
      id = fmt::format("{}-{}", stem, ++taken_[stem]);
    return id;
  }

  void follow(const xml::Element& element, const Renamings& renamings) {
    if (element.name.local == "style" && element.children.empty() && !aliases_.empty())
      set_style_text(page_, element, with_id_aliases(element.text, aliases_));
    if (renamings.empty() && item_renamings_.empty()) return;
    for (const xml::Attribute& attribute : element.attributes) {
      const bool names_item = !item_renamings_.empty() &&
                              !is_one_of(attribute.name.local, {"refines", "unique-identifier"});
      const auto value = content::rewrite_ids(element, attribute, [&](std::string_view id) {
        const std::string* fresh =
            lookup(names_item ? std::as_const(item_renamings_) : renamings, id);
        return fresh != nullptr ? std::optional(*fresh) : std::nullopt;
      });
      if (value) page_.splices().set_attribute(element, attribute.name.qualified, *value);
    }
  }

  Mending& mending_;
  Page& page_;
  const StringSet& styled_by_sheets_;
  std::string_view attribute_;
  StringMap<int> taken_;  // with the last number that was tried after each
  StringSet styled_;
  std::unordered_set<const xml::Element*> invalid_;
  std::unordered_set<const xml::Element*> repeated_;
  Renamings item_renamings_;
  IdAliases aliases_;
};

void add_aliases_to_sheets(Mending& mending, std::span<const std::string> sheets,
                           const IdAliases& aliases) {
  for (const std::string& path : sheets) {
    const std::string text = mending.draft.read_text(path);
    std::string edited = with_id_aliases(text, aliases);
    if (edited == text) continue;
    mending.draft.put_text(path, std::move(edited));
    mending.note(path, "extended the selectors that name a renamed id");
  }
}

void mend_ids(Mending& mending) {
  Draft& draft = mending.draft;
  const std::vector<std::string> sheets = paths_of_types(draft, {media_type::css});
  StringSet styled;
  for (const std::string& path : sheets) add_selected_ids(draft.read_text(path), styled);

  StringMap<Renamings> by_path;
  IdAliases aliases;
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    IdMender mender(mending, page, styled);
    if (Renamings renamings = mender.run(); !renamings.empty())
      by_path.emplace(page.path(), std::move(renamings));
    for (const auto& [id, others] : mender.aliases())
      aliases[id].insert(others.begin(), others.end());
  });
  if (!aliases.empty()) add_aliases_to_sheets(mending, sheets, aliases);
  if (by_path.empty()) return;
  rewrite_references(
      mending, paths_with_urls(draft),
      [&](const std::string& /*path*/,
          const content::UrlReference& reference) -> std::optional<NewUrl> {
        const Href target = reference.target();
        const Renamings* renamings = target.fragment ? lookup(by_path, target.path) : nullptr;
        const std::string* fresh =
            renamings != nullptr ? lookup(*renamings, target.fragment.value_or("")) : nullptr;
        if (fresh == nullptr) return std::nullopt;
        return NewUrl{with_fragment(reference.url, *fresh)};
      });
}

Prospect if_id(const Fault& fault) { return certain_if(fault[key::attribute] == "id"); }

}  // namespace

extern constexpr Repair rename_id{.name = "rename-id",
                                  .stage = Stage::ids,
                                  .summary =
                                      "Renames an id that is invalid or repeated. Links, "
                                      "attributes and selectors that name it follow.",
                                  .bad = R"(<p id="note"> … <p id="note">)",
                                  .good = R"(<p id="note"> … <p id="note-2">)",
                                  .answers = {{rule::id_shared},
                                              {rule::markup_id_repeated},
                                              {rule::duplicate_ncx_id},
                                              {rule::duplicate_overlay_id},
                                              {rule::shared_metadata_duplicate_id, perhaps},
                                              {rule::attribute_value_invalid, if_id}},
                                  .apply = mend_ids};

}  // namespace octavo::repair
