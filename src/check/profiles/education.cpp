#include <algorithm>
#include <charconv>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "check/catalogue/profiles.hpp"
#include "check/profiles/profile_facts.hpp"
#include "check/profiles/structure.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker::profiles {
namespace {

/// Of h1 to h6 or an ARIA heading; 0 for any other element.
int rank_of(const xml::Element& element) {
  if (html_name(element).empty() || element.value("role") != "heading")
    return rank_by_name(element);
  int rank = 2;
  const std::string_view level = element.value("aria-level");
  std::from_chars(level.data(), level.data() + level.size(), rank);
  return std::clamp(rank, 1, 1000);
}

bool has_accessible_name(const xml::Element& heading) {
  const auto labelled = [](const xml::Element* element) {
    return !element->value("aria-label").empty();
  };
  const auto described = [](const xml::Element& child) {
    return html_name(child) == "img" && !child.value("alt").empty();
  };
  return !is_blank(heading.all_text()) || labelled(&heading) ||
         std::ranges::any_of(heading.children, described) ||
         std::ranges::any_of(heading.descendants(), labelled);
}

class SectionRules {
 public:
  SectionRules(const xml::Element& body, const Findings& findings)
      : body_(body),
        body_is_section_(!std::ranges::all_of(body.children, is_sectioning)),
        findings_(findings) {}

  void check() {
    Headings own;
    visit_children(body_, {}, own);
    if (body_is_section_) check_section(body_, own);
    check_ranks();
  }

 private:
  using Headings = std::vector<const xml::Element*>;

  /// What is around an element.
  struct Setting {
    int depth = 0;             ///< Sectioning elements.
    bool on_the_side = false;  ///< An aside or a nav.
    bool in_header = false;
    bool in_figure_or_quote = false;
  };

  struct Heading {
    const xml::Element* element;
    Setting setting;
  };

  void visit_children(const xml::Element& parent, Setting setting, Headings& own) {
    const bool holds_sections = is_one_of(html_name(parent), {"body", "section"});
    bool after_section = false;
    bool after_heading = false;
    for (const xml::Element& child : parent.children) {
      const std::string_view name = html_name(child);
      if (after_section && name != "section") {
        findings_.add(rule::content_after_section, child.span, child.name.local);
      }
      if (after_heading && !setting.in_header && name == "p" &&
          child.value(xml::Ns::epub, "type") == "subtitle") {
        findings_.add(rule::subtitle_outside_header, child.span);
      }
      after_section = after_section || (holds_sections && name == "section");
      after_heading = after_heading || rank_by_name(child) > 0;
      visit(child, setting, own);
    }
  }

  void visit(const xml::Element& element, Setting setting, Headings& own) {
    const std::string_view name = html_name(element);
    if (rank_of(element) > 0) {
      own.push_back(&element);
      headings_.push_back({&element, setting});
      if (setting.in_figure_or_quote) findings_.add(rule::heading_in_figure_or_quote, element.span);
    }
    if (name == "header") setting.in_header = true;
    if (name == "figure" || name == "blockquote") setting.in_figure_or_quote = true;
    if (!is_sectioning(element)) return visit_children(element, setting, own);

    const bool on_the_side = name == "aside" || name == "nav";
    ++setting.depth;
    setting.on_the_side = setting.on_the_side || on_the_side;
    Headings inner;
    visit_children(element, setting, inner);
    if (on_the_side) return;
    has_headed_section_ = has_headed_section_ || headings_after(element);
    check_section(element, inner);
  }

  [[nodiscard]] bool headings_after(const xml::Element& element) const {
    return !headings_.empty() && headings_.back().element->span.begin > element.span.begin;
  }

  void check_section(const xml::Element& section, const Headings& own) const {
    const std::string_view name = section.name.local;
    const std::string label = collapse_spaces(section.value("aria-label"));
    if (label.empty() && section.has("aria-label")) {
      findings_.add(rule::section_label_empty, section.span, name);
    }
    if (own.empty()) {
      if (label.empty()) findings_.add(rule::section_without_heading, section.span, name);
    } else if (own.size() > 1) {
      findings_.add(rule::section_with_several_headings, section.span, name, own.size());
    } else if (!has_accessible_name(*own.front())) {
      findings_.add(rule::section_heading_empty, section.span, name);
    } else if (!label.empty() && label == collapse_spaces(own.front()->all_text())) {
      findings_.add(rule::section_label_repeats_heading, section.span, name);
    }
  }

