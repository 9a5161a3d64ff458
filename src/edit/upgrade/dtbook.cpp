#include "edit/upgrade/dtbook.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "edit/upgrade/restyler.hpp"
#include "xml/compose.hpp"

namespace octavo::edit {
namespace {

struct Counterpart {
  std::string_view dtbook;
  std::string_view html;
  std::string_view semantics;  ///< For epub:type.
};

// The elements that are not here have the same name in HTML.
constexpr auto counterparts = std::to_array<Counterpart>({
    {"address", "div"},
    {"annoref", "a", "noteref"},
    {"annotation", "aside", "footnote"},
    {"author", "p"},
    {"bodymatter", "section", "bodymatter"},
    {"book", "body"},
    {"bridgehead", "p", "bridgehead"},
    {"byline", "p"},
    {"covertitle", "p", "covertitle"},
    {"dateline", "p"},
    {"docauthor", "p"},
    {"doctitle", "h1", "fulltitle"},
    {"dtbook", "html"},
    {"epigraph", "div", "epigraph"},
    {"frontmatter", "section", "frontmatter"},
    {"hd", "h2"},
    {"imggroup", "div"},
    {"level", "section"},
    {"level1", "section"},
    {"level2", "section"},
    {"level3", "section"},
    {"level4", "section"},
    {"level5", "section"},
    {"level6", "section"},
    {"levelhd", "h2"},
    {"lic", "span"},
    {"line", "span"},
    {"linegroup", "div"},
    {"linenum", "span"},
    {"list", "ul"},
    {"note", "aside", "footnote"},
    {"noteref", "a", "noteref"},
    {"pagenum", "div", "pagebreak"},
    {"poem", "div"},
    {"prodnote", "aside"},
    {"rearmatter", "section", "backmatter"},
    {"sent", "span"},
    {"sidebar", "aside"},
    {"title", "p"},
    {"w", "span"},
});

constexpr std::string_view flow_containers =
    "aside blockquote body caption dd div dl html head li ol section table tbody td tfoot th thead "
    "tr ul";
constexpr std::string_view text_blocks = "h1 h2 h3 h4 h5 h6 p";

bool is_html_block(std::string_view name) {
  return has_word(flow_containers, name) || has_word(text_blocks, name);
}

Counterpart usual_counterpart(const xml::Element& element) {
  const std::string_view name = element.name.local;
  if (name == "list" && element.value("type") == "ol") return {name, "ol"};
  const auto found = std::ranges::find(counterparts, name, &Counterpart::dtbook);
  return found == counterparts.end() ? Counterpart{name, name} : *found;
}

class DtbookConverter {
 public:
  explicit DtbookConverter(Restyler& restyler)
      : restyler_(restyler), splices_(restyler.splices()) {}

  /// `parent` is the name that the element's parent has in HTML.
  void convert(const xml::Element& element, std::string_view parent) {
    if (element.name.ns != xml::Ns::dtbook) return;
    const Counterpart usual = usual_counterpart(element);
    const std::string_view name = name_in_place(element, usual.html, parent);
    if (name != element.name.local) restyler_.retire(element, name);
    keep_display(element, name, usual.html);
    if (!usual.semantics.empty()) splices_.set_attribute(element, "epub:type", usual.semantics);
    if (element.name.local == "pagenum") wrap_page_number(element, parent);
    convert_attributes(element);
    for (const xml::Element& child : element.children) convert(child, name);
  }

 private:
  // DTBook mixes blocks and text more freely than HTML does.
  static std::string_view name_in_place(const xml::Element& element, std::string_view name,
                                        std::string_view parent) {
    if (parent == "head") return element.name.local;
    if (parent == "ul" || parent == "ol") return "li";
    if (name == "caption" && parent != "table") name = "div";
    if (!has_word(flow_containers, parent) && is_html_block(name)) return "span";
    const auto is_block = [](const auto& child) {
      return is_html_block(usual_counterpart(child).html);
    };
    return name == "p" && std::ranges::any_of(element.children, is_block) ? "div" : name;
  }

  void keep_display(const xml::Element& element, std::string_view name, std::string_view usual) {
    if (element.name.local == "line") {
      restyler_.style(element, "display: block");
      splices_.append_child(element, xml::empty_element(xml::qualify(element.name.prefix(), "br")));
    } else if (name == "li" && usual != "li") {
      restyler_.style(element, "list-style: none");
    } else if (element.name.local == "pagenum") {
      restyler_.style(element, "display: inline");
    } else if (name == "span" && is_html_block(usual)) {
      restyler_.style(element, "display: block");
    }
  }

  // Between rows or terms only rows or terms may stand.
  void wrap_page_number(const xml::Element& element, std::string_view parent) {
    std::vector<std::string_view> wrappers;
    if (is_one_of(parent, {"table", "tbody"})) wrappers = {"td", "tr"};
    if (parent == "dl") wrappers = {"dd"};
    std::string before;
    std::string after;
    for (const std::string_view local : wrappers) {
      const std::string name = xml::qualify(element.name.prefix(), local);
      before.insert(0, xml::start_tag(name));
      after += fmt::format("</{}>", name);
    }
    splices_.insert(element.span.begin, before);
    splices_.insert(element.end_tag.end, after);
  }

  void convert_attributes(const xml::Element& element) {
    for (const xml::Binding& binding : element.bindings) {
      if (binding.uri != xml::uri_of(xml::Ns::dtbook)) continue;
      splices_.set_attribute(
          element, binding.prefix.empty() ? "xmlns" : xml::qualify("xmlns", binding.prefix),
          xml::uri_of(xml::Ns::xhtml));
    }
    for (const xml::Attribute& attribute : element.attributes) {
      const std::string_view name = attribute.name.qualified;
      const bool of_list = element.name.local == "list";
      if (name == "idref") {
        splices_.rename_attribute(element, name, "href");
        if (!contains(attribute.value, "#"))
          splices_.set_attribute(element, name, fmt::format("#{}", attribute.value));
      } else if (of_list && name == "enum" && element.value("type") == "ol") {
        splices_.rename_attribute(element, name, "type");
      } else if (is_one_of(name, {"depth", "enum", "external", "imgref", "page", "pronounce",
                                  "render", "showin", "smilref"}) ||
                 (of_list && name == "type")) {
        restyler_.shelve(element, attribute);
      }
    }
  }

  Restyler& restyler_;
  xml::Splices& splices_;
};

}  // namespace

std::string dtbook_as_xhtml(const xml::Document& dtbook, StringSet& retired) {
  Restyler restyler(dtbook, retired);
  restyler.splices().set_attribute(dtbook.root(), "xmlns:epub", xml::uri_of(xml::Ns::epub));
  DtbookConverter(restyler).convert(dtbook.root(), "html");
  return restyler.finish();
}

}  // namespace octavo::edit
