#include "syntax/selector.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "syntax/css_components.hpp"

namespace octavo::css {
namespace {

using SimpleKind = SimpleSelector::Kind;

constexpr std::uint32_t weight_of_id = 1U << 20U;
constexpr std::uint32_t weight_of_class = 1U << 10U;
constexpr std::uint32_t weight_of_type = 1;

/// §17: each of the three counts stops at its greatest value, and never carries.
std::uint32_t add_specificity(std::uint32_t a, std::uint32_t b) {
  constexpr std::uint32_t most = weight_of_class - 1;
  std::uint32_t sum = 0;
  for (const std::uint32_t weight : {weight_of_id, weight_of_class, weight_of_type}) {
    sum += std::min(most, (a / weight & most) + (b / weight & most)) * weight;
  }
  return sum;
}

constexpr std::string_view passing_states =
    "active autofill default focus focus-visible focus-within fullscreen host hover in-range "
    "indeterminate invalid modal open optional out-of-range placeholder-shown popover-open "
    "read-only read-write required target user-invalid user-valid valid visited";
constexpr std::string_view older_pseudo_elements = "after before first-letter first-line";
constexpr std::string_view newer_pseudo_elements =
    "backdrop cue details-content file-selector-button grammar-error highlight marker part "
    "placeholder selection slotted spelling-error target-text";

std::optional<int> read_whole_number(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  int number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool read = error == std::errc() && end == text.data() + text.size();
  return read ? std::optional(number) : std::nullopt;
}

/// CSS Syntax §6: An+B.
bool read_nth(Tokens tokens, SimpleSelector::Nth& nth) {
  std::string text;
  for (const Token& token : tokens) text += to_lower(token.text);
  if (text == "odd") text = "2n+1";
  if (text == "even") text = "2n";
  const std::size_t n = text.find('n');
  std::string step = n == std::string::npos ? "0" : text.substr(0, n);
  if (is_one_of(step, {"", "+", "-"})) step += '1';
  const std::string offset = n == std::string::npos ? text : text.substr(n + 1);
  const std::optional<int> a = read_whole_number(step);
  const std::optional<int> b = text.ends_with('n') ? 0 : read_whole_number(offset);
  nth.step = a.value_or(0);
  nth.offset = b.value_or(0);
  return a && b;
}

std::optional<SimpleKind> plain_pseudo_class(std::string_view name) {
  if (name == "root" || name == "scope") return SimpleKind::root;
  if (name == "empty") return SimpleKind::empty;
  if (is_one_of(name, {"link", "any-link", "-webkit-any-link"})) return SimpleKind::link;
  if (name == "checked") return SimpleKind::checked;
  if (name == "disabled") return SimpleKind::disabled;
  if (name == "enabled") return SimpleKind::enabled;
  if (name == "defined") return SimpleKind::type;
  return has_word(passing_states, name) ? std::optional(SimpleKind::never) : std::nullopt;
}

class SelectorParser {
 public:
  enum class Place { rule, argument, relative_argument };

  SelectorParser(Tokens tokens, Place place, const SelectorScope& scope, const Limits& limits,
                 std::size_t depth)
      : rest_(tokens), place_(place), scope_(scope), limits_(limits), depth_(depth) {}

  std::optional<Selector> parse() && {
    const bool is_nested = place_ == Place::rule && scope_.parent;
    const bool implies_parent =
        is_nested && (at_combinator() || std::ranges::none_of(rest_, [](const Token& token) {
                        return token.is_delim('&');
                      }));
    if (implies_parent) {
      selector_.compounds.emplace_back();
      add_parent();
    } else if (at_combinator() && place_ != Place::relative_argument) {
      return std::nullopt;
    }
    do {
      if (!selector_.pseudo_element.empty() || !read_compound()) return std::nullopt;
    } while (!rest_.empty());
    selector_.depth += static_cast<std::uint32_t>(selector_.compounds.size());
    require_room(selector_.depth);
    return std::move(selector_);
  }

 private:
  void require_room(std::size_t depth) const {
    if (depth > limits_.nesting) refuse("the depth of a selector", "nesting", limits_.nesting);
  }

  [[nodiscard]] bool at_delim(char c, std::size_t ahead = 0) const {
    return ahead < rest_.size() && rest_[ahead].is_delim(c);
  }
  [[nodiscard]] bool at(TokenKind kind, std::size_t ahead = 0) const {
    return ahead < rest_.size() && rest_[ahead].kind == kind;
  }
  [[nodiscard]] bool at_combinator() const {
    return at_delim('>') || at_delim('+') || at_delim('~');
  }
  [[nodiscard]] bool touches_last() const {
    return !rest_.empty() && rest_[0].span.begin == last_end_;
  }

