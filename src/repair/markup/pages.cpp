#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/markup.hpp"
#include "check/catalogue/style.hpp"
#include "edit/dublin_core.hpp"
#include "edit/upgrade/style_sheets.hpp"
#include "publication/element_meaning.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

using xml::Element;
using xml::Ns;

/// What XHTML 1.1 lets stand straight in body, blockquote and form.
constexpr auto block_elements = std::to_array<std::string_view>(
    {"address", "blockquote", "del", "div",    "dl",  "fieldset", "form",  "h1",
     "h2",      "h3",         "h4",  "h5",     "h6",  "hr",       "ins",   "noscript",
     "ol",      "p",          "pre", "script", "svg", "switch",   "table", "ul"});

std::string first_heading(const Page& page) {
  for (const Element* element : page.elements()) {
    if (heading_rank(element->name.local) == 0) continue;
    if (std::string text = collapse_spaces(element->all_text()); !text.empty()) return text;
  }
  return {};
}

void mend_title(Mending& mending, Page& page, std::string_view book_title) {
  const Element* head = page.document().root().child(Ns::xhtml, "head");
  if (head == nullptr) return;
  const auto titles = head->children_named(Ns::xhtml, "title");
  const auto filled =
      std::ranges::find_if(titles, [](const Element* title) { return !is_blank(title->text); });
  const Element* kept = filled != titles.end() ? *filled : titles.empty() ? nullptr : titles[0];
  for (const Element* title : titles) {
    if (title == kept || !(is_blank(title->text) || title->text == kept->text)) continue;
    page.splices().remove(*title);
    mending.note(page.path(), "removed a second <title>, which added nothing");
  }
  std::string text = first_heading(page);
  if (text.empty()) text = book_title;
  if (filled != titles.end() || text.empty()) return;
  if (kept != nullptr) {
    page.splices().set_text(*kept, text);
  } else {
    page.splices().prepend_child(
        *head, xml::text_element(xml::qualify(head->name.prefix(), "title"), {}, text));
  }
  mending.note(page.path(), R"(filled the page's <title> with "{}")", text);
}

/// Each run of text and inline elements between the blocks gets a div, which a browser supplies
/// unseen anyway (CSS 2.1 §9.2.1.1).
void wrap_runs(Mending& mending, Page& page, const Element& parent) {
  if (parent.self_closing()) return;
  const std::string div = xml::qualify(parent.name.prefix(), "div");
  std::size_t begin = parent.span.end;
  bool loose = !is_blank(parent.text);
  const auto close_run = [&](std::size_t end) {
    if (!loose) return;
    page.splices().insert(begin, xml::start_tag(div));
    page.splices().insert(end, fmt::format("</{}>", div));
    mending.note(page.path(), "wrapped loose content of <{}> in a <div>", parent.name.qualified);
  };
  for (const Element& child : parent.children) {
    const bool is_block = is_one_of(child.name.local, block_elements);
    if (is_block) {
      close_run(child.span.begin);
      begin = child.end_tag.end;
    }
    loose = !is_block || !is_blank(child.tail);
  }
  close_run(parent.end_tag.begin);
}

/// Whether "rtl" stands anywhere as a word of its own, as it does in CSS and in a dir attribute.
bool runs_right_to_left(std::string_view text) {
  const std::string padded = ' ' + to_lower(text) + ' ';
  for (std::size_t at = 0; (at = padded.find("rtl", at + 1)) != std::string::npos;) {
    if (!is_alpha(padded[at - 1]) && !is_alpha(padded[at + 3])) return true;
  }
  return false;
}

}  // namespace

void mend_titles(Mending& mending) {
  const PackageEditor editor(mending.draft, package_paths(mending.draft)[0]);
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    mend_title(mending, page, first_value(editor.package().metadata, "title"));
  });
}

void wrap_loose_text(Mending& mending) {
  if (PackageEditor(mending.draft, package_paths(mending.draft)[0]).is_epub3()) return;
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    for (const Element* element : page.elements()) {
      if (element->name.ns == Ns::xhtml &&
          is_one_of(element->name.local, {"body", "blockquote", "form", "noscript"}))
        wrap_runs(mending, page, *element);
    }
  });
}

// Where nothing runs from right to left, the properties only say what holds anyway.
void mend_directions(Mending& mending) {
  Draft& draft = mending.draft;
  const std::vector<std::string> sheets = paths_of_types(draft, {media_type::css});
  for (const std::string& path : paths_of_types(draft, {media_type::css, media_type::xhtml})) {
    if (runs_right_to_left(draft.read_text(path))) return;
  }
  for (const std::string& path : sheets) {
    const std::string css = draft.read_text(path);
    const std::string rest = Directions().take_from_sheet(css, draft.limits());
    if (rest == css) continue;
    draft.put_text(path, rest);
    mending.note(path, "removed direction and unicode-bidi, as all of the book runs left to right");
  }
}

namespace {

Prospect if_title(const Fault& fault) { return possible_if(fault[key::element] == "title"); }

Prospect if_title_is_needed(const Fault& fault) {
  return certain_if(fault[key::element] == "head" && fault[key::needed].includes("title"));
}

bool holds_only_blocks(std::string_view element) {
  return is_one_of(element, {"body", "blockquote", "form", "noscript"});
}

Prospect if_loose_element(const Fault& fault) {
  return possible_if(holds_only_blocks(fault[key::parent].name()) &&
                     !is_one_of(fault[key::element], {"body", "dd", "dt", "head", "li", "link",
                                                      "meta", "style", "td", "th", "title", "tr"}));
}

Prospect if_loose_text(const Fault& fault) {
  return certain_if(holds_only_blocks(fault[key::parent].name()));
}

Prospect if_blocks_are_needed(const Fault& fault) {
  return possible_if(is_one_of(fault[key::element], {"body", "blockquote"}));
}

}  // namespace

extern constexpr Repair fill_page_title{.name = "fill-page-title",
                                        .stage = Stage::elements,
                                        .answers = {{rule::html_title_missing},
                                                    {rule::html_title_empty},
                                                    {rule::element_misplaced, if_title},
                                                    {rule::element_incomplete, if_title_is_needed}},
                                        .apply = mend_titles};

extern constexpr Repair wrap_loose_content{
    .name = "wrap-loose-content",
    .stage = Stage::elements,
    .answers = {{rule::element_misplaced, if_loose_element},
                {rule::text_misplaced, if_loose_text},
                {rule::element_incomplete, if_blocks_are_needed}},
    .apply = wrap_loose_text};

extern constexpr Repair drop_idle_direction{.name = "drop-idle-direction",
                                            .stage = Stage::style,
                                            .answers = {{rule::css_direction_property, perhaps}},
                                            .apply = mend_directions};

}  // namespace octavo::repair
