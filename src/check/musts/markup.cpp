// XHTML and SVG content documents (EPUB 3.3 §6 and §8.2.2.6).
#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/decimal.hpp"
#include "base/strings.hpp"
#include "check/catalogue/musts.hpp"
#include "check/grammar/datatypes.hpp"
#include "check/musts/musts.hpp"
#include "check/musts/parts.hpp"
#include "check/musts/unfollowed.hpp"
#include "content/features.hpp"
#include "content/links.hpp"
#include "publication/media_types.hpp"
#include "syntax/css_urls.hpp"
#include "syntax/language_tag.hpp"
#include "syntax/viewport.hpp"

namespace octavo::checker {
namespace {

using xml::Ns;

/// Those of SVG 1.1, SVG Tiny 1.2 and SVG 2, the commonest first.
constexpr std::string_view svg_elements =
    "path g text tspan rect use line circle ellipse polygon polyline stop svg image defs title "
    "desc "
    "a clipPath linearGradient radialGradient symbol metadata style script mask marker pattern "
    "filter switch foreignObject textPath tref view animate animateColor animateMotion "
    "animateTransform animation set mpath discard cursor color-profile altGlyph altGlyphDef "
    "altGlyphItem glyph glyphRef missing-glyph hkern vkern font font-face font-face-format "
    "font-face-name font-face-src font-face-uri feBlend feColorMatrix feComponentTransfer "
    "feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow "
    "feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode "
    "feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence audio "
    "video canvas iframe unknown handler listener prefetch solidColor tbreak textArea";

/// HTML §4.2.5.3: "5; url=next.xhtml", where "url=" and the quotes may be left out.
std::string_view url_of_refresh(std::string_view content) {
  const std::size_t separator = content.find_first_of(";,");
  if (separator == std::string_view::npos) return {};
  std::string_view url = trim(content.substr(separator + 1));
  if (starts_with_ignoring_case(url, "url") && trim(url.substr(3)).starts_with('='))
    url = trim(url.substr(url.find('=') + 1));
  if (url.starts_with('\'') || url.starts_with('"')) url = url.substr(1, url.find(url[0], 1) - 1);
  return url;
}

bool has_zero_dimension(std::string_view viewport) {
  return std::ranges::any_of(parse_viewport(viewport).properties, [](const ViewportProperty& each) {
    return is_one_of(each.name, {"width", "height"}) && parse_decimal(each.value) == 0.0;
  });
}

/// SVG 2 §8.6: four numbers, of which the last two are the size.
bool gives_area(std::string_view view_box) {
  const std::string spaced = replace_all(view_box, ",", " ");
  const std::vector<std::string_view> numbers = words(spaced);
  const auto is_number = [](std::string_view word) { return parse_decimal(word).has_value(); };
  return numbers.size() == 4 && std::ranges::all_of(numbers, is_number) &&
         parse_decimal(numbers[2]) > 0.0 && parse_decimal(numbers[3]) > 0.0;
}

bool is_event_handler(const xml::Name& attribute) {
  return attribute.ns == Ns::none && attribute.local.starts_with("on") &&
         attribute.local.size() > 4;
}

/// HTML §4.12.1.
bool is_run_as_script(const xml::Tag& script) {
  const std::string_view type = script.value("type");
  return type.empty() || equals_ignoring_case(type, "module") || content::is_javascript(type);
}

class MarkupMusts final : public xml::Handler {
 public:
  MarkupMusts(const ResourceContext& resource, Facts& facts)
      : resource_(resource),
        findings_(resource.findings),
        facts_(facts),
        awaits_size_(resource.rendition != nullptr &&
                     resource.rendition->fixed_layout.covers(*resource.item)) {}