  Tokens take() {
    const Tokens component = take_component(rest_);
    last_end_ = component.back().span.end;
    return component;
  }

  void add(SimpleSelector part, std::uint32_t weight) {
    selector_.specificity = add_specificity(selector_.specificity, weight);
    selector_.compounds.back().parts.push_back(std::move(part));
  }

  /// A list counts as much as the most specific of its selectors.
  void add_with_arguments(SimpleSelector part, std::uint32_t weight, bool counts = true) {
    std::uint32_t greatest = 0;
    for (const Selector& argument : *part.arguments) {
      if (counts) greatest = std::max(greatest, argument.specificity);
      selector_.depth = std::max(selector_.depth, argument.depth);
    }
    add(std::move(part), add_specificity(weight, greatest));
  }

  void add_parent() {
    if (!scope_.parent) return add({.kind = SimpleKind::root}, 0);
    add_with_arguments({.kind = SimpleKind::is, .arguments = scope_.parent}, 0);
  }

  bool read_compound() {
    CompoundSelector& compound = selector_.compounds.emplace_back();
    if (at_delim('>')) compound.combinator = Combinator::child;
    if (at_delim('+')) compound.combinator = Combinator::next_sibling;
    if (at_delim('~')) compound.combinator = Combinator::later_sibling;
    if (at_combinator()) take();
    if (rest_.empty()) return false;
    if (at(TokenKind::ident) || at_delim('*') || at_delim('|')) {
      SimpleSelector type;
      if (!read_name(type, default_namespace())) return false;
      const std::uint32_t weight = type.name.empty() ? 0 : weight_of_type;
      add(std::move(type), weight);
    } else {
      if (place_ == Place::rule && default_namespace()) {
        add({.namespace_uri = default_namespace()}, 0);
      }
      if (!read_subclass()) return false;
    }
    while (touches_last() && !at_combinator()) {
      if (!read_subclass()) return false;
    }
    return true;
  }

  [[nodiscard]] std::optional<std::string> default_namespace() const {
    const std::string* uri = lookup(scope_.namespaces, std::string_view());
    return uri != nullptr ? std::optional(*uri) : std::nullopt;
  }

  /// "name", "prefix|name", "*|name" or "|name", where the name may be "*".
  bool read_name(SimpleSelector& part, std::optional<std::string> unprefixed) {
    part.namespace_uri = std::move(unprefixed);
    if (at_delim('|')) {
      take();
      part.namespace_uri = "";
    } else if (at_delim('|', 1) && !at_delim('=', 2)) {
      const Token& prefix = take()[0];
      if (rest_.empty()) return false;
      take();
      const std::string* uri = lookup(scope_.namespaces, prefix.value());
      if (uri == nullptr && !prefix.is_delim('*')) return false;
      part.namespace_uri = uri != nullptr ? std::optional(*uri) : std::nullopt;
    }
    if (!at(TokenKind::ident) && !at_delim('*')) return false;
    const Token& name = take()[0];
    if (name.kind == TokenKind::ident) part.name = name.value();
    return true;
  }

  bool read_subclass() {
    const Tokens component = take();
    const Token& token = component[0];
    if (token.kind == TokenKind::colon) return read_pseudo();
    if (token.kind == TokenKind::open_square) {
      const Tokens after = std::exchange(rest_, inside_of(component));
      const bool read = read_attribute();
      rest_ = after;
      last_end_ = component.back().span.end;
      return read;
    }
    if (token.is_delim('&')) {
      add_parent();
    } else if (token.kind == TokenKind::hash && !is_digit(token.written_value()[0])) {
      add({.kind = SimpleKind::id, .name = token.value()}, weight_of_id);
    } else if (token.is_delim('.') && touches_last() && at(TokenKind::ident)) {
      add({.kind = SimpleKind::class_name, .name = take()[0].value()}, weight_of_class);
    } else {
      return false;
    }
    return true;
  }

  bool read_attribute() {
    SimpleSelector part{.kind = SimpleKind::attribute};
    if (!read_name(part, "") || part.name.empty()) return false;
    if (!rest_.empty()) {
      part.comparison = rest_[0].text[0];
      if (at(TokenKind::delim) && contains("~|^$*", rest_[0].text)) take();
      if (!at_delim('=') || !(at(TokenKind::ident, 1) || at(TokenKind::string, 1))) return false;
      part.value = rest_[1].value();
      part.ignores_case = keyword_of(rest_.subspan(2)) == "i";
      if (rest_.size() > 2 && !part.ignores_case) return false;
    }
    add(std::move(part), weight_of_class);
    return true;
  }

