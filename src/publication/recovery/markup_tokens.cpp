#include "publication/recovery/markup_tokens.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "publication/recovery/loose_tag.hpp"
#include "publication/recovery/mend_characters.hpp"
#include "xml/parser.hpp"

namespace octavo::recovery {
namespace {

using TokenKind = MarkupToken::Kind;

bool is_xml_declaration(std::string_view text) {
  return starts_with_ignoring_case(text, "<?xml") && text.size() > 5 &&
         (is_space(text[5]) || text[5] == '?');
}

/// The length of the doctype that `text` starts with, internal subset and all.
std::size_t doctype_size(std::string_view text) {
  const auto first = text.find_first_of("[>");
  if (first == std::string_view::npos) return text.size();
  for (std::size_t at = first; text[first] == '[' && at < text.size(); ++at) {
    if (text[at] == ']') return std::min(text.find('>', at), text.size() - 1) + 1;
    if (text.substr(at).starts_with("<!--")) {
      at = std::min(text.find("-->", at), text.size());
    } else if (text[at] == '"' || text[at] == '\'') {
      at = std::min(text.find(text[at], at + 1), text.size());
    }
  }
  return first + 1;
}

class MarkupReader {
 public:
  MarkupReader(std::string_view text, bool html, const Limits& limits, const Notes& notes)
      : rest_(text), html_(html), limits_(limits), notes_(notes), references_(limits, notes) {}

  std::vector<MarkupToken> read() && {
    const auto tags = static_cast<std::uint64_t>(std::ranges::count(rest_, '<'));
    tokens_.reserve(static_cast<std::size_t>(std::min(2 * tags, xml::most_held_parts(limits_))) +
                    2);
    read_declaration();
    while (!rest_.empty()) {
      if (!rest_.starts_with('<') || !(read_aside() || read_tag())) {
        add(TokenKind::text, references_.mend(take(rest_.find('<', 1))));
      }
      if (tokens_.size() > xml::most_held_parts(limits_)) {
        refuse("the number of tags in a broken document", "document-size", limits_.document_size);
      }
    }
    return std::move(tokens_);
  }

 private:
  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  /// Up to and with `closer`. No value if none follows, which is looked for only once.
  std::optional<std::string_view> take_through(std::string_view closer, std::size_t from) {
    const auto at = absent_.contains(closer) ? std::string_view::npos : rest_.find(closer, from);
    if (at != std::string_view::npos) return take(at + closer.size());
    absent_.emplace(closer);
    return std::nullopt;
  }

  void add(TokenKind kind, std::string_view markup) {
    const bool continues =
        kind == TokenKind::text && !tokens_.empty() && tokens_.back().kind == kind;
    if (!continues) tokens_.push_back({kind});
    tokens_.back().markup += markup;
  }

  [[nodiscard]] bool may_precede_root(std::string_view markup) const {
    xml::Handler silent;
    return !xml::parse(std::string(markup) + "<a/>", silent, limits_);
  }

  void read_declaration() {
    if (rest_.starts_with(byte_order_mark)) add(TokenKind::aside, take(byte_order_mark.size()));
    const auto first = rest_.find('<');
    if (first == std::string_view::npos || !is_xml_declaration(rest_.substr(first))) return;
    if (!take(first).empty())
      notes_.add(RecoveryKind::markup, "what comes before the XML declaration is left out");
    std::string_view declaration = take_through(">", 0).value_or("");
    if (!may_precede_root(declaration)) {
      notes_.add(RecoveryKind::markup, "the XML declaration is malformed, and is replaced");
      declaration = R"(<?xml version="1.0" encoding="UTF-8"?>)";
    }
    standalone_ = contains(declaration, "yes");
    add(TokenKind::aside, declaration);
  }

  bool read_aside() {
    if (rest_.starts_with("<!--")) return read_comment();
    if (rest_.starts_with("<![CDATA[")) {
      const auto section = take_through("]]>", 0);
      if (section) add(TokenKind::cdata, *section);
      return section.has_value();
    }
    if (!raw_element_.empty()) return false;
    if (starts_with_ignoring_case(rest_, "<!DOCTYPE") && !std::exchange(past_doctype_, true)) {
      read_doctype();
      return true;
    }
    const bool declares =
        rest_.size() > 2 && rest_[1] == '!' && (is_alpha(rest_[2]) || rest_[2] == '[');
    return (declares || rest_.starts_with("<?")) && read_instruction();
  }

  bool read_comment() {
    const auto comment = take_through("-->", 4);
    if (!comment) return false;
    const std::string_view inside = comment->substr(4, comment->size() - 7);
    std::string mended = "<!--";
    for (std::size_t i = 0; i < inside.size(); ++i) {
      mended += inside[i];
      if (inside[i] == '-' && (i + 1 == inside.size() || inside[i + 1] == '-')) mended += ' ';
    }
    mended += "-->";
    if (mended != *comment) notes_.add(RecoveryKind::markup, R"("--" in a comment is parted)");
    add(TokenKind::aside, mended);
    return true;
  }

  void read_doctype() {
    const std::string_view doctype = take(doctype_size(rest_));
    if (may_precede_root(doctype)) {
      references_.keep_entities_of(doctype, standalone_);
      add(TokenKind::aside, doctype);
    } else {
      notes_.add(RecoveryKind::markup, "the doctype is malformed, and is {}",
                 html_ ? "replaced" : "left out");
      if (html_) add(TokenKind::aside, "<!DOCTYPE html>");
    }
  }

