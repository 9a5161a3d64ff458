#include <algorithm>
#include <functional>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/markup.hpp"
#include "edit/upgrade/presentation.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/values.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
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
  edit_faulty_elements(mending, [&](Page& page, const xml::Element& element, const Fault& fault) {
    const AttributeRepair repair{mending, page, element, readers};
    if (fault.rule == &rule::attribute_missing) return repair.add_missing(fault[key::attribute]);
    if (fault.rule == &rule::content_type_pragma_invalid)
      return repair.set("content", "text/html; charset=utf-8");
    const xml::Attribute* attribute = page.attribute_of(element, fault[key::attribute]);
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
    for (const Fault& fault : mending.faults_in(page.path())) {
      const xml::Element* element = page.element_at(fault.span);
      const xml::Attribute* attribute =
          element != nullptr ? page.attribute_of(*element, fault[key::attribute]) : nullptr;
      if (attribute != nullptr && move_attribute_to_css(*element, *attribute, restyler)) {
        mending.note(page.path(), "moved {} of <{}> to CSS", attribute->name.qualified,
                     element->name.qualified);
      }
    }
    mending.draft.put_text(page.path(), restyler.finish());
  });
}

namespace {

bool is_presentational(std::string_view attribute) {
  return is_one_of(
      attribute,
      {"align",       "alink", "background",  "bgcolor", "border", "bordercolor", "cellpadding",
       "cellspacing", "clear", "frameborder", "height",  "hspace", "link",        "noshade",
       "nowrap",      "size",  "text",        "valign",  "vlink",  "vspace",      "width"});
}

/// Whether a browser knows it on some element, in HTML of any age. Then it may have an effect.
bool is_known_to_browsers(std::string_view name) {
  constexpr std::string_view names =
      "abbr about accept accept-charset accesskey action allow allowfullscreen alt archive as "
      "async "
      "autocapitalize autocomplete autofocus autoplay axis char charoff charset checked cite class "
      "classid code codebase color cols colspan compact content contenteditable controls coords "
      "crossorigin data datatype datetime decoding default defer dir dirname disabled download "
      "draggable enctype face for form frame headers hidden high href hreflang http-equiv id inert "
      "integrity is ismap kind label lang language list loading longdesc loop low max maxlength "
      "media method min multiple muted name open optimum pattern placeholder popover poster prefix "
      "preload property readonly rel required resource rev reversed role rows rowspan rules "
      "sandbox "
      "scheme scope scrolling selected shape sizes slot span spellcheck src srcdoc srclang srcset "
      "start step style summary tabindex target title translate type typeof usemap value vocab "
      "wrap";
  const auto starts = [&](std::string_view start) { return name.starts_with(start); };
  return has_word(names, name) ||
         std::ranges::any_of(std::array{"aria-", "data-", "item", "margin", "on"}, starts);
}

Prospect if_without_effect(const Fault& fault) {
  const std::string& attribute = fault[key::attribute];
  const std::string& element = fault[key::element];
  if (attribute == "xml:space" || (attribute == "name" && element == "a")) return Prospect::certain;
  // The others go only from XHTML, and only if no selector or script may read them.
  return possible_if(!fault[key::meant_attribute].name && !contains(attribute + element, ":") &&
                     !is_presentational(attribute) && !is_known_to_browsers(to_lower(attribute)));
}

Prospect if_misspelt(const Fault& fault) {
  const std::string& attribute = fault[key::attribute];
  const std::string& value = fault[key::quotation].text;
  if (attribute == "rel" && fault[key::element] == "a") return Prospect::certain;
  if (is_blank(value))
    return certain_if(is_one_of(
        attribute, {"class", "dir", "height", "lang", "rel", "rev", "style", "width", "xml:lang"}));
  if (is_one_of(attribute, {"lang", "xml:lang"}))
    return certain_if(respelt_language(value).has_value());
  return certain_if(!is_one_of(attribute, {"id", "idref", "href", "src"}) &&
                    fault[key::value_type].accepts(to_lower(trim(value))));
}

Prospect if_it_has_a_default(const Fault& fault) {
  const std::string& attribute = fault[key::attribute];
  const std::string& element = fault[key::element];
  return certain_if((element == "img" && attribute == "alt") ||
                    (is_one_of(element, {"script", "style"}) && attribute == "type"));
}

Prospect if_presentational(const Fault& fault) {
  return certain_if(is_presentational(fault[key::attribute]));
}

Prospect if_presentational_value(const Fault& fault) {
  return possible_if(is_presentational(fault[key::attribute]));
}

}  // namespace

extern constexpr Repair correct_attribute{
    .name = "correct-attribute",
    .stage = Stage::attributes,
    .answers = {{rule::attribute_not_allowed, if_without_effect},
                {rule::attribute_value_invalid, if_misspelt},
                {rule::attribute_missing, if_it_has_a_default},
                {rule::content_type_pragma_invalid}},
    .apply = mend_attributes};

extern constexpr Repair attribute_to_css{
    .name = "attribute-to-css",
    .stage = Stage::elements,
    .answers = {{rule::attribute_not_allowed, if_presentational},
                {rule::attribute_value_invalid, if_presentational_value}},
    .apply = mend_presentation};

}  // namespace octavo::repair