  bool read_pseudo() {
    const bool doubled = touches_last() && at(TokenKind::colon);
    if (doubled) take();
    if (!touches_last() || !(at(TokenKind::ident) || at(TokenKind::function))) return false;
    const Tokens component = take();
    const std::string name = to_lower(component[0].value());
    if (doubled || has_word(older_pseudo_elements, name)) {
      selector_.pseudo_element = name;
      add({}, weight_of_type);
      return place_ == Place::rule &&
             (has_word(older_pseudo_elements, name) || has_word(newer_pseudo_elements, name) ||
              name.starts_with("-webkit-"));
    }
    return component[0].kind == TokenKind::function ? read_function(name, inside_of(component))
                                                    : read_pseudo_class(name);
  }

  bool read_pseudo_class(std::string_view name) {
    if (const std::optional<SimpleKind> kind = plain_pseudo_class(name)) {
      add({.kind = *kind}, weight_of_class);
      return true;
    }
    const std::string_view place = name.substr(0, name.find('-'));
    const std::string_view among = name.substr(place.size());
    if (!is_one_of(place, {"first", "last", "only"}) || !is_one_of(among, {"-child", "-of-type"})) {
      return false;
    }
    SimpleSelector part{.kind = SimpleKind::nth, .nth = {.of_type = among == "-of-type"}};
    if (place == "only") add(part, 0);
    part.nth.from_end = place != "first";
    add(std::move(part), weight_of_class);
    return true;
  }

  bool read_function(std::string_view name, Tokens inside) {
    if (name.starts_with("nth-")) return read_nth_function(name, inside);
    if (name == "lang" || name == "dir") {
      SimpleSelector part{.kind = name == "lang" ? SimpleKind::language : SimpleKind::never};
      for (const Token& range : inside) {
        if (range.kind != TokenKind::comma) part.value += range.value() + ' ';
      }
      add(std::move(part), weight_of_class);
      return !inside.empty();
    }
    SimpleSelector part{.kind = SimpleKind::is};
    if (name == "not") part.kind = SimpleKind::is_not;
    if (name == "has") part.kind = SimpleKind::has;
    const bool forgives = part.kind == SimpleKind::is;
    if (forgives && !is_one_of(name, {"is", "where", "-webkit-any"})) return false;
    part.arguments = read_arguments(
        inside, name == "has" ? Place::relative_argument : Place::argument, forgives);
    if (!part.arguments) return false;
    add_with_arguments(std::move(part), 0, name != "where");
    return true;
  }

  bool read_nth_function(std::string_view name, Tokens inside) {
    if (!is_one_of(name, {"nth-child", "nth-last-child", "nth-of-type", "nth-last-of-type"})) {
      return false;
    }
    SimpleSelector part{.kind = SimpleKind::nth};
    part.nth.from_end = contains(name, "last");
    part.nth.of_type = name.ends_with("type");
    const auto of = std::ranges::find_if(
        inside, [](const Token& token) { return token.is(TokenKind::ident, "of"); });
    const auto size = static_cast<std::size_t>(of - inside.begin());
    if (!read_nth(inside.first(size), part.nth)) return false;
    if (of == inside.end()) {
      add(std::move(part), weight_of_class);
      return true;
    }
    part.arguments = read_arguments(inside.subspan(size + 1), Place::argument, false);
    if (!part.arguments || part.nth.of_type) return false;
    add_with_arguments(std::move(part), weight_of_class);
    return true;
  }

  [[nodiscard]] std::shared_ptr<const SelectorList> read_arguments(Tokens tokens, Place place,
                                                                   bool forgives) const {
    require_room(depth_ + 1);
    SelectorList list;
    for (const Tokens part : split_at_commas(tokens)) {
      std::optional<Selector> one =
          SelectorParser(part, place, scope_, limits_, depth_ + 1).parse();
      if (!one && !forgives) return nullptr;
      if (one) list.push_back(std::move(*one));
    }
    return std::make_shared<const SelectorList>(std::move(list));
  }

  Tokens rest_;
  Place place_;
  const SelectorScope& scope_;
  const Limits& limits_;
  std::size_t depth_;
  std::uint32_t last_end_ = 0;
  Selector selector_;
};

}  // namespace

std::optional<SelectorList> parse_selectors(Tokens tokens, const SelectorScope& scope,
                                            const Limits& limits) {
  SelectorList list;
  for (const Tokens part : split_at_commas(tokens)) {
    std::optional<Selector> one =
        SelectorParser(part, SelectorParser::Place::rule, scope, limits, 0).parse();
    if (!one) return std::nullopt;
    list.push_back(std::move(*one));
  }
  return list;
}

}  // namespace octavo::css
