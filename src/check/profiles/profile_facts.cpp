#include "check/profiles/profile_facts.hpp"

#include <memory>
#include <utility>

#include "check/catalogue/profiles.hpp"
#include "check/profiles/profiles.hpp"
#include "check/profiles/structure.hpp"
#include "publication/element_meaning.hpp"

namespace octavo::checker {
namespace {

using profiles::html_name;

class ProfileFactCollector final : public xml::Handler {
 public:
  ProfileFactCollector(const ResourceContext& resource, ProfileFacts& facts)
      : resource_(resource),
        facts_(facts),
        education_(facts.education),
        educational_(resource.rendition != nullptr &&
                     profiles::follows(*resource.rendition, Profile::edupub)) {}

  [[nodiscard]] xml::Interest interest_in(const xml::Name& /*element*/) const override {
    return educational_ ? xml::Interest::tags : xml::Interest::none;
  }

  [[nodiscard]] bool wants_attribute(const xml::Name& attribute) const override {
    return attribute.is(xml::Ns::epub, "type");
  }

  void start(const xml::Tag& tag) override {
    if (const auto types = tag.attribute(xml::Ns::epub, "type")) note_types(tag, *types);
    if (!educational_) return;
    note_content(tag);
    note_sections(tag);
    if (resource_.is_navigation()) note_navigation(tag);
  }

  void end(const xml::Name& name, Span /*span*/) override {
    if (in_toc_ && name.local == "nav") in_toc_ = false;
  }

 private:
  static void note_first(Span& first, const xml::Tag& tag) {
    if (!first.placed()) first = tag.span;
  }

  void note_types(const xml::Tag& tag, std::string_view types) {
    if (has_word(types, "dictionary")) note_first(facts_.dictionary, tag);
    if (has_word(types, "glossary")) note_first(facts_.glossary, tag);
    if (has_word(types, "index")) note_first(facts_.index, tag);
    if (!has_word(types, "region-based")) return;
    const opf::Item* item = resource_.item;
    if (html_name(tag) != "nav" || item == nullptr || !item->has_property("data-nav")) {
      resource_.findings.add(rule::regions_outside_data_nav, tag.span);
    }
  }

  void note_content(const xml::Tag& tag) {
    const std::string_view name = html_name(tag);
    if (has_epub_type(tag, "pagebreak")) education_.present.add(Listable::pages);
    if (name == "figure") education_.present.add(Listable::figures);
    if (name == "table") education_.present.add(Listable::tables);
    if (tag.has("itemscope")) note_first(education_.microdata, tag);
    if (tag.has("property")) education_.has_rdfa = true;
  }

  /// A body that starts with anything but a section is one itself.
  void note_sections(const xml::Tag& tag) {
    const std::string_view name = html_name(tag);
    if (std::exchange(after_body_tag_, name == "body") || name == "section") ++education_.sections;
  }

  void note_navigation(const xml::Tag& tag) {
    if (in_toc_ && html_name(tag) == "a") {
      ++education_.toc_links;
      note_first(education_.first_toc_link, tag);
    }
    if (html_name(tag) != "nav") return;
    in_toc_ = has_epub_type(tag, "toc");
    if (has_epub_type(tag, "page-list")) education_.listed.add(Listable::pages);
    if (has_epub_type(tag, "loa")) education_.listed.add(Listable::audio);
    if (has_epub_type(tag, "loi")) education_.listed.add(Listable::figures);
    if (has_epub_type(tag, "lot")) education_.listed.add(Listable::tables);
    if (has_epub_type(tag, "lov")) education_.listed.add(Listable::video);
  }

  const ResourceContext& resource_;
  ProfileFacts& facts_;
  ProfileFacts::Education& education_;
  bool educational_;
  bool after_body_tag_ = false;
  bool in_toc_ = false;
};

}  // namespace

std::unique_ptr<xml::Handler> profile_validator(const ResourceContext& resource, Facts& facts) {
  return std::make_unique<ProfileFactCollector>(resource, facts.of<ProfileFacts>());
}

}  // namespace octavo::checker