  [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override {
    if (element.local == "script" || element.is(Ns::svg, "title")) return xml::Interest::content;
    const bool wanted = element.ns == Ns::svg
                            ? !has_word(svg_elements, element.local)
                            : is_one_of(element.local, {"meta", "link", "include"});
    return wanted ? xml::Interest::tags : xml::Interest::none;
  }

  [[nodiscard]] bool wants_attribute(const xml::Name& attribute) const override {
    return attribute.local == "lang" || attribute.local == "style" || is_event_handler(attribute);
  }

  void instruction(std::string_view target, std::string_view data, Span span) override {
    if (target != "xml-stylesheet") return;
    const bool is_css = content::pseudo_attribute(data, "type").value_or("text/css") == "text/css";
    if (is_css && resource_.media_type == media_type::svg) return;  // EPUBCheck follows that.
    note_unfollowed(resource_, facts_, Use::stylesheet,
                    content::pseudo_attribute(data, "href").value_or(""), span);
  }

  void start(const xml::Tag& tag) override {
    const Ns ns = tag.name.ns;
    if (title_depth_ > 0 && ns != Ns::xhtml)
      findings_.add(rule::svg_title_with_foreign_markup, tag.span, tag.name.qualified);
    if (title_depth_ > 0 || tag.is(Ns::svg, "title")) ++title_depth_;
    if (ns != Ns::xhtml && ns != Ns::svg && ns != Ns::mathml) return check_xinclude(tag, findings_);
    for (const xml::Attribute& attribute : tag.attributes) check_attribute(tag, attribute);
    if (ns == Ns::svg) start_svg(tag);
    if (tag.name.local == "script" && is_run_as_script(tag)) {
      note_scripting(tag.span);
      in_script_ = true;
    } else if (tag.name.local == "meta") {
      start_meta(tag);
    } else if (tag.name.local == "link") {
      for (const std::string_view url : content::srcset_urls(tag.value("imagesrcset")))
        note_unfollowed(resource_, facts_, exempt_use, url, tag.span);
    }
  }

  void text(std::string_view text, Span span) override {
    if (in_script_ && opens_data_url(text)) findings_.add(rule::script_opens_data_url, span);
  }

  void end(const xml::Name& /*name*/, Span /*span*/) override {
    in_script_ = false;
    if (title_depth_ > 0) --title_depth_;
  }

  void finish() override {
    const opf::Item* item = resource_.item;
    if (scripting_.placed() && item != nullptr && !item->has_property("scripted") &&
        !facts_.features.has(Feature::scripted))
      findings_.add(rule::script_not_declared, scripting_, item->id);
  }

 private:
  void note_scripting(Span span) {
    if (!scripting_.placed()) scripting_ = span;
  }

  void check_attribute(const xml::Tag& tag, const xml::Attribute& attribute) {
    const auto& [name, value] = attribute;
    if (name.local == "lang" && value != sound_language_) {
      if (is_language_tag(trim(value))) {
        sound_language_ = value;
      } else if (grammar::is_xsd_language(value)) {  // The grammar refuses the others.
        findings_.add(rule::language_tag_malformed, tag.span, name.qualified, value);
      }
    } else if (tag.name.ns != Ns::xhtml && name.qualified == "style" && contains(value, "(")) {
      for (const css::UrlUse& found : css::list_urls(value))
        note_unfollowed(resource_, facts_, exempt_use, found.url, tag.span);
    } else if (is_event_handler(name)) {
      note_scripting(tag.span);
      if (opens_data_url(value)) findings_.add(rule::script_opens_data_url, tag.span);
    }
  }

  void start_svg(const xml::Tag& tag) {
    if (!has_word(svg_elements, tag.name.local))
      findings_.add(rule::svg_element_unknown, tag.span, tag.name.qualified);
    if (resource_.media_type != media_type::svg || !std::exchange(awaits_size_, false)) return;
    if (const auto box = tag.attribute("viewBox"); box && !gives_area(*box))
      findings_.add(rule::page_without_area, tag.span, "viewBox", *box);
  }

  void start_meta(const xml::Tag& meta) {
    const std::string_view content = meta.value("content");
    if (equals_ignoring_case(meta.value("http-equiv"), "refresh"))
      note_unfollowed(resource_, facts_, Use::hyperlink, url_of_refresh(content), meta.span);
    if (meta.value("name") == "viewport" && std::exchange(awaits_size_, false) &&
        has_zero_dimension(content))
      findings_.add(rule::page_without_area, meta.span, "content", content);
  }

  const ResourceContext& resource_;
  const Findings& findings_;
  Facts& facts_;
  bool awaits_size_;  ///< The layout is fixed, and the element that gives its size has not come.
  bool in_script_ = false;
  std::size_t title_depth_ = 0;  ///< From the title element of SVG that is open.
  Span scripting_;               ///< The first script of any kind.
  std::string sound_language_;   ///< The latest, which most often comes again.
};

}  // namespace

std::unique_ptr<xml::Handler> markup_musts(const ResourceContext& resource, Facts& facts) {
  return std::make_unique<MarkupMusts>(resource, facts);
}

}  // namespace octavo::checker
