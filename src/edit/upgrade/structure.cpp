#include "edit/upgrade/structure.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "xml/compose.hpp"

namespace octavo::edit {
namespace {

using xml::Element;
using xml::Ns;

constexpr auto old_blocks = std::to_array<std::string_view>(
    {"address",  "blockquote", "center", "div", "dl",    "fieldset", "form",
     "h1",       "h2",         "h3",     "h4",  "h5",    "h6",       "hr",
     "noscript", "ol",         "p",      "pre", "table", "ul"});

/// A name for a new element beside `neighbour`.
std::string name_like(const Element& neighbour, std::string_view local) {
  return xml::qualify(neighbour.name.prefix(), local);
}

class Moderniser {
 public:
  Moderniser(std::string_view book_title, Restyler& restyler)
      : book_title_(book_title), restyler_(restyler), splices_(restyler.splices()) {}

  /// Returns whether the element is a block, or holds one.
  bool visit(const Element& element, const Element& parent) {
    const std::string_view name = element.name.ns == Ns::xhtml ? element.name.local : "";
    if (!name.empty()) align_languages(element);
    const auto step = std::ranges::find(steps, name, &Step::element);
    if (step != steps.end()) (this->*step->run)(element, parent);

    const Around outer = around_;
    around_.link |= name == "a" && element.has("href");
    around_.definition |= name == "dfn";
    bool holds_block = false;
    for (const Element& child : element.children) holds_block |= visit(child, element);
    around_ = outer;

    // Through object, map, ins and del, XHTML 1.1 let a paragraph hold blocks.
    if (name == "p" && holds_block) restyler_.retire(element, "div", "margin: 1em 0");
    if (name == "iframe") move_fallback_out(element, holds_block ? "div" : "span");
    return !name.empty() && (holds_block || is_one_of(name, old_blocks));
  }

 private:
  void align_languages(const Element& element) {
    const auto language = element.attribute(Ns::xml, "lang");
    if (language && element.has("lang") &&
        !equals_ignoring_case(*language, element.value("lang"))) {
      splices_.set_attribute(element, "lang", *language);
    }
  }

  void shelve(const Element& element, std::initializer_list<std::string_view> names) {
    for (const xml::Attribute& attribute : element.attributes) {
      if (is_one_of(attribute.name.qualified, names)) restyler_.shelve(element, attribute);
    }
  }

  void head(const Element& element, const Element& /*parent*/) {
    const Element* title = element.child(Ns::xhtml, "title");
    if (title == nullptr) {
      splices_.append_child(element,
                            xml::text_element(name_like(element, "title"), {}, book_title_));
    } else if (is_blank(title->text)) {
      splices_.set_text(*title, book_title_);
    }
  }

  void meta(const Element& element, const Element& /*parent*/) {
    if (element.has("charset") && !equals_ignoring_case(element.value("charset"), "utf-8")) {
      splices_.set_attribute(element, "charset", "utf-8");
    }
    const std::string pragma = to_lower(element.value("http-equiv"));
    if (pragma == "content-type") {
      constexpr std::string_view required = "text/html; charset=utf-8";
      if (std::exchange(declares_type_, true)) {
        splices_.remove(element);
      } else if (!equals_ignoring_case(element.value("content"), required)) {
        splices_.set_attribute(element, "content", required);
      }
      shelve(element, {"name"});
    } else if (element.has("name")) {
      shelve(element, {"http-equiv"});
    } else if (!element.has("http-equiv") && !element.has("charset") && !element.has("property")) {
      splices_.set_attribute(element, "name", "unnamed");
    } else if (!is_one_of(pragma, {"default-style", "refresh"})) {
      splices_.rename_attribute(element, "http-equiv", "name");
    }
  }

  void anchor(const Element& element, const Element& /*parent*/) {
    const std::string target = to_lower(element.value("target"));
    if (target.starts_with('_') && !is_one_of(target, {"_blank", "_parent", "_self", "_top"})) {
      splices_.set_attribute(element, "target", "_blank");
    }
    if (element.has("href")) return;
    shelve(element, {"hreflang", "rel", "target", "type"});
    if (element.name.local == "area") shelve(element, {"alt"});
  }

  void area(const Element& element, const Element& parent) {
    anchor(element, parent);
    const std::string coordinates = join(words(element.value("coords")), "");
    if (coordinates != element.value("coords"))
      splices_.set_attribute(element, "coords", coordinates);
  }

  void map(const Element& element, const Element& /*parent*/) {
    if (element.has("id") && element.value("name") != element.value("id")) {
      splices_.set_attribute(element, "name", element.value("id"));
    }
  }

  void image(const Element& element, const Element& /*parent*/) {
    shelve(element, {around_.link ? "usemap" : "ismap"});
    const std::string_view map_name = element.value("usemap");
    if (!map_name.empty() && !contains(map_name, "#")) {
      splices_.set_attribute(element, "usemap", fmt::format("#{}", map_name));
    }
  }

  void parameter(const Element& element, const Element& parent) {
    if (parent.name.local == "applet") {
      restyler_.retire(element, "span");
      shelve(element, {"name", "value"});
    } else if (!element.has("value")) {
      splices_.set_attribute(element, "value", "");
    }
  }

