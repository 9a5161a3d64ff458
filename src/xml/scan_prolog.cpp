#include "xml/scan_prolog.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace octavo::xml {
namespace {

std::optional<std::string_view> take_literal(Cursor& cursor) {
  if (cursor.take('"')) return cursor.take_until("\"");
  return cursor.take('\'') ? cursor.take_until("'") : std::nullopt;
}

/// The value of a part of the XML declaration, if that part comes next.
std::optional<std::string_view> take_part(Cursor& cursor, std::string_view name) {
  Cursor ahead = cursor;
  if (!ahead.take_spaces() || !ahead.take(name) || !ahead.take_equals()) return std::nullopt;
  const auto value = take_literal(ahead);
  if (value) cursor = ahead;
  return value;
}

bool is_alnum_or(std::string_view others, std::string_view text) {
  return std::ranges::all_of(
      text, [others](char c) { return is_alnum(c) || others.find(c) != std::string_view::npos; });
}

bool is_encoding_label(std::string_view text) {
  return !text.empty() && is_alpha(text.front()) && is_alnum_or("-_.", text);
}

/// Expat would normalise other whitespace.
bool is_plain_public_id(std::string_view text) {
  return is_alnum_or(" -+/.:_", text) && trim(text) == text && !contains(text, "  ");
}

}  // namespace

// XML 1.0 §2.8, production 23.
std::optional<Declaration> scan_declaration(Cursor& cursor) {
  const auto version = take_part(cursor, "version");
  const auto encoding = take_part(cursor, "encoding").value_or("UTF-8");
  const auto standalone = take_part(cursor, "standalone").value_or("no");
  cursor.take_spaces();
  if (!version || *version != "1.0" || !is_encoding_label(encoding) ||
      !is_one_of(standalone, {"yes", "no"}) || !cursor.take("?>")) {
    return std::nullopt;
  }
  return Declaration{*version, standalone == "yes"};
}

// XML 1.0 §2.8, production 28, without an internal subset.
std::optional<Doctype> scan_doctype(Cursor& cursor) {
  if (!cursor.take_spaces()) return std::nullopt;
  Doctype doctype{.name = cursor.take_name()};
  if (doctype.name.empty()) return std::nullopt;
  cursor.take_spaces();
  const std::string_view keyword = cursor.take_name();
  if (keyword == "PUBLIC") {
    if (cursor.take_spaces()) doctype.public_id = take_literal(cursor);
    if (!doctype.public_id || !is_plain_public_id(*doctype.public_id)) return std::nullopt;
  }
  if (!keyword.empty()) {
    if (is_one_of(keyword, {"PUBLIC", "SYSTEM"}) && cursor.take_spaces()) {
      doctype.system_id = take_literal(cursor);
    }
    if (!doctype.system_id || !is_alnum_or("-/.:_", *doctype.system_id)) return std::nullopt;
    cursor.take_spaces();
  }
  return cursor.take('>') ? std::optional(doctype) : std::nullopt;
}

// XML 1.0 §2.6.
std::optional<Instruction> scan_instruction(Cursor& cursor) {
  const std::string_view target = cursor.take_name();
  if (target.empty() || equals_ignoring_case(target, "xml")) return std::nullopt;
  const bool spaced = cursor.take_spaces();
  const auto data = cursor.take_until("?>");
  if (!data || (!spaced && !data->empty()) || contains(*data, "\r")) return std::nullopt;
  return Instruction{target, *data};
}

// XML 1.0 §2.5.
bool scan_comment(Cursor& cursor) { return cursor.take_until("--") && cursor.take('>'); }

}  // namespace octavo::xml
