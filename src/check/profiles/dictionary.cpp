#include <algorithm>
#include <span>
#include <string_view>
#include <utility>

#include "check/catalogue/profiles.hpp"
#include "check/profiles/profile_facts.hpp"
#include "check/profiles/structure.hpp"
#include "publication/element_meaning.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker::profiles {
namespace {

struct DictionaryTerm {
  std::string_view term;
  std::string_view elements;
};

constexpr DictionaryTerm dictionary_terms[] = {
    {"dictionary", "body section"},
    {"dictentry", "article"},
    {"condensed-entry", "aside"},
    {"part-of-speech-list", "ol"},
    {"sense-list", "ol"},
    {"phrase-list", "ol ul"},
    {"idiom", "dfn"},
};

/// What an element has inside it.
struct EntryContents {
  bool headword = false;
  bool part_of_speech = false;
  bool phrase = false;
};

class DictionaryRules {
 public:
  explicit DictionaryRules(const Findings& findings) : findings_(findings) {}

  /// `is_entry` is for an article in a dictionary. The result includes the element itself.
  EntryContents visit(const xml::Element& element, const xml::Element& parent,
                      bool is_entry) const {
    const bool is_dictionary = has_epub_type(element, "dictionary");
    EntryContents inside;
    for (const xml::Element& child : element.children) {
      const auto found = visit(child, element, is_dictionary && html_name(child) == "article");
      const bool condensed = has_epub_type(child, "condensed-entry");
      if (condensed) check_condensed_entry(child, is_entry);
      inside.headword = inside.headword || (found.headword && !condensed);
      inside.part_of_speech = inside.part_of_speech || found.part_of_speech;
      inside.phrase = inside.phrase || found.phrase;
    }
    if (is_dictionary && element.child(xml::Ns::xhtml, "article") == nullptr) {
      findings_.add(rule::dictionary_without_entries, element.span);
    }
    if ((is_entry || has_epub_type(element, "dictentry")) && !inside.headword) {
      lacks(element, "entry", DictionaryNeed::headword);
    }
    check_terms(element);
    check_groups(element, parent, inside);
    check_translations(element);
    return {inside.headword || html_name(element) == "dfn",
            inside.part_of_speech || has_epub_type(element, "part-of-speech"),
            inside.phrase || has_epub_type(element, "idiom") || has_epub_type(element, "example")};
  }

 private:
  void lacks(const xml::Element& element, std::string_view part, DictionaryNeed need) const {
    findings_.add(rule::dictionary_part_missing, element.span, part, need);
  }

  void check_terms(const xml::Element& element) const {
    for (const auto& [term, elements] : dictionary_terms) {
      if (has_epub_type(element, term) && !has_word(elements, html_name(element))) {
        findings_.add(rule::term_on_wrong_element, element.span, term, element.name.local,
                      elements);
      }
    }
  }

  void check_condensed_entry(const xml::Element& aside, bool in_entry) const {
    if (!in_entry) findings_.add(rule::condensed_entry_misplaced, aside.span);
    if (!aside.has("hidden") || !is_one_of(aside.value("hidden"), {"", "hidden"})) {
      findings_.add(rule::condensed_entry_shown, aside.span);
    }
  }

  /// The items of a list are groups without saying so.
  void check_groups(const xml::Element& element, const xml::Element& parent,
                    EntryContents inside) const {
    const auto is_group = [&](std::string_view group, std::string_view list) {
      return has_epub_type(element, group) ||
             (html_name(element) == "li" && has_epub_type(parent, list));
    };
    if (!inside.part_of_speech && is_group("part-of-speech-group", "part-of-speech-list")) {
      lacks(element, "part-of-speech-group", DictionaryNeed::part_of_speech);
    }
    if (!inside.phrase && is_group("phrase-group", "phrase-list")) {
      lacks(element, "phrase-group", DictionaryNeed::phrase);
    }
  }

  void check_translations(const xml::Element& parent) const {
    const auto is_translation = [](const xml::Element& child) {
      return has_epub_type(child, "tran");
    };
    if (std::ranges::any_of(parent.children, is_translation)) return;
    for (const xml::Element& child : parent.children) {
      if (has_epub_type(child, "tran-info")) lacks(child, "tran-info", DictionaryNeed::translation);
    }
  }

  const Findings& findings_;
};

void check_dictionary_content(const RenditionContext& rendition, std::span<const Facts> facts) {
  const opf::Package& package = rendition.package;
  const auto has_entries = [](const Facts& own) {
    return own.of<ProfileFacts>().dictionary.placed();
  };
  if (std::ranges::none_of(facts, has_entries)) {
    rendition.findings.add(rule::dictionary_content_missing, nowhere, DictionaryScope::book);
  }
  const auto leads_to_entries = [&](const opf::Link& link) {
    const opf::Item* item = package.item_by_path(link.target.path);
    return item != nullptr && has_entries(facts[package.position_of(*item)]);
  };
  for (const opf::Collection& collection : package.collections) {
    if (has_word(collection.role, "dictionary") &&
        std::ranges::none_of(collection.links, leads_to_entries)) {
      rendition.findings.add(rule::dictionary_content_missing, collection.span,
                             DictionaryScope::collection);
    }
  }
}

void check_search_key_targets(const RenditionContext& rendition, const opf::Item& map,
                              const Facts& facts) {
  for (const Reference key : facts.references) {
    const opf::Item* target = rendition.package.item_by_path(key.path);
    if (target != nullptr && rendition.package.itemref_of(*target) == nullptr) {
      rendition.findings.in(map.target.path).add(rule::search_key_out_of_spine, key.span, key.path);
    }
  }
}

}  // namespace

void check_dictionary_structure(const xml::Element& root, const Findings& findings) {
  DictionaryRules(findings).visit(root, root, false);
}

void check_dictionary_book(const RenditionContext& rendition, std::span<const Facts> facts) {
  const opf::Package& package = rendition.package;
  if (follows(rendition, Profile::dictionary)) check_dictionary_content(rendition, facts);

  bool settled = has_dc_type(package, "dictionary");
  for (const opf::Item& item : package.manifest.items) {
    const Facts& own = facts[package.position_of(item)];
    if (item.media_type == media_type::search_key_map)
      check_search_key_targets(rendition, item, own);
    if (own.of<ProfileFacts>().dictionary.placed() && !std::exchange(settled, true)) {
      rendition.findings.in(item.target.path)
          .add(rule::dictionary_not_declared, own.of<ProfileFacts>().dictionary);
    }
  }
}

}  // namespace octavo::checker::profiles