  void object(const Element& element, const Element& parent) {
    image(element, parent);
    if (!element.has("data") && !element.has("type")) {
      splices_.set_attribute(element, "type", "application/octet-stream");
    }
  }

  // XML has no noscript: its content shows whether or not scripts run.
  void noscript(const Element& element, const Element& /*parent*/) {
    restyler_.retire(element, "div");
  }

  void list_item(const Element& element, const Element& parent) {
    if (parent.name.local != "ol") shelve(element, {"value"});
  }

  // Each group needs a term and a description.
  void description_list(const Element& element, const Element& /*parent*/) {
    if (element.children.empty()) return;
    if (element.children.front().name.local == "dd") {
      splices_.insert_before(element.children.front(),
                             xml::empty_element(name_like(element, "dt")));
    }
    if (element.children.back().name.local == "dt") {
      splices_.insert_after(element.children.back(), xml::empty_element(name_like(element, "dd")));
    }
  }

  void definition(const Element& element, const Element& /*parent*/) {
    if (around_.definition) restyler_.retire(element, "i");
  }

  // HTML has no finer time than a millisecond.
  void revision(const Element& element, const Element& /*parent*/) {
    if (contains(element.value("datetime"), ".")) shelve(element, {"datetime"});
  }

  void link(const Element& element, const Element& /*parent*/) {
    const std::string_view relation = element.value("rel");
    if (relation.empty()) splices_.set_attribute(element, "rel", "related");
    if (has_word(relation, "alternate") && has_word(relation, "stylesheet") &&
        element.value("title").empty()) {
      splices_.set_attribute(element, "title", element.value("href"));
    }
  }

  void move_fallback_out(const Element& frame, std::string_view wrapper) {
    if (frame.children.empty() && is_blank(frame.text)) return;
    const std::string name = name_like(frame, wrapper);
    splices_.insert(frame.span.end,
                    fmt::format(R"(</{}><{} hidden="hidden">)", frame.name.qualified, name));
    splices_.replace(frame.end_tag, fmt::format("</{}>", name));
  }

  // HTML has the bases of a complex annotation straight in the ruby element.
  void ruby_bases(const Element& element, const Element& /*parent*/) {
    splices_.erase(element.span);
    splices_.erase(element.end_tag);
  }

  void column_group(const Element& element, const Element& /*parent*/) {
    if (!element.children.empty()) shelve(element, {"span"});
  }

  void table(const Element& element, const Element& /*parent*/) {
    const auto columns = element.children_named(Ns::xhtml, "col");
    if (!columns.empty()) {
      const std::string name = name_like(element, "colgroup");
      splices_.insert(columns.front()->span.begin, xml::start_tag(name));
      splices_.insert(columns.back()->end_tag.end, fmt::format("</{}>", name));
    }
    // HTML wants the footer last. Moving it would reorder the text; CSS shows it last anyway.
    const Element* footer = element.child(Ns::xhtml, "tfoot");
    if (footer != nullptr && footer != &element.children.back()) {
      restyler_.retire(*footer, "tbody", "display: table-footer-group");
    }
    mend_cells(element);
  }

  void mend_cells(const Element& table) {
    std::vector<const Element*> cells;
    StringSet headers;
    const auto take_row = [&](const Element& row) {
      if (row.name.local != "tr") return;
      for (const Element& cell : row.children) {
        cells.push_back(&cell);
        if (cell.name.local == "th") headers.emplace(cell.value("id"));
      }
    };
    for (const Element& child : table.children) {
      take_row(child);
      std::ranges::for_each(child.children, take_row);
    }
    for (const Element* cell : cells) {
      if (cell->value("colspan") == "0") shelve(*cell, {"colspan"});
      const auto is_header = [&](std::string_view id) { return headers.contains(id); };
      if (!std::ranges::all_of(words(cell->value("headers")), is_header))
        shelve(*cell, {"headers"});
    }
  }

  struct Around {
    bool link = false;
    bool definition = false;
  };

  struct Step {
    std::string_view element;
    void (Moderniser::*run)(const Element&, const Element&);
  };
  static constexpr auto steps = std::to_array<Step>({
      {"a", &Moderniser::anchor},
      {"area", &Moderniser::area},
      {"colgroup", &Moderniser::column_group},
      {"del", &Moderniser::revision},
      {"dfn", &Moderniser::definition},
      {"dl", &Moderniser::description_list},
      {"head", &Moderniser::head},
      {"img", &Moderniser::image},
      {"ins", &Moderniser::revision},
      {"li", &Moderniser::list_item},
      {"link", &Moderniser::link},
      {"map", &Moderniser::map},
      {"meta", &Moderniser::meta},
      {"noscript", &Moderniser::noscript},
      {"object", &Moderniser::object},
      {"param", &Moderniser::parameter},
      {"rbc", &Moderniser::ruby_bases},
      {"table", &Moderniser::table},
  });

  std::string_view book_title_;
  Restyler& restyler_;
  xml::Splices& splices_;
  Around around_;
  bool declares_type_ = false;
};

}  // namespace

void modernise_structure(const Element& html, std::string_view book_title, Restyler& restyler) {
  Moderniser(book_title, restyler).visit(html, html);
}

}  // namespace octavo::edit
