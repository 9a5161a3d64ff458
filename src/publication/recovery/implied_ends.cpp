#include "publication/recovery/implied_ends.hpp"

#include "base/strings.hpp"

namespace octavo::recovery {
namespace {

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

bool is_heading_name(std::string_view name) {
  return name.size() == 2 && name[0] == 'h' && is_digit(name[1]);
}

bool is_row_group(std::string_view name) { return is_one_of(name, {"thead", "tbody", "tfoot"}); }

bool is_section_in_xml(std::string_view name) {
  return is_one_of(
      name, {"metadata", "manifest", "spine", "guide", "bindings", "head", "doctitle", "docauthor",
             "navmap", "pagelist", "navlist", "body", "rootfiles", "links"});
}

}  // namespace

bool is_void_in_html(std::string_view name) {
  return is_one_of(name, {"area", "base", "basefont", "br", "col", "embed", "frame", "hr", "img",
                          "input", "link", "meta", "param", "source", "track", "wbr"});
}

bool is_block_in_html(std::string_view name) {
  return is_heading_name(name) || is_row_group(name) ||
         is_one_of(
             name,
             {"p",        "div",        "li",     "td",     "tr",   "th",      "address", "article",
              "aside",    "blockquote", "body",   "center", "dd",   "details", "dl",      "dt",
              "fieldset", "figcaption", "figure", "footer", "form", "header",  "hgroup",  "hr",
              "html",     "main",       "nav",    "ol",     "pre",  "section", "table",   "ul"});
}

bool ends_in_html(std::string_view open, std::string_view next) {
  if (is_one_of(open, {"title", "script", "style"})) return true;
  if (open == "li") return next == "li";
  if (open == "dt" || open == "dd") return next == "dt" || next == "dd";
  if (open == "rt" || open == "rp") return next == "rt" || next == "rp" || is_block_in_html(next);
  if (open == "td" || open == "th")
    return is_one_of(next, {"td", "th", "tr"}) || is_row_group(next);
  if (open == "tr") return next == "tr" || is_row_group(next);
  if (is_row_group(open)) return is_row_group(next);
  if (open == "p" || is_heading_name(open)) return is_block_in_html(next);
  return !is_block_in_html(open) && (next == open || is_block_in_html(next));
}

bool is_leaf_in_xml(std::string_view name) {
  return name.starts_with("dc:") ||
         is_one_of(without_prefix(name),
                   {"item", "itemref", "reference", "meta", "link", "mediatype", "rootfile",
                    "content", "text", "audio", "img", "encryptionmethod", "cipherreference"});
}

bool ends_in_xml(std::string_view open, std::string_view next) {
  if (open == next || is_leaf_in_xml(open)) return true;
  open = without_prefix(open);
  next = without_prefix(next);
  return (is_section_in_xml(open) && is_section_in_xml(next)) ||
         (open == "navlabel" && !is_one_of(next, {"text", "audio", "img"}));
}

}  // namespace octavo::recovery
