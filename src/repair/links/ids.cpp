#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/markup.hpp"
#include "check/catalogue/ncx.hpp"
#include "check/catalogue/xml.hpp"
#include "publication/media_types.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "syntax/css_tokens.hpp"

namespace octavo::repair {
namespace {

using Renamings = StringMap<std::string>;

/// Attributes that hold one id of the same document.
constexpr auto id_references = std::to_array<std::string_view>(
    {"aria-activedescendant", "fallback", "fallback-style", "for", "form", "handler", "idref",
     "list", "media-overlay", "page-map", "toc", "unique-identifier"});
constexpr auto id_lists = std::to_array<std::string_view>(
    {"aria-controls", "aria-describedby", "aria-details", "aria-flowto", "aria-labelledby",
     "aria-owns", "headers", "itemref"});

/// HTML takes any id without whitespace. All else in a book needs an XML name.
bool is_valid_id(std::string_view id, const xml::Element& element, bool epub3) {
  if (epub3 && element.name.ns == xml::Ns::xhtml)
    return !id.empty() && std::ranges::none_of(id, is_space);
  return xml::is_ncname(trim(id));
}

std::string as_xml_name(std::string_view id) {
  std::string name;
  while (!id.empty()) {
    std::string character;
    append_code_point(character, take_code_point(id));
    name += xml::is_ncname("a" + character) ? character : "_";
  }
  return xml::is_ncname(name) ? name : "id-" + name;
}

/// The ids that a selector may name. Giving an element another would change its looks.
void add_styled_ids(std::string_view css, StringSet& ids) {
  css::Tokenizer tokenizer(css);
  for (css::Token token = tokenizer.next(); token.kind != css::TokenKind::end;
       token = tokenizer.next()) {
    if (token.kind == css::TokenKind::hash) ids.insert(token.value());
  }
}

class IdMender {
 public:
  IdMender(Mending& mending, Page& page) : mending_(mending), page_(page) {
    for (const xml::Element* element : page.elements()) {
      if (const auto id = element->attribute("id")) taken_.try_emplace(std::string(*id), 1);
      if (element->name.local == "style") add_styled_ids(element->text, styled_);
    }
  }

  /// Returns the new names of the ids that others may refer to: of doubles, that is the first.
  Renamings run(bool epub3, const StringSet& styled_by_sheets) {
    Renamings renamings;
    StringSet seen;
    for (const xml::Element* element : page_.elements()) {
      const auto id = element->attribute("id");
      if (!id) continue;
      const bool is_first = seen.emplace(*id).second;
      const bool valid = is_valid_id(*id, *element, epub3);
      if ((is_first && valid) || styled_.contains(*id) || styled_by_sheets.contains(*id)) continue;
      const std::string fresh = unused(valid ? std::string(*id) : as_xml_name(trim(*id)));
      page_.splices().set_attribute(*element, "id", fresh);
      if (element->is(xml::Ns::xhtml, "a") && element->attribute("name") == id)
        page_.splices().set_attribute(*element, "name", fresh);
      mending_.note(page_.path(), R"(changed the {} id "{}" to "{}")",
                    valid ? "repeated" : "invalid", *id, fresh);
      if (is_first && !id->empty()) renamings.emplace(*id, fresh);
    }
    for (const xml::Element* element : page_.elements()) follow(*element, renamings);
    return renamings;
  }

 private:
  std::string unused(const std::string& stem) {
    std::string id = stem;
    while (!taken_.try_emplace(id, 1).second) id = fmt::format("{}-{}", stem, ++taken_[stem]);
    return id;
  }

  void follow(const xml::Element& element, const Renamings& renamings) {
    const auto renamed = [&](std::string_view id) {
      const std::string* fresh = lookup(renamings, id);
      return fresh != nullptr ? *fresh : std::string(id);
    };
    for (const auto& [name, old] : element.attributes) {
      std::string value(old);
      if (is_one_of(name.qualified, id_references) ||
          (name.local == "content" && element.value("name") == "cover")) {
        value = renamed(old);
      } else if (is_one_of(name.qualified, {"refines", "usemap"}) && old.starts_with('#')) {
        value = '#' + renamed(old.substr(1));
      } else if (is_one_of(name.qualified, id_lists)) {
        std::vector<std::string> ids;
        for (const std::string_view id : words(old)) ids.push_back(renamed(id));
        if (!std::ranges::equal(ids, words(old))) value = join(ids, " ");
      }
      if (value != old) page_.splices().set_attribute(element, name.qualified, value);
    }
  }

  Mending& mending_;
  Page& page_;
  StringMap<int> taken_;  // with the last number that was tried after each
  StringSet styled_;
};

}  // namespace

void mend_ids(Mending& mending) {
  Draft& draft = mending.draft;
  const bool epub3 = PackageEditor(draft, package_paths(draft)[0]).is_epub3();
  StringSet styled;
  for (const std::string& path : paths_of_types(draft, {media_type::css}))
    add_styled_ids(draft.read_text(path), styled);

  const StringSet none;
  StringMap<Renamings> by_path;
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    const bool is_shown = is_one_of(page.document().root().name.local, {"html", "svg"});
    Renamings renamings = IdMender(mending, page).run(epub3, is_shown ? styled : none);
    if (!renamings.empty()) by_path.emplace(page.path(), std::move(renamings));
  });
  if (by_path.empty()) return;
  rewrite_urls(mending, paths_with_urls(draft), [&](const std::string& path, std::string_view url) {
    const Href target = resolve_href(path, url);
    const Renamings* renamings = target.fragment ? lookup(by_path, target.path) : nullptr;
    const std::string* fresh =
        renamings != nullptr ? lookup(*renamings, *target.fragment) : nullptr;
    return fresh != nullptr ? std::optional(with_fragment(url, *fresh)) : std::nullopt;
  });
}

namespace {

Prospect if_id(const Fault& fault) {
  return certain_if(is_one_of(fault[key::attribute], {"id", "idref"}));
}

}  // namespace

extern constexpr Repair rename_id{.name = "rename-id",
                                  .stage = Stage::ids,
                                  .answers = {{rule::id_shared},
                                              {rule::markup_id_repeated},
                                              {rule::duplicate_ncx_id},
                                              {rule::attribute_value_invalid, if_id}},
                                  .apply = mend_ids};

}  // namespace octavo::repair
