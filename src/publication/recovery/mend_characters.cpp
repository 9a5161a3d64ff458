#include "publication/recovery/mend_characters.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>

#include "base/fail.hpp"
#include "base/lanes.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "publication/recovery/html_entities.hpp"
#include "publication/recovery/legacy_text.hpp"
#include "xml/entities.hpp"
#include "xml/name.hpp"

namespace octavo::recovery {
namespace {

using xml::is_xml_character;

bool parts_words(char32_t c) { return c == '\v' || c == '\f'; }

std::string numeric_reference(char32_t c) { return fmt::format("&#{};", std::uint32_t{c}); }

/// Removes "&#160;" or "&#xA0;" from the front of `text`, with or without its semicolon.
std::optional<char32_t> take_character_number(std::string_view& text) {
  if (!text.starts_with("&#")) return std::nullopt;
  const bool hex = text.size() > 2 && to_lower(text[2]) == 'x';
  std::uint32_t number = 0;
  const auto [end, error] = std::from_chars(text.data() + (hex ? 3 : 2), text.data() + text.size(),
                                            number, hex ? 16 : 10);
  if (error != std::errc()) return std::nullopt;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  if (text.starts_with(';')) text.remove_prefix(1);
  return number;
}

}  // namespace

std::string without_control_characters(std::string_view text, const Notes& notes) {
  std::string kept;
  kept.reserve(text.size());
  bool changed = false;
  while (!text.empty()) {
    const char* const stop = find_byte(text.data(), text.data() + text.size(),
                                       [](auto c) { return (c < ' ') | (c == 0xEF); });
    const auto plain_size = static_cast<std::size_t>(stop - text.data());
    kept += text.substr(0, plain_size);
    text.remove_prefix(plain_size);
    if (text.empty()) break;
    const char32_t c = take_code_point(text);
    if (is_xml_character(c)) {
      append_code_point(kept, c);
    } else {
      changed = true;
      if (parts_words(c)) kept += ' ';
    }
  }
  if (changed) notes.add(RecoveryKind::markup, "control characters are left out");
  return kept;
}

void ReferenceMender::keep_entities_of(std::string_view doctype, bool standalone) {
  const std::string_view identifiers = doctype.substr(0, doctype.find('['));
  xhtml1_entities_declared_ = !standalone && xml::brings_html_entities(identifiers, identifiers);
  const auto parts = words(doctype);
  for (std::size_t i = 1; i < parts.size(); ++i) {
    if (parts[i - 1].ends_with("<!ENTITY")) declared_.emplace(parts[i]);
  }
}

std::string ReferenceMender::mend(std::string_view text) {
  std::string mended;
  for (auto at = text.find_first_of("&<"); at != std::string_view::npos;
       at = text.find_first_of("&<")) {
    mended += text.substr(0, at);
    text.remove_prefix(at);
    if (text.front() == '<') {
      notes_.add(RecoveryKind::markup, R"(a "<" that starts no tag is read as text)");
      mended += "&lt;";
      text.remove_prefix(1);
    } else {
      mended += text.starts_with("&#") ? take_numeric(text) : take_named(text);
    }
    if (size_ + mended.size() > limits_.document_size) {
      refuse("the mended text of a broken document", "document-size", limits_.document_size);
    }
  }
  mended += text;
  size_ += mended.size();
  if (!contains(mended, "]]>")) return mended;
  notes_.add(RecoveryKind::markup, R"(a stray "]]>" is read as text)");
  return replace_all(mended, "]]>", "]]&gt;");
}

std::string ReferenceMender::take_named(std::string_view& text) {
  const auto end = std::find_if_not(text.begin() + 1, text.end(), [](char c) {
    return is_alnum(c) || c == '_' || c == '-' || c == '.' || !is_ascii(c);
  });
  const std::string_view name(text.begin() + 1, end);
  const bool closed = end != text.end() && *end == ';';
  const std::string_view written = text.substr(0, name.size() + (closed ? 2 : 1));
  const bool declared =
      declared_.contains(name) || (xhtml1_entities_declared_ && xml::html_entity(name));
  if (closed && declared) {
    text.remove_prefix(written.size());
    return std::string(written);
  }
  // Without its semicolon most names are something else, such as the key in "?a=1&copy=2".
  if ((!closed && name != "nbsp" && name != "amp") || numbers_for(name).empty())
    return take_bare_ampersand(text);
  notes_.add(RecoveryKind::markup,
             "entities of HTML that XML does not know are read as their characters");
  text.remove_prefix(written.size());
  return numbers_for(name);
}

std::string ReferenceMender::take_numeric(std::string_view& text) const {
  const std::string_view before = text;
  auto c = take_character_number(text);
  if (!c) return take_bare_ampersand(text);
  const std::string_view written = before.substr(0, before.size() - text.size());
  if (is_xml_character(*c) && written.ends_with(';') && written[2] != 'X')
    return std::string(written);

  notes_.add(RecoveryKind::markup, "character references that XML forbids are mended or left out");
  std::string_view ahead = text;
  if (const auto paired = from_surrogates(*c, take_character_number(ahead).value_or(0))) {
    c = paired;
    text = ahead;
  }
  if (*c < ' ' && !is_xml_character(*c)) return parts_words(*c) ? " " : "";
  return numeric_reference(is_xml_character(*c) ? *c : replacement_character);
}

std::string ReferenceMender::take_bare_ampersand(std::string_view& text) const {
  notes_.add(RecoveryKind::markup, R"(a bare "&" is read as text)");
  text.remove_prefix(1);
  return "&amp;";
}

const std::string& ReferenceMender::numbers_for(std::string_view name) {
  const auto [place, is_new] = html_names_.try_emplace(std::string(name));
  if (is_new) {
    for (const char32_t c : html_named_characters(name)) place->second += numeric_reference(c);
  }
  return place->second;
}

}  // namespace octavo::recovery
