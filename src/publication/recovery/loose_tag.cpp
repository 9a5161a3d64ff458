#include "publication/recovery/loose_tag.hpp"

#include <algorithm>
#include <string>

#include "base/strings.hpp"
#include "xml/name.hpp"
#include "xml/parser.hpp"

namespace octavo::recovery {
namespace {

constexpr std::string_view tag_spaces = " \t\r\n";
constexpr std::string_view name_enders = " \t\r\n/<>=";

std::string_view take_front(std::string_view& text, std::size_t count) {
  const std::string_view taken = text.substr(0, count);
  text.remove_prefix(taken.size());
  return taken;
}

std::string_view take_spaces(std::string_view& text) {
  return take_front(text, text.find_first_not_of(tag_spaces));
}

bool is_at_tag_end(std::string_view text) {
  return text.starts_with('>') || text.starts_with("/>");
}

// Expat goes by the fourth edition of XML, which admits fewer characters in names than the fifth.
bool is_plain_name(std::string_view name) {
  if (!xml::is_ncname(name)) return false;
  xml::Handler silent;
  return std::ranges::all_of(name, is_ascii) ||
         !xml::parse('<' + std::string(name) + "/>", silent, {});
}

/// Whether what follows a quote shows that it ended a value: the end of the tag, or an attribute.
bool continues_tag(std::string_view text) {
  const bool spaced = !take_spaces(text).empty();
  if (is_at_tag_end(text)) return true;
  const std::string_view name = take_front(text, text.find_first_of(" \t\r\n/<>=\"'"));
  const bool spaced_again = !take_spaces(text).empty();
  return is_qualified_name(name) &&
         (text.starts_with('=') || (spaced && (spaced_again || is_at_tag_end(text))));
}

/// The position of the quote that closes the one at the start of `text`.
std::size_t closing_quote(std::string_view text) {
  const std::size_t first = text.find(text.front(), 1);
  if (first == std::string_view::npos || continues_tag(text.substr(first + 1))) return first;
  if (contains(text.substr(0, first), ">")) return std::string_view::npos;  // it is another tag's
  // The value may have quotes inside it.
  constexpr std::size_t reach = 1024;
  const std::string_view rest_of_tag =
      text.substr(0, text.substr(0, first + reach).find('>', first)).substr(0, first + reach);
  for (auto at = first; at != std::string_view::npos; at = rest_of_tag.find(text.front(), at + 1)) {
    if (continues_tag(text.substr(at + 1))) return at;
  }
  return first;
}

void take_value(std::string_view& text, LooseAttribute& attribute) {
  const bool opens_quote = text.starts_with('"') || text.starts_with('\'');
  if (const auto end = opens_quote ? closing_quote(text) : std::string_view::npos;
      end != std::string_view::npos) {
    attribute.quote = text.front();
    attribute.value = take_front(text, end + 1).substr(1, end - 1);
    return;
  }
  if (opens_quote) text.remove_prefix(1);
  std::size_t end = std::min(text.find_first_of(opens_quote ? "<>" : " \t\r\n<>"), text.size());
  if (end > 0 && text.substr(end - 1).starts_with("/>")) --end;
  attribute.value = take_front(text, end);
  if (attribute.value.ends_with('"')) attribute.value.remove_suffix(1);
}

LooseAttribute take_attribute(std::string_view& text) {
  LooseAttribute attribute{.space = take_spaces(text)};
  attribute.name = take_front(text, text.find_first_of(name_enders, 1));
  std::string_view ahead = text;
  take_spaces(ahead);
  if (!ahead.starts_with('=')) return attribute;
  ahead.remove_prefix(1);
  take_spaces(ahead);
  attribute.equals = take_front(text, text.size() - ahead.size());
  take_value(text, attribute);
  return attribute;
}

}  // namespace

bool is_qualified_name(std::string_view name) {
  const auto colon = name.find(':');
  return is_plain_name(name.substr(0, colon)) && is_plain_name(name.substr(colon + 1));
}

std::optional<LooseTag> read_loose_tag(std::string_view text) {
  std::string_view rest = text;
  LooseTag tag{.is_end = rest.starts_with("</")};
  rest.remove_prefix(tag.is_end ? 2 : 1);
  tag.name = take_front(rest, rest.find_first_of(name_enders));
  if (!is_qualified_name(tag.name)) return std::nullopt;

  bool all_quoted = true;
  std::string_view ahead = rest;
  for (take_spaces(ahead); !ahead.empty() && !ahead.starts_with('<') && !is_at_tag_end(ahead);
       take_spaces(ahead)) {
    tag.attributes.push_back(take_attribute(rest));
    ahead = rest;
    all_quoted = all_quoted && tag.attributes.back().quote != 0;
    // So many words are prose. Giving up here also keeps all the tries together linear.
    constexpr std::size_t most_words = 32;
    if (!all_quoted && tag.attributes.size() > most_words) return std::nullopt;
  }
  if (is_at_tag_end(ahead)) {
    tag.ending = take_front(rest, rest.size() - ahead.size() + ahead.find('>') + 1);
  } else if (!all_quoted || (tag.attributes.empty() && !tag.is_end)) {
    return std::nullopt;  // as in "if a <b then"
  }
  tag.written = text.substr(0, text.size() - rest.size());
  return tag;
}

}  // namespace octavo::recovery
