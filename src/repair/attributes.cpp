#include <algorithm>
#include <functional>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/markup.hpp"
#include "edit/upgrade/presentation.hpp"
#include "publication/media_types.hpp"
#include "repair/steps.hpp"
#include "repair/values.hpp"
#include "xml/compose.hpp"

namespace octavo::edit {
namespace {

/// The book's own ways to give an attribute a meaning: attribute selectors, attr() and scripts.
class AttributeReaders {
 public:
  explicit AttributeReaders(Draft& draft) {
    for (const std::string& path : paths_of_types(draft, {media_type::css, media_type::xhtml})) {
      const std::string text = draft.read_text(path);
      scripted_ |= contains(text, "<script");
      for (const std::string_view opening : {"[", "attr("}) {
        for (std::size_t at = 0; (at = text.find(opening, at)) != std::string::npos;) {
          at += opening.size();
          const std::string_view rest = trim(std::string_view(text).substr(at, 64));
          names_.emplace(rest.substr(0, rest.find_first_of(" ,)]=~|^$*")));
        }
      }
    }
  }

  [[nodiscard]] bool may_read(std::string_view name) const {
    return scripted_ || names_.contains(name);
  }

 private:
  bool scripted_ = false;
  StringSet names_;
};

struct AttributeRepair {
  Mending& mending;
  Page& page;
  const xml::Element& element;
  const AttributeReaders& readers;

  void set(std::string_view name, std::string_view value) const {
    page.splices().set_attribute(element, name, value);
    mending.note(page.path(), R"(set {}="{}" on <{}>)", name, value, element.name.qualified);
  }

  void remove(std::string_view name, std::string_view why) const {
    page.splices().remove_attribute(element, name);
    mending.note(page.path(), "removed {} from <{}>: {}", name, element.name.qualified, why);
  }

  /// Links to the name keep working, as it becomes an id.
  void retire_anchor_name(std::string_view name) const {
    if (element.value("id") == name) return remove("name", "its id says the same");
    if (element.has("id")) {
      page.splices().insert(
          element.span.begin,
          fmt::format("{}</{}>", xml::start_tag(element.name.qualified, {{"id", name}}),
                      element.name.qualified));
      page.splices().remove_attribute(element, "name");
    } else {
      page.splices().rename_attribute(element, "name", "id");
    }
    mending.note(page.path(), "made the name of an <a> an id");
  }

  void mend_unwanted(const xml::Attribute& attribute) const {
    const std::string_view name = attribute.name.qualified;
    if (name == "name" && element.name.local == "a") return retire_anchor_name(attribute.value);
    if (name == "xml:space") return remove(name, "it has no effect there");
    if (element.name.ns == xml::Ns::xhtml && !readers.may_read(name))
      remove(name, "HTML has no such attribute, and nothing reads it");
  }

  /// XHTML 1.1 has no URLs among them, and no reading system acts on one.
  void keep_plain_relationships(std::string_view value) const {
    std::vector<std::string_view> plain = words(value);
    std::erase_if(plain, std::not_fn(xml::is_nmtoken));
    if (plain.empty()) return remove("rel", fmt::format(R"(EPUB 2 cannot say "{}")", value));
    set("rel", join(plain, " "));
  }

  void mend_value(const xml::Attribute& attribute) const {
    const std::string_view name = attribute.name.qualified;
    if (is_blank(attribute.value)) return remove(name, "it is empty");
    if (name == "rel") return keep_plain_relationships(attribute.value);
    const std::string better = attribute.name.local == "lang"
                                   ? respelt_language(attribute.value).value_or("")
                                   : to_lower(trim(attribute.value));
    if (!better.empty() && better != attribute.value) set(name, better);
  }

  void add_missing(std::string_view name) const {
    if (name == "alt") return set(name, element.value("title"));
    set(name, element.name.local == "style" ? "text/css" : "text/javascript");
  }
};

}  // namespace

void mend_attributes(Mending& mending) {
  const AttributeReaders readers(mending.draft);
  edit_faulty_elements(
      mending, [&](Page& page, const xml::Element& element, const checker::Fault& fault) {
        const AttributeRepair repair{mending, page, element, readers};
        if (fault.rule == &rule::attribute_missing) return repair.add_missing(fault.details.at(1));
        if (fault.rule == &rule::content_type_pragma_invalid)
          return repair.set("content", "text/html; charset=utf-8");
        const xml::Attribute* attribute = page.attribute_of(element, fault.details.at(0));
        if (attribute == nullptr) return;
        if (fault.rule == &rule::attribute_not_allowed) return repair.mend_unwanted(*attribute);
        repair.mend_value(*attribute);
      });
}

void mend_presentation(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    if (!page.document().root().is(xml::Ns::xhtml, "html")) return;
    StringSet retired;
    Restyler restyler(page.document(), retired);
    for (const checker::Fault& fault : mending.faults_in(page.path())) {
      const xml::Element* element = page.element_at(fault.span);
      const xml::Attribute* attribute =
          element != nullptr ? page.attribute_of(*element, fault.details.at(0)) : nullptr;
      if (attribute != nullptr && move_attribute_to_css(*element, *attribute, restyler)) {
        mending.note(page.path(), "moved {} of <{}> to CSS", attribute->name.qualified,
                     element->name.qualified);
      }
    }
    mending.draft.put_text(page.path(), restyler.finish());
  });
}

}  // namespace octavo::edit
