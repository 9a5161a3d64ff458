#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <memory>
#include <string>

#include "base/lanes.hpp"
#include "base/short_text.hpp"
#include "base/unicode.hpp"
#include "xml/cursor.hpp"
#include "xml/entities.hpp"
#include "xml/readers.hpp"
#include "xml/scan_prolog.hpp"

namespace octavo::xml {
namespace {

/// Where the characters that XML allows end (§2.2) in UTF-8 `text`, so that nothing else has to
/// look out for them.
const char* end_of_characters(std::string_view text) {
  const char* const end = text.data() + text.size();
  for (const char* at = text.data();; ++at) {
    at = find_byte(at, end, [](auto c) {
      return ((c < ' ') & (c != '\n') & (c != '\r') & (c != '\t')) | (c == 0xEF);
    });
    if (at == end || *at != '\xEF') return at;
    if (at[1] == '\xBF' && (at[2] == '\xBE' || at[2] == '\xBF')) return at;
  }
}

/// What follows the "&#" of a reference, but for the semicolon.
std::optional<char32_t> take_character_number(Cursor& cursor) {
  const int base = cursor.take('x') ? 16 : 10;
  std::uint32_t number = 0;
  cursor.at = std::from_chars(cursor.at, cursor.end, number, base).ptr;
  return is_xml_character(number) ? std::optional<char32_t>(number) : std::nullopt;
}

std::optional<char32_t> predefined_entity(std::string_view name) {
  if (name == "amp") return '&';
  if (name == "lt") return '<';
  if (name == "gt") return '>';
  if (name == "quot") return '"';
  if (name == "apos") return '\'';
  return std::nullopt;
}

/// A function that returns a bool reads one piece and dispatches it, or else dispatches nothing.
class Scanner {
 public:
  Scanner(std::string_view text, std::size_t valid_size, Dispatcher& dispatcher)
      : text_(text),
        dispatcher_(dispatcher),
        cursor_{std::to_address(text.begin()), end_of_characters(text.substr(0, valid_size))} {}

  std::optional<std::size_t> run() {
    cursor_.take(byte_order_mark);
    piece_ = cursor_.at;
    if (read_prolog() && read_root() && read_epilog()) return std::nullopt;
    return static_cast<std::size_t>(piece_ - text_.data());
  }

 private:
  /// Beyond this many, comparing each with each would be slow.
  static constexpr std::size_t most_attributes = 32;

  [[nodiscard]] Span span_of(const char* begin, const char* end) const {
    return Span::between(static_cast<std::size_t>(begin - text_.data()),
                         static_cast<std::size_t>(end - text_.data()));
  }
  [[nodiscard]] Span piece_span() const { return span_of(piece_, cursor_.at); }

  bool read_prolog() {
    bool standalone = false;
    if (cursor_.take("<?xml")) {
      const auto declaration = scan_declaration(cursor_);
      if (!declaration) return false;
      standalone = declaration->standalone;
      dispatcher_.tell_all(&Handler::declaration, declaration->version, piece_span());
    }
    if (!read_asides()) return false;
    if (!cursor_.take("<!DOCTYPE")) return true;
    auto doctype = scan_doctype(cursor_);
    if (!doctype) return false;
    doctype->span = piece_span();
    dispatcher_.tell_all(&Handler::doctype, *doctype);
    has_html_entities_ =
        doctype->system_id && !standalone &&
        dispatcher_.assume_dtd(doctype->public_id.value_or(""), *doctype->system_id);
    return read_asides();
  }

  bool read_epilog() { return read_asides() && cursor_.at == text_.data() + text_.size(); }

  /// Any spaces, comments and processing instructions outside the root.
  bool read_asides() {
    while (true) {
      cursor_.take_spaces();
      piece_ = cursor_.at;
      if (cursor_.take("<!--")) {
        if (!scan_comment(cursor_)) return false;
      } else if (!cursor_.take("<?")) {
        return true;
      } else if (!read_instruction()) {
        return false;
      }
    }
  }

  bool read_root() {
    if (!cursor_.take('<') || !read_start_tag()) return false;
    while (dispatcher_.is_in_root()) {
      piece_ = cursor_.at;
      if (!(cursor_.take('<') ? read_markup() : read_text())) return false;
    }
    return true;
  }

  bool read_markup() {
    if (cursor_.take('/')) return read_end_tag();
    if (cursor_.take('?')) return read_instruction();
    if (!cursor_.take('!')) return read_start_tag();
    if (cursor_.take("--")) return scan_comment(cursor_);
    return cursor_.take("[CDATA[") && read_cdata();
  }

  bool read_instruction() {
    const auto found = scan_instruction(cursor_);
    if (found)
      dispatcher_.tell_all(&Handler::instruction, found->target, found->data, piece_span());
    return found.has_value();
  }

