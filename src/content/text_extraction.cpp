#include "content/text_extraction.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "publication/recovery/legacy_text.hpp"

namespace octavo::content {
namespace {

/// What stands between two pieces of text. Where several meet, the strongest wins.
enum class Gap { none, space, cell, line, paragraph };

// Sorted. Those of DTBook and SVG are among them.
constexpr auto block_elements =
    std::to_array<std::string_view>({"address",    "annotation", "article",  "aside",
                                     "author",     "blockquote", "body",     "bridgehead",
                                     "byline",     "caption",    "center",   "covertitle",
                                     "dateline",   "dd",         "details",  "dialog",
                                     "dir",        "div",        "dl",       "docauthor",
                                     "doctitle",   "dt",         "epigraph", "fieldset",
                                     "figcaption", "figure",     "footer",   "foreignObject",
                                     "form",       "h1",         "h2",       "h3",
                                     "h4",         "h5",         "h6",       "hd",
                                     "header",     "hgroup",     "hr",       "imggroup",
                                     "legend",     "levelhd",    "li",       "linegroup",
                                     "list",       "main",       "menu",     "nav",
                                     "note",       "ol",         "p",        "pagenum",
                                     "poem",       "pre",        "prodnote", "section",
                                     "sidebar",    "summary",    "svg",      "table",
                                     "text",       "title",      "ul"});
constexpr auto unseen_elements =
    std::to_array<std::string_view>({"annotation-xml", "desc", "head", "metadata", "rp", "rt",
                                     "rtc", "script", "style", "template", "title"});
static_assert(std::ranges::is_sorted(block_elements) && std::ranges::is_sorted(unseen_elements));

Gap gap_around(std::string_view name) {
  if (std::ranges::binary_search(block_elements, name)) return Gap::paragraph;
  if (is_one_of(name, {"td", "th"})) return Gap::cell;
  if (is_one_of(name, {"mtd", "mtr", "option"})) return Gap::space;
  return is_one_of(name, {"br", "tr", "line"}) ? Gap::line : Gap::none;
}

bool is_unseen(const xml::Element& element, std::string_view name) {
  if (element.is(xml::Ns::dtbook, "title")) return false;  // of a poem, or of a cited work
  return element.is(xml::Ns::mathml, "annotation") ||
         std::ranges::binary_search(unseen_elements, name);
}

class TextExtractor {
 public:
  std::string extract(const xml::Element& root) && {
    visit(root, false);
    text_.erase(text_.find_last_not_of(" \t\n") + 1);
    if (!text_.empty()) text_ += '\n';
    return std::move(text_);
  }

 private:
  void visit(const xml::Element& element, bool preformatted) {
    std::string_view name = element.name.local;
    std::string lowered;  // older books have their HTML in capitals
    if (name.front() >= 'A' && name.front() <= 'Z') name = lowered = to_lower(name);
    if (is_unseen(element, name)) {
      // A head that was never closed has the body inside it.
      if (const xml::Element* body = element.child(xml::Ns::xhtml, "body")) visit(*body, false);
      return;
    }
    const Gap gap = gap_around(name);
    leave(gap);
    if (element.is(xml::Ns::epub, "switch") && !element.children.empty()) {
      visit(element.children.back(), preformatted);  // the default says the same as the cases
    } else {
      visit_content(element, preformatted || name == "pre");
    }
    leave(gap);
  }

  void visit_content(const xml::Element& element, bool preformatted) {
    write(element.text, preformatted);
    for (const xml::Element& child : element.children) {
      visit(child, preformatted);
      write(child.tail, preformatted);
    }
  }

  void leave(Gap gap) { gap_ = std::max(gap_, gap); }

  void write(std::string_view text, bool preformatted) {
    for (std::size_t i = 0; i < text.size(); ++i) {
      const char c = text[i];
      if (is_space(c) && (!preformatted || c == '\r' || (c == '\n' && gap_ == Gap::paragraph))) {
        if (!preformatted) leave(Gap::space);
        continue;
      }
      if (gap_ != Gap::none) close_gap();
      if (c == '\xC2' && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0) {
        write_control(static_cast<unsigned char>(text[++i]));
      } else if (c != '\x7F') {
        text_ += c;
      }
    }
  }

  // A C1 control is a sign of Windows-1252 that was taken for Latin-1, as in "&#151;".
  void write_control(unsigned char control) {
    const char32_t meant = recovery::windows_1252_character(control);
    if (meant != control) append_code_point(text_, meant);
  }

  void close_gap() {
    static constexpr std::array<std::string_view, 5> written{"", " ", "\t", "\n", "\n\n"};
    if (gap_ == Gap::paragraph) text_.erase(text_.find_last_not_of(" \t\n") + 1);
    if (!text_.empty()) text_ += written[static_cast<std::size_t>(gap_)];
    gap_ = Gap::none;
  }

  std::string text_;
  Gap gap_ = Gap::none;
};

}  // namespace

std::string extract_text(const xml::Element& root) {
  return root.name.local.empty() ? "" : TextExtractor().extract(root);
}

}  // namespace octavo::content