  /// A processing instruction, or what word processors write like one: "<![endif]>".
  bool read_instruction() {
    const std::string_view ahead = rest_.substr(0, rest_.find('<', 1));
    const bool ends_as_sgml = contains(ahead, ">") && !contains(ahead, "?>");
    std::optional<std::string_view> written;
    if (ends_as_sgml) written = take(ahead.find('>') + 1);
    if (!ends_as_sgml && rest_[1] == '?') written = take_through("?>", 2);
    if (!written) return false;
    if (written->starts_with("<?") && !is_xml_declaration(*written) && may_precede_root(*written)) {
      add(TokenKind::aside, *written);
    } else {
      notes_.add(RecoveryKind::markup,
                 "a declaration that is malformed or out of place is left out");
    }
    return true;
  }

  [[nodiscard]] std::string respelt(std::string_view name) const {
    const bool capitals =
        html_ && std::ranges::none_of(name, [](char c) { return c >= 'a' && c <= 'z'; });
    const bool is_root = html_ && equals_ignoring_case(name, "html");
    return capitals || is_root ? to_lower(name) : std::string(name);
  }

  bool read_tag() {
    if (!raw_element_.empty() && !starts_with_ignoring_case(rest_, "</" + raw_element_))
      return false;
    const auto tag = read_loose_tag(rest_);
    if (!tag || tag->name.starts_with("xmlns:")) return false;
    take(tag->written.size());
    past_doctype_ = true;
    const TokenKind opening = tag->ending.ends_with("/>") ? TokenKind::empty : TokenKind::start;
    MarkupToken token{tag->is_end ? TokenKind::end : opening,
                      static_cast<std::uint32_t>(tag->name.size()), tag->is_end ? "</" : "<"};
    token.markup += respelt(tag->name);
    if (token.name() != tag->name)
      notes_.add(RecoveryKind::markup, "names in capitals are read in small letters");
    if (!tag->is_end) add_attributes(*tag, token);
    const bool ends_well =
        !tag->ending.empty() &&
        (!tag->is_end || (tag->attributes.empty() && opening == TokenKind::start));
    if (!ends_well)
      notes_.add(RecoveryKind::markup, "a malformed tag of <{}> is mended", token.name());
    token.markup += ends_well ? tag->ending : ">";
    const bool raw =
        html_ && token.kind == TokenKind::start && is_one_of(token.name(), {"script", "style"});
    raw_element_ = raw && is_ever_closed(tag->name) ? token.name() : "";
    tokens_.push_back(std::move(token));
    return true;
  }

  bool is_ever_closed(std::string_view name) {
    const std::string_view here = rest_;
    const bool found = take_through("</" + std::string(name), 0).has_value();
    rest_ = here;
    return found;
  }

  void add_attributes(const LooseTag& tag, MarkupToken& token) {
    StringSet seen;
    for (const LooseAttribute& attribute : tag.attributes) {
      const std::string name = respelt(attribute.name);
      const bool binds_wrongly =
          name.starts_with("xmlns:") &&
          (attribute.value.empty() || name == "xmlns:xml" || name == "xmlns:xmlns");
      if (!is_qualified_name(name) || binds_wrongly || !seen.insert(name).second) {
        notes_.add(RecoveryKind::markup,
                   "an attribute of <{}> that is malformed or repeated is left out", token.name());
        continue;
      }
      const char quote = attribute.quote == 0 ? '"' : attribute.quote;
      const std::string_view value = attribute.equals.empty() ? name : attribute.value;
      if (attribute.quote == 0 || attribute.space.empty() || contains(value, {&quote, 1})) {
        notes_.add(RecoveryKind::markup, "the quotes or spaces around attributes are mended");
      }
      token.markup += fmt::format(
          "{0}{1}{2}{3}{4}{3}", attribute.space.empty() ? " " : attribute.space, name,
          attribute.equals.empty() ? "=" : attribute.equals, quote,
          replace_all(references_.mend(value), {&quote, 1}, quote == '"' ? "&quot;" : "&#39;"));
    }
  }

  std::string_view rest_;
  bool html_;
  const Limits& limits_;
  const Notes& notes_;
  ReferenceMender references_;
  std::vector<MarkupToken> tokens_;
  StringSet absent_;
  std::string raw_element_;  // the script or style element that is open
  bool standalone_ = false;
  bool past_doctype_ = false;
};

}  // namespace

MarkupToken MarkupToken::tag(Kind kind, std::string_view name) {
  MarkupToken token{kind, static_cast<std::uint32_t>(name.size()), kind == Kind::end ? "</" : "<"};
  token.markup.append(name).append(kind == Kind::empty ? "/>" : ">");
  return token;
}

bool MarkupToken::closes(std::string_view element) const {
  return kind == Kind::end && equals_ignoring_case(name(), element);
}

bool MarkupToken::has_content() const {
  return opens() || kind == Kind::cdata || (kind == Kind::text && !is_blank(markup));
}

std::vector<MarkupToken> read_markup(std::string_view text, bool html, const Limits& limits,
                                     const Notes& notes) {
  return MarkupReader(text, html, limits, notes).read();
}

}  // namespace octavo::recovery
