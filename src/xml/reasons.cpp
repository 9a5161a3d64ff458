#include "xml/reasons.hpp"

#include <algorithm>
#include <cstdint>
#include <string>

#include <expat.h>
#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "base/utf8_scan.hpp"
#include "xml/entities.hpp"

namespace octavo::xml {
namespace {

std::string_view leading_name(std::string_view text) {
  return text.substr(0, text.find_first_of(" \t\r\n/<>=;&\"'"));
}

std::string explain_invalid_token(std::string_view before, std::string_view rest) {
  const auto mark = before.find_last_of("&;<> \t\r\n");
  if (mark != std::string_view::npos && before[mark] == '&') {
    return R"(an "&" that starts no reference has to be written "&amp;")";
  }
  if (rest.empty()) return "the file ends too early";
  if (valid_utf8_length(rest.substr(0, 4)) == 0) return "a byte is not UTF-8";
  if (before.ends_with('<')) return R"(a "<" that starts no tag has to be written "&lt;")";
  if (before.ends_with("--")) return R"(a comment cannot have "--" inside it)";
  if (before.ends_with("]]")) return R"("]]>" has to be written "]]&gt;" in text)";
  if (trim(before).ends_with('=')) return "the value of an attribute has to stand in quotes";
  if (rest.starts_with('<')) return R"(a "<" stands inside a tag: a quote or a ">" is missing)";
  const std::uint32_t c = take_code_point(rest);
  if (c < ' ' && c != '\n' && c != '\r' && c != '\t') {
    return fmt::format("XML does not allow the control character U+{:04X}", c);
  }
  return "this character cannot stand here";
}

std::string explain_mismatch(std::string_view closed, std::string_view open) {
  return fmt::format("<{0}> is still open at </{1}>: close it with </{0}>, or write <{0}/>", open,
                     closed);
}

std::string reason_for(XML_Error code, std::string_view before, std::string_view rest,
                       std::string_view open) {
  switch (code) {
    case XML_ERROR_INVALID_TOKEN:
      return explain_invalid_token(before, rest);
    case XML_ERROR_TAG_MISMATCH:
      return explain_mismatch(leading_name(rest), open);
    case XML_ERROR_NO_ELEMENTS:
      if (!open.empty()) return fmt::format("the file ends before <{}> is closed", open);
      return is_blank(before) ? "the file is empty" : "the file has no element";
    case XML_ERROR_UNCLOSED_TOKEN:
      return fmt::format("the file ends inside this {}",
                         rest.starts_with("<!--") ? "comment" : "markup");
    case XML_ERROR_UNDEFINED_ENTITY:
      return rest.starts_with('&') ? undeclared_entity_reason(leading_name(rest.substr(1)))
                                   : "an attribute refers to an entity that is not declared";
    case XML_ERROR_DUPLICATE_ATTRIBUTE:
      return fmt::format(R"(the attribute "{}" is given twice)", leading_name(rest));
    case XML_ERROR_JUNK_AFTER_DOC_ELEMENT:
      return "more follows after the root element has ended";
    case XML_ERROR_MISPLACED_XML_PI:
      return "nothing may come before the XML declaration, not even a space";
    case XML_ERROR_BAD_CHAR_REF:
      return "the reference is to a character that XML does not allow";
    case XML_ERROR_SYNTAX:
      return "this cannot come before the root element";
    default:
      return XML_ErrorString(code);
  }
}

}  // namespace

SyntaxError explain(int code, std::string_view text, std::size_t at,
                    std::string_view open_element) {
  const std::size_t end = code == XML_ERROR_UNCLOSED_TOKEN ? text.size() : at + 1;
  return {
      reason_for(static_cast<XML_Error>(code), text.substr(0, at), text.substr(at), open_element),
      Span::between(at, std::min(end, text.size()))};
}

}  // namespace octavo::xml