  /// A document may start at any rank, as a part of the book. Its first heading at the top tells
  /// which; a body with a label stands for an h1.
  [[nodiscard]] int rank_at_depth_zero() const {
    if (!body_.value("aria-label").empty()) return body_is_section_ ? 1 : 0;
    for (const auto& [element, setting] : headings_) {
      if (setting.depth <= 1 && !setting.on_the_side) return rank_of(*element) - setting.depth;
    }
    return has_headed_section_ ? 0 : 1;
  }

  void check_ranks() const {
    const int base = rank_at_depth_zero();
    for (const auto& [element, setting] : headings_) {
      const int expected = std::min(base + setting.depth, 6);
      if (std::min(rank_of(*element), 6) != expected) {
        findings_.add(rule::heading_rank_wrong, element->span, rank_of(*element),
                      std::max(expected, 1));
      }
    }
  }

  const xml::Element& body_;
  bool body_is_section_;
  const Findings& findings_;
  std::vector<Heading> headings_;  ///< In document order.
  bool has_headed_section_ = false;
};

bool names_source_of_pages(const opf::Package& package) {
  for (const opf::Meta* source : package.metadata.dc("source")) {
    for (const opf::Meta* meta : package.refinements_of(source->id)) {
      if (meta->is_property("source-of") && meta->value == "pagination") return true;
    }
  }
  return false;
}

Listables media_played_by(const Facts& document, const opf::Package& package) {
  Listables played;
  for (const Reference reference : document.references) {
    if (reference.use != Use::audio && reference.use != Use::video) continue;
    if (const opf::Item* item = package.item_by_path(reference.path)) {
      played.add(media_type::is_video(item->media_type) ? Listable::video : Listable::audio);
    }
  }
  return played;
}

void check_education_lists(const ProfileFacts::Education& book,
                           const ProfileFacts::Education& navigation, const Findings& findings) {
  const Span place = navigation.first_toc_link;
  if (book.sections != navigation.toc_links) {
    findings.add(rule::toc_lacks_sections, place, book.sections, navigation.toc_links);
  }
  for (const auto& [kind, unlisted] : {std::pair{Listable::audio, &rule::audio_without_list},
                                       {Listable::figures, &rule::figures_without_list},
                                       {Listable::tables, &rule::tables_without_list},
                                       {Listable::video, &rule::video_without_list}}) {
    if (book.present.has(kind) && !navigation.listed.has(kind)) findings.add(*unlisted, place);
  }
}

}  // namespace

void check_education_structure(const xml::Element& root, const Findings& findings) {
  if (const xml::Element* body = root.child(xml::Ns::xhtml, "body")) {
    SectionRules(*body, findings).check();
  }
}

void check_education_book(const RenditionContext& rendition, std::span<const Facts> facts) {
  const opf::Package& package = rendition.package;
  ProfileFacts::Education book;
  const opf::Item* with_microdata = nullptr;
  for (const opf::Item& item : package.manifest.items) {
    const ProfileFacts::Education& own =
        facts[package.position_of(item)].of<ProfileFacts>().education;
    const opf::Itemref* itemref = package.itemref_of(item);
    if (itemref != nullptr && itemref->linear) book.sections += own.sections;
    book.present.add(own.present);
    if (item.media_type == media_type::xhtml) {
      book.present.add(media_played_by(facts[package.position_of(item)], package));
    }
    book.listed.add(own.listed);
    book.has_rdfa = book.has_rdfa || own.has_rdfa;
    if (own.microdata.placed() && with_microdata == nullptr) {
      with_microdata = &item;
      book.microdata = own.microdata;
    }
  }

  const Findings& findings = rendition.findings;
  if (with_microdata != nullptr && !book.has_rdfa) {
    findings.in(with_microdata->target.path).add(rule::microdata_without_rdfa, book.microdata);
  }
  if (book.present.has(Listable::pages)) {
    if (!book.listed.has(Listable::pages)) findings.add(rule::page_breaks_without_list, nowhere);
    if (!names_source_of_pages(package)) findings.add(rule::page_breaks_without_source, nowhere);
  }
  if (const opf::Item* navigation = package.first_item_with("nav")) {
    check_education_lists(book,
                          facts[package.position_of(*navigation)].of<ProfileFacts>().education,
                          findings.in(navigation->target.path));
  }
}

}  // namespace octavo::checker::profiles