  bool read_start_tag() {
    const std::string_view name = cursor_.take_name();
    if (name.empty()) return false;
    std::size_t count = 0;
    bool is_empty = false;
    while (true) {
      const bool spaced = cursor_.take_spaces();
      is_empty = cursor_.take('/');
      if (cursor_.take('>')) break;
      if (is_empty || !spaced || count == most_attributes || !take_attribute(count)) return false;
      ++count;
    }
    dispatcher_.start(name, {attributes_.data(), count}, piece_span());
    if (is_empty) dispatcher_.end(piece_span());
    return true;
  }

  bool take_attribute(std::size_t index) {
    auto& [name, value] = attributes_[index];
    name = cursor_.take_name();
    if (name.empty() || !cursor_.take_equals()) return false;
    for (std::size_t earlier = 0; earlier < index; ++earlier) {
      if (same_word(attributes_[earlier].name, name)) return false;
    }
    if (!cursor_.take('"') && !cursor_.take('\'')) return false;
    const char quote = cursor_.at[-1];
    value = take_plain_value(quote);
    if (cursor_.take(quote)) return true;
    if (!take_rest_of_value(quote, normalised_[index].assign(value))) return false;
    value = normalised_[index];
    return true;
  }

  std::string_view take_plain_value(char quote) {
    const char* const begin = cursor_.at;
    cursor_.at =
        find_byte(begin, cursor_.end, [closer = static_cast<unsigned char>(quote)](auto c) {
          return (c == closer) | (c == '<') | (c == '&') | (c < ' ');
        });
    return cursor_.since(begin);
  }

  // XML 1.0 §3.3.3.
  bool take_rest_of_value(char quote, std::string& value) {
    while (!cursor_.take(quote)) {
      if (cursor_.take('&')) {
        if (!take_reference(value)) return false;
      } else if (cursor_.take("\r\n") || cursor_.take('\n') || cursor_.take('\t') ||
                 cursor_.take('\r')) {
        value += ' ';
      } else {
        return false;
      }
      value += take_plain_value(quote);
    }
    return true;
  }

  /// Adds to `text` what the reference stands for, whose '&' has been taken.
  bool take_reference(std::string& text) {
    std::optional<char32_t> c;
    if (cursor_.take('#')) {
      c = take_character_number(cursor_);
    } else {
      const std::string_view name = cursor_.take_name();
      c = predefined_entity(name);
      if (!c && has_html_entities_) c = html_entity(name);
    }
    if (!c || !cursor_.take(';')) return false;
    append_code_point(text, *c);
    return true;
  }

  bool read_end_tag() {
    const std::string_view name = dispatcher_.open_tag().name.qualified;
    if (cursor_.rest().size() < name.size()) return false;
    const std::string_view written(cursor_.at, name.size());
    const ShortText key(name);
    if (key.is_whole() ? key != ShortText(written) : name != written) return false;
    cursor_.at += name.size();
    cursor_.take_spaces();
    if (!cursor_.take('>')) return false;
    dispatcher_.end(piece_span());
    return true;
  }

  bool read_text() {
    if (cursor_.take('&')) {
      referred_.clear();
      if (!take_reference(referred_)) return false;
      dispatcher_.text(referred_, piece_span());
      return true;
    }
    if (cursor_.take('\r') && !cursor_.rest().starts_with('\n')) {
      dispatcher_.text("\n", piece_span());
      return true;
    }
    const char* const begin = cursor_.at;
    while (true) {
      cursor_.at = find_byte(cursor_.at, cursor_.end, [](auto c) {
        return (c == '<') | (c == '&') | (c == '\r') | (c == ']');
      });
      if (cursor_.at == cursor_.end) return false;
      if (!cursor_.take(']')) break;
      if (cursor_.take("]>")) return false;
    }
    dispatch_as_written(cursor_.since(begin));
    return true;
  }

  bool read_cdata() {
    const auto section = cursor_.take_until("]]>");
    if (!section) return false;
    for (std::string_view rest = *section; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\r'));
      if (!line.empty()) dispatch_as_written(line);
      rest.remove_prefix(line.size());
      if (rest.empty()) break;
      const char* const line_end = &rest.front();
      if (!rest.starts_with("\r\n")) dispatcher_.text("\n", span_of(line_end, line_end + 1));
      rest.remove_prefix(1);
    }
    return true;
  }

  void dispatch_as_written(std::string_view run) const {
    dispatcher_.text(run, span_of(run.data(), run.data() + run.size()));
  }

  std::string_view text_;
  Dispatcher& dispatcher_;
  Cursor cursor_;
  const char* piece_ = nullptr;  // where the piece begins that is being read
  bool has_html_entities_ = false;
  std::array<WrittenAttribute, most_attributes> attributes_;
  std::array<std::string, most_attributes> normalised_;  // the values that are not as written
  std::string referred_;
};

}  // namespace

std::optional<std::size_t> scan(std::string_view text, std::size_t valid_size,
                                Dispatcher& dispatcher) {
  return Scanner(text, valid_size, dispatcher).run();
}

}  // namespace octavo::xml
